package org.septum.model.offset;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;
import org.septum.model.figure.Patchwork;
import org.septum.model.figure.Role;

/**
 * The space that wires and points sweep. Segments that follow each other share a mitred ring, where
 * their bend allows.
 */
final class Rods {
  /** The cosines of the sharpest bends that are mitred: in a round offset, and otherwise. */
  private static final double GENTLE = 0.865;

  private static final double SHARP = -0.5;

  private final Patchwork source;
  private final Sweep sweep;
  private final Pieces pieces;
  private final Map<Integer, List<Integer>> neighbours = new TreeMap<>();
  private final Set<List<Integer>> done = new HashSet<>();
  private final Map<Integer, List<Point>> ends = new TreeMap<>();

  Rods(Patchwork source, Sweep sweep, Pieces pieces) {
    this.source = source;
    this.sweep = sweep;
    this.pieces = pieces;
  }

  void add() {
    for (int patch = 0; patch < source.rings.size(); patch++) {
      int[] nodes = source.nodesOf(patch).toArray();
      for (int i = 1; i < nodes.length && source.role(patch) == Role.WIRE; i++) {
        neighbours.computeIfAbsent(nodes[i - 1], key -> new ArrayList<>()).add(nodes[i]);
        neighbours.computeIfAbsent(nodes[i], key -> new ArrayList<>()).add(nodes[i - 1]);
      }
      if (source.role(patch) == Role.POINT && sweep.kind() == Sweep.Kind.GROW) {
        ends.put(nodes[0], new ArrayList<>());
      }
    }
    // Open chains come first, so that only loops start in the middle.
    Stream.of(false, true)
        .forEach(
            mitred ->
                neighbours.forEach(
                    (node, next) ->
                        next.stream()
                            .filter(other -> isMitred(node) == mitred)
                            .forEach(other -> addChain(node, other))));
    ends.forEach(this::addCap);
  }

  private List<Integer> around(int node) {
    return neighbours.getOrDefault(node, List.of());
  }

  private boolean isMitred(int node) {
    return around(node).size() == 2
        && Gap.way(source, around(node).get(0), node)
                .dot(Gap.way(source, node, around(node).get(1)))
            > (sweep.isRound() && sweep.kind() == Sweep.Kind.GROW ? GENTLE : SHARP);
  }

  private int beyond(int from, int node) {
    return around(node).get(0) + around(node).get(1) - from;
  }

  private void addChain(int start, int second) {
    Spot way = Gap.way(source, start, second);
    Spot across = way.cross(Spot.ZERO.with((Sweep.rounded(way).longestAxis() + 1) % 3, 1)).unit();
    List<Point> first = ring(start, second, across, way);
    List<Point> last = first;
    for (int from = start, to = second;
        done.add(List.of(Math.min(from, to), Math.max(from, to))); ) {
      way = Gap.way(source, from, to);
      List<Point> next = to == start && isMitred(to) ? first : ring(to, from, across, way);
      Set<Point> behind = Set.copyOf(last);
      Set<Point> ahead = Set.copyOf(next);
      pieces.addHull(
          Stream.concat(last.stream(), next.stream()).toList(),
          face ->
              Pieces.named(
                  behind.containsAll(face) || ahead.containsAll(face) ? "end" : sideName()));
      for (int end : new int[] {from, to}) {
        if (!isMitred(end)) {
          ends.computeIfAbsent(end, key -> new ArrayList<>()).addAll(end == from ? last : next);
        }
      }
      if (isMitred(to)) {
        int after = beyond(from, to);
        Spot mirror = way.plus(Gap.way(source, to, after)).unit();
        across = across.minus(mirror.times(2 * across.dot(mirror))).unit();
        from = to;
        to = after;
        last = next;
      }
    }
  }

  private String sideName() {
    return sweep.kind() == Sweep.Kind.GROW && sweep.isRound() ? "round" : "side";
  }

  /**
   * The ring at one end of a segment, exactly in the plane that halves its bend or lies square
   * across it.
   */
  private List<Point> ring(int node, int other, Spot across, Spot way) {
    Vector along = source.nodes.get(other).exact().minus(source.nodes.get(node).exact());
    Vector normal =
        isMitred(node)
            ? Sweep.rounded(
                Gap.way(source, other, node)
                    .plus(Gap.way(source, node, beyond(other, node)))
                    .unit())
            : along;
    Vector overhang =
        isMitred(node) || sweep.isRound() ? Vector.ZERO : sweep.along(Gap.way(source, other, node));
    int count = sweep.isRound() ? sweep.segments() : 4;
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double angle = 2 * Math.PI * (sweep.isRound() ? i : i + 0.5) / count;
              Vector spoke =
                  sweep.along(
                      across
                          .times(StrictMath.cos(angle))
                          .plus(way.cross(across).times(StrictMath.sin(angle)))
                          .times(sweep.isRound() ? 1 : Math.sqrt(2)));
              return Sweep.moved(
                  source.nodes.get(node),
                  spoke
                      .minus(along.times(spoke.dot(normal).dividedBy(along.dot(normal))))
                      .plus(overhang));
            })
        .toList();
  }

  private void addCap(int node, List<Point> rings) {
    if (sweep.kind() == Sweep.Kind.PIPE && around(node).size() == 1) {
      return;
    }
    Stream<Spot> ways =
        sweep.isRound()
            ? sweep.sphere().stream()
                .filter(
                    way ->
                        around(node).stream()
                            .allMatch(
                                other ->
                                    Gap.way(source, node, other).dot(way)
                                        < -Math.sin(Math.PI / sweep.segments())))
            : IntStream.range(0, rings.isEmpty() ? 8 : 0)
                .mapToObj(i -> new Spot(2 * (i & 1) - 1, (i & 2) - 1, ((i & 4) >> 1) - 1));
    pieces.addHull(
        Stream.concat(
                rings.stream(),
                ways.map(way -> Sweep.moved(source.nodes.get(node), sweep.along(way))))
            .toList(),
        face -> Pieces.named(sideName()));
  }
}
