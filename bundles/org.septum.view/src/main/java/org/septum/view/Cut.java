package org.septum.view;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.septum.geometry.Box;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Vector;

/** A plane that takes away what its normal points into. The normal is made of length 1. */
public record Cut(Vector3dc point, Vector3dc normal) {
  public Cut {
    if (!(normal.length() > 0)) {
      throw new IllegalArgumentException("a plane's normal must not be zero");
    }
    normal = new Vector3d(normal).normalize();
  }

  /** Through the middle of a box. */
  public static Cut through(Box box, Vector3dc normal) {
    return new Cut(Space.around(box).origin(), normal);
  }

  /** The exact plane at the decimals that its doubles print as. */
  public Plane plane() {
    return Plane.of(
        Point.decimal(point.x(), point.y(), point.z()),
        Vector.of(normal.x(), normal.y(), normal.z()));
  }

  public Cut flipped() {
    return new Cut(point, new Vector3d(normal).negate());
  }

  /** Where it is along its normal: 0 where it takes all of a box away, and 1 where nothing. */
  public double share(Box box) {
    return 0.5 + new Vector3d(point).sub(Space.around(box).origin()).dot(normal) / depth(box);
  }

  public Cut atShare(Box box, double share) {
    return new Cut(
        new Vector3d(normal)
            .mul((Math.max(0, Math.min(1, share)) - 0.5) * depth(box))
            .add(Space.around(box).origin()),
        normal);
  }

  /** A little more than a box's extent along the normal. */
  public double depth(Box box) {
    double extent =
        box.isEmpty()
            ? 0
            : Space.of(box.corner(7))
                .sub(Space.of(box.corner(0)))
                .dot(new Vector3d(normal).absolute());
    return extent + Space.around(box).radius() / 100;
  }
}
