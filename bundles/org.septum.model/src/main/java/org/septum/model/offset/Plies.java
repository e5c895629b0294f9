package org.septum.model.offset;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.geometry.DisjointSets;
import org.septum.geometry.Irrationals;
import org.septum.geometry.Rational;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;
import org.septum.model.figure.FaceName;
import org.septum.model.figure.Patchwork;
import org.septum.model.figure.Role;

/**
 * Where each swept side of a polygon goes. A flat face moves along its exact normal. The facets of
 * a curved one move together along normals at their nodes, so that the result is as smooth, and has
 * as many facets.
 */
final class Plies {
  private static final double STEEPEST_SMOOTH = Math.toRadians(30.1);

  /**
   * A polygon this much larger than its neighbour decides their common normal, as a plate does for
   * its fillet.
   */
  private static final double BROAD = 8;

  /** Normals with a smaller cosine than this to their mean meet in a tip. */
  private static final double POINTED = 0.94;

  private record Corner(int ply, int node, double weight) {}

  final Patchwork source;
  final List<Gap> gaps;

  /** The gaps at which plies do not go on smoothly. */
  final List<Gap> folds = new ArrayList<>();

  private final Sweep sweep;
  private final List<Corner> corners = new ArrayList<>();
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
  private final DisjointSets fans;
  private final DisjointSets sheets;
  private final Map<Integer, Lift> lifts = new HashMap<>();
  private final Set<Integer> flatFans = new HashSet<>();
  private final double[] areas;

  Plies(Patchwork source, Sweep sweep) {
    this.source = source;
    this.sweep = sweep;
    gaps = Gap.all(source);
    areas =
        source.figure.patches().stream()
            .mapToDouble(patch -> patch.dimension() == 2 ? patch.areaVector().length() : 0)
            .toArray();
    all().forEach(this::addCorners);
    fans = new DisjointSets(corners.size());
    sheets = new DisjointSets(2 * areas.length);
    joinSmooth();
    byFan(fans).forEach((fan, around) -> lifts.put(fan, lift(fan, around)));
    new Collapse(this, sweep).run();
  }

  static Spot normal(Patchwork source, int ply) {
    return source.patch(ply / 2).plane().unitNormal().times(ply % 2 == 0 ? 1 : -1);
  }

  /** Those that are swept, or would be if they were not open. */
  IntStream all() {
    return IntStream.range(0, 2 * areas.length).filter(this::has);
  }

  boolean has(int ply) {
    Role role = source.role(ply / 2);
    boolean wanted =
        sweep.erodes()
            ? role == Role.BOUNDARY
            : role == Role.SHEET || (role == Role.BOUNDARY && ply % 2 == 0);
    return wanted && (ply % 2 == 0 ? sweep.front() : sweep.back());
  }

  boolean isOpen(int ply) {
    return sweep.open().stream().anyMatch(source.label(ply / 2)::isNamed);
  }

  /** The same for all plies of one smooth surface. */
  int surfaceOf(int ply) {
    return sheets.find(ply);
  }

  private int corner(int ply, int node) {
    return numbers.get(((long) ply << 32) | node);
  }

  Lift at(int ply, int node) {
    return requireNonNull(lifts.get(fans.find(corner(ply, node))));
  }

  /** Max's weights, which give the true normal wherever the nodes lie on a sphere. */
  private void addCorners(int ply) {
    for (IntList ring : source.rings.get(ply / 2)) {
      for (int i = 0; i < ring.size(); i++) {
        Spot at = Spot.of(source.nodes.get(ring.getInt(i)));
        Spot before =
            Spot.of(source.nodes.get(ring.getInt((i + ring.size() - 1) % ring.size()))).minus(at);
        Spot after = Spot.of(source.nodes.get(ring.getInt((i + 1) % ring.size()))).minus(at);
        double sine =
            before.unit().dot(after.unit()) < -0.999
                ? 1
                : before.unit().cross(after.unit()).length();
        numbers.put(((long) ply << 32) | ring.getInt(i), corners.size());
        corners.add(
            new Corner(
                ply,
                ring.getInt(i),
                (sine + 1e-12) / (before.length() * after.length() + Double.MIN_NORMAL)));
      }
    }
  }

  /**
   * Two faces go on smoothly if they fold no more at their edge than one of them does within
   * itself.
   */
  private void joinSmooth() {
    double[] within = new double[source.figure.labels().size()];
    IntUnaryOperator label = ply -> source.patch(ply / 2).label();
    gaps.stream()
        .filter(
            gap ->
                label.applyAsInt(gap.first()) == label.applyAsInt(gap.second())
                    && Math.abs(gap.fold()) <= STEEPEST_SMOOTH)
        .forEach(
            gap ->
                within[label.applyAsInt(gap.first())] =
                    Math.max(within[label.applyAsInt(gap.first())], Math.abs(gap.fold())));
    List<Gap> smooth = new ArrayList<>();
    for (Gap gap : gaps) {
      double first = within[label.applyAsInt(gap.first())];
      double second = within[label.applyAsInt(gap.second())];
      double most =
          Math.max(
              1e-5,
              Math.min(
                  STEEPEST_SMOOTH,
                  (Math.min(first, second) > 1e-5 ? 1.25 : 0.75) * Math.max(first, second)));
      if (has(gap.first()) && has(gap.second())) {
        (Math.abs(gap.fold()) <= most && isOpen(gap.first()) == isOpen(gap.second())
                ? smooth
                : folds)
            .add(gap);
      }
    }
    DisjointSets trial = new DisjointSets(corners.size());
    smooth.forEach(
        gap ->
            Stream.of(gap.from(), gap.to())
                .forEach(
                    node -> trial.join(corner(gap.first(), node), corner(gap.second(), node))));
    // A convex tip, such as a cone's, is rounded as a corner is.
    Set<Integer> tips =
        byFan(trial).entrySet().stream()
            .filter(fan -> sweep.isRound() && isPointed(fan.getValue()))
            .map(Map.Entry::getKey)
            .collect(Collectors.toCollection(HashSet::new));
    smooth.stream()
        .filter(gap -> gap.fold() < -1e-5)
        .forEach(
            gap ->
                Stream.of(gap.from(), gap.to())
                    .forEach(node -> tips.remove(trial.find(corner(gap.first(), node)))));
    for (Gap gap : smooth) {
      List<Integer> joined =
          Stream.of(gap.from(), gap.to())
              .filter(node -> !tips.contains(trial.find(corner(gap.first(), node))))
              .toList();
      sheets.join(gap.first(), gap.second());
      joined.forEach(node -> fans.join(corner(gap.first(), node), corner(gap.second(), node)));
      if (joined.size() < 2) {
        folds.add(gap);
      }
    }
  }

