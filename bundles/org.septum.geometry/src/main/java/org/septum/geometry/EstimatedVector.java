package org.septum.geometry;

/** A vector of {@link Estimate}s. */
record EstimatedVector(Estimate x, Estimate y, Estimate z) {
  static EstimatedVector of(double x, double y, double z) {
    return new EstimatedVector(Estimate.of(x), Estimate.of(y), Estimate.of(z));
  }

  /** Of an exact vector, given the doubles nearest to it. */
  static EstimatedVector of(Vector exact, double x, double y, double z) {
    Vector rest = exact.minus(Vector.binary(x, y, z));
    return new EstimatedVector(of(x, rest, 0), of(y, rest, 1), of(z, rest, 2));
  }

  private static Estimate of(double nearest, Vector rest, int axis) {
    double low = rest.approximate(axis);
    return rest.numerator(axis).signum() == 0
        ? Estimate.of(nearest)
        : new Estimate(nearest, low, 2 * Rounding.UNIT * Math.abs(low) + Rounding.UNDERFLOW);
  }

  /** From one point to another. A coordinate that they are seen to share gives an exact zero. */
  static EstimatedVector between(Point from, Point to) {
    if (from.isBinary() && to.isBinary()) {
      return new EstimatedVector(
          Estimate.difference(to.x, from.x),
          Estimate.difference(to.y, from.y),
          Estimate.difference(to.z, from.z));
    }
    EstimatedVector start = from.estimate();
    EstimatedVector end = to.estimate();
    boolean alike = from.construction == to.construction;
    return new EstimatedVector(
        alike && from.x == to.x ? Estimate.ZERO : end.x.minus(start.x),
        alike && from.y == to.y ? Estimate.ZERO : end.y.minus(start.y),
        alike && from.z == to.z ? Estimate.ZERO : end.z.minus(start.z));
  }

  Estimate get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** With a multiple of another added. */
  EstimatedVector plus(Estimate factor, EstimatedVector other) {
    return new EstimatedVector(
        x.plusProduct(1, factor, other.x),
        y.plusProduct(1, factor, other.y),
        z.plusProduct(1, factor, other.z));
  }

  Estimate dot(EstimatedVector other) {
    return x.times(other.x).plusProduct(1, y, other.y).plusProduct(1, z, other.z);
  }

  EstimatedVector cross(EstimatedVector other) {
    return new EstimatedVector(minor(0, other), minor(1, other), minor(2, other));
  }

  /** One component of the cross product. */
  Estimate minor(int axis, EstimatedVector other) {
    int i = axis == 2 ? 0 : axis + 1;
    int j = axis == 0 ? 2 : axis - 1;
    return get(i).times(other.get(j)).plusProduct(-1, get(j), other.get(i));
  }

  /** For a position on a plane: if that is square to an axis, it tells that coordinate best. */
  EstimatedVector on(Plane plane) {
    EstimatedVector normal = plane.estimatedNormal();
    boolean flatX = normal.x.isZero();
    boolean flatY = normal.y.isZero();
    boolean flatZ = normal.z.isZero();
    if (!flatX && !flatY) {
      return this;
    }
    EstimatedVector anchor = plane.anchor.estimate();
    return new EstimatedVector(
        flatY && flatZ ? anchor.x : x,
        flatZ && flatX ? anchor.y : y,
        flatX && flatY ? anchor.z : z);
  }

  boolean isRounded() {
    return x.isRounded() && y.isRounded() && z.isRounded();
  }

  /** The 1-norm of the high halves. */
  double size() {
    return Math.abs(x.high()) + Math.abs(y.high()) + Math.abs(z.high());
  }

  /** The sum of the radii. */
  double doubt() {
    return x.radius() + y.radius() + z.radius();
  }
}
