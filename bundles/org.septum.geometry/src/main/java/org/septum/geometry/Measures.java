package org.septum.geometry;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Lengths, areas and volumes of exact geometry, to a relative error below {@link #ACCURACY} however
 * thin it is or far from the origin. Doubles are tried first, with a running error bound.
 */
public final class Measures {
  public static final double ACCURACY = 0x1p-36;

  /** An estimate that is this near is as good as the rounded exact value. */
  private static final double LAST_PLACE = 0x1p-52;

  private Measures() {}

  public static double distance(Point a, Point b) {
    double x = b.x - a.x;
    double y = b.y - a.y;
    double z = b.z - a.z;
    double distance = Math.sqrt(x * x + y * y + z * z);
    return 2 * (a.error() + b.error()) + 0x1p-500 < ACCURACY * distance
        ? distance
        : length(EstimatedVector.between(a, b), () -> b.exact().minus(a.exact()));
  }

  private static double length(EstimatedVector vector, Supplier<Vector> exact) {
    return vector.doubt() < LAST_PLACE * vector.size()
        ? Math.hypot(Math.hypot(vector.x().high(), vector.y().high()), vector.z().high())
        : exact.get().length();
  }

  public static double area(Triangles triangles) {
    Sum sum = new Sum();
    double error = 0;
    for (int triangle = 0; triangle < triangles.size(); triangle++) {
      Point a = triangles.corner(triangle, 0);
      Point b = triangles.corner(triangle, 1);
      Point c = triangles.corner(triangle, 2);
      sum.add(roughArea(a, b, c));
      error +=
          Predicates.minorError(span(a, b), span(a, c), a.error() + b.error() + c.error())
              + 0x1p-500;
    }
    if (error < ACCURACY * sum.value()) {
      return sum.value();
    }
    Sum exact = new Sum();
    for (int triangle = 0; triangle < triangles.size(); triangle++) {
      Point a = triangles.corner(triangle, 0);
      Point b = triangles.corner(triangle, 1);
      Point c = triangles.corner(triangle, 2);
      exact.add(
          length(
                  EstimatedVector.between(a, b).cross(EstimatedVector.between(a, c)),
                  () -> b.exact().minus(a.exact()).cross(c.exact().minus(a.exact())))
              / 2);
    }
    return exact.value();
  }

  /** The area of the triangle of three points' doubles, with no promise of accuracy. */
  public static double roughArea(Point a, Point b, Point c) {
    double x = (b.y - a.y) * (c.z - a.z) - (b.z - a.z) * (c.y - a.y);
    double y = (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z);
    double z = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    return Math.sqrt(x * x + y * y + z * z) / 2;
  }

  private static double span(Point a, Point b) {
    return Math.abs(b.x - a.x) + Math.abs(b.y - a.y) + Math.abs(b.z - a.z);
  }

  /**
   * The volume behind a closed surface: negative if it faces inward. The sign is exact.
   *
   * @param bounds the box of the surface
   */
  public static double volume(Triangles surface, Box bounds) {
    if (surface.size() == 0) {
      return 0;
    }
    double volume = filteredVolume(surface, bounds.corner(0));
    volume = Double.isNaN(volume) ? estimatedVolume(surface, bounds.corner(0)) : volume;
    for (int bits = 128; Double.isNaN(volume) && bits <= 2048; bits *= 4) {
      volume = fixedPointVolume(surface, bounds, bits);
    }
    return Double.isNaN(volume) ? exactVolume(surface) : volume;
  }

  /** Not a number if the error bound is too wide. */
  private static double filteredVolume(Triangles surface, Point origin) {
    Sum sum = new Sum();
    double error = 0;
    for (int triangle = 0; triangle < surface.size(); triangle++) {
      Point a = surface.corner(triangle, 0);
      Point b = surface.corner(triangle, 1);
      Point c = surface.corner(triangle, 2);
      double x = (b.y - a.y) * (c.z - a.z) - (b.z - a.z) * (c.y - a.y);
      double y = (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z);
      double z = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
      sum.add(x * (a.x - origin.x) + y * (a.y - origin.y) + z * (a.z - origin.z));
      double u = span(a, b);
      double v = span(a, c);
      double shift = a.error() + b.error() + c.error();
      // Rounding the corners of a closed surface changes its volume by what its triangles sweep.
      double swept =
          shift
              * (Math.abs(x) + Math.abs(y) + Math.abs(z) + 3 * Predicates.minorError(u, v, shift));
      error += 10 * Rounding.UNIT * u * v * span(origin, a) + 1.001 * swept + Rounding.UNDERFLOW;
    }
    return error < ACCURACY * Math.abs(sum.value()) ? sum.value() / 6 : Double.NaN;
  }

  private static double estimatedVolume(Triangles surface, Point origin) {
    Estimate sum = Estimate.ZERO;
    for (int i = 0; i < surface.size(); i++) {
      sum =
          sum.minus(
              Predicates.estimatedDeterminant(
                  surface.corner(i, 0), surface.corner(i, 1), surface.corner(i, 2), origin));
    }
    Estimate volume = sum.over(Estimate.of(6));
    return volume.radius() < LAST_PLACE * Math.abs(volume.high()) ? volume.high() : Double.NaN;
  }

  /** Sums on a grid of 2^bits steps across the box. Not a number if that is too coarse. */
  private static double fixedPointVolume(Triangles surface, Box bounds, int bits) {
    int scale =
        Math.max(0, bits - Math.getExponent(bounds.diagonal() + Math.ulp(bounds.magnitude())));
    Vector origin = onGrid(surface.corner(0, 0), scale);
    IdentityHashMap<Point, Vector> offsets = new IdentityHashMap<>();
    Function<Point, Vector> offset = point -> onGrid(point, scale).minus(origin);
    BigInteger sum = BigInteger.ZERO;
    for (int triangle = 0; triangle < surface.size(); triangle++) {
      Vector a = offsets.computeIfAbsent(surface.corner(triangle, 0), offset);
      Vector b = offsets.computeIfAbsent(surface.corner(triangle, 1), offset);
      Vector c = offsets.computeIfAbsent(surface.corner(triangle, 2), offset);
      sum = sum.add(a.cross(b).dotNumerator(c));
    }
    int longest = 1;
    for (Vector corner : offsets.values()) {
      longest = Math.max(longest, corner.numerator(corner.longestAxis()).bitLength());
    }
    // Each of a determinant's six products moves by less than 8 times a coordinate squared.
    int errorBits = 2 * longest + 7 + BigInteger.valueOf(surface.size()).bitLength();
    return sum.bitLength() > errorBits + 60
        ? sixth(sum, BigInteger.ONE.shiftLeft(3 * scale))
        : Double.NaN;
  }

  private static Vector onGrid(Point point, int scale) {
    Vector exact = point.exact();
    return Vector.homogeneous(
        exact.x.shiftLeft(scale).divide(exact.w),
        exact.y.shiftLeft(scale).divide(exact.w),
        exact.z.shiftLeft(scale).divide(exact.w),
        BigInteger.ONE);
  }

  private static double exactVolume(Triangles surface) {
    Rational sum = Rational.ZERO;
    for (int triangle = 0; triangle < surface.size(); triangle++) {
      Vector normal =
          surface.corner(triangle, 0).exact().cross(surface.corner(triangle, 1).exact());
      sum = sum.plus(normal.dot(surface.corner(triangle, 2).exact()));
    }
    return sixth(sum.numerator(), sum.denominator());
  }

  /** Keeps the sign of a volume that is too small for a double. */
  private static double sixth(BigInteger numerator, BigInteger denominator) {
    double value = Rounding.quotient(numerator, denominator.multiply(BigInteger.valueOf(6)));
    return value == 0 ? numerator.signum() * Double.MIN_VALUE : value;
  }
}
