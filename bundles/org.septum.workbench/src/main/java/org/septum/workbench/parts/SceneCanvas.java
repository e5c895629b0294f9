package org.septum.workbench.parts;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.view.Colours;
import org.septum.view.Look;
import org.septum.view.Picker;
import org.septum.view.Shot;
import org.septum.workbench.actions.Actions;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;

/** Shows the renderer's frames, and turns the mouse into moves of the camera and the cut. */
final class SceneCanvas extends Canvas {
  private static final int SLOP = 4;
  private static final int REST_MILLIS = 180;
  private static final double DEGREES_A_PIXEL = 0.4;

  private final Desk desk;
  private final RenderLoop loop;
  private final Pointing pointing;
  private final Menu menu;

  @SuppressWarnings("UnnecessaryLambda") // SWT knows a timer by this object's identity.
  private final Runnable settle = () -> draw(false);

  private @Nullable Image image;
  private @Nullable Shot shown;
  private @Nullable Shot asked;
  private Look plain = Look.DEFAULT;
  private Look hovering = Look.DEFAULT;
  private String failure = "";
  private @Nullable Event pressed;
  private @Nullable Shot atPress;
  private boolean dragging;

  SceneCanvas(Composite parent, Desk desk, Actions actions) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    this.desk = desk;
    loop = new RenderLoop(desk.displayThread, this::accept, this::fail);
    pointing = new Pointing(desk, () -> draw(false));
    menu = actions.contextMenu(this);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.Resize, event -> desk.viewpoint.resize(getClientArea().width, getClientArea().height));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseExit, event -> pointing.leave());
    addListener(SWT.MouseVerticalWheel, this::zoom);
    addListener(
        SWT.Dispose,
        event -> {
          loop.close();
          pointing.close();
          Optional.ofNullable(image).ifPresent(Image::dispose);
        });
    Desk.follow(this, this::follow, desk.viewpoint.moved, desk.stage.restyled);
  }

  private void follow() {
    Shot now = desk.viewpoint.shot();
    boolean moving =
        asked != null
            && asked.scene() == now.scene()
            && asked.width() == now.width()
            && (!asked.camera().equals(now.camera())
                || !Objects.equals(asked.look().cut(), now.look().cut())
                || asked.look().explosion() != now.look().explosion());
    draw(moving);
    getDisplay().timerExec(moving ? REST_MILLIS : -1, settle);
  }

  private void draw(boolean moving) {
    if (isDisposed() || !desk.viewpoint.isReady()) {
      return;
    }
    Shot shot = desk.viewpoint.shot();
    Cell hovered = pointing.hovered().map(Picker.Hit::cell).orElse(null);
    // The renderer keeps its tables for as long as the look is the same object.
    if (shot.look() != plain || hovered != hovering.hovered()) {
      plain = shot.look();
      hovering = plain.withHovered(hovered);
    }
    asked = shot.with(hovering);
    loop.draw(asked, moving);
  }

  private void accept(RenderLoop.Frame frame) {
    if (!isDisposed()) {
      Optional.ofNullable(image).ifPresent(Image::dispose);
      image = new Image(getDisplay(), frame.pixels());
      shown = frame.shot();
      redraw();
    }
  }

  private void fail(String reason) {
    failure =
        "The model cannot be drawn.\n"
            + reason.replace("; ", ";\n")
            + ".\n\nEverything else works.";
    if (!isDisposed()) {
      setToolTipText(reason);
      redraw();
    }
  }

  private void paint(GC gc) {
    gc.setBackground(Icons.colour(Colours.background(desk.isDark())));
    gc.fillRectangle(getClientArea());
    if (image != null && shown != null) {
      // On GTK, drawImage first copies every pixel back into Java; a pattern does not.
      Pattern picture = new Pattern(getDisplay(), image);
      gc.setBackgroundPattern(picture);
      gc.fillRectangle(0, 0, shown.width(), shown.height());
      gc.setBackgroundPattern(null);
      picture.dispose();
      paintDraft(gc, shown);
      CutHandle.of(shown).ifPresent(handle -> handle.paint(gc));
    } else {
      gc.setForeground(Desk.muted());
      gc.drawText(failure, (getSize().x - gc.textExtent(failure).x) / 2, getSize().y / 3, true);
    }
  }

  private void paintDraft(GC gc, Shot shot) {
    gc.setAntialias(SWT.ON);
    gc.setForeground(Icons.colour(Colours.LIT));
    gc.setBackground(Icons.colour(Colours.LIT));
    for (List<org.septum.geometry.Point> outline : desk.stage.draft()) {
      int[] pixels =
          outline.stream()
              .map(at -> shot.project(new Vector3d(at.x(), at.y(), at.z())))
              .flatMapToDouble(at -> DoubleStream.of(at.x, at.y))
              .mapToInt(value -> (int) Math.max(-20_000, Math.min(20_000, value)))
              .toArray();
      gc.setAlpha(24);
      gc.fillPolygon(pixels);
      gc.setAlpha(255);
      gc.drawPolygon(pixels);
    }
  }

  private void press(Event event) {
    setFocus();
    pressed = event;
    atPress = desk.viewpoint.shot();
    dragging = false;
  }

  private void move(Event event) {
    if (pressed == null || atPress == null) {
      boolean onKnob =
          CutHandle.of(desk.viewpoint.shot())
              .filter(handle -> handle.isAt(event.x, event.y))
              .isPresent();
      setCursor(onKnob ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      pointing.hover(event.x, event.y);
      return;
    }
    Event start = pressed;
    int right = event.x - start.x;
    int down = event.y - start.y;
    dragging |= Math.hypot(right, down) > SLOP;
    if (dragging) {
      pointing.leave();
      Optional<CutHandle> handle =
          CutHandle.of(atPress).filter(each -> start.button == 1 && each.isAt(start.x, start.y));
      if (handle.isPresent()) {
        desk.stage.restyle(look -> look.withCut(handle.get().dragged(right, down)));
      } else if (start.button == 1 && (start.stateMask & SWT.SHIFT) == 0) {
        desk.viewpoint.move(
            atPress.camera().orbited(-DEGREES_A_PIXEL * right, DEGREES_A_PIXEL * down));
      } else {
        desk.viewpoint.move(
            atPress
                .camera()
                .panned((double) right / atPress.height(), (double) down / atPress.height()));
      }
    }
  }

  private void release(Event event) {
    if (pressed != null && !dragging && event.button == 1) {
      pointing.click(event.x, event.y, (event.stateMask & SWT.MOD1) != 0);
    } else if (pressed != null && !dragging && event.button == 3) {
      pointing.ensureSelected(event.x, event.y, () -> menu.setVisible(true));
    }
    pressed = null;
  }

  private void zoom(Event event) {
    Shot shot = desk.viewpoint.shot();
    Vector3dc about =
        pointing
            .hovered()
            .map(Picker.Hit::at)
            .filter(
                at -> Math.hypot(shot.project(at).x - event.x, shot.project(at).y - event.y) < 2)
            .orElse(shot.camera().under(event.x, event.y, shot.width(), shot.height()));
    desk.viewpoint.move(shot.camera().zoomed(Math.pow(0.85, Integer.signum(event.count)), about));
  }
}