  private Map<Integer, List<Corner>> byFan(DisjointSets sets) {
    return IntStream.range(0, corners.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                sets::find, Collectors.mapping(corners::get, Collectors.toList())));
  }

  /** The cosine between a fan's normals and their mean, on average. */
  private double agreement(List<Corner> fan) {
    return fan.stream()
            .map(corner -> normal(source, corner.ply))
            .reduce(Spot.ZERO, Spot::plus)
            .length()
        / fan.size();
  }

  /**
   * Whether a fan's normals all stand far from their mean, though no two neighbours differ much.
   */
  private boolean isPointed(List<Corner> fan) {
    Spot mean =
        fan.stream().map(corner -> normal(source, corner.ply)).reduce(Spot.ZERO, Spot::plus).unit();
    DoubleSummaryStatistics cosines =
        fan.stream()
            .mapToDouble(corner -> normal(source, corner.ply).dot(mean))
            .summaryStatistics();
    return fan.size() > 4
        && cosines.getMax() < POINTED
        && cosines.getMin() > Math.max(0.05, 0.9 * cosines.getMax());
  }

  /** Two strips of a cylinder count by their narrowness, however their ends are cut. */
  private double weight(Corner corner, List<Corner> fan) {
    if (fan.size() != 2) {
      return corner.weight;
    }
    Spot across =
        normal(source, fan.get(0).ply)
            .cross(normal(source, fan.get(1).ply))
            .cross(normal(source, corner.ply))
            .unit();
    return 1
        / (1e-300
            + source
                .nodesOf(corner.ply / 2)
                .mapToDouble(
                    node ->
                        Math.abs(
                            Spot.of(source.nodes.get(node))
                                .minus(Spot.of(source.nodes.get(corner.node)))
                                .dot(across)))
                .max()
                .orElseThrow());
  }

  private Lift lift(int fan, List<Corner> around) {
    Corner largest =
        Collections.max(around, Comparator.comparingDouble(corner -> areas[corner.ply / 2]));
    List<Corner> broad =
        around.stream()
            .filter(corner -> BROAD * areas[corner.ply / 2] >= areas[largest.ply / 2])
            .toList();
    Vector normal;
    if (broad.stream()
        .allMatch(
            corner ->
                source
                    .patch(corner.ply / 2)
                    .plane()
                    .coincides(source.patch(largest.ply / 2).plane()))) {
      normal = Irrationals.unit(exactNormal(largest.ply));
      flatFans.add(fan);
    } else {
      normal =
          Sweep.rounded(
              broad.stream()
                  .map(corner -> normal(source, corner.ply).times(weight(corner, broad)))
                  .reduce(Spot.ZERO, Spot::plus)
                  .unit());
      normal = normal.isZero() ? Irrationals.unit(exactNormal(largest.ply)) : normal;
    }
    Rational reach =
        isPointed(around)
            ? sweep
                .distance()
                .times(Rational.of(new BigDecimal(1 / agreement(around), new MathContext(6))))
            : sweep.distance();
    return new Lift(
        normal, isOpen(largest.ply) ? Vector.ZERO : normal.times(reach), names(largest.ply));
  }

  private Vector exactNormal(int ply) {
    return ply % 2 == 0
        ? source.patch(ply / 2).plane().normal()
        : source.patch(ply / 2).plane().normal().negate();
  }

  /** The names of what a ply becomes. */
  Set<FaceName> names(int ply) {
    return switch (sweep.kind()) {
      case CORE -> Pieces.named("inner");
      case THICKEN ->
          Stream.of(source.label(ply / 2).names(), Pieces.named(ply % 2 == 0 ? "front" : "back"))
              .flatMap(Set::stream)
              .collect(Collectors.toSet());
      default -> source.label(ply / 2).names();
    };
  }

  /** A number above that of every fan: the corners of plies at one node that move together. */
  int fanLimit() {
    return corners.size();
  }

  int fan(int ply, int node) {
    return fans.find(corner(ply, node));
  }

  boolean isFlat(int fan) {
    return flatFans.contains(fan);
  }

  /** Where a fan's node is after a share of the sweep. */
  Vector image(int fan, Rational share) {
    return source
        .nodes
        .get(corners.get(fan).node)
        .exact()
        .plus(requireNonNull(lifts.get(fan)).shift().times(share));
  }

  /** Ends a fan's sweep at another place. */
  void divert(int fan, Vector target) {
    lifts.computeIfPresent(
        fan,
        (key, lift) ->
            new Lift(
                lift.normal(), target.minus(image(fan, Rational.ZERO)).reduced(), lift.names()));
  }
}
