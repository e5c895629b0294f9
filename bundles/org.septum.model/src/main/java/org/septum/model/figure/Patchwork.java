package org.septum.model.figure;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.septum.geometry.Box;
import org.septum.geometry.BoxTree;
import org.septum.geometry.Internal;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Polygons;
import org.septum.geometry.Predicates;
import org.septum.geometry.Workers;

/**
 * A figure's patches over numbered nodes, where every patch has every node that lies on its sides.
 */
@Internal
public class Patchwork {
  public final Figure figure;
  public final List<Point> nodes = new ArrayList<>();

  /** For each patch, its rings of nodes. */
  public final List<List<IntList>> rings = new ArrayList<>();

  private final Map<Point, Integer> numbers = new HashMap<>();
  private final List<IntList> patchesAt = new ArrayList<>();

  public Patchwork(Figure figure) {
    this.figure = figure;
    figure
        .patches()
        .forEach(patch -> IntStream.range(0, patch.size()).forEach(i -> number(patch.corner(i))));
    BoxTree tree = new BoxTree(nodes.size(), i -> Box.around(nodes.get(i)), Workers.SERIAL);
    for (Patch patch : figure.patches()) {
      List<IntList> own =
          patch.rings().stream()
              .map(ring -> withNodesOnSides(ring, patch.dimension() == 2, tree))
              .toList();
      own.forEach(ring -> ring.forEach((int node) -> patchesAt.get(node).add(rings.size())));
      rings.add(own);
    }
  }

  private int number(Point point) {
    return numbers.computeIfAbsent(
        point,
        key -> {
          nodes.add(key);
          patchesAt.add(new IntArrayList(6));
          return nodes.size() - 1;
        });
  }

  private IntList withNodesOnSides(List<Point> corners, boolean closed, BoxTree tree) {
    IntList ring = new IntArrayList();
    for (int i = 0; i < corners.size(); i++) {
      Point from = corners.get(i);
      Point to = corners.get((i + 1) % corners.size());
      ring.add(number(from));
      List<Point> between = new ArrayList<>();
      if (closed || i + 1 < corners.size()) {
        tree.query(
            Box.around(from, to),
            node -> {
              if (!nodes.get(node).equals(from)
                  && !nodes.get(node).equals(to)
                  && Predicates.onSegment(nodes.get(node), from, to)) {
                between.add(nodes.get(node));
              }
            });
      }
      between.sort(
          from.compareTo(to) < 0
              ? Comparator.<Point>naturalOrder()
              : Comparator.<Point>reverseOrder());
      between.forEach(point -> ring.add(number(point)));
    }
    return ring;
  }

  public final Patch patch(int index) {
    return figure.patches().get(index);
  }

  public final Label label(int patch) {
    return figure.labels().get(patch(patch).label());
  }

  public final Role role(int patch) {
    return label(patch).role();
  }

  public final IntStream nodesOf(int patch) {
    return rings.get(patch).stream().flatMapToInt(IntList::intStream);
  }

  public final IntStream polygonsAt(int node) {
    return patchesAt.get(node).intStream().filter(patch -> patch(patch).dimension() == 2);
  }

  public final int nodeAt(Point corner) {
    return requireNonNull(numbers.get(corner));
  }

  /** The nodes, three by three, of triangles that fill a polygon and use all of its nodes. */
  public final int[] triangles(int patch) {
    int[] ring = rings.get(patch).get(0).toIntArray();
    return patch(patch).isConvex() && ring.length == patch(patch).size()
        ? IntStream.range(0, 3 * (ring.length - 2))
            .map(i -> ring[i % 3 == 0 ? 0 : i / 3 + i % 3])
            .toArray()
        : Polygons.triangulate(
                rings.get(patch).stream()
                    .map(each -> each.intStream().mapToObj(nodes::get).toList())
                    .toList(),
                patch(patch).plane())
            .stream()
            .mapToInt(this::nodeAt)
            .toArray();
  }

  /** Puts a node at a point within one side of a polygon, and returns it. */
  public final int split(int patch, int from, int to, Point point) {
    int node = number(point);
    for (IntList ring : rings.get(patch)) {
      IntStream.range(0, ring.size())
          .filter(i -> ring.getInt(i) == from && ring.getInt((i + 1) % ring.size()) == to)
          .findFirst()
          .ifPresent(i -> ring.add(i + 1, node));
    }
    patchesAt.get(node).add(patch);
    return node;
  }
}
