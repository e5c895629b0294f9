package org.septum.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.FaceUse;
import org.septum.complex.Region;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** Chooses the faces that go when regions are joined, and says what the joined regions hold. */
final class Merger {
  /** A side of a facet that stays, by which a joined region is found again. */
  private record Joined(int facet, boolean front, Attribution.Content content) {}

  private final Attribution whole;
  private final Set<Cell> hidden = new HashSet<>();
  private final List<Joined> joined = new ArrayList<>();

  /**
   * Decides on a complex that has all its faces.
   *
   * @param attributes those that a cell has of its own
   */
  Merger(Attribution whole, Function<Cell, Map<String, String>> attributes) {
    this.whole = whole;
    if (whole.model.merges()) {
      hideInnerFaces(attributes);
    }
    for (CellEdit edit : whole.model.edits()) {
      if (edit instanceof CellEdit.DeleteFace delete) {
        DirectEdits.target(delete, whole.placement.overlay.subdivision()).ifPresent(hidden::add);
      }
    }
    gatherRegions();
    hideStrandedMarks(whole.complex().edges());
    hideStrandedMarks(whole.complex().vertices());
  }

  static boolean isNeeded(Model model) {
    return model.merges() || model.edits().stream().anyMatch(CellEdit.DeleteFace.class::isInstance);
  }

  Set<Cell> hidden() {
    return hidden;
  }

  private void hideInnerFaces(Function<Cell, Map<String, String>> own) {
    Map<Cell, Map<String, String>> fromSets = new Selector(whole).attributes();
    Set<Cell> spared = new HashSet<>();
    for (CellSet set : whole.model.sets()) {
      Conditions conditions = set.conditions();
      if (conditions.bond() != Conditions.Bond.BONDED || conditions.thickness() > 0) {
        spared.addAll(new Selector(whole).select(set));
      }
    }
    Map<Region, List<Object>> kinds = new HashMap<>();
    for (Region region : whole.complex().regions()) {
      Optional.ofNullable(whole.material(region))
          .ifPresent(
              material ->
                  kinds.put(
                      region,
                      List.of(
                          material.name(),
                          fromSets.getOrDefault(region, Map.of()),
                          own.apply(region))));
    }
    for (Face face : whole.complex().faces()) {
      if (kinds.containsKey(face.front())
          && Objects.equals(kinds.get(face.front()), kinds.get(face.back()))
          && !spared.contains(face)
          && own.apply(face).isEmpty()
          && labels(face).noneMatch(label -> label.role() == Role.SHEET)) {
        hidden.add(face);
      }
    }
  }

  private Stream<Label> labels(Cell cell) {
    return whole.placement.overlay.labels(cell.owners()).stream();
  }

  private void hideStrandedMarks(List<? extends Cell> cells) {
    for (Cell cell : cells) {
      if (cell.owners().size() > 0
          && labels(cell).allMatch(label -> label.role().isMark())
          && hidden.containsAll(cell.faces())
          && (cell instanceof Edge
              || cell.edges().stream()
                  .allMatch(edge -> edge.owners().size() == 0 || hidden.contains(edge)))) {
        hidden.add(cell);
      }
    }
  }

  private void gatherRegions() {
    Set<Region> seen = new HashSet<>();
    for (Region seed : whole.complex().regions()) {
      if (!seen.add(seed)) {
        continue;
      }
      List<Region> group = new ArrayList<>(List.of(seed));
      FaceUse kept = null;
      for (int head = 0; head < group.size(); head++) {
        for (FaceUse use : group.get(head).uses()) {
          if (!hidden.contains(use.face())) {
            kept = use;
          } else if (seen.add(use.opposite().region())) {
            group.add(use.opposite().region());
          }
        }
      }
      joined.add(new Joined(requireNonNull(kept).face().facets()[0], kept.front(), content(group)));
    }
  }

  /**
   * Across a deleted face the materials may differ; then the highest dominance wins, as in an
   * overlap.
   */
  private Attribution.Content content(List<Region> group) {
    int[] figures =
        group.stream()
            .flatMapToInt(region -> Arrays.stream(whole.figures(region)))
            .distinct()
            .sorted()
            .toArray();
    List<Material> byPart =
        whole.parts(figures).stream().map(whole::material).filter(Objects::nonNull).toList();
    return new Attribution.Content(
        figures,
        group.stream()
            .map(whole::material)
            .filter(Objects::nonNull)
            .max(
                Comparator.comparing(Material::dominance)
                    .thenComparingInt(byPart::lastIndexOf)
                    .thenComparing(Material::name))
            .orElse(null));
  }

  /** The attribution, once the faces are hidden. */
  Attribution result() {
    Map<Region, Attribution.Content> contents = new HashMap<>();
    joined.forEach(
        each ->
            contents.put(
                new FaceUse(whole.complex().faceOf(each.facet), each.front).region(),
                each.content));
    return whole.joined(contents);
  }
}
