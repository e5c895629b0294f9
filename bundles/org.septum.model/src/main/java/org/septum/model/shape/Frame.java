package org.septum.model.shape;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Irrationals;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.figure.Round;

/**
 * Directions around an axis. They depend on the axis's line alone, so coaxial primitives get the
 * same facets. They are exactly at right angles to it, and of length 1 to twenty digits.
 */
final class Frame {

  /** Of the two ways along the line, the one whose longest component is positive. */
  final Vector axis;

  private final Vector first;
  private final Vector second;

  Frame(Vector direction) {
    if (direction.isZero()) {
      throw new IllegalArgumentException("the axis must have a length");
    }
    int longest = direction.longestAxis();
    axis = (direction.numerator(longest).signum() > 0 ? direction : direction.negate()).direction();
    second = Irrationals.unit(axis.cross(Vector.unit((longest + 1) % 3)));
    first = Irrationals.unit(second.cross(axis));
  }

  /** The angles that divide a circle evenly. */
  static List<Irrationals.Turn> circle(int segments) {
    return IntStream.range(0, segments)
        .mapToObj(i -> Irrationals.turn(Rational.of(360L * i, segments)))
        .toList();
  }

  /** Evenly spaced directions, anticlockwise about the axis. */
  List<Vector> spokes(int segments) {
    return circle(segments).stream()
        .map(turn -> first.times(turn.cos()).plus(second.times(turn.sin())).reduced())
        .toList();
  }

  /** The true cone through two circles about the axis, or null if it is flat. */
  @Nullable Round cone(Lathe.Ring from, Lathe.Ring to, int segments) {
    double height = to.centre().minus(from.centre()).dot(Irrationals.unit(axis)).doubleValue();
    double widest = Math.max(from.radius().doubleValue(), to.radius().doubleValue());
    return height == 0
        ? null
        : new Round(
            points(from.centre()),
            false,
            List.of(from.radius().doubleValue(), to.radius().doubleValue(), height),
            sag(widest, segments));
  }

  /** The true surface of a circle turned about the axis: a torus, or at distance 0 a sphere. */
  Round tube(Vector centre, Rational distance, Rational radius, int segments, int bands) {
    return new Round(
        points(centre),
        true,
        List.of(distance.doubleValue(), radius.doubleValue()),
        sag(distance.plus(radius).doubleValue(), segments) + sag(radius.doubleValue(), bands));
  }

  private static double sag(double radius, int segments) {
    return radius * (1 - StrictMath.cos(Math.PI / segments));
  }

  private List<Point> points(Vector origin) {
    return Stream.of(Vector.ZERO, first, second, Irrationals.unit(axis))
        .map(step -> Point.of(origin.plus(step)))
        .toList();
  }

  /** The angle of a direction from the first spoke, in degrees. */
  double angleOf(Vector direction) {
    return Math.toDegrees(
        StrictMath.atan2(direction.dot(second).doubleValue(), direction.dot(first).doubleValue()));
  }
}
