package org.septum.geometry;

import org.jspecify.annotations.Nullable;

/**
 * An exact position. {@link #x}, {@link #y} and {@link #z} are the doubles nearest to the true
 * coordinates, however the point was made, so equal points have equal doubles. Equality and the
 * lexicographic order are exact. Immutable and safe to share between threads.
 */
public final class Point implements Comparable<Point> {
  final double x;
  final double y;
  final double z;
  final Construction construction;

  // Racing threads compute the same immutable value, so no lock is needed.
  private @Nullable Vector exact;
  private @Nullable EstimatedVector estimate;

  private Point(double x, double y, double z, Construction construction) {
    this.x = x + 0.0;
    this.y = y + 0.0;
    this.z = z + 0.0;
    this.construction = construction;
  }

  /** The point at exactly these doubles. */
  public static Point binary(double x, double y, double z) {
    return new Point(x, y, z, Construction.Literal.BINARY);
  }

  /** The point at the decimals that these doubles print as, so that 0.1 is one tenth. */
  public static Point decimal(double x, double y, double z) {
    return isShortInBothBases(x) && isShortInBothBases(y) && isShortInBothBases(z)
        ? binary(x, y, z)
        : new Point(x, y, z, Construction.Literal.DECIMAL);
  }

  private static boolean isShortInBothBases(double value) {
    return Math.abs(value) < 1e9 && Math.rint(value * 64) == value * 64;
  }

  public static Point of(Vector position) {
    boolean dyadic =
        position.w.bitCount() == 1
            && position.w.bitLength() < 1000
            && position.x.bitLength() <= 53
            && position.y.bitLength() <= 53
            && position.z.bitLength() <= 53;
    return rounded(
        position, dyadic ? Construction.Literal.BINARY : new Construction.Given(position));
  }

  /** Where the line through two points crosses a plane that is not parallel to it. */
  public static Point crossing(Point from, Point to, Plane plane) {
    return solved(new Construction.Crossing(from, to, plane));
  }

  /** Where three planes with independent normals meet. */
  public static Point meeting(Plane first, Plane second, Plane third) {
    return solved(new Construction.Meeting(first, second, third));
  }

  /**
   * An estimate nearly always tells the nearest doubles, and most points are never needed exactly.
   */
  private static Point solved(Construction.Intersection construction) {
    EstimatedVector near = construction.estimate();
    return near.isRounded()
        ? new Point(near.x().high(), near.y().high(), near.z().high(), construction)
        : rounded(construction.solve(), construction);
  }

  /** The mean of some points. */
  public static Point centroid(Point... points) {
    Vector sum = Vector.ZERO;
    for (Point point : points) {
      sum = sum.plus(point.exact());
    }
    return of(sum.times(Rational.of(1, points.length)));
  }

  private static Point rounded(Vector position, Construction construction) {
    Point point =
        new Point(
            position.approximate(0),
            position.approximate(1),
            position.approximate(2),
            construction);
    point.exact = position;
    return point;
  }

  public double x() {
    return x;
  }

  public double y() {
    return y;
  }

  public double z() {
    return z;
  }

  /** The double nearest to the coordinate along axis 0, 1 or 2. */
  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Vector exact() {
    Vector known = exact;
    if (known == null) {
      known = construction.exact(this);
      exact = known;
    }
    return known;
  }

  /** The position to some 27 digits at least. */
  EstimatedVector estimate() {
    if (construction == Construction.Literal.BINARY) {
      return EstimatedVector.of(x, y, z);
    }
    EstimatedVector known = estimate;
    if (known == null) {
      known = construction instanceof Construction.Intersection made ? made.estimate() : null;
      if (known == null || !(known.doubt() <= 0x1p-90 * known.size())) {
        known = EstimatedVector.of(exact(), x, y, z);
      }
      estimate = known;
    }
    return known;
  }

  /**
   * The same point in lowest terms, with no memory of how it was made. An intersection goes through
   * this before it serves as input again, so that numbers do not grow with each generation.
   */
  public Point settled() {
    return construction instanceof Construction.Literal ? this : of(exact().reduced());
  }

  /** Whether the point is exactly its doubles, as {@link #binary} makes it. */
  public boolean isBinary() {
    return construction == Construction.Literal.BINARY;
  }

  /**
   * Whether the point is the decimals that its doubles print as, and was made by {@link #decimal}.
   */
  public boolean isDecimal() {
    return construction == Construction.Literal.DECIMAL;
  }

  /** A bound on how far each double is from its true coordinate. */
  double error() {
    return construction == Construction.Literal.BINARY ? 0 : rounding();
  }

  private double rounding() {
    return (Math.abs(x) + Math.abs(y) + Math.abs(z)) * Rounding.UNIT + Double.MIN_NORMAL;
  }

  /** Compares one coordinate of two points: -1, 0 or 1. */
  public int compare(int axis, Point other) {
    double mine = get(axis);
    double theirs = other.get(axis);
    if (mine != theirs) {
      return mine < theirs ? -1 : 1;
    }
    if (construction == other.construction
        || (hasSameDoubles(other) && construction.isSameAs(other.construction))) {
      return 0;
    }
    int order =
        exact != null && other.exact != null
            ? 0
            : estimate().get(axis).minus(other.estimate().get(axis)).sign();
    return order != 0 ? order : exact().compare(axis, other.exact());
  }

  private boolean hasSameDoubles(Point other) {
    return x == other.x && y == other.y && z == other.z;
  }

  /** Orders by x, then y, then z. Along any line this is the order of the points on it. */
  @Override
  public int compareTo(Point other) {
    int order = compare(0, other);
    order = order != 0 ? order : compare(1, other);
    return order != 0 ? order : compare(2, other);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || (object instanceof Point other
            && hasSameDoubles(other)
            && (construction.isSameAs(other.construction) || exact().equals(other.exact())));
  }

  @Override
  public int hashCode() {
    return hash(x, y, z);
  }

  /** The hash code of any point with these doubles, well mixed in all its bits. */
  public static int hash(double x, double y, double z) {
    return (int) mix(mix(mix(0, x), y), z);
  }

  private static long mix(long hash, double value) {
    long bits = hash + Double.doubleToRawLongBits(value);
    bits = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    return bits ^ (bits >>> 32);
  }

  @Override
  public String toString() {
    return "("
        + Decimals.brief(x, 10)
        + ", "
        + Decimals.brief(y, 10)
        + ", "
        + Decimals.brief(z, 10)
        + ")";
  }
}
