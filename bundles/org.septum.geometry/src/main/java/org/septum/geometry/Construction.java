package org.septum.geometry;

import java.math.BigInteger;

/** How a point was made: enough to compute it exactly, and to recognize it without doing so. */
sealed interface Construction {
  Vector exact(Point point);

  /** Whether two points with equal doubles are the same because both were made this way. */
  default boolean isSameAs(Construction other) {
    return this == other;
  }

  /** Whether the point lies on the plane by construction. False means unknown. */
  default boolean liesOn(Plane plane) {
    return false;
  }

  /** Coordinates that the doubles themselves stand for. */
  enum Literal implements Construction {
    BINARY,
    /** At most 15 significant digits, which survive the trip through a double. */
    DECIMAL;

    @Override
    public Vector exact(Point point) {
      return this == BINARY
          ? Vector.binary(point.x, point.y, point.z)
          : Vector.of(point.x, point.y, point.z);
    }
  }

  /** Coordinates given as fractions. */
  record Given(Vector position) implements Construction {
    @Override
    public Vector exact(Point point) {
      return position;
    }
  }

  /** A point that is solved for. */
  sealed interface Intersection extends Construction {
    Vector solve();

    EstimatedVector estimate();

    @Override
    default Vector exact(Point point) {
      return solve();
    }
  }

  /** Where the line through two points crosses a plane. */
  record Crossing(Point from, Point to, Plane plane) implements Intersection {
    @Override
    public EstimatedVector estimate() {
      EstimatedVector along = EstimatedVector.between(from, to);
      Estimate share = plane.estimatedDepth(from).over(plane.estimatedNormal().dot(along));
      return from.estimate().plus(share, along).on(plane);
    }

    @Override
    public Vector solve() {
      Vector p = from.exact();
      Vector q = to.exact();
      BigInteger atP = plane.equation().at(p);
      BigInteger atQ = plane.equation().at(q);
      return Vector.homogeneous(
          atP.multiply(q.x).subtract(atQ.multiply(p.x)),
          atP.multiply(q.y).subtract(atQ.multiply(p.y)),
          atP.multiply(q.z).subtract(atQ.multiply(p.z)),
          atP.multiply(q.w).subtract(atQ.multiply(p.w)));
    }

    @Override
    public boolean isSameAs(Construction other) {
      return other instanceof Crossing that && that.liesOn(plane) && sharesLine(that);
    }

    @Override
    public boolean liesOn(Plane other) {
      return plane.sharesCarrier(other);
    }

    /** Whether the point is on this line by construction. */
    boolean passes(Point point) {
      return point == from
          || point == to
          || (point.construction instanceof Crossing that && sharesLine(that));
    }

    private boolean sharesLine(Crossing that) {
      return (from == that.from && to == that.to) || (from == that.to && to == that.from);
    }
  }

  /** Where three planes meet. */
  record Meeting(Plane first, Plane second, Plane third) implements Intersection {
    /** Two steps from the first plane's anchor, each along its line with one of the others. */
    @Override
    public EstimatedVector estimate() {
      Point start = first.anchor;
      EstimatedVector alongSecond = first.estimatedNormal().cross(second.estimatedNormal());
      EstimatedVector alongThird = third.estimatedNormal().cross(first.estimatedNormal());
      Estimate determinant = alongSecond.dot(third.estimatedNormal());
      return start
          .estimate()
          .plus(third.estimatedDepth(start).over(determinant), alongSecond)
          .plus(second.estimatedDepth(start).over(determinant), alongThird)
          .on(first)
          .on(second)
          .on(third);
    }

    @Override
    public Vector solve() {
      Plane.Equation a = first.equation();
      Plane.Equation b = second.equation();
      Plane.Equation c = third.equation();
      Vector bc = b.normal().cross(c.normal());
      Vector sum =
          bc.times(Rational.of(a.offset()))
              .plus(c.normal().cross(a.normal()).times(Rational.of(b.offset())))
              .plus(a.normal().cross(b.normal()).times(Rational.of(c.offset())));
      return Vector.homogeneous(sum.x, sum.y, sum.z, a.normal().dotNumerator(bc));
    }

    @Override
    public boolean isSameAs(Construction other) {
      return other.liesOn(first) && other.liesOn(second) && other.liesOn(third);
    }

    @Override
    public boolean liesOn(Plane plane) {
      return first.sharesCarrier(plane)
          || second.sharesCarrier(plane)
          || third.sharesCarrier(plane);
    }

    /** Whether two more points lie, by construction, on the same two of these planes. */
    boolean sharesLineWith(Point a, Point b) {
      return shared(first, a, b) + shared(second, a, b) + shared(third, a, b) >= 2;
    }

    private static int shared(Plane plane, Point a, Point b) {
      return a.construction.liesOn(plane) && b.construction.liesOn(plane) ? 1 : 0;
    }
  }
}
