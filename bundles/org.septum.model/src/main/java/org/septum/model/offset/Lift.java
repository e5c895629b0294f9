package org.septum.model.offset;

import java.util.Set;
import org.septum.geometry.Rational;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;
import org.septum.model.figure.FaceName;

/**
 * Where a face goes at one of its nodes.
 *
 * @param normal exact, and of about length 1
 * @param names those that the face has there
 */
record Lift(Vector normal, Vector shift, Set<FaceName> names) {
  Spot way() {
    return Sweep.rough(normal).unit();
  }

  Rational height() {
    return normal.dot(shift);
  }

  /** Whether its surface shrinks to a line or a point well before the sweep ends. */
  boolean isCollapsed(Sweep sweep) {
    return !shift.isZero() && height().doubleValue() < 0.97 * sweep.length();
  }

  /** The shortest shift onto both lifted planes, which are not parallel. */
  Vector mitre(Lift other) {
    return meeting(other, new Lift(normal.cross(other.normal), Vector.ZERO, Set.of()));
  }

  /** The shift onto all three lifted planes, whose normals are independent. */
  Vector meeting(Lift second, Lift third) {
    Vector across = second.normal.cross(third.normal);
    return across
        .times(height())
        .plus(third.normal.cross(normal).times(second.height()))
        .plus(normal.cross(second.normal).times(third.height()))
        .times(normal.dot(across).inverse())
        .reduced();
  }
}
