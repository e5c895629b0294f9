package org.septum.model.fit;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Sum;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.Adjustment;
import org.septum.model.figure.Cells;
import org.septum.model.figure.Extraction;
import org.septum.model.figure.FaceName;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Overlay;
import org.septum.model.figure.Role;
import org.septum.model.figure.Structure;

/**
 * Gives a solid the facets of the faces that it nearly mates with. It is pushed into them until no
 * gap is left, and then gives up or takes in each thin region between the two surfaces.
 */
final class Conforming {
  private static final double MARGIN = 1.25;

  /** Shares of a face that differ by less than this are a tie. */
  private static final double TIE = 0.05;

  private final Workpieces pieces;
  private final Workers workers;

  Conforming(Workpieces pieces, Workers workers) {
    this.pieces = pieces;
    this.workers = workers;
  }

  void run() {
    SortedMap<Integer, Set<Integer>> targets = new TreeMap<>();
    workers.map(pieces.count(), figure -> mates(figure, other -> other < figure)).stream()
        .flatMap(List::stream)
        .collect(
            Collectors.groupingBy(
                mate -> List.of(mate.figure(), mate.other().figure()),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (pair, mates) -> {
              List<Integer> able =
                  pair.stream().filter(figure -> pieces.isOnly(figure, Role.BOUNDARY)).toList();
              if (!able.isEmpty()) {
                int giver =
                    able.size() == 1 ? able.get(0) : pair.get(isOtherMoreCovered(mates) ? 1 : 0);
                targets
                    .computeIfAbsent(giver, key -> new TreeSet<>())
                    .add(pair.get(0) + pair.get(1) - giver);
              }
            });
    List<Integer> order = Workpieces.ordered(targets);
    workers.inOrder(
        order.size(),
        i ->
            conform(
                order.get(i),
                mates(order.get(i), requireNonNull(targets.get(order.get(i)))::contains)));
  }

  /**
   * The face that is more fully covered gives way, such as a bore to a long bolt, since that leaves
   * no ledge.
   */
  private boolean isOtherMoreCovered(List<FaceMate> mates) {
    Map<Integer, Double> own = new HashMap<>();
    Map<Integer, Double> other = new HashMap<>();
    for (FaceMate mate : mates) {
      own.put(mate.own().label(), mate.ownFaceArea(pieces.around));
      other.put(mate.other().patch().label(), mate.otherFaceArea(pieces.around));
    }
    return Sum.of(List.copyOf(other.values()), area -> area)
        < (1 - TIE) * Sum.of(List.copyOf(own.values()), area -> area);
  }

  /** A thin part would else mate with what lies on its other side. */
  private double reach(int figure) {
    return Math.min(pieces.tolerance, pieces.around.gauge(figure).thickness / 2);
  }

  private List<FaceMate> mates(int figure, IntPredicate others) {
    double own = reach(figure);
    return pieces.figure(figure).patches().stream()
        .filter(patch -> patch.dimension() == 2)
        .flatMap(
            patch ->
                FaceMate.of(
                    figure,
                    patch,
                    pieces.around,
                    other -> others.test(other) ? Math.min(own, reach(other)) : -1,
                    own)
                    .stream())
        .collect(Collectors.groupingBy(FaceMate::pair, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(mates -> FaceMate.areMeant(mates, pieces.around, own))
        .flatMap(List::stream)
        .toList();
  }

  private void conform(int figure, List<FaceMate> mates) {
    if (mates.isEmpty()) {
      return;
    }
    Deformable body = new Deformable(pieces.figure(figure));
    push(
        figure,
        body,
        mates.stream()
            .filter(
                mate ->
                    mate.facing()
                        && pieces.around.role(mate.other().figure(), mate.other().patch())
                            == Role.BOUNDARY)
            .toList());
    double widest = mates.stream().mapToDouble(FaceMate::width).max().orElseThrow();
    double limit = MARGIN * (widest + body.largestShift());
    Box zone =
        mates.stream().map(mate -> mate.own().bounds()).reduce(Box.EMPTY, Box::union).grown(limit);
    Figure pushed = body.result();
    Overlay overlay =
        Overlay.of(
            List.of(
                pushed,
                pieces.sheets(
                    pieces.around.polygons(zone, other -> other != figure), naming(pushed, mates))),
            workers.quiet());
    Set<Cell> slivers = slivers(overlay, figure, limit);
    Figure result =
        slivers.isEmpty()
            ? pushed
            : Extraction.of(
                overlay,
                Cells.regular(
                    cell -> (((Region) cell).windings().get(0) != 0) != slivers.contains(cell)),
                Structure.of(0).except(Cells.regular(slivers::contains)));
    pieces.replace(
        figure,
        result,
        Math.max(widest, body.largestShift()),
        mates.stream()
            .map(
                mate ->
                    pieces.adjustment(
                        Adjustment.Kind.SURFACE,
                        figure,
                        mate.other().figure(),
                        Math.max(mate.width(), body.largestShift()),
                        mate.at().point()))
            .toList());
  }

  private void push(int figure, Deformable body, List<FaceMate> mates) {
    Map<FaceMate.Pair, Double> gaps =
        mates.stream()
            .collect(
                Collectors.toMap(
                    FaceMate::pair, mate -> mate.most() + Gauge.noise(mate.at()), Math::max));
    Map<Patch, Double> depths =
        mates.stream()
            .filter(mate -> gaps.getOrDefault(mate.pair(), 0.0) > 0)
            .collect(
                Collectors.toMap(
                    FaceMate::own,
                    mate -> MARGIN * gaps.getOrDefault(mate.pair(), 0.0),
                    Math::max));
    for (int node = 0; node < body.nodes.size(); node++) {
      Map<Boolean, List<Patch>> mating =
          body.polygonsAt(node)
              .mapToObj(body::patch)
              .collect(Collectors.partitioningBy(depths::containsKey));
      List<Patch> advancing = mating.getOrDefault(true, List.of());
      if (!advancing.isEmpty()) {
        body.move(
            node,
            Settling.pushed(
                body.nodes.get(node),
                advancing.stream().map(patch -> patch.plane().unitNormal()).toList(),
                advancing.stream()
                    .mapToDouble(patch -> depths.getOrDefault(patch, 0.0))
                    .max()
                    .orElseThrow(),
                mating.getOrDefault(false, List.of()).stream().map(Patch::plane).toList(),
                pieces.budget(figure)));
      }
    }
  }

  /**
   * A face that is taken over answers to the names of the one that it replaces, so that sets still
   * find it.
   */
  private static Function<Neighbourhood.Owned, Set<FaceName>> naming(
      Figure own, List<FaceMate> mates) {
    Map<Object, Set<FaceName>> names = new HashMap<>();
    mates.stream()
        .sorted(Comparator.comparingDouble(FaceMate::area))
        .forEach(
            mate ->
                Stream.of(
                        mate.other(), List.of(mate.other().figure(), mate.other().patch().label()))
                    .forEach(key -> names.put(key, own.labels().get(mate.own().label()).names())));
    return polygon ->
        names.getOrDefault(
            polygon,
            names.getOrDefault(List.of(polygon.figure(), polygon.patch().label()), Set.of()));
  }

  /**
   * The thin regions between its surface and the others'. Of two that its surface divides, only the
   * smaller.
   */
  private Set<Cell> slivers(Overlay overlay, int figure, double limit) {
    Set<Cell> slivers = new HashSet<>();
    for (Region region :
        overlay.complex().regions().stream()
            .filter(each -> 2 * each.measure() <= limit * each.boundaryArea())
            .sorted(Comparator.comparingDouble(Region::measure))
            .toList()) {
      List<Face> own =
          region.faces().stream()
              .filter(face -> face.owners().body(face.owners().size() - 1) == 0)
              .toList();
      List<Face> theirs =
          region.faces().stream().filter(face -> face.owners().body(0) == 1).toList();
      if (!own.isEmpty()
          && !theirs.isEmpty()
          && own.stream()
              .noneMatch(face -> slivers.contains(face.front()) || slivers.contains(face.back()))
          && own.stream()
              .allMatch(face -> pieces.around.hugs(face, other -> other != figure, limit))
          && theirs.stream()
              .allMatch(face -> pieces.around.hugs(face, other -> other == figure, limit))) {
        slivers.add(region);
      }
    }
    return slivers;
  }
}
