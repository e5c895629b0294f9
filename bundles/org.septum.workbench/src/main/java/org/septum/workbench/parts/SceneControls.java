package org.septum.workbench.parts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;
import org.septum.model.Part;
import org.septum.session.Inspector;
import org.septum.view.Colouring;
import org.septum.view.Cut;
import org.septum.workbench.actions.Actions;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;

/** The tool bar of the 3D view, and a slider for each tool that is on. */
final class SceneControls {
  private static final int NOTCHES = 1000;
  private static final double MOST_EXPLOSION = 1.5;

  private final Desk desk;
  private final Composite parent;
  private final Composite row;
  private boolean exploding;
  private boolean stepping;

  SceneControls(Composite parent, Desk desk, Actions actions) {
    this.desk = desk;
    this.parent = parent;
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(4, 2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    desk.document.replaced.listen(
        () -> {
          exploding = false;
          stepping = false;
        });
    addTools(actions);
    addChoice(
        "Colour",
        List.of("Material", "Region", "Part", "Quality"),
        () -> List.of(Colouring.values()).indexOf(desk.stage.look().colouring()),
        index ->
            desk.stage.restyle(look -> look.withColouring(List.of(Colouring.values()).get(index))));
    addChoice(
        "Pick",
        List.of("Regions", "Faces", "Edges", "Vertices"),
        () -> 3 - desk.viewpoint.pickDimension(),
        index -> desk.viewpoint.pick(3 - index));
    addCutSlider();
    Scale explosion = slider("Explode", () -> exploding).scale;
    explosion.addListener(
        SWT.Selection, event -> explode(MOST_EXPLOSION * explosion.getSelection() / NOTCHES));
    Desk.follow(
        explosion,
        () ->
            explosion.setSelection(
                (int) Math.round(NOTCHES * desk.stage.look().explosion() / MOST_EXPLOSION)),
        desk.stage.restyled);
    addStepSlider();
  }

  private Box bounds() {
    return desk.session.overview().scene().bounds();
  }

  private void addTools(Actions actions) {
    ToolBar bar = new ToolBar(row, SWT.FLAT);
    GridDataFactory.swtDefaults().grab(true, false).applyTo(bar);
    tool(bar, SWT.PUSH, "fit", "Fit", item -> actions.view.fit.run(desk));
    Menu sides = new Menu(bar);
    actions.view.sides().forEach(side -> side.addTo(sides, desk));
    tool(bar, SWT.PUSH, "views", "Standard views", item -> sides.setVisible(true));
    toggle(
        bar,
        "perspective",
        "Perspective",
        () -> desk.viewpoint.camera().perspective(),
        on -> desk.viewpoint.fit(desk.viewpoint.camera().withPerspective(on)));
    new ToolItem(bar, SWT.SEPARATOR);
    toggle(
        bar,
        "cut",
        "Cutting plane",
        () -> desk.stage.look().cut() != null,
        on -> {
          Vector3d toward = desk.viewpoint.camera().toward();
          cut(
              on
                  ? new Vector3d()
                      .setComponent(
                          toward.maxComponent(), Math.signum(toward.get(toward.maxComponent())))
                  : null);
        });
    toggle(
        bar,
        "explode",
        "Explode the regions",
        () -> exploding,
        on -> {
          exploding = on;
          explode(on ? 0.4 : 0);
        });
    toggle(
        bar,
        "steps",
        "Step through the insertion of parts",
        () -> stepping,
        on -> {
          stepping = on;
          desk.viewpoint.move(desk.viewpoint.camera());
          desk.session.stepTo(on ? 1 : -1);
          desk.stage.restyled.fire();
        });
    toggle(
        bar,
        "mesh",
        "Show the mesh",
        () -> desk.stage.mesh() != null,
        on -> {
          desk.stage.showMesh(on);
          if (on && desk.session.meshed().isEmpty()) {
            actions.cells.mesh.run(desk);
          }
        });
  }

  private void cut(@Nullable Vector3dc normal) {
    desk.stage.restyle(look -> look.withCut(normal == null ? null : Cut.through(bounds(), normal)));
  }

  private void explode(double share) {
    desk.stage.restyle(look -> look.withExplosion(share));
    desk.viewpoint.keepFitted();
  }

  private static ToolItem tool(
      ToolBar bar, int style, String icon, String tip, Consumer<ToolItem> action) {
    ToolItem item = new ToolItem(bar, style);
    item.setImage(icon.length() > 1 ? Icons.get(icon) : null);
    item.setText(icon.length() > 1 ? "" : icon);
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.accept(item));
    return item;
  }

