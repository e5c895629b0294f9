package org.septum.model.surface;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.geometry.Box;
import org.septum.geometry.Point;
import org.septum.geometry.Polygons;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;

/** Closes the holes of a surface with triangles between the nodes of their rims. */
final class HoleFiller {
  /**
   * A rim within this share of another's size from its plane, and inside it, is an island in that
   * hole.
   */
  private static final double LEVEL = 1e-4;

  /** The triangles of each hole that was filled are made of these nodes. */
  final List<List<Point>> rims = new ArrayList<>();

  private final Surface surface;
  private final Map<Point, Integer> nodes = new HashMap<>();
  private final Map<Point, Integer> groups = new HashMap<>();

  HoleFiller(Surface surface) {
    this.surface = surface;
    Map<Integer, List<Integer>> neighbours = new TreeMap<>();
    for (int halfEdge = 0; halfEdge < 3 * surface.size(); halfEdge++) {
      if (surface.around(halfEdge) == halfEdge) {
        for (int end : new int[] {surface.origin(halfEdge), surface.target(halfEdge)}) {
          neighbours
              .computeIfAbsent(end, key -> new ArrayList<>())
              .add(surface.origin(halfEdge) + surface.target(halfEdge) - end);
          nodes.put(surface.nodes[end], end);
          groups.put(surface.nodes[end], surface.group(halfEdge / 3));
        }
      }
    }
    neighbours.keySet().forEach(start -> trace(start, neighbours));
    rims.sort(Comparator.comparingDouble(rim -> -Polygons.areaVector(rim).length()));
  }

  /**
   * Walks along free sides, whichever way they run, and cuts off a rim each time that it meets its
   * own path.
   */
  private void trace(int start, Map<Integer, List<Integer>> neighbours) {
    List<Integer> path = new ArrayList<>(List.of(start));
    Set<Integer> onPath = new HashSet<>(path);
    for (int node = start; !requireNonNull(neighbours.get(node)).isEmpty(); ) {
      int next = requireNonNull(neighbours.get(node)).remove(0);
      requireNonNull(neighbours.get(next)).remove(Integer.valueOf(node));
      if (!onPath.add(next)) {
        List<Integer> rim = path.subList(path.indexOf(next), path.size());
        rims.add(rim.stream().map(each -> surface.nodes[each]).toList());
        rim.stream().skip(1).forEach(onPath::remove);
        rim.clear();
      }
      path.add(next);
      node = next;
    }
  }

  Surface filled() {
    Surface all = new Surface(surface.nodes);
    for (int first = 0; first < 3 * surface.size(); first += 3) {
      all.add(
          surface.origin(first),
          surface.target(first),
          surface.apex(first),
          surface.group(first / 3));
    }
    List<List<Point>> open = new ArrayList<>(rims);
    while (!open.isEmpty()) {
      List<Point> rim = open.remove(0);
      List<Point> corners = cover(rim, open);
      for (int i = 0; i < corners.size(); i += 3) {
        all.add(
            requireNonNull(nodes.get(corners.get(i))),
            requireNonNull(nodes.get(corners.get(i + 1))),
            requireNonNull(nodes.get(corners.get(i + 2))),
            requireNonNull(groups.get(rim.get(0))));
      }
    }
    return all.linked();
  }

  /**
   * Triangles over a rim and around its islands, which leave the list; a fan if the rim is too
   * warped to have an inside.
   */
  private static List<Point> cover(List<Point> rim, List<List<Point>> others) {
    Vector normal = Polygons.areaVector(rim);
    List<List<Point>> rings = new ArrayList<>(List.of(rim));
    Optional<List<Point>> corners =
        normal.isZero() ? Optional.empty() : Welder.tiled(rings, normal);
    Box box = Box.around(rim.toArray(Point[]::new));
    for (List<Point> other : corners.isEmpty() ? List.<List<Point>>of() : List.copyOf(others)) {
      if (box.grown(LEVEL * box.diagonal()).contains(Box.around(other.toArray(Point[]::new)))
          && other.stream()
              .allMatch(
                  node ->
                      Math.abs(
                              Spot.of(node)
                                  .minus(Spot.of(rim.get(0)))
                                  .dot(Spot.of(Point.of(normal)).unit()))
                          <= LEVEL * box.diagonal())) {
        List<Point> island = new ArrayList<>(other);
        if (Polygons.areaVector(island).dotSign(normal) > 0) {
          Collections.reverse(island);
        }
        Optional<List<Point>> around =
            Welder.tiled(Stream.concat(rings.stream(), Stream.of(island)).toList(), normal);
        if (around.isPresent()) {
          corners = around;
          rings.add(island);
          others.remove(other);
        }
      }
    }
    return corners.orElseGet(
        () ->
            IntStream.range(0, 3 * (rim.size() - 2))
                .mapToObj(i -> rim.get(i % 3 == 0 ? 0 : i / 3 + i % 3))
                .toList());
  }
}
