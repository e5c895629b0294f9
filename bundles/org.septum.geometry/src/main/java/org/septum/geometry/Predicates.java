package org.septum.geometry;

import java.math.BigInteger;

/**
 * Exact signs of determinants of points.
 *
 * <p>The planar ones look down an axis: dropping axis k leaves the coordinates k + 1 and k + 2,
 * cyclically, so that anticlockwise means as seen from the positive end of that axis.
 *
 * <p>Each filter works on differences of doubles. A difference is off by at most {@code shift}, the
 * sum of the points' own errors, plus one rounding. With L the 1-norm of a row of differences, a
 * determinant is bounded by the product of its rows' L, and so the error is bounded by a few
 * roundings of that product plus the product's growth when each L grows by the shifts.
 */
public final class Predicates {
  private Predicates() {}

  /** 1 if a, b, c turn anticlockwise, -1 if clockwise, 0 if collinear. Swapping two negates it. */
  public static int orient2d(int axis, Point a, Point b, Point c) {
    int sign = filteredOrient2d(axis, a, b, c);
    if (sign != 0 || collinearByConstruction(a, b, c)) {
      return sign;
    }
    return exactOrient2d(axis, a, b, c);
  }

  /** The sign of {@link #orient2d} where doubles can prove it, else 0. */
  public static int filteredOrient2d(int axis, Point a, Point b, Point c) {
    int i = axis == 2 ? 0 : axis + 1;
    int j = axis == 0 ? 2 : axis - 1;
    double ux = b.get(i) - a.get(i);
    double uy = b.get(j) - a.get(j);
    double vx = c.get(i) - a.get(i);
    double vy = c.get(j) - a.get(j);
    double bound =
        minorError(
            Math.abs(ux) + Math.abs(uy),
            Math.abs(vx) + Math.abs(vy),
            a.error() + b.error() + c.error());
    return certain(ux * vy - uy * vx, bound);
  }

  /** The error of a 2 by 2 determinant of differences whose rows have 1-norms u and v. */
  static double minorError(double u, double v, double shift) {
    return 5 * Rounding.UNIT * u * v + 1.001 * shift * (u + v + 2 * shift) + Rounding.UNDERFLOW;
  }

  private static boolean collinearByConstruction(Point a, Point b, Point c) {
    return a == b
        || b == c
        || c == a
        || passes(a, b, c)
        || passes(b, c, a)
        || passes(c, a, b)
        || (a.construction instanceof Construction.Meeting planes && planes.sharesLineWith(b, c));
  }

  private static boolean passes(Point made, Point b, Point c) {
    return made.construction instanceof Construction.Crossing line
        && line.passes(b)
        && line.passes(c);
  }

  static int exactOrient2d(int axis, Point a, Point b, Point c) {
    int i = (axis + 1) % 3;
    int j = (axis + 2) % 3;
    if (level(i, a, b, c) || level(j, a, b, c)) {
      return 0;
    }
    int sign = EstimatedVector.between(a, b).minor(axis, EstimatedVector.between(a, c)).sign();
    if (sign != 0) {
      return sign;
    }
    Fallbacks.ORIENT_2D.count();
    Vector u = b.exact().minus(a.exact());
    Vector v = c.exact().minus(a.exact());
    return u.numerator(i)
        .multiply(v.numerator(j))
        .compareTo(u.numerator(j).multiply(v.numerator(i)));
  }

  private static boolean level(int axis, Point a, Point b, Point c) {
    return a.get(axis) == c.get(axis) && a.compare(axis, b) == 0 && a.compare(axis, c) == 0;
  }

  /** Whether three points lie on one line in space. */
  public static boolean collinear(Point a, Point b, Point c) {
    for (int axis = 0; axis < 3; axis++) {
      if (filteredOrient2d(axis, a, b, c) != 0) {
        return false;
      }
    }
    return orient2d(0, a, b, c) == 0 && orient2d(1, a, b, c) == 0 && orient2d(2, a, b, c) == 0;
  }

  /** Whether a point lies on the closed segment between two others. */
  public static boolean onSegment(Point point, Point from, Point to) {
    return point.compareTo(from) * point.compareTo(to) <= 0 && collinear(from, to, point);
  }

  /** 1 if d sees a, b, c anticlockwise, -1 if clockwise, 0 if coplanar. Swapping two negates it. */
  public static int orient3d(Point a, Point b, Point c, Point d) {
    int sign = filteredOrient3d(a, b, c, d);
    return sign != 0 ? sign : exactOrient3d(a, b, c, d);
  }

  static int filteredOrient3d(Point a, Point b, Point c, Point d) {
    double ux = b.x - a.x;
    double uy = b.y - a.y;
    double uz = b.z - a.z;
    double vx = c.x - a.x;
    double vy = c.y - a.y;
    double vz = c.z - a.z;
    double wx = d.x - a.x;
    double wy = d.y - a.y;
    double wz = d.z - a.z;
    double determinant =
        wx * (uy * vz - uz * vy) + wy * (uz * vx - ux * vz) + wz * (ux * vy - uy * vx);
    double u = Math.abs(ux) + Math.abs(uy) + Math.abs(uz);
    double v = Math.abs(vx) + Math.abs(vy) + Math.abs(vz);
    double w = Math.abs(wx) + Math.abs(wy) + Math.abs(wz);
    double shift = 3 * (a.error() + b.error() + c.error() + d.error());
    double growth = shift * (u * v + v * w + w * u + shift * (u + v + w + shift));
    return certain(
        determinant,
        10 * Rounding.UNIT * u * v * w + 1.001 * growth + Rounding.UNDERFLOW * (1 + w));
  }

