package org.septum.model.offset;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;

/**
 * How far and in what way to sweep.
 *
 * @param distance positive
 * @param segments around a full circle, or 0 for mitres
 * @param front whether polygons are swept to their front
 * @param open the names of faces that are not swept
 */
record Sweep(
    Kind kind, Rational distance, int segments, boolean front, boolean back, List<String> open) {
  /**
   * Directions are rounded to this many decimals, so that those along an axis, and mirror images,
   * are exactly so.
   */
  private static final double GRID = 1e14;

  /** What becomes of the swept space. */
  enum Kind {
    GROW,
    SHRINK,
    THICKEN,
    CORE,
    PIPE
  }

  static Sweep offset(Rational by, int segments) {
    return new Sweep(
        by.signum() > 0 ? Kind.GROW : Kind.SHRINK,
        by.abs(),
        segments,
        by.signum() > 0,
        true,
        List.of());
  }

  boolean isRound() {
    return segments > 0;
  }

  /** Whether the swept space is taken away from a solid. */
  boolean erodes() {
    return kind == Kind.SHRINK || kind == Kind.CORE;
  }

  double length() {
    return distance.doubleValue();
  }

  static Vector rounded(Spot direction) {
    IntFunction<BigInteger> digits =
        axis -> BigInteger.valueOf(Math.round(direction.get(axis) * GRID));
    return Vector.homogeneous(
            digits.apply(0), digits.apply(1), digits.apply(2), BigInteger.valueOf((long) GRID))
        .reduced();
  }

  /** The sweep along a direction of length 1. */
  Vector along(Spot direction) {
    return rounded(direction).times(distance);
  }

  /** The corners of a faceted sphere of radius 1. */
  List<Spot> sphere() {
    int bands = 2 * ((segments + 3) / 4);
    List<Spot> corners = new ArrayList<>();
    for (int band = 0; band <= bands; band++) {
      double radius = StrictMath.sin(Math.PI * band / bands);
      int count = Math.max(1, 4 * (int) Math.ceil(segments * radius / 4 - 1e-9));
      for (int i = 0; i < count; i++) {
        corners.add(
            new Spot(
                radius * StrictMath.cos(2 * Math.PI * i / count),
                radius * StrictMath.sin(2 * Math.PI * i / count),
                StrictMath.cos(Math.PI * band / bands)));
      }
    }
    return corners;
  }

  static Spot rough(Vector vector) {
    return new Spot(vector.approximate(0), vector.approximate(1), vector.approximate(2));
  }

  static Point moved(Point point, Vector shift) {
    return Point.of(point.exact().plus(shift).reduced());
  }
}
