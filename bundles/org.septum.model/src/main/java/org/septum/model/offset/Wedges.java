package org.septum.model.offset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.geometry.Irrationals;
import org.septum.geometry.Measures;
import org.septum.geometry.Point;
import org.septum.geometry.Polygons;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;
import org.septum.model.figure.FaceName;
import org.septum.model.figure.Patchwork;

/** What fills the space between slabs at convex edges and corners. Each piece is a convex hull. */
final class Wedges {
  private static final double LEAST_FOLD = 1e-9;

  /** Past this a mitre would reach four times the distance, so it is cut square. */
  private static final double WIDEST_MITRE = Math.toRadians(150);

  private static final int MOST_PLANES = 24;

  /** Where a sheet that is thickened on one side would poke through its own back. */
  final Pieces trims = new Pieces();

  private final Plies plies;
  private final Patchwork source;
  private final Sweep sweep;
  private final Pieces pieces;
  private final Map<Integer, Set<Point>> sections = new TreeMap<>();
  private final Map<Integer, Set<Lift>> planes = new HashMap<>();
  private final Map<Integer, List<Spot>> edges = new HashMap<>();
  private final Map<Spot, List<Point>> meetings = new HashMap<>();

  Wedges(Plies plies, Sweep sweep, Pieces pieces) {
    this.plies = plies;
    this.sweep = sweep;
    this.pieces = pieces;
    source = plies.source;
    for (Gap gap : plies.folds) {
      boolean open = plies.isOpen(gap.first()) != plies.isOpen(gap.second());
      boolean convex =
          open
              ? gap.angle() > Math.PI / 2 - 0.01 && Math.abs(Math.sin(gap.angle())) > 0.17
              : gap.fold() > LEAST_FOLD && !plies.isOpen(gap.first());
      if (convex && !(gap.isRim() && sweep.kind() == Sweep.Kind.THICKEN)) {
        addWedge(gap, open);
      } else if (sweep.kind() == Sweep.Kind.THICKEN
          && sweep.front() != sweep.back()
          && gap.angle() < Math.PI / 2 - 1e-6) {
        addTrims(gap);
      }
    }
    for (Gap gap : plies.gaps) {
      Stream.of(gap.from(), gap.to())
          .filter(sections::containsKey)
          .forEach(
              node ->
                  edges
                      .computeIfAbsent(node, key -> new ArrayList<>())
                      .add(Gap.way(source, node, gap.from() + gap.to() - node)));
    }
    List<Spot> sphere = sweep.isRound() ? sweep.sphere() : List.of();
    sections.forEach((node, points) -> addCap(node, points, sphere));
  }

  static Set<FaceName> wallNames(Sweep sweep) {
    return sweep.kind() == Sweep.Kind.THICKEN ? Pieces.named("rim") : Set.of();
  }

  private void addWedge(Gap gap, boolean open) {
    List<Point> points = new ArrayList<>();
    Set<Lift> all = new LinkedHashSet<>();
    for (int node : new int[] {gap.from(), gap.to()}) {
      List<Lift> lifts =
          open
              ? List.of(plies.at(gap.first(), node), plies.at(gap.second(), node))
              : arc(gap, plies.at(gap.first(), node), plies.at(gap.second(), node));
      List<Vector> shifts = new ArrayList<>(List.of(Vector.ZERO));
      lifts.forEach(lift -> shifts.add(lift.shift()));
      IntStream.range(1, sweep.isRound() ? 0 : lifts.size())
          .filter(
              i ->
                  lifts.get(i - 1).way().dot(lifts.get(i).way()) > -0.99
                      && !lifts.get(i - 1).normal().cross(lifts.get(i).normal()).isZero())
          .forEach(i -> shifts.add(lifts.get(i - 1).mitre(lifts.get(i))));
      boolean collapsed = lifts.stream().anyMatch(lift -> lift.isCollapsed(sweep));
      List<Point> section =
          shifts.stream()
              .map(shift -> Sweep.moved(source.nodes.get(node), shift))
              .map(point -> collapsed ? onAxis(point) : point)
              .toList();
      points.addAll(section);
      all.addAll(lifts);
      sections.computeIfAbsent(node, key -> new LinkedHashSet<>()).addAll(section);
      planes.computeIfAbsent(node, key -> new LinkedHashSet<>()).addAll(lifts);
    }
    pieces.addHull(points, ring -> names(ring, List.of(gap.from(), gap.to()), all));
  }

  /** All around a hole that has closed, the wedges meet in the same points. */
  private Point onAxis(Point point) {
    List<Point> near =
        meetings.computeIfAbsent(
            Spot.of(point).times(1 / sweep.length()).floor(), key -> new ArrayList<>());
    return near.stream()
        .filter(other -> Measures.distance(point, other) < 1e-5 * sweep.length())
        .findFirst()
        .orElseGet(
            () -> {
              IntStream.range(0, 8)
                  .mapToObj(
                      i ->
                          Spot.of(point)
                              .times(1 / sweep.length())
                              .plus(
                                  new Spot((i & 1) - 0.5, (i >> 1 & 1) - 0.5, (i >> 2) - 0.5)
                                      .times(1e-4))
                              .floor())
                  .distinct()
                  .forEach(
                      cell -> meetings.computeIfAbsent(cell, key -> new ArrayList<>()).add(point));
              return point;
            });
  }

