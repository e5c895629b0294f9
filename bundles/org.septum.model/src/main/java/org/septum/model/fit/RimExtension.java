package org.septum.model.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.Adjustment;
import org.septum.model.figure.Cells;
import org.septum.model.figure.Extraction;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Overlay;
import org.septum.model.figure.Role;
import org.septum.model.figure.Structure;

/**
 * Ends a sheet exactly on a surface that its rim runs along: pushes the rim through, and trims what
 * sticks out.
 */
final class RimExtension {
  /** A sheet may meet the surface aslant, and then has farther to go than the gap. */
  private static final double MARGIN = 3;

  private final Workpieces pieces;
  private final Workers workers;

  RimExtension(Workpieces pieces, Workers workers) {
    this.pieces = pieces;
    this.workers = workers;
  }

  void run() {
    List<Set<Integer>> found =
        workers.map(
            pieces.count(),
            figure ->
                !pieces.isOnly(figure, Role.SHEET)
                    ? Set.<Integer>of()
                    : mates(figure, new Deformable(pieces.figure(figure))).values().stream()
                        .flatMap(List::stream)
                        .map(RimMate::other)
                        .collect(Collectors.toCollection(TreeSet::new)));
    SortedMap<Integer, Set<Integer>> targets = new TreeMap<>();
    IntStream.range(0, found.size())
        .filter(figure -> !found.get(figure).isEmpty())
        .forEach(figure -> targets.put(figure, found.get(figure)));
    List<Integer> order = Workpieces.ordered(targets);
    workers.inOrder(order.size(), i -> extend(order.get(i)));
  }

  private Map<Deformable.Side, List<RimMate>> mates(int figure, Deformable body) {
    Map<Deformable.Side, List<RimMate>> bySide = new LinkedHashMap<>();
    body.rim()
        .forEach(
            side ->
                bySide.put(
                    side,
                    new ArrayList<>(
                        RimMate.of(
                            figure,
                            body.nodes.get(side.from()),
                            body.nodes.get(side.to()),
                            pieces.around,
                            other -> pieces.tolerance,
                            pieces.tolerance))));
    bySide.values().stream()
        .flatMap(List::stream)
        .collect(Collectors.groupingBy(RimMate::other))
        .forEach(
            (other, mates) -> {
              if (!RimMate.areMeant(mates, pieces.tolerance, body.figure)) {
                bySide.values().forEach(some -> some.removeIf(mate -> mate.other() == other));
              }
            });
    bySide.values().removeIf(List::isEmpty);
    return bySide;
  }

  private void extend(int figure) {
    Deformable body = new Deformable(pieces.figure(figure));
    Map<Deformable.Side, List<RimMate>> mates = mates(figure, body);
    List<RimMate> all = mates.values().stream().flatMap(List::stream).toList();
    double gap = all.stream().mapToDouble(RimMate::gap).max().orElse(0);
    outward(body, mates.keySet())
        .forEach(
            (node, ways) ->
                body.move(
                    node,
                    Settling.pushed(
                        body.nodes.get(node),
                        ways,
                        MARGIN * gap,
                        rails(figure, body, node),
                        pieces.budget(figure))));
    Set<Integer> targets = all.stream().map(RimMate::other).collect(Collectors.toSet());
    Figure pushed = body.result();
    Overlay overlay =
        Overlay.of(
            List.of(
                pushed,
                pieces.sheets(
                    pieces.around.polygons(pushed.bounds(), other -> other != figure),
                    polygon -> Set.of())),
            workers.quiet());
    double limit = 1.25 * (gap + body.largestShift());
    Set<Cell> overhangs =
        overlay.complex().faces().stream()
            .filter(
                face ->
                    face.owners().body(face.owners().size() - 1) == 0
                        && face.edges().stream().anyMatch(edge -> edge.radialCycle().size() > 1)
                        && face.edges().stream().anyMatch(RimExtension::isOnRim)
                        && pieces.around.hugs(face, targets::contains, limit))
            .collect(Collectors.toSet());
    if (!overhangs.isEmpty()) {
      Figure trimmed =
          Extraction.of(
              overlay,
              Cells.closure(
                  cell ->
                      cell instanceof Face face
                          && face.owners().body(0) == 0
                          && !overhangs.contains(face)),
              Structure.of(0).except(Cells.closure(overhangs::contains)));
      pieces.replace(
          figure,
          trimmed,
          body.largestShift(),
          all.stream()
              .map(
                  mate ->
                      pieces.adjustment(
                          Adjustment.Kind.EDGE,
                          figure,
                          mate.other(),
                          mate.gap(),
                          mate.at().point()))
              .toList());
    }
  }

  /** For each node of some sides of a rim, the ways that lead off the sheet. */
  private static Map<Integer, List<Spot>> outward(Deformable body, Set<Deformable.Side> sides) {
    Map<Integer, List<Spot>> outward = new TreeMap<>();
    for (Deformable.Side side : sides) {
      Spot way =
          Spot.of(body.nodes.get(side.to()))
              .minus(Spot.of(body.nodes.get(side.from())))
              .cross(body.patch(side.patch()).plane().unitNormal())
              .unit();
      Stream.of(side.from(), side.to())
          .forEach(node -> outward.computeIfAbsent(node, key -> new ArrayList<>()).add(way));
    }
    return outward;
  }

  private static boolean isOnRim(Edge edge) {
    return edge.radialCycle().stream().filter(use -> use.face().owners().body(0) == 0).count() == 1;
  }

  /** The planes of other figures that a node lies on, and then those of its own polygons. */
  private List<Plane> rails(int figure, Deformable body, int node) {
    Point point = body.nodes.get(node);
    return Stream.concat(
            pieces.around.polygons(Box.around(point), other -> other != figure).stream()
                .map(Neighbourhood.Owned::patch)
                .filter(patch -> patch.plane().side(point) == 0),
            body.polygonsAt(node).mapToObj(body::patch))
        .map(Patch::plane)
        .toList();
  }
}
