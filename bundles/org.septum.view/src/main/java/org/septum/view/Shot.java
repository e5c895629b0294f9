package org.septum.view;

import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;

/**
 * All that one picture depends on.
 *
 * @param mesh is drawn in place of the scene's faces, if there is one
 */
public record Shot(
    Scene scene, @Nullable MeshScene mesh, Look look, Camera camera, int width, int height) {
  public Shot {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException("a picture has at least one pixel");
    }
  }

  /** The whole scene from the standard corner. */
  public static Shot of(Scene scene, int width, int height) {
    return new Shot(scene, null, Look.DEFAULT, Camera.INITIAL, width, height).fitted();
  }

  public Shot with(Look other) {
    return new Shot(scene, mesh, other, camera, width, height);
  }

  public Shot with(Camera other) {
    return new Shot(scene, mesh, look, other, width, height);
  }

  public Shot with(MeshScene other) {
    return new Shot(scene, other, look, camera, width, height);
  }

  /** With all that is shown in the picture. */
  public Shot fitted() {
    return fitted(Set.of());
  }

  /** With some cells filling the picture; all that is shown if there are none. */
  public Shot fitted(Set<Cell> cells) {
    return with(camera.fitted(action -> scene.forEachPoint(look, cells, action), aspect()));
  }

  public double aspect() {
    return (double) width / height;
  }

  /** A point's pixel; see {@link Camera#project}. */
  public Vector3d project(Vector3dc point) {
    return camera.project(point, width, height);
  }

  Matrix4d matrix() {
    return scene.space.matrix(camera, aspect(), 1.05 * (1 + look.explosion()));
  }
}
