package org.septum.view;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;
import org.septum.geometry.Point;

/**
 * The frame that a scene's floats are in: about its centre, in units of its radius. The shift is
 * made in doubles, which keeps a picture steady at map coordinates.
 */
record Space(Vector3dc origin, double radius) {
  static Space around(Box bounds) {
    return bounds.isEmpty()
        ? new Space(new Vector3d(), 1)
        : new Space(centre(bounds), bounds.diagonal() > 0 ? bounds.diagonal() / 2 : 1);
  }

  static Vector3d of(Point point) {
    return new Vector3d(point.x(), point.y(), point.z());
  }

  static Vector3d centre(Box box) {
    return of(box.corner(0)).add(of(box.corner(7))).mul(0.5);
  }

  Vector3d local(Vector3dc world) {
    return new Vector3d(world).sub(origin).div(radius);
  }

  Vector3d local(Point point) {
    return local(of(point));
  }

  Vector3d world(Vector3dc local) {
    return new Vector3d(local).mul(radius).add(origin);
  }

  /**
   * From this frame to clip space, with all that is within a reach of the origin between the
   * planes.
   */
  Matrix4d matrix(Camera camera, double aspect, double reach) {
    Vector3d eye = local(camera.target()).fma(camera.distance() / radius, camera.toward());
    double middle = eye.dot(camera.toward());
    double span = camera.span() / radius;
    double distance = camera.distance() / radius;
    Matrix4d matrix = new Matrix4d();
    if (camera.perspective()) {
      double near = Math.max(middle - reach, distance / 50);
      double half = span * near / distance;
      matrix.frustum(
          -half * aspect, half * aspect, -half, half, near, Math.max(2 * near, middle + reach));
    } else {
      matrix.ortho(-span * aspect, span * aspect, -span, span, middle - reach, middle + reach);
    }
    return matrix.lookAlong(camera.toward().negate(), camera.up()).translate(eye.negate());
  }

  /**
   * A cut as a plane that is positive on what stays. It is a hair inside, so that faces in it go.
   */
  Vector4d plane(@Nullable Cut cut) {
    return cut == null
        ? new Vector4d(0, 0, 0, 1)
        : new Vector4d(
            new Vector3d(cut.normal()).negate(), local(cut.point()).dot(cut.normal()) - 1e-5);
  }
}
