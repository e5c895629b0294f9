package org.septum.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Rational;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.Adjustment;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.diagnostic.Spelling;
import org.septum.model.figure.Figure;
import org.septum.model.fit.Fitting;
import org.septum.model.shape.Evaluator;
import org.septum.model.shape.Shape;

/**
 * What must change to go from one model to another. Making it evaluates and checks, and no more.
 */
final class Plan {
  /** The parts to insert, with their figures. */
  final List<Placement.Placed> added = new ArrayList<>();

  /** Parts that keep their figures, but have a new material, size or place. */
  final List<Placement.Placed> kept = new ArrayList<>();

  /** The old parts whose figures go. */
  final Map<String, Placement.Placed> removed = new LinkedHashMap<>();

  List<Adjustment> adjustments;

  private final Model next;
  private final Placement placement;
  private final Map<String, Placement.Placed> changed = new HashMap<>();

  /**
   * Compares the models.
   *
   * @param known figures that need not be evaluated again, by shape
   */
  Plan(
      Model old, Model next, Placement placement, Map<Shape, List<Figure>> known, Workers workers) {
    this.next = next;
    this.placement = placement;
    List<Part> before = old.parts();
    List<Part> after = next.parts();
    int head = 0;
    int tail = 0;
    int common = Math.min(before.size(), after.size());
    while (head < common && before.get(head) == after.get(head)) {
      head++;
    }
    while (head + tail < common
        && before.get(before.size() - 1 - tail) == after.get(after.size() - 1 - tail)) {
      tail++;
    }
    before
        .subList(head, before.size() - tail)
        .forEach(part -> removed.put(part.name(), placement.placed(part)));
    List<Part> differing = after.subList(head, after.size() - tail);
    Set<String> materials =
        next.materials().stream().map(Material::name).collect(Collectors.toSet());
    (old.materials().equals(next.materials()) ? differing : after)
        .forEach(part -> checkMaterial(part.material(), materials, part.place()));
    evaluate(sortOut(differing), known, workers);
    checkSets(materials);
    adjustments = placement.adjustments;
    if (old.tolerance() != next.tolerance()
        || (next.tolerance() > 0
            && !(differing.isEmpty()
                && removed.isEmpty()
                && old.materials().equals(next.materials())))) {
      fit(workers);
    }
  }

