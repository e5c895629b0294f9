package org.septum.workbench.desk;

import java.util.HashSet;
import java.util.List;
import java.util.concurrent.Executor;
import org.eclipse.swt.widgets.Display;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.session.Jobs;
import org.septum.session.Session;
import org.septum.session.Signal;
import org.septum.session.Stage;
import org.septum.view.Camera;
import org.septum.view.Renderer;
import org.septum.view.Scene;
import org.septum.view.Shot;

/** Where the 3D view looks from, and what a click in it picks. */
public final class Viewpoint {
  private static final int FLIGHT_STEPS = 12;
  private static final int FLIGHT_STEP_MILLIS = 25;

  public final Signal moved = new Signal();

  private final Session session;
  private final Stage stage;
  private final Executor display;
  private final Executor fitter = Jobs.thread("septum-fitter");
  private Camera camera = Camera.INITIAL;
  private int width = 800;
  private int height = 600;
  private int pickDimension = 3;

  /** Until the user moves the camera, it keeps all of the model in view. */
  private boolean fitting = true;

  /** The newest scene that the camera has had its chance to fit. */
  private @Nullable Scene met;

  Viewpoint(Session session, Stage stage, Executor display) {
    this.display = display;
    this.session = session;
    this.stage = stage;
    session.document.replaced.listen(
        () -> {
          camera = camera.from(Camera.Side.ISO);
          fitting = true;
        });
    session.changed.listen(this::meetScene);
  }

  /** A fit visits every vertex, so a new scene's is found off the display thread. */
  private void meetScene() {
    Shot shot = shot();
    if (isReady()) {
      met = shot.scene();
      moved.fire();
    } else {
      fitter.execute(
          () -> {
            Camera fitted = shot.fitted().camera();
            display.execute(() -> adopt(shot, fitted));
          });
    }
  }

  private void adopt(Shot shot, Camera fitted) {
    if (shot.scene() == session.overview().scene()) {
      // Whatever has moved the camera meanwhile is newer.
      camera = camera == shot.camera() ? fitted : camera;
      met = shot.scene();
      moved.fire();
    }
  }

  /** False while the camera is being fitted to a new scene, when a frame would be misplaced. */
  public boolean isReady() {
    return !fitting || met == session.overview().scene();
  }

  public Shot shot() {
    return new Shot(session.overview().scene(), stage.mesh(), stage.look(), camera, width, height);
  }

  public Camera camera() {
    return camera;
  }

  public void resize(int newWidth, int newHeight) {
    width = Math.max(1, Math.min(Renderer.LARGEST, newWidth));
    height = Math.max(1, Math.min(Renderer.LARGEST, newHeight));
    keepFitted();
  }

  /** Fits the view again, unless the user has chosen one. */
  public void keepFitted() {
    camera = fitting ? shot().fitted().camera() : camera;
    moved.fire();
  }

  public void move(Camera next) {
    fitting = false;
    camera = next;
    moved.fire();
  }

  /** Turns or changes the camera, and shows all. */
  public void fit(Camera next) {
    camera = next;
    fitting = true;
    keepFitted();
  }

  public void flyTo(List<Cell> cells) {
    fly(camera, shot().fitted(new HashSet<>(cells)).camera(), 1);
  }

  /** Flies to a place, and rings it. */
  public void flyTo(org.septum.geometry.Point place) {
    stage.restyle(look -> look.withPin(place));
    double span = session.overview().scene().bounds().diagonal() / 8;
    fly(
        camera,
        camera.at(new Vector3d(place.x(), place.y(), place.z()), span > 0 ? span : camera.span()),
        1);
  }

  private void fly(Camera from, Camera to, int step) {
    double share = (1 - Math.cos(Math.PI * step / FLIGHT_STEPS)) / 2;
    Camera next =
        to.at(
            new Vector3d(from.target()).lerp(to.target(), share),
            from.span() * Math.pow(to.span() / from.span(), share));
    move(next);
    Display.getCurrent()
        .timerExec(
            FLIGHT_STEP_MILLIS,
            () -> {
              if (step < FLIGHT_STEPS && camera == next) {
                fly(from, to, step + 1);
              }
            });
  }

  public int pickDimension() {
    return pickDimension;
  }

  public void pick(int dimension) {
    pickDimension = dimension;
    moved.fire();
  }
}
