package org.septum.model.offset;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.septum.geometry.DisjointSets;
import org.septum.geometry.Rational;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;

/**
 * Takes nodes that the sweep brings together to one point. Left apart by rounding, their facets
 * would all cross in a speck, which is slow to subdivide and bad to mesh.
 */
final class Collapse {
  /**
   * A side that is shortened to less than these shares of itself and of the distance has vanished.
   */
  private static final double OF_SIDE = 0.1;

  private static final double OF_DISTANCE = 0.02;

  private record Side(int ply, int from, int to) {}

  /** A side between two fans, which vanishes after a share of the sweep. */
  private record Vanishing(int first, int second, double share) {}

  private final Plies plies;
  private final Sweep sweep;
  private final DisjointSets welded;
  private final Map<Integer, Double> shares = new TreeMap<>();

  Collapse(Plies plies, Sweep sweep) {
    this.plies = plies;
    this.sweep = sweep;
    welded = new DisjointSets(plies.fanLimit());
  }

  /**
   * A hole or a rod that vanishes whole stops at its axis, since all beyond is nearer to its other
   * side. Elsewhere only what vanishes at the very end is welded, as when a rounded edge shrinks
   * back to a sharp one.
   */
  void run() {
    plies.gaps.stream()
        .flatMap(
            gap ->
                Stream.of(gap.first(), gap.second())
                    .map(ply -> new Side(ply, gap.from(), gap.to())))
        .filter(side -> plies.has(side.ply) && !plies.isOpen(side.ply))
        .collect(Collectors.groupingBy(side -> plies.surfaceOf(side.ply)))
        .values()
        .forEach(
            sides -> {
              List<Vanishing> early =
                  sides.stream().flatMap(side -> vanishing(side, 0).stream()).toList();
              Set<Integer> ends =
                  early.stream()
                      .flatMap(side -> Stream.of(side.first, side.second))
                      .collect(Collectors.toSet());
              DoubleSummaryStatistics when =
                  early.stream().mapToDouble(Vanishing::share).summaryStatistics();
              boolean whole =
                  when.getMax() < 1.02 * when.getMin()
                      && early.size() >= ends.size()
                      && sides.stream()
                          .allMatch(
                              side ->
                                  ends.contains(plies.fan(side.ply, side.from()))
                                      && ends.contains(plies.fan(side.ply, side.to())));
              for (Vanishing side :
                  whole
                      ? early
                      : sides.stream().flatMap(each -> vanishing(each, 1).stream()).toList()) {
                welded.join(side.first, side.second);
                Stream.of(side.first, side.second).forEach(fan -> shares.put(fan, side.share));
              }
            });
    for (List<Integer> group :
        shares.keySet().stream().collect(Collectors.groupingBy(welded::find)).values()) {
      int leader = group.stream().filter(plies::isFlat).findFirst().orElse(group.get(0));
      Vector target =
          plies.image(
              leader,
              Rational.of(new BigDecimal(shares.getOrDefault(leader, 1.0), new MathContext(12))));
      group.forEach(fan -> plies.divert(fan, target));
    }
  }

  private Optional<Vanishing> vanishing(Side given, double earliest) {
    Spot side =
        Spot.of(plies.source.nodes.get(given.to))
            .minus(Spot.of(plies.source.nodes.get(given.from)));
    Spot change =
        Sweep.rough(
            plies.at(given.ply, given.to).shift().minus(plies.at(given.ply, given.from).shift()));
    double share =
        change.length() == 0
            ? 1
            : Math.max(earliest, Math.min(1, -side.dot(change) / change.dot(change)));
    return side.plus(change.times(share)).length()
            < Math.min(OF_SIDE * side.length(), OF_DISTANCE * sweep.length())
        ? Optional.of(
            new Vanishing(plies.fan(given.ply, given.from), plies.fan(given.ply, given.to), share))
        : Optional.empty();
  }
}
