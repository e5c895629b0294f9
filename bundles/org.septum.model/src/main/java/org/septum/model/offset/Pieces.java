package org.septum.model.offset;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.septum.geometry.ConvexHull;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Polygons;
import org.septum.geometry.Predicates;
import org.septum.model.figure.FaceName;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/**
 * Closed surfaces, gathered as one figure. Two that share a polygon lose it, which spares the
 * overlay most inner walls.
 */
final class Pieces {
  /** Each ring starts at its least corner. */
  private final Map<List<Point>, List<Set<FaceName>>> rings = new LinkedHashMap<>();

  private final List<Map.Entry<Patch, Set<FaceName>>> polygons = new ArrayList<>();

  static Set<FaceName> named(String name) {
    return Label.of(Role.BOUNDARY, name).names();
  }

  /** A flat convex polygon, seen anticlockwise from outside. */
  void add(List<Point> ring, Set<FaceName> names) {
    List<Point> forward = new ArrayList<>(ring);
    Collections.rotate(forward, -ring.indexOf(Collections.min(ring)));
    List<Point> backward = new ArrayList<>(forward);
    Collections.reverse(backward.subList(1, backward.size()));
    List<Set<FaceName>> opposite = rings.getOrDefault(backward, List.of());
    if (opposite.isEmpty()) {
      rings.computeIfAbsent(forward, key -> new ArrayList<>(1)).add(names);
    } else {
      opposite.remove(0);
    }
  }

  void add(Patch polygon, Set<FaceName> names) {
    polygons.add(Map.entry(polygon, names));
  }

  /** A triangle, unless it has no area. */
  void addTriangle(Point a, Point b, Point c, Set<FaceName> names) {
    if (!Predicates.collinear(a, b, c)) {
      add(List.of(a, b, c), names);
    }
  }

  /** A quadrilateral, divided the same way from either side unless it is flat and convex. */
  void addQuad(List<Point> quad, Set<FaceName> names) {
    Plane plane = Plane.through(quad.get(0), quad.get(1), quad.get(2));
    if (plane != null && plane.side(quad.get(3)) == 0 && Polygons.isConvex(quad, plane)) {
      add(quad, names);
    } else {
      int first = quad.indexOf(Collections.min(quad));
      IntStream.of(1, 2)
          .forEach(
              i ->
                  addTriangle(
                      quad.get(first),
                      quad.get((first + i) % 4),
                      quad.get((first + i + 1) % 4),
                      names));
    }
  }

  void addHull(Collection<Point> points, Function<List<Point>, Set<FaceName>> naming) {
    ConvexHull.of(points).forEach(ring -> add(ring, naming.apply(ring)));
  }

  Figure figure() {
    Figure.Builder builder = new Figure.Builder();
    ToIntFunction<Set<FaceName>> label =
        names -> builder.sharedLabel(new Label(Role.BOUNDARY, true, names));
    rings.forEach(
        (ring, copies) ->
            copies.forEach(
                names -> builder.add(Polygons.of(List.of(ring), label.applyAsInt(names)))));
    polygons.forEach(
        polygon -> builder.add(polygon.getKey().withLabel(label.applyAsInt(polygon.getValue()))));
    return builder.build();
  }
}
