package org.septum.model.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.Adjustment;
import org.septum.model.figure.Figure;

/**
 * Puts nearly coplanar flats onto one plane, and the rims, wires and points that nearly reach a
 * flat onto it.
 */
final class PlaneSnapping {
  private static final int SAMPLES = 16;

  /** To keep a facet flat, a node may move this many times as far as it must anyway. */
  private static final double DETOUR = 4;

  /** A node is to lie in the plane of a flat's cluster. */
  private record Demand(int node, Flat flat) {}

  private final Workpieces pieces;
  private final List<Deformable> bodies;
  private final Map<Patch, List<Flat>> flatsOf = new HashMap<>();
  private final FlatClusters clusters;
  private final List<List<Demand>> demands;

  PlaneSnapping(Workpieces pieces, Workers workers) {
    this.pieces = pieces;
    bodies = workers.map(pieces.count(), i -> new Deformable(pieces.figure(i)));
    List<Flat> flats =
        workers.map(pieces.count(), i -> Flat.of(i, bodies.get(i), pieces.tolerance)).stream()
            .flatMap(List::stream)
            .toList();
    // Parts made from one shape share their patches.
    flats.forEach(
        flat ->
            flat.patches.forEach(
                (int patch) ->
                    flatsOf
                        .computeIfAbsent(
                            bodies.get(flat.figure).patch(patch), key -> new ArrayList<>(1))
                        .add(flat)));
    flats.forEach(Flat::plane);
    clusters = new FlatClusters(flats, pieces.tolerance, workers);
    List<List<Demand>> loose = workers.map(pieces.count(), this::looseDemands);
    Set<Flat> reached =
        loose.stream().flatMap(List::stream).map(Demand::flat).collect(Collectors.toSet());
    List<List<Demand>> all =
        Stream.<List<Demand>>generate(ArrayList::new).limit(pieces.count()).toList();
    flats.stream()
        .filter(flat -> clusters.of(flat).size() > 1 || reached.contains(flat))
        .forEach(
            flat ->
                flat.nodes()
                    .distinct()
                    .forEach(node -> all.get(flat.figure).add(new Demand(node, flat))));
    IntStream.range(0, pieces.count()).forEach(figure -> all.get(figure).addAll(loose.get(figure)));
    demands = all;
  }

  void run(Workers workers) {
    List<List<Adjustment>> moves = workers.map(pieces.count(), this::settle);
    List<Figure> results = workers.map(pieces.count(), figure -> bodies.get(figure).result());
    workers.inOrder(
        pieces.count(),
        figure ->
            pieces.replace(
                figure, results.get(figure), bodies.get(figure).largestShift(), moves.get(figure)));
  }

  private Optional<Flat> flat(int figure, Patch patch) {
    return flatsOf.getOrDefault(patch, List.of()).stream()
        .filter(flat -> flat.figure == figure)
        .findFirst();
  }

  private List<Demand> looseDemands(int figure) {
    Deformable body = bodies.get(figure);
    List<Deformable.Side> rim = body.rim();
    Set<Demand> found = new LinkedHashSet<>();
    IntStream.concat(
            rim.stream().mapToInt(Deformable.Side::from),
            IntStream.range(0, body.nodes.size())
                .filter(node -> body.polygonsAt(node).findAny().isEmpty()))
        .distinct()
        .forEach(
            node ->
                flatsAlong(figure, node, node).forEach(flat -> found.add(new Demand(node, flat))));
    rim.forEach(
        side ->
            flatsAlong(figure, side.from(), side.to())
                .forEach(
                    flat ->
                        found.addAll(
                            List.of(new Demand(side.from(), flat), new Demand(side.to(), flat)))));
    return List.copyOf(found);
  }

  /**
   * Other figures' flats that a segment runs along within the tolerance, and its own figure's that
   * it lies on.
   */
  private Stream<Flat> flatsAlong(int figure, int first, int second) {
    Point from = bodies.get(figure).nodes.get(first);
    Point to = bodies.get(figure).nodes.get(second);
    double reach = pieces.tolerance;
    return pieces.around.polygons(Box.around(from, to).grown(reach), any -> true).stream()
        .flatMap(
            near ->
                flat(near.figure(), near.patch()).stream()
                    .filter(
                        flat ->
                            near.figure() == figure
                                ? !near.patch().hasCorner(from)
                                    && near.patch().plane().side(from) == 0
                                    && near.patch().plane().side(to) == 0
                                : flat.height(from) <= reach && flat.height(to) <= reach)
                    .filter(
                        flat ->
                            IntStream.rangeClosed(0, first == second ? 0 : SAMPLES)
                                .anyMatch(
                                    step ->
                                        pieces.around.distance(
                                                Spot.of(from)
                                                    .toward(Spot.of(to), (double) step / SAMPLES),
                                                near.patch(),
                                                reach)
                                            <= reach)))
        .distinct()
        .sorted(
            Comparator.comparingDouble((Flat flat) -> flat.height(from))
                .thenComparingInt(flat -> flat.figure));
  }

  private Plane plane(Flat flat) {
    return clusters.of(flat).get(0).plane();
  }

  private List<Adjustment> settle(int figure) {
    Deformable body = bodies.get(figure);
    List<Adjustment> moves = new ArrayList<>();
    double limit = pieces.budget(figure);
    demands.get(figure).stream()
        .collect(
            Collectors.groupingBy(
                Demand::node, TreeMap::new, Collectors.mapping(Demand::flat, Collectors.toList())))
        .forEach(
            (node, flats) -> {
              Point start = body.nodes.get(node);
              if (flats.stream().anyMatch(flat -> plane(flat).side(start) != 0)) {
                Settling settling = new Settling(start.exact());
                List<Flat> met =
                    flats.stream().filter(flat -> settling.onto(plane(flat), limit)).toList();
                double needed = settling.moved();
                body.polygonsAt(node)
                    .mapToObj(body::patch)
                    .filter(patch -> flat(figure, patch).isPresent())
                    .filter(
                        patch ->
                            flat(figure, patch).orElseThrow().isExact()
                                && !flats.contains(flat(figure, patch).orElseThrow()))
                    .forEach(patch -> settling.onto(patch.plane(), limit));
                body.polygonsAt(node)
                    .mapToObj(body::patch)
                    .filter(patch -> patch.size() > 3 && flat(figure, patch).isEmpty())
                    .forEach(
                        patch -> settling.onto(patch.plane(), Math.min(limit, DETOUR * needed)));
                double distance = body.move(node, settling.point());
                met.stream()
                    .filter(flat -> plane(flat).side(start) != 0)
                    .forEach(
                        flat ->
                            moves.add(
                                pieces.adjustment(
                                    flat.figure == figure
                                        ? Adjustment.Kind.PLANE
                                        : Adjustment.Kind.EDGE,
                                    figure,
                                    clusters.of(flat).stream()
                                        .mapToInt(other -> other.figure)
                                        .filter(other -> other != figure)
                                        .findFirst()
                                        .orElse(figure),
                                    distance,
                                    start)));
              }
            });
    return moves;
  }
}
