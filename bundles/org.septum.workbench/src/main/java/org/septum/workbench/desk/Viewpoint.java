package org.septum.workbench.desk;

import java.util.HashSet;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.joml.Vector3d;
import org.septum.complex.Cell;
import org.septum.session.Session;
import org.septum.session.Signal;
import org.septum.session.Stage;
import org.septum.view.Camera;
import org.septum.view.Renderer;
import org.septum.view.Shot;

/** Where the 3D view looks from, and what a click in it picks. */
public final class Viewpoint {
  private static final int FLIGHT_STEPS = 12;
  private static final int FLIGHT_STEP_MILLIS = 25;

  public final Signal moved = new Signal();

  private final Session session;
  private final Stage stage;
  private Camera camera = Camera.INITIAL;
  private int width = 800;
  private int height = 600;
  private int pickDimension = 3;

  /** Until the user moves the camera, it keeps all of the model in view. */
  private boolean fitting = true;

  Viewpoint(Session session, Stage stage) {
    this.session = session;
    this.stage = stage;
    session.document.replaced.listen(
        () -> {
          camera = camera.from(Camera.Side.ISO);
          fitting = true;
        });
    session.changed.listen(this::keepFitted);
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
