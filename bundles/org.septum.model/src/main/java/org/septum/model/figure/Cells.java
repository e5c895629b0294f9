package org.septum.model.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.complex.Vertex;
import org.septum.geometry.Measures;
import org.septum.geometry.Point;
import org.septum.geometry.Triangles;

/** Point-set topology on choices of cells. */
public final class Cells {
  private Cells() {}

  /** The cells of higher dimension that a cell bounds. */
  public static List<Cell> star(Cell cell) {
    List<Cell> star = new ArrayList<>();
    if (cell.dimension() < 3) {
      star.addAll(cell.regions());
    }
    if (cell.dimension() < 2) {
      star.addAll(cell.faces());
    }
    if (cell.dimension() < 1) {
      star.addAll(cell.edges());
    }
    return star;
  }

  /** The chosen cells and all that bound them. */
  public static Predicate<Cell> closure(Predicate<Cell> chosen) {
    return cell -> chosen.test(cell) || star(cell).stream().anyMatch(chosen);
  }

  /** The chosen cells that bound chosen ones alone. */
  public static Predicate<Cell> interior(Predicate<Cell> chosen) {
    return cell -> chosen.test(cell) && star(cell).stream().allMatch(chosen);
  }

  /** The chosen regions and all that bound them, which is the closure of the interior. */
  public static Predicate<Cell> regular(Predicate<Cell> chosen) {
    return cell ->
        cell instanceof Region ? chosen.test(cell) : cell.regions().stream().anyMatch(chosen);
  }

  /** The same choice, made once for each cell. For one thread. */
  public static Predicate<Cell> remembered(Predicate<Cell> chosen) {
    Map<Cell, Boolean> known = new HashMap<>();
    return cell -> known.computeIfAbsent(cell, chosen::test);
  }

  /** An exact point within a vertex, edge or face, the same however the complex came about. */
  public static Point pointOn(Cell cell) {
    if (cell instanceof Vertex vertex) {
      return vertex.point();
    }
    if (cell instanceof Edge edge) {
      List<Point> points = edge.points();
      return IntStream.range(1, points.size())
          .mapToObj(i -> Stream.of(points.get(i - 1), points.get(i)).sorted().toList())
          .min(
              Comparator.comparing((List<Point> ends) -> ends.get(0))
                  .thenComparing(ends -> ends.get(1)))
          .map(ends -> Point.centroid(ends.get(0), ends.get(1)))
          .orElseThrow();
    }
    Triangles triangles = ((Face) cell).triangles();
    return Point.centroid(sortedCorners(triangles, largest(triangles)));
  }

  /** The index of the largest triangle. Which one that is does not depend on their order. */
  public static int largest(Triangles triangles) {
    int best = 0;
    double bestArea = 0;
    for (int i = 0; i < triangles.size(); i++) {
      if (Measures.roughArea(triangles.corner(i, 0), triangles.corner(i, 1), triangles.corner(i, 2))
          >= 0.999 * bestArea) {
        Point[] corners = sortedCorners(triangles, i);
        double area = Measures.roughArea(corners[0], corners[1], corners[2]);
        if (area > bestArea
            || (area == bestArea && Arrays.compare(corners, sortedCorners(triangles, best)) < 0)) {
          best = i;
          bestArea = area;
        }
      }
    }
    return best;
  }

  /** A triangle's corners in rising order. */
  public static Point[] sortedCorners(Triangles triangles, int index) {
    Point[] corners = {
      triangles.corner(index, 0), triangles.corner(index, 1), triangles.corner(index, 2)
    };
    Arrays.sort(corners);
    return corners;
  }
}
