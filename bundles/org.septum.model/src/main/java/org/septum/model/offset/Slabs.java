package org.septum.model.offset;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.model.figure.Patchwork;

/** The space that each ply sweeps. */
final class Slabs {
  /**
   * The slabs of surfaces that the sweep turns inside out somewhere. They may wind either way, or
   * not at all.
   */
  final Pieces folded = new Pieces();

  /**
   * The middles of swept triangles that have turned over, and the least that their own ply is from
   * each.
   */
  final Map<Point, Double> overturned = new LinkedHashMap<>();

  private final Plies plies;
  private final Patchwork source;
  private final Sweep sweep;

  Slabs(Plies plies, Sweep sweep, Pieces sound) {
    this.plies = plies;
    this.sweep = sweep;
    source = plies.source;
    int[] swept = plies.all().filter(ply -> !plies.isOpen(ply)).toArray();
    Set<Integer> turned =
        Arrays.stream(swept)
            .filter(ply -> !isParallel(ply) && findOverturned(ply))
            .mapToObj(plies::surfaceOf)
            .collect(Collectors.toSet());
    Arrays.stream(swept)
        .forEach(ply -> add(ply, turned.contains(plies.surfaceOf(ply)) ? folded : sound));
  }

  private Point image(int ply, int node) {
    return Sweep.moved(source.nodes.get(node), plies.at(ply, node).shift());
  }

  private boolean isParallel(int ply) {
    return source.nodesOf(ply / 2).mapToObj(node -> plies.at(ply, node).shift()).distinct().count()
        == 1;
  }

  /**
   * A triangle's area along its normal is quadratic in the share of the sweep, and must stay
   * positive.
   */
  private boolean findOverturned(int ply) {
    int[] nodes = source.triangles(ply / 2);
    Spot normal = Plies.normal(source, ply / 2 * 2);
    boolean any = false;
    for (int i = 0; i < nodes.length; i += 3) {
      List<Spot> at =
          Arrays.stream(nodes, i, i + 3).mapToObj(node -> Spot.of(source.nodes.get(node))).toList();
      List<Spot> shifts =
          Arrays.stream(nodes, i, i + 3)
              .mapToObj(node -> Sweep.rough(plies.at(ply, node).shift()))
              .toList();
      DoubleUnaryOperator area =
          share ->
              at.get(1)
                  .minus(at.get(0))
                  .plus(shifts.get(1).minus(shifts.get(0)).times(share))
                  .cross(
                      at.get(2)
                          .minus(at.get(0))
                          .plus(shifts.get(2).minus(shifts.get(0)).times(share)))
                  .dot(normal);
      double curve =
          2 * (area.applyAsDouble(0) - 2 * area.applyAsDouble(0.5) + area.applyAsDouble(1));
      double lowest =
          curve > 0
              ? Math.max(
                  0,
                  Math.min(1, 0.5 - (area.applyAsDouble(1) - area.applyAsDouble(0)) / (2 * curve)))
              : 1;
      if (Math.min(area.applyAsDouble(lowest), area.applyAsDouble(1))
          < 1e-3 * area.applyAsDouble(0)) {
        any = true;
        overturned.put(
            Point.centroid(
                Arrays.stream(nodes, i, i + 3)
                    .mapToObj(node -> image(ply, node))
                    .toArray(Point[]::new)),
            shifts.stream().mapToDouble(shift -> Math.abs(shift.dot(normal))).min().orElseThrow());
      }
    }
    return any;
  }

  private void add(int ply, Pieces pieces) {
    Patch base = ply % 2 == 0 ? source.patch(ply / 2) : source.patch(ply / 2).flipped();
    if (!plies.has(ply ^ 1)) {
      pieces.add(
          base.flipped(), sweep.kind() == Sweep.Kind.THICKEN ? plies.names(ply ^ 1) : Set.of());
    }
    if (isParallel(ply)) {
      pieces.add(base.mapped(corner -> image(ply, source.nodeAt(corner))), plies.names(ply));
    } else {
      int[] nodes = source.triangles(ply / 2);
      for (int i = 0; i < nodes.length; i += 3) {
        pieces.addTriangle(
            image(ply, nodes[i]),
            image(ply, nodes[i + 1 + ply % 2]),
            image(ply, nodes[i + 2 - ply % 2]),
            plies.names(ply));
      }
    }
    for (IntList ring : source.rings.get(ply / 2)) {
      for (int i = 0; i < ring.size(); i++) {
        int from = ring.getInt((i + ply % 2) % ring.size());
        int to = ring.getInt((i + 1 - ply % 2) % ring.size());
        pieces.addQuad(
            List.of(source.nodes.get(from), source.nodes.get(to), image(ply, to), image(ply, from)),
            Wedges.wallNames(sweep));
      }
    }
  }
}
