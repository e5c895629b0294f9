package org.septum.model;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.complex.Vertex;
import org.septum.geometry.Box;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Triangles;
import org.septum.geometry.Vector;
import org.septum.insertion.Subdivision;
import org.septum.model.figure.Cells;

/** The filters on position. Their slack only selects; it moves nothing. */
final class Proximity {
  private final Subdivision subdivision;
  private final Rational slack;

  Proximity(Subdivision subdivision, Rational slack) {
    this.subdivision = subdivision;
    this.slack = slack;
  }

  Predicate<Cell> onPlane(Vector point, Vector normal) {
    Rational limit = slack.times(slack).times(normal.dot(normal));
    Plane plane = Plane.of(Point.of(point), normal);
    Predicate<Point> near =
        node -> {
          Rational height =
              plane.side(node) == 0 ? Rational.ZERO : node.exact().minus(point).dot(normal);
          return height.times(height).compareTo(limit) <= 0;
        };
    return cell -> plane.mayCross(widened(cell.bounds())) && nodes(cell).allMatch(near);
  }

  Predicate<Cell> inBox(Vector min, Vector max) {
    Vector margin = Vector.of(slack, slack, slack);
    Point low = Point.of(min.minus(margin));
    Point high = Point.of(max.plus(margin));
    Box box = Box.around(low, high);
    return cell ->
        box.contains(cell.bounds())
            && nodes(cell)
                .allMatch(
                    node ->
                        IntStream.range(0, 3)
                            .allMatch(
                                axis ->
                                    node.compare(axis, low) >= 0 && node.compare(axis, high) <= 0));
  }

  private Box widened(Box box) {
    return box.grown(slack.doubleValue() + 2 * Math.ulp(box.magnitude()));
  }

  private static Stream<Point> nodes(Cell cell) {
    if (cell instanceof Face face) {
      Triangles triangles = face.triangles();
      return IntStream.range(0, 3 * triangles.size()).mapToObj(i -> triangles.corner(i / 3, i % 3));
    }
    if (cell instanceof Region) {
      return cell.faces().stream().flatMap(Proximity::nodes);
    }
    return cell instanceof Edge edge ? edge.points().stream() : Stream.of(((Vertex) cell).point());
  }

  /** The cells whose closure holds the point or comes within the slack of it. */
  Set<Cell> at(Point point) {
    Set<Cell> found = new HashSet<>(List.of(subdivision.locate(point)));
    Box reach = widened(Box.around(point));
    for (int dimension = 0; dimension < 3; dimension++) {
      subdivision.complex().cells(dimension).stream()
          .filter(cell -> cell.bounds().touches(reach) && isNear(cell, point, reach))
          .forEach(found::add);
    }
    List.copyOf(found).forEach(cell -> found.addAll(Cells.star(cell)));
    return found;
  }

  private boolean isNear(Cell cell, Point point, Box reach) {
    List<Point> nodes = nodes(cell).toList();
    int corners = cell.dimension() + 1;
    for (int i = 0; i + corners <= nodes.size(); i += cell instanceof Face ? 3 : 1) {
      List<Point> simplex = nodes.subList(i, i + corners);
      if (Box.around(simplex.toArray(Point[]::new)).touches(reach)
          && squaredDistance(
                      simplex.stream().map(node -> node.exact().minus(point.exact())).toList())
                  .compareTo(slack.times(slack))
              <= 0) {
        return true;
      }
    }
    return false;
  }

  /** From the origin to a point, a segment or a triangle. */
  private static Rational squaredDistance(List<Vector> corners) {
    Vector a = corners.get(0);
    if (corners.size() == 1) {
      return a.dot(a);
    }
    Vector along = corners.get(1).minus(a);
    if (corners.size() == 2) {
      Vector moment = a.cross(along);
      return a.dotSign(along) >= 0
          ? a.dot(a)
          : corners.get(1).dotSign(along) <= 0
              ? squaredDistance(corners.subList(1, 2))
              : moment.dot(moment).dividedBy(along.dot(along));
    }
    Vector normal = along.cross(corners.get(2).minus(a));
    List<List<Vector>> sides =
        IntStream.range(0, 3)
            .mapToObj(i -> List.of(corners.get(i), corners.get((i + 1) % 3)))
            .toList();
    if (sides.stream().allMatch(side -> side.get(0).cross(side.get(1)).dotSign(normal) >= 0)) {
      return a.dot(normal).times(a.dot(normal)).dividedBy(normal.dot(normal));
    }
    return sides.stream()
        .map(Proximity::squaredDistance)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }
}
