package org.septum.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.model.diagnostic.ModelException;

/**
 * What a user asks for. Immutable: each {@code with} method gives a changed copy.
 *
 * @param units the unit of length, if one is stated
 * @param parts where dominance ties, the later wins
 * @param merges whether touching regions of one material are joined
 * @param tolerance gaps, overlaps and steps between parts that are narrower than this are closed
 * @param analyses those that go with it by name, each with its values as people write them
 */
public record Model(
    @Nullable String units,
    List<Material> materials,
    List<Part> parts,
    List<CellSet> sets,
    List<CellEdit> edits,
    boolean merges,
    MeshSettings mesh,
    double tolerance,
    Map<String, Map<String, String>> analyses) {
  public static final Model EMPTY =
      new Model(null, List.of(), List.of(), List.of(), List.of(), false, MeshSettings.DEFAULT);

  public Model {
    materials = List.copyOf(materials);
    parts = List.copyOf(parts);
    sets = List.copyOf(sets);
    edits = List.copyOf(edits);
    analyses = Collections.unmodifiableMap(new TreeMap<>(analyses));
    if (!(tolerance >= 0 && tolerance <= 1e100)) {
      throw new ModelException("the tolerance must be a length of 0 or more");
    }
  }

  /** A model without a tolerance. */
  public Model(
      @Nullable String units,
      List<Material> materials,
      List<Part> parts,
      List<CellSet> sets,
      List<CellEdit> edits,
      boolean merges,
      MeshSettings mesh) {
    this(units, materials, parts, sets, edits, merges, mesh, 0, Map.of());
  }

  public Model withTolerance(double length) {
    return new Model(units, materials, parts, sets, edits, merges, mesh, length, analyses);
  }

  public Model withAnalyses(Map<String, Map<String, String>> all) {
    return new Model(units, materials, parts, sets, edits, merges, mesh, tolerance, all);
  }

  public Model withUnits(@Nullable String unit) {
    return new Model(unit, materials, parts, sets, edits, merges, mesh, tolerance, analyses);
  }

  public Optional<Material> material(String name) {
    return materials.stream().filter(material -> material.name().equals(name)).findFirst();
  }

  public Optional<Part> part(String name) {
    return parts.stream().filter(part -> part.name().equals(name)).findFirst();
  }

  public Optional<CellSet> set(String name) {
    return sets.stream().filter(set -> set.name().equals(name)).findFirst();
  }

  /** With a material in place of the one of its name, or added. */
  public Model with(Material material) {
    return withMaterials(put(materials, material, Material::name));
  }

  /** With a part in place of the one of its name, or added last. */
  public Model with(Part part) {
    return withParts(put(parts, part, Part::name));
  }

  /** With a set in place of the one of its name, or added last. */
  public Model with(CellSet set) {
    return withSets(put(sets, set, CellSet::name));
  }

  public Model with(CellEdit edit) {
    return new Model(
        units,
        materials,
        parts,
        sets,
        Stream.concat(edits.stream(), Stream.of(edit)).toList(),
        merges,
        mesh,
        tolerance,
        analyses);
  }

  public Model withMaterials(List<Material> all) {
    return new Model(units, all, parts, sets, edits, merges, mesh, tolerance, analyses);
  }

  public Model withParts(List<Part> all) {
    return new Model(units, materials, all, sets, edits, merges, mesh, tolerance, analyses);
  }

  public Model withSets(List<CellSet> all) {
    return new Model(units, materials, parts, all, edits, merges, mesh, tolerance, analyses);
  }

  public Model withMerging(boolean merging) {
    return new Model(units, materials, parts, sets, edits, merging, mesh, tolerance, analyses);
  }

  public Model withMesh(MeshSettings settings) {
    return new Model(units, materials, parts, sets, edits, merges, settings, tolerance, analyses);
  }

  private static <T> List<T> put(List<T> items, T item, Function<T, String> name) {
    List<T> all = new ArrayList<>(items);
    all.replaceAll(old -> name.apply(old).equals(name.apply(item)) ? item : old);
    if (all.stream().noneMatch(each -> each == item)) {
      all.add(item);
    }
    return all;
  }
}
