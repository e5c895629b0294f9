package org.septum.model.surface;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.septum.geometry.Box;
import org.septum.geometry.BoxTree;
import org.septum.geometry.DisjointSets;
import org.septum.geometry.Measures;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;

/**
 * Closes seams that are open only by a file's rounding, and T-junctions. It looks at rims alone, so
 * a closed surface is never changed, and it bridges no more than a hundredth of an edge.
 */
final class SeamMender {
  private static final double LARGEST_SHARE = 0.01;

  /** A round splits one side of each triangle; the fourth takes what dropped slivers uncover. */
  private static final int ROUNDS = 4;

  private final Surface surface;
  private final double rounding;
  private final int[] rim;
  private final int[] rimNodes;
  private final BoxTree tree;

  private SeamMender(Surface surface, int[] rim, double rounding) {
    this.surface = surface;
    this.rim = rim;
    this.rounding = rounding;
    rimNodes =
        Arrays.stream(rim)
            .flatMap(halfEdge -> IntStream.of(surface.origin(halfEdge), surface.target(halfEdge)))
            .distinct()
            .toArray();
    tree =
        new BoxTree(rimNodes.length, i -> Box.around(surface.nodes[rimNodes[i]]), Workers.SERIAL);
  }

  static Surface mend(Surface welded, DoubleSupplier rounding) {
    if (welded.isPaired()) {
      return welded;
    }
    Surface surface = withoutRepeats(welded);
    double reach = 0;
    for (int round = 0; round <= ROUNDS; round++) {
      Surface current = surface;
      int[] rim =
          IntStream.range(0, 3 * current.size())
              .filter(halfEdge -> current.count(halfEdge, triangle -> true) % 2 == 1)
              .toArray();
      if (rim.length == 0) {
        break;
      }
      // Finding the rounding takes a pass over the file, which a closed surface is spared.
      reach = round == 0 ? rounding.getAsDouble() : reach;
      SeamMender mender = new SeamMender(current, rim, reach);
      surface = withoutRepeats(round == 0 ? mender.joinNodes() : mender.splitSides());
      if (round > 0 && surface == current) {
        break;
      }
    }
    return surface;
  }

  private static Surface withoutRepeats(Surface surface) {
    if (IntStream.range(0, surface.size()).noneMatch(surface::isRepeat)) {
      return surface;
    }
    Surface single = new Surface(surface.nodes);
    IntStream.range(0, surface.size())
        .filter(triangle -> !surface.isRepeat(triangle))
        .forEach(
            triangle ->
                single.add(
                    surface.origin(3 * triangle),
                    surface.target(3 * triangle),
                    surface.apex(3 * triangle),
                    surface.group(triangle)));
    return single.linked();
  }

  private double reach(int halfEdge) {
    return Math.min(
        rounding,
        LARGEST_SHARE
            * Measures.distance(
                surface.nodes[surface.origin(halfEdge)], surface.nodes[surface.target(halfEdge)]));
  }

  private Surface joinNodes() {
    DisjointSets joined = new DisjointSets(surface.nodes.length);
    AtomicBoolean changed = new AtomicBoolean();
    for (int halfEdge : rim) {
      int node = surface.origin(halfEdge);
      double reach = reach(halfEdge);
      tree.query(
          Box.around(surface.nodes[node]).grown(reach),
          i -> {
            if (rimNodes[i] != node
                && Measures.distance(surface.nodes[node], surface.nodes[rimNodes[i]]) <= reach
                && joined.join(node, rimNodes[i])) {
              changed.set(true);
            }
          });
    }
    if (!changed.get()) {
      return surface;
    }
    Surface mended = new Surface(surface.nodes);
    for (int first = 0; first < 3 * surface.size(); first += 3) {
      mended.add(
          joined.find(surface.origin(first)),
          joined.find(surface.target(first)),
          joined.find(surface.apex(first)),
          surface.group(first / 3));
    }
    return mended.linked();
  }

  private Surface splitSides() {
    Int2IntOpenHashMap splitSide = new Int2IntOpenHashMap();
    Int2ObjectMap<IntList> stops = new Int2ObjectOpenHashMap<>();
    for (int halfEdge : rim) {
      IntList along = nodesAlong(halfEdge);
      if (!along.isEmpty() && stops.putIfAbsent(halfEdge / 3, along) == null) {
        splitSide.put(halfEdge / 3, halfEdge % 3);
      }
    }
    if (stops.isEmpty()) {
      return surface;
    }
    Surface mended = new Surface(surface.nodes);
    for (int triangle = 0; triangle < surface.size(); triangle++) {
      int side = 3 * triangle + splitSide.get(triangle);
      int from = surface.origin(side);
      for (int stop : stops.getOrDefault(triangle, IntList.of()).toIntArray()) {
        mended.add(from, stop, surface.apex(side), surface.group(triangle));
        from = stop;
      }
      mended.add(from, surface.target(side), surface.apex(side), surface.group(triangle));
    }
    return mended.linked();
  }

  /** The rim nodes that lie along the inside of a side, in order. */
  private IntList nodesAlong(int halfEdge) {
    Point from = surface.nodes[surface.origin(halfEdge)];
    Point to = surface.nodes[surface.target(halfEdge)];
    double length = Measures.distance(from, to);
    double reach = reach(halfEdge);
    IntArrayList found = new IntArrayList();
    tree.query(
        Box.around(from, to).grown(reach),
        i -> {
          Point point = surface.nodes[rimNodes[i]];
          if (rimNodes[i] != surface.apex(halfEdge)
              && 2 * Measures.roughArea(from, to, point) <= reach * length
              && advance(from, to, point) > 0
              && advance(to, from, point) > 0) {
            found.add(rimNodes[i]);
          }
        });
    found.sort(
        (int a, int b) ->
            Double.compare(
                advance(from, to, surface.nodes[a]), advance(from, to, surface.nodes[b])));
    return found;
  }

  private static double advance(Point from, Point to, Point point) {
    return (point.x() - from.x()) * (to.x() - from.x())
        + (point.y() - from.y()) * (to.y() - from.y())
        + (point.z() - from.z()) * (to.z() - from.z());
  }
}
