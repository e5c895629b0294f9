package org.septum.model.surface;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Polygons;
import org.septum.geometry.SpatialOrder;
import org.septum.geometry.Vector;

/** Gives equal vertices one node, and divides polygons into triangles. */
final class Welder {
  private final Soup soup;
  private final int[] nodeOf;
  private final Point[] nodes;

  Welder(Soup soup) {
    this.soup = soup;
    nodeOf = new int[soup.vertexCount()];
    Object2IntOpenHashMap<Point> numbers = new Object2IntOpenHashMap<>();
    numbers.defaultReturnValue(-1);
    List<Point> distinct = new ArrayList<>();
    numbers.ensureCapacity(Math.min(nodeOf.length, soup.polygons.size() / 8));
    // Nodes, triangles and all that is made from them then lie in memory as they lie in space.
    for (int vertex : SpatialOrder.of(soup.coordinates.elements(), nodeOf.length)) {
      Point point = soup.point(vertex);
      int known = numbers.putIfAbsent(point, distinct.size());
      nodeOf[vertex] = known < 0 ? distinct.size() : known;
      if (known < 0) {
        distinct.add(point);
      }
    }
    nodes = distinct.toArray(Point[]::new);
  }

  int node(int vertex) {
    return nodeOf[vertex];
  }

  Surface surface() {
    Surface surface = new Surface(nodes);
    IntArrayList list = soup.polygons;
    IntArrayList ring = new IntArrayList();
    LongArrayList starts = new LongArrayList();
    for (int at = 0; at < list.size(); at += 2 + list.getInt(at + 1)) {
      starts.add(list.getInt(at + 1) == 0 ? at : ((long) nodeOf[list.getInt(at + 2)] << 32) | at);
    }
    for (int at : SpatialOrder.sortedLowHalves(starts.toLongArray())) {
      int size = list.getInt(at + 1);
      ring.clear();
      for (int i = 0; i < size; i++) {
        int node = nodeOf[list.getInt(at + 2 + i)];
        if (node != nodeOf[list.getInt(at + 2 + (i + 1) % size)]) {
          ring.add(node);
        }
      }
      if (ring.size() <= 3 || !addIfConcave(surface, ring, list.getInt(at))) {
        for (int i = 2; i < ring.size(); i++) {
          surface.add(ring.getInt(0), ring.getInt(i - 1), ring.getInt(i), list.getInt(at));
        }
      }
    }
    return surface.linked();
  }

  /** False if a fan does as well: the ring is convex, or so warped that it has no inside. */
  private boolean addIfConcave(Surface surface, IntList ring, int group) {
    List<Point> corners = ring.intStream().mapToObj(node -> nodes[node]).toList();
    Plane first = Plane.through(corners.get(0), corners.get(1), corners.get(2));
    if (first != null && Polygons.isConvex(corners, first)) {
      return false;
    }
    Vector normal = Polygons.areaVector(corners);
    Optional<List<Point>> tiles =
        normal.isZero() ? Optional.empty() : tiled(List.of(corners), normal);
    Map<Point, Integer> numbers = new HashMap<>();
    ring.forEach((int node) -> numbers.put(nodes[node], node));
    int[] ends =
        tiles.orElse(List.of()).stream()
            .mapToInt(corner -> requireNonNull(numbers.get(corner)))
            .toArray();
    for (int i = 0; i < ends.length; i += 3) {
      surface.add(ends[i], ends[i + 1], ends[i + 2], group);
    }
    return tiles.isPresent();
  }

  /**
   * The corners of triangles that fill some rings, unless those cross or hide each other along the
   * normal's axis.
   */
  static Optional<List<Point>> tiled(List<List<Point>> rings, Vector normal) {
    try {
      return hidesCorners(rings.stream().flatMap(List::stream).toList(), normal.longestAxis())
          ? Optional.empty()
          : Optional.of(Polygons.triangulate(rings, Plane.of(rings.get(0).get(0), normal)));
    } catch (IllegalArgumentException crossesItself) {
      return Optional.empty();
    }
  }

  private static boolean hidesCorners(List<Point> corners, int axis) {
    return corners.stream()
            .map(corner -> List.of(corner.get((axis + 1) % 3), corner.get((axis + 2) % 3)))
            .distinct()
            .count()
        < corners.stream().distinct().count();
  }
}