  /** An arc that ends on a collapsed surface stops where it meets that surface's axis. */
  private List<Lift> stopped(List<Lift> arc, boolean atEnd) {
    Lift stop = arc.get(atEnd ? arc.size() - 1 : 0);
    Spot other = arc.get(atEnd ? 0 : arc.size() - 1).way();
    double share = stop.height().doubleValue() / sweep.length();
    if (!sweep.isRound()
        || !stop.isCollapsed(sweep)
        || Math.abs(other.dot(stop.way())) >= Math.min(share, 0.9)) {
      return arc;
    }
    Spot way =
        stop.way()
            .times(share)
            .plus(
                other
                    .minus(stop.way().times(other.dot(stop.way())))
                    .unit()
                    .times(Math.sqrt(1 - share * share)));
    List<Lift> kept =
        new ArrayList<>(
            arc.stream()
                .filter(lift -> lift == stop || lift.way().dot(stop.way()) < 0.95 * share)
                .toList());
    kept.add(
        atEnd ? kept.size() - 1 : 1, new Lift(Sweep.rounded(way), sweep.along(way), stop.names()));
    return kept;
  }

  /** The lifts from one to the other, about the gap's segment. */
  private List<Lift> arc(Gap gap, Lift first, Lift last) {
    Spot x = first.way();
    boolean wide = gap.fold() > WIDEST_MITRE;
    Spot y =
        (wide
                ? Gap.way(source, gap.from(), gap.to()).cross(x)
                : last.way().minus(x.times(last.way().dot(x))))
            .unit();
    double angle = wide ? gap.fold() : StrictMath.atan2(last.way().dot(y), last.way().dot(x));
    int steps =
        sweep.isRound()
            ? (int) Math.ceil(angle * sweep.segments() / (2 * Math.PI) - 1e-6)
            : wide ? 2 : 1;
    List<Lift> lifts = new ArrayList<>(List.of(first));
    for (int step = 1; step < steps; step++) {
      Vector normal =
          gap.isRim() && 2 * step == steps
              ? Irrationals.unit(
                  source
                      .nodes
                      .get(gap.to())
                      .exact()
                      .minus(source.nodes.get(gap.from()).exact())
                      .cross(first.normal()))
              : Sweep.rounded(
                  x.times(StrictMath.cos(angle * step / steps))
                      .plus(y.times(StrictMath.sin(angle * step / steps))));
      lifts.add(
          new Lift(
              normal,
              normal.times(sweep.distance()),
              sweep.kind() == Sweep.Kind.CORE ? first.names() : Pieces.named("rim")));
    }
    lifts.add(last);
    return stopped(stopped(lifts, true), false);
  }

  /** A face of a mitre goes on from the face that it is most nearly parallel to. */
  private Set<FaceName> names(List<Point> ring, List<Integer> nodes, Set<Lift> lifts) {
    if (nodes.stream().anyMatch(node -> ring.contains(source.nodes.get(node)))) {
      return wallNames(sweep);
    }
    Spot normal = sweep.isRound() ? Spot.ZERO : Sweep.rough(Polygons.areaVector(ring));
    return sweep.isRound()
        ? Pieces.named("round")
        : Collections.max(lifts, Comparator.comparingDouble(lift -> lift.way().dot(normal)))
            .names();
  }

  /**
   * Joins the ends of the wedges at a node, and reaches out in the directions in which the node is
   * the nearest point.
   */
  private void addCap(int node, Set<Point> section, List<Spot> sphere) {
    List<Spot> leaving = edges.getOrDefault(node, List.of());
    Set<Lift> lifts = planes.getOrDefault(node, Set.of());
    List<Point> points = new ArrayList<>(section);
    double margin = Math.sin(Math.PI / Math.max(3, sweep.segments()));
    sphere.stream()
        .filter(way -> leaving.stream().allMatch(edge -> edge.dot(way) < -margin))
        .forEach(way -> points.add(Sweep.moved(source.nodes.get(node), sweep.along(way))));
    List<Lift> some = sweep.isRound() ? List.of() : lifts.stream().limit(MOST_PLANES).toList();
    for (int i = 0; i < some.size() * some.size() * some.size(); i++) {
      int[] three = {i % some.size(), i / some.size() % some.size(), i / some.size() / some.size()};
      if (three[0] < three[1]
          && three[1] < three[2]
          && Math.abs(
                  some.get(three[0])
                      .way()
                      .cross(some.get(three[1]).way())
                      .dot(some.get(three[2]).way()))
              > 1e-4) {
        Vector tip = some.get(three[0]).meeting(some.get(three[1]), some.get(three[2]));
        double slack = 1e-9 * sweep.length();
        if (tip.length() < 8 * sweep.length()
            && some.stream()
                .allMatch(lift -> Sweep.rough(tip.minus(lift.shift())).dot(lift.way()) <= slack)) {
          points.add(Sweep.moved(source.nodes.get(node), tip));
        }
      }
    }
    pieces.addHull(points, ring -> names(ring, List.of(node), lifts));
  }

  private void addTrims(Gap gap) {
    for (int ply : new int[] {gap.first(), gap.second()}) {
      int other = gap.first() + gap.second() - ply;
      List<Point> points = new ArrayList<>();
      for (int node : new int[] {gap.from(), gap.to()}) {
        Lift lift = plies.at(ply, node);
        Stream.of(
                Vector.ZERO,
                lift.shift(),
                lift.mitre(new Lift(plies.at(other, node).normal(), Vector.ZERO, Set.of())))
            .forEach(shift -> points.add(Sweep.moved(source.nodes.get(node), shift)));
      }
      trims.addHull(points, ring -> Set.of());
    }
  }
}