  private void toggle(
      ToolBar bar, String icon, String tip, BooleanSupplier state, Consumer<Boolean> change) {
    ToolItem item =
        tool(bar, SWT.CHECK, icon, tip, pressed -> change.accept(pressed.getSelection()));
    Desk.follow(
        item,
        () -> item.setSelection(state.getAsBoolean()),
        desk.stage.restyled,
        desk.viewpoint.moved);
  }

  private void addChoice(
      String title, List<String> choices, IntSupplier state, IntConsumer change) {
    new Label(row, SWT.NONE).setText(title);
    Combo combo = new Combo(row, SWT.READ_ONLY);
    combo.setItems(choices.toArray(String[]::new));
    combo.addListener(SWT.Selection, event -> change.accept(combo.getSelectionIndex()));
    Desk.follow(
        combo,
        () -> {
          if (combo.getSelectionIndex() != state.getAsInt()) {
            combo.select(state.getAsInt());
          }
        },
        desk.stage.restyled,
        desk.viewpoint.moved);
  }

  private record Slider(Composite line, Scale scale, Label reading) {}

  private Slider slider(String title, BooleanSupplier shown) {
    Composite line = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 0).applyTo(line);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
    Label label = new Label(line, SWT.NONE);
    label.setText(title);
    GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(label);
    Scale scale = new Scale(line, SWT.HORIZONTAL);
    scale.setMaximum(NOTCHES);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(scale);
    Label reading = new Label(line, SWT.NONE);
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(reading);
    Desk.follow(line, () -> Layouts.include(line, shown.getAsBoolean()), desk.stage.restyled);
    return new Slider(line, scale, reading);
  }

  private void addCutSlider() {
    Slider slider = slider("Cut", () -> desk.stage.look().cut() != null);
    ToolBar bar = new ToolBar(slider.line, SWT.FLAT | SWT.RIGHT);
    for (int axis = 0; axis < 3; axis++) {
      Vector3d normal = new Vector3d().setComponent(axis, 1);
      String name = "xyz".substring(axis, axis + 1);
      tool(
          bar,
          SWT.PUSH,
          name,
          "Cut across " + name,
          item ->
              cut(
                  new Vector3d(normal)
                      .mul(desk.viewpoint.camera().toward().dot(normal) < 0 ? -1 : 1)));
    }
    tool(
        bar,
        SWT.PUSH,
        "camera",
        "Cut facing the eye",
        item -> cut(desk.viewpoint.camera().toward()));
    tool(bar, SWT.PUSH, "flip", "Keep the other side", item -> changeCut(Cut::flipped));
    slider.scale.addListener(
        SWT.Selection,
        event ->
            changeCut(
                cut -> cut.atShare(bounds(), (double) slider.scale.getSelection() / NOTCHES)));
    Desk.follow(
        slider.line,
        () ->
            Optional.ofNullable(desk.stage.look().cut())
                .ifPresent(
                    cut -> {
                      int axis = cut.normal().maxComponent();
                      slider.scale.setSelection((int) Math.round(NOTCHES * cut.share(bounds())));
                      slider.reading.setText(
                          Math.abs(cut.normal().get(axis)) == 1
                              ? "xyz".charAt(axis) + " = " + Inspector.number(cut.point().get(axis))
                              : "");
                    }),
        desk.stage.restyled);
  }

  private void changeCut(UnaryOperator<Cut> change) {
    desk.stage.restyle(look -> look.withCut(change.apply(requireNonNull(look.cut()))));
  }

  private void addStepSlider() {
    Slider slider = slider("Parts", () -> stepping);
    slider.scale.setPageIncrement(1);
    slider.scale.addListener(
        SWT.Selection, event -> desk.session.stepTo(slider.scale.getSelection() + 1));
    Desk.follow(
        slider.line,
        () -> {
          List<Part> parts = desk.session.overview().model().parts();
          int all = desk.session.partNames().size();
          slider.scale.setMaximum(Math.max(1, all - 1));
          slider.scale.setSelection(parts.size() - 1);
          slider.reading.setText(
              parts.isEmpty()
                  ? ""
                  : parts.size()
                      + " of "
                      + all
                      + ": "
                      + Desk.literal(parts.get(parts.size() - 1).name()));
        },
        desk.session.changed);
  }
}