  static int exactOrient3d(Point a, Point b, Point c, Point d) {
    int sign = estimatedDeterminant(a, b, c, d).sign();
    if (sign != 0) {
      return sign;
    }
    Fallbacks.ORIENT_3D.count();
    Vector origin = a.exact();
    return b.exact().minus(origin).cross(c.exact().minus(origin)).dotSign(d.exact().minus(origin));
  }

  /** Six times the volume of a tetrahedron. */
  static Estimate estimatedDeterminant(Point a, Point b, Point c, Point d) {
    return EstimatedVector.between(a, b)
        .cross(EstimatedVector.between(a, c))
        .dot(EstimatedVector.between(a, d));
  }

  /** For anticlockwise a, b, c: 1 if d is inside their circle, -1 if outside, 0 if on it. */
  public static int inCircle(int axis, Point a, Point b, Point c, Point d) {
    int sign = filteredInCircle(axis, a, b, c, d);
    return sign != 0 ? sign : exactInCircle(axis, a, b, c, d);
  }

  static int filteredInCircle(int axis, Point a, Point b, Point c, Point d) {
    int i = axis == 2 ? 0 : axis + 1;
    int j = axis == 0 ? 2 : axis - 1;
    double ux = a.get(i) - d.get(i);
    double uy = a.get(j) - d.get(j);
    double vx = b.get(i) - d.get(i);
    double vy = b.get(j) - d.get(j);
    double wx = c.get(i) - d.get(i);
    double wy = c.get(j) - d.get(j);
    double determinant =
        (ux * ux + uy * uy) * (vx * wy - vy * wx)
            + (vx * vx + vy * vy) * (wx * uy - wy * ux)
            + (wx * wx + wy * wy) * (ux * vy - uy * vx);
    double shift = 2 * (a.error() + b.error() + c.error() + d.error());
    double u = Math.abs(ux) + Math.abs(uy) + shift;
    double v = Math.abs(vx) + Math.abs(vy) + shift;
    double w = Math.abs(wx) + Math.abs(wy) + shift;
    // The terms are bounded by uvw(u + v + w); its derivative at the grown norms bounds its growth.
    double sum = u + v + w;
    double growth = shift * ((u * v + v * w + w * u) * sum + 3 * u * v * w);
    return certain(
        determinant,
        14 * Rounding.UNIT * u * v * w * sum
            + 1.001 * growth
            + Rounding.UNDERFLOW * (1 + sum * sum));
  }

  static int exactInCircle(int axis, Point a, Point b, Point c, Point d) {
    int sign =
        roughlyLifted(axis, a, d)
            .cross(roughlyLifted(axis, b, d))
            .dot(roughlyLifted(axis, c, d))
            .sign();
    if (sign != 0) {
      return sign;
    }
    Fallbacks.IN_CIRCLE.count();
    return lifted(axis, a, d).cross(lifted(axis, b, d)).dotSign(lifted(axis, c, d));
  }

  private static EstimatedVector roughlyLifted(int axis, Point point, Point centre) {
    EstimatedVector offset = EstimatedVector.between(centre, point);
    Estimate x = offset.get((axis + 1) % 3);
    Estimate y = offset.get((axis + 2) % 3);
    return new EstimatedVector(x, y, x.times(x).plusProduct(1, y, y));
  }

  /** A positive multiple of the point on the paraboloid whose lowest point is the centre. */
  private static Vector lifted(int axis, Point point, Point centre) {
    Vector offset = point.exact().minus(centre.exact());
    BigInteger x = offset.numerator((axis + 1) % 3);
    BigInteger y = offset.numerator((axis + 2) % 3);
    return Vector.homogeneous(
        x.multiply(offset.w),
        y.multiply(offset.w),
        x.multiply(x).add(y.multiply(y)),
        BigInteger.ONE);
  }

  /**
   * Whether a ray along an axis, run from far back, passes through a triangle. The ray is moved
   * aside by an infinitesimal, the same for all triangles, so that it meets no edge: of the
   * triangles that tile a surface exactly one is hit for each crossing.
   */
  public static boolean pierces(int axis, Point ray, Point a, Point b, Point c) {
    int turn = turnAside(axis, a, b, ray);
    return turn != 0 && turn == turnAside(axis, b, c, ray) && turn == turnAside(axis, c, a, ray);
  }

  private static int turnAside(int axis, Point from, Point to, Point ray) {
    int turn = orient2d(axis, from, to, ray);
    turn = turn != 0 ? turn : from.compare((axis + 2) % 3, to);
    return turn != 0 ? turn : to.compare((axis + 1) % 3, from);
  }

  /** Overflow makes the bound infinite or the value not a number, and both give 0. */
  static int certain(double value, double bound) {
    return value > bound && value < Double.POSITIVE_INFINITY
        ? 1
        : value < -bound && value > Double.NEGATIVE_INFINITY ? -1 : 0;
  }
}