  /** Parts that the tolerance now changes in another way than before are inserted again. */
  private void fit(Workers workers) {
    Map<String, Rational> dominance =
        next.materials().stream().collect(Collectors.toMap(Material::name, Material::dominance));
    List<Part> parts =
        next.parts().stream()
            .sorted(
                Comparator.comparing(
                        (Part part) ->
                            dominance.getOrDefault(part.material(), Rational.ZERO).negate())
                    .thenComparing(Part::name))
            .toList();
    List<Figure> given = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Part part : parts) {
      for (Figure figure : requireNonNull(find(part.name())).given()) {
        given.add(figure);
        names.add(part.name() + (figure.member().isEmpty() ? "" : "/" + figure.member()));
      }
    }
    Fitting fitting =
        next.tolerance() > 0
            ? Fitting.of(given, names, next.tolerance(), workers)
            : new Fitting(given, List.of());
    adjustments = fitting.adjustments();
    int first = 0;
    for (Part part : parts) {
      Placement.Placed placed = requireNonNull(find(part.name()));
      List<Figure> fitted = fitting.figures().subList(first, first + placed.given().size());
      first += fitted.size();
      if (!IntStream.range(0, fitted.size())
          .allMatch(i -> fitted.get(i).isSameAs(placed.figures().get(i)))) {
        if (!changed.containsKey(part.name())) {
          removed.put(part.name(), placed);
        }
        changed.put(
            part.name(), new Placement.Placed(part, placed.given(), List.copyOf(fitted), 0));
      }
    }
    kept.removeIf(placed -> changed.containsKey(placed.part().name()));
    added.clear();
    next.parts()
        .forEach(part -> Optional.ofNullable(changed.get(part.name())).ifPresent(added::add));
  }

  private List<Part> sortOut(List<Part> differing) {
    Set<String> names = new HashSet<>();
    for (Part part : differing) {
      if (!names.add(part.name())
          || (placement.find(part.name()) != null && !removed.containsKey(part.name()))) {
        throw new ModelException(part.place(), "there are two parts named '" + part.name() + "'");
      }
    }
    List<Part> fresh = new ArrayList<>();
    for (Part part : differing) {
      Placement.Placed old = removed.get(part.name());
      if (old != null && old.part().shape().equals(part.shape())) {
        removed.remove(part.name());
        kept.add(new Placement.Placed(part, old.given(), old.figures(), old.first()));
      } else {
        fresh.add(part);
      }
    }
    return fresh;
  }

  private void evaluate(List<Part> parts, Map<Shape, List<Figure>> known, Workers workers) {
    Evaluator evaluator = new Evaluator(workers);
    List<List<Figure>> figures =
        workers
            .stage("Making parts")
            .map(
                parts.size(),
                i ->
                    Optional.ofNullable(known.get(parts.get(i).shape()))
                        .orElseGet(() -> figures(parts.get(i), evaluator)));
    for (int i = 0; i < parts.size(); i++) {
      added.add(new Placement.Placed(parts.get(i), figures.get(i), 0));
      changed.put(parts.get(i).name(), added.get(i));
    }
  }

  private static List<Figure> figures(Part part, Evaluator evaluator) {
    try {
      return ModelException.at(
          part.place(),
          () ->
              evaluator
                  .boundedFigures(part.shape())
                  .orElseThrow(
                      () ->
                          new ModelException(
                              "it has no end; bound it with 'clip' or an operator such as"
                                  + " 'intersection'")));
    } catch (ModelException e) {
      throw new ModelException(e.place(), "part '" + part.name() + "': " + e.reason(), e);
    }
  }

  private Placement.@Nullable Placed find(String name) {
    return changed.containsKey(name)
        ? changed.get(name)
        : removed.containsKey(name) ? null : placement.find(name);
  }

  private static void checkMaterial(@Nullable String name, Set<String> materials, Place place) {
    if (name != null && !materials.contains(name)) {
      throw new ModelException(place, Spelling.unknown("material", name, materials));
    }
  }

  private void checkSets(Set<String> materials) {
    if (materials.size() < next.materials().size()) {
      throw new ModelException("two materials have the same name");
    }
    Set<String> names = new HashSet<>();
    for (CellSet set : next.sets()) {
      if (!names.add(set.name()) || materials.contains(set.name()) || find(set.name()) != null) {
        throw new ModelException(
            set.place(),
            "the set '"
                + set.name()
                + "' is named like a "
                + (materials.contains(set.name())
                    ? "material"
                    : find(set.name()) != null ? "part" : "set before it"));
      }
      checkMaterial(set.conditions().material(), materials, set.place());
      for (Filter filter : set.filters()) {
        if (filter instanceof Filter.Between between) {
          checkSide(between.first(), materials, set);
          checkSide(between.second(), materials, set);
        }
        List<String> parts =
            filter instanceof Filter.Of of
                ? List.of(of.part())
                : filter instanceof Filter.In in
                    ? in.parts()
                    : filter instanceof Filter.NotIn out ? out.parts() : List.of();
        parts.forEach(
            part -> checkSide(new Filter.Side(part, Filter.Side.Kind.PART), materials, set));
      }
    }
  }

  private void checkSide(Filter.Side side, Set<String> materials, CellSet set) {
    boolean parts = side.kind() != Filter.Side.Kind.MATERIAL;
    boolean ofMaterials = side.kind() != Filter.Side.Kind.PART;
    int meanings =
        (parts
                    && (find(side.name()) != null
                        || !Placement.figures(side.name(), this::find).isEmpty())
                ? 1
                : 0)
            + (ofMaterials && materials.contains(side.name()) ? 1 : 0)
            + (parts && ofMaterials && side.name().equals(Selector.OUTSIDE) ? 1 : 0);
    String prefix = "set '" + set.name() + "': ";
    if (meanings > 1) {
      throw new ModelException(
          set.place(),
          prefix
              + "'"
              + side.name()
              + "' could mean several things; write {part: "
              + side.name()
              + "} or {material: "
              + side.name()
              + "}");
    }
    if (meanings == 0) {
      List<String> known = new ArrayList<>(ofMaterials ? materials : Set.of());
      next.parts().stream().filter(part -> parts).forEach(part -> known.add(part.name()));
      throw new ModelException(
          set.place(),
          prefix
              + Spelling.unknown(
                  parts && ofMaterials ? "part or material" : parts ? "part or member" : "material",
                  side.name(),
                  known));
    }
  }
}
