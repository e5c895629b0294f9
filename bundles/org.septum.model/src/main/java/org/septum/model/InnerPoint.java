package org.septum.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.septum.complex.Region;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Rational;
import org.septum.geometry.Triangles;
import org.septum.geometry.Vector;
import org.septum.insertion.Subdivision;
import org.septum.model.figure.Cells;

/** Finds a point well inside a region: halfway from its largest facet to the surface opposite. */
final class InnerPoint {
  private final Subdivision subdivision;
  private final Triangles surface;
  private final int[] facets;

  private InnerPoint(Subdivision subdivision, Region region) {
    this.subdivision = subdivision;
    facets = region.boundaryFacets();
    surface = subdivision.complex().mesh().triangles(facets);
  }

  /** An exact point of the region. It is three doubles unless the region is too thin for that. */
  static Point of(Subdivision subdivision, Region region) {
    return new InnerPoint(subdivision, region).find();
  }

  private Point find() {
    int start = Cells.largest(surface);
    Plane plane = plane(start);
    int axis = plane.axis();
    int direction = facets[start] >= 0 ? -plane.normalSign(axis) : plane.normalSign(axis);
    Point[] corners = Cells.sortedCorners(surface, start);
    double[] at = new double[3];
    Arrays.setAll(at, i -> (corners[0].get(i) + corners[1].get(i) + corners[2].get(i)) / 3);
    double base = at[axis];
    Point rough = Point.binary(at[0], at[1], at[2]);
    IntList inLine = pierced(rough, axis);
    double depth = roughDepth(rough, inLine, start, axis, direction);
    for (double share = 0.5; share > 0.1 && Double.isFinite(depth); share *= 0.75) {
      at[axis] = base + direction * depth * share;
      Point candidate = Point.binary(at[0], at[1], at[2]);
      if (holds(candidate, inLine, axis)) {
        return candidate;
      }
    }
    // Of the two points within the facet, the first has far shorter numbers.
    Point origin =
        inLine.contains(start) && !isOnSide(rough, corners, axis)
            ? Point.crossing(rough, ahead(rough, axis), plane)
            : Point.centroid(corners);
    return exactly(origin, start, axis, direction);
  }

  private static boolean isOnSide(Point point, Point[] corners, int axis) {
    return IntStream.range(0, 3)
        .anyMatch(i -> Predicates.orient2d(axis, corners[i], corners[(i + 1) % 3], point) == 0);
  }

  private static Point ahead(Point point, int axis) {
    return Point.of(point.exact().plus(Vector.unit(axis)));
  }

  private Plane plane(int triangle) {
    return subdivision
        .complex()
        .mesh()
        .plane(facets[triangle] >= 0 ? facets[triangle] : ~facets[triangle]);
  }

  private IntList pierced(Point ray, int axis) {
    IntList found = new IntArrayList();
    for (int i = 0; i < facets.length; i++) {
      Point a = surface.corner(i, 0);
      Point b = surface.corner(i, 1);
      Point c = surface.corner(i, 2);
      if (spans((axis + 1) % 3, ray, a, b, c)
          && spans((axis + 2) % 3, ray, a, b, c)
          && plane(i).normalSign(axis) != 0
          && Predicates.pierces(axis, ray, a, b, c)) {
        found.add(i);
      }
    }
    return found;
  }

  private static boolean spans(int axis, Point ray, Point a, Point b, Point c) {
    double level = ray.get(axis);
    double first = a.get(axis);
    double second = b.get(axis);
    double third = c.get(axis);
    return (first <= level || second <= level || third <= level)
        && (first >= level || second >= level || third >= level);
  }

  private double roughDepth(Point from, IntList inLine, int start, int axis, int direction) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int triangle : inLine.toIntArray()) {
      double depth =
          direction
              * (heightOver(from, Cells.sortedCorners(surface, triangle), axis) - from.get(axis));
      nearest = triangle != start && depth > 0 ? Math.min(nearest, depth) : nearest;
    }
    return nearest;
  }

  /** The coordinate along an axis at which a triangle's plane passes a point. */
  private static double heightOver(Point point, Point[] corners, int axis) {
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    double weights = 0;
    double rise = 0;
    for (int i = 0; i < 3; i++) {
      Point b = corners[(i + 1) % 3];
      Point c = corners[(i + 2) % 3];
      double weight =
          (b.get(u) - point.get(u)) * (c.get(v) - point.get(v))
              - (b.get(v) - point.get(v)) * (c.get(u) - point.get(u));
      weights += weight;
      rise += weight * (corners[i].get(axis) - point.get(axis));
    }
    return point.get(axis) + rise / weights;
  }

  /** Given the triangles that the line through the point pierces. */
  private boolean holds(Point point, IntList inLine, int axis) {
    boolean inside = false;
    for (int i = 0; i < inLine.size(); i++) {
      Plane plane = plane(inLine.getInt(i));
      inside ^= plane.side(point) == -plane.normalSign(axis);
    }
    return inside && subdivision.boundaryAt(point).isEmpty();
  }

  /**
   * Comes closer to the facet until nothing is in the way. A sheet along the ray needs a swerve.
   */
  private Point exactly(Point origin, int start, int axis, int direction) {
    Point ahead = ahead(origin, axis);
    IntList inLine = pierced(origin, axis);
    Vector step =
        inLine
            .intStream()
            .filter(
                i -> i != start && plane(i).side(origin) == -direction * plane(i).normalSign(axis))
            .mapToObj(i -> Point.crossing(origin, ahead, plane(i)))
            .min((a, b) -> direction * a.compare(axis, b))
            .orElseThrow()
            .exact()
            .minus(origin.exact());
    Vector swerve = Vector.ZERO;
    for (int tries = 1; ; tries++) {
      step = step.times(Rational.of(1, 2));
      Point candidate = Point.of(origin.exact().plus(step).plus(swerve));
      if (holds(candidate, tries == 1 ? inLine : pierced(candidate, axis), axis)) {
        return candidate;
      }
      swerve =
          Vector.unit((axis + 1) % 3)
              .plus(Vector.unit((axis + 2) % 3).times(Rational.of(1, tries)))
              .times(step.get(axis).times(Rational.of(1, 4L * tries)));
    }
  }
}
