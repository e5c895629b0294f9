package org.septum.model.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;

/**
 * Takes a position exactly onto one plane after another, by the shortest move that keeps it on the
 * earlier ones.
 */
final class Settling {
  private final Vector start;

  /** At right angles to each other, and spanning the normals so far. */
  private final List<Vector> held = new ArrayList<>();

  private Vector position;

  Settling(Vector start) {
    this.start = start;
    position = start;
  }

  /**
   * Whether it is on the plane now. It is not if that would take it farther than a limit from its
   * start.
   */
  boolean onto(Plane plane, double limit) {
    Vector free = plane.normal();
    for (Vector normal : held) {
      free = free.minus(normal.times(free.dot(normal).dividedBy(normal.dot(normal))));
    }
    Rational height = plane.anchor().exact().minus(position).dot(plane.normal());
    if (free.isZero()) {
      return height.signum() == 0;
    }
    free = free.direction();
    Vector next = position.plus(free.times(height.dividedBy(free.dot(plane.normal())))).reduced();
    if (height.signum() != 0 && next.minus(start).length() > limit) {
      return false;
    }
    held.add(free);
    position = next;
    return true;
  }

  Point point() {
    return Point.of(position);
  }

  double moved() {
    return position.minus(start).length();
  }

  /**
   * A node pushed across some polygons by a depth, or as far as a limit allows. It slides within
   * those of some planes through it that do not stand in the way.
   *
   * @param normals of length 1, one for each polygon or side that is to advance
   */
  static Point pushed(
      Point node, List<Spot> normals, double depth, List<Plane> rails, double limit) {
    Spot way = normals.stream().reduce(Spot.ZERO, Spot::plus).unit();
    Settling settling = new Settling(node.exact().plus(Vector.binary(way.x(), way.y(), way.z())));
    rails.forEach(rail -> settling.onto(rail, 0.8));
    Vector step = settling.position.minus(node.exact());
    Spot rough = Spot.of(Point.of(step));
    if (rough.length() < 0.5) {
      return node;
    }
    double advance =
        Math.max(
            0.3 * rough.length(), normals.stream().mapToDouble(rough::dot).min().orElseThrow());
    return Point.of(
        node.exact()
            .plus(
                step.times(
                    Rational.of(
                        new BigDecimal(
                            Math.min(depth / advance, limit / rough.length()),
                            new MathContext(3, RoundingMode.DOWN)))))
            .reduced());
  }
}
