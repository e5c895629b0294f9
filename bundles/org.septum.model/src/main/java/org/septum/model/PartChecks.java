package org.septum.model;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.septum.complex.Edge;
import org.septum.complex.FaceUse;
import org.septum.complex.Owners;
import org.septum.complex.Region;
import org.septum.geometry.Decimals;
import org.septum.geometry.Point;
import org.septum.geometry.Sum;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.figure.Cells;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** The diagnostics that need every face in place, and so come before any regions are joined. */
final class PartChecks {
  private final Attribution attribution;
  private final Placement placement;
  private final List<Diagnostic> found = new ArrayList<>();

  private PartChecks(Attribution attribution) {
    this.attribution = attribution;
    placement = attribution.placement;
  }

  static List<Diagnostic> of(Attribution attribution) {
    PartChecks checks = new PartChecks(attribution);
    attribution.model.parts().forEach(checks::addNotes);
    checks.findOverlaps();
    checks.findSelfIntersections();
    checks.findLostEdits();
    return checks.found;
  }

  private void addNotes(Part part) {
    List<Figure> figures = placement.placed(part).figures();
    Set<String> codes = new HashSet<>();
    figures.stream()
        .flatMap(figure -> figure.notes().stream())
        .filter(note -> codes.add(note.code()))
        .forEach(note -> found.add(note.withParts(List.of(part.name()))));
    if (figures.stream().allMatch(figure -> figure.patches().isEmpty())) {
      found.add(
          Diagnostic.warning(
              "empty-part",
              "nothing is left of the part",
              List.of(part.name()),
              Point.binary(0, 0, 0)));
    }
  }

  private void findOverlaps() {
    Map<List<Part>, List<Region>> disputed =
        new TreeMap<>(
            Comparator.comparingInt((List<Part> pair) -> attribution.rank(pair.get(0)))
                .thenComparingInt(pair -> attribution.rank(pair.get(1))));
    for (Region region : attribution.complex().regions()) {
      List<Part> parts = attribution.isAssigned(region) ? List.of() : attribution.parts(region);
      Part winner = attribution.dominant(parts);
      for (Part part : parts) {
        Material lost = attribution.material(part);
        Material won = winner == null ? null : attribution.material(winner);
        if (winner != null
            && lost != null
            && won != null
            && lost != won
            && lost.dominance().equals(won.dominance())) {
          disputed.computeIfAbsent(List.of(part, winner), pair -> new ArrayList<>()).add(region);
        }
      }
    }
    disputed.forEach(
        (pair, regions) ->
            found.add(
                Diagnostic.warning(
                    "overlap",
                    "the parts overlap by a volume of "
                        + Decimals.brief(Sum.of(regions, Region::measure), 4)
                        + " with equal dominance, so the later one's '"
                        + pair.get(1).material()
                        + "' replaces '"
                        + pair.get(0).material()
                        + "'; give one material a higher dominance",
                    pair.stream().map(Part::name).toList(),
                    InnerPoint.of(
                        placement.overlay.subdivision(),
                        Collections.max(regions, Comparator.comparingDouble(Region::measure))))));
  }

  private void findSelfIntersections() {
    Set<String> reported = new HashSet<>();
    for (Edge edge : attribution.complex().edges()) {
      List<FaceUse> cycle = edge.radialCycle();
      if (cycle.size() <= 4 && hasTwoSingleOwners(cycle)) {
        continue;
      }
      Int2ObjectMap<IntList> labels = new Int2ObjectOpenHashMap<>();
      for (int i = 0; i < cycle.size() && cycle.size() > 1; i++) {
        Owners owners = cycle.get(i).face().owners();
        for (int j = 0; j < owners.size(); j++) {
          labels
              .computeIfAbsent(owners.body(j), (int key) -> new IntArrayList())
              .add(owners.label(j));
        }
      }
      for (int figure : labels.keySet().toIntArray()) {
        Part part = placement.partOf(figure);
        if (part != null
            && labels.get(figure).size() > 3
            && crosses(figure, labels.get(figure), cycle)
            && reported.add(part.name())) {
          found.add(
              Diagnostic.warning(
                  "self-intersection",
                  "the surface crosses itself, which divides the part",
                  List.of(part.name()),
                  Cells.pointOn(edge)));
        }
      }
    }
  }

  /** Then, among four faces or fewer, no figure has the four that it takes to cross itself. */
  private static boolean hasTwoSingleOwners(List<FaceUse> cycle) {
    boolean differ = false;
    for (FaceUse use : cycle) {
      Owners owners = use.face().owners();
      if (owners.size() != 1) {
        return false;
      }
      differ |= owners.body(0) != cycle.get(0).face().owners().body(0);
    }
    return differ;
  }

  /**
   * A solid winds by two more on one side than on another; or a sheet's face passes through an edge
   * that the sheet's own triangles did not make.
   */
  private boolean crosses(int figure, IntList labels, List<FaceUse> cycle) {
    int[] windings =
        cycle.stream().mapToInt(use -> use.region().windings().get(figure)).sorted().toArray();
    if (windings[windings.length - 1] - windings[0] > 1) {
      return true;
    }
    List<Label> all = placement.overlay.figure(figure).labels();
    return labels
        .intStream()
        .allMatch(
            label ->
                all.get(label).role() == Role.SHEET
                    && labels.intStream().filter(other -> other == label).count() % 2 == 0);
  }

  private void findLostEdits() {
    for (CellEdit edit : attribution.model.edits()) {
      DirectEdits.fault(edit, placement).ifPresent(found::add);
    }
  }
}
