package org.septum.geometry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The exact convex hull of a few points. It takes time as the square of their number. */
public final class ConvexHull {
  private record Facet(List<Point> corners, Plane plane) {
    static Facet of(Point a, Point b, Point c) {
      return new Facet(List.of(a, b, c), requireNonNull(Plane.through(a, b, c)));
    }
  }

  private ConvexHull() {}

  /** Its faces, each anticlockwise from outside; none if the points lie in one plane. */
  public static List<List<Point>> of(Collection<Point> given) {
    List<Point> points = given.stream().distinct().sorted().toList();
    List<Facet> facets = tetrahedron(points);
    for (Point point : facets.isEmpty() ? List.<Point>of() : points) {
      Map<Boolean, List<Facet>> seen =
          facets.stream().collect(Collectors.partitioningBy(facet -> facet.plane.side(point) > 0));
      facets = new ArrayList<>(seen.getOrDefault(false, List.of()));
      for (Map.Entry<Point, Point> side : outline(seen.getOrDefault(true, List.of())).entrySet()) {
        facets.add(Facet.of(side.getKey(), side.getValue(), point));
      }
    }
    List<List<Facet>> flats = new ArrayList<>();
    for (Facet facet : facets) {
      flats.stream()
          .filter(flat -> flat.get(0).plane.coincides(facet.plane))
          .findFirst()
          .ifPresentOrElse(
              flat -> flat.add(facet), () -> flats.add(new ArrayList<>(List.of(facet))));
    }
    return flats.stream().map(ConvexHull::ring).toList();
  }

  private static List<Facet> tetrahedron(List<Point> points) {
    Optional<Facet> base =
        points.stream()
            .filter(
                third -> !Predicates.collinear(points.get(0), points.get(points.size() - 1), third))
            .findFirst()
            .map(third -> Facet.of(points.get(0), points.get(points.size() - 1), third));
    Optional<Point> apex =
        base.flatMap(
            facet -> points.stream().filter(point -> facet.plane.side(point) != 0).findFirst());
    if (apex.isEmpty()) {
      return List.of();
    }
    List<Point> ring = new ArrayList<>(base.orElseThrow().corners);
    if (base.orElseThrow().plane.side(apex.get()) < 0) {
      Collections.reverse(ring);
    }
    return Stream.concat(
            Stream.of(Facet.of(ring.get(2), ring.get(1), ring.get(0))),
            IntStream.range(0, 3)
                .mapToObj(i -> Facet.of(ring.get(i), ring.get((i + 1) % 3), apex.get())))
        .toList();
  }

  /** For each corner on the rim of some facets that make a disc, the next. */
  private static Map<Point, Point> outline(List<Facet> facets) {
    Set<List<Point>> sides = new LinkedHashSet<>();
    for (Facet facet : facets) {
      for (int i = 0; i < 3; i++) {
        if (!sides.remove(List.of(facet.corners.get((i + 1) % 3), facet.corners.get(i)))) {
          sides.add(List.of(facet.corners.get(i), facet.corners.get((i + 1) % 3)));
        }
      }
    }
    Map<Point, Point> next = new LinkedHashMap<>();
    sides.forEach(side -> next.put(side.get(0), side.get(1)));
    return next;
  }

  private static List<Point> ring(List<Facet> flat) {
    Map<Point, Point> next = outline(flat);
    return Stream.iterate(
            Collections.min(next.keySet()), corner -> requireNonNull(next.get(corner)))
        .limit(next.size())
        .toList();
  }
}
