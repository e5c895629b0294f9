package org.septum.formats.write;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.formats.text.TextOutput;
import org.septum.model.Assembly;
import org.septum.model.Part;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.figure.Role;

/**
 * The named groups of a Gmsh file. Each has a tag and a name that no other has, in any dimension.
 */
final class PhysicalGroups {
  private static final int LONGEST_BYTES = 120;

  private record Group(int dimension, String name) {}

  private final Map<Group, Integer> tags = new LinkedHashMap<>();
  private final Map<Cell, IntList> byCell = new HashMap<>();
  private final Map<Group, Cell> examples = new HashMap<>();
  private final Assembly assembly;

  /**
   * Regions by material, sheets and wires by part, sets, and the other faces by what they separate.
   */
  PhysicalGroups(Assembly assembly, List<? extends Cell> lower) {
    this.assembly = assembly;
    assembly.regions().forEach(region -> add(region, assembly.groupName(region)));
    for (Cell cell : lower) {
      assembly.origins(cell).stream()
          .filter(
              origin ->
                  origin.label().active()
                      && Set.of(Role.SHEET, Role.WIRE, Role.POINT).contains(origin.label().role()))
          .forEach(origin -> add(cell, origin.part().name()));
    }
    assembly
        .model()
        .sets()
        .forEach(set -> assembly.cells(set).forEach(cell -> add(cell, set.name())));
    for (Cell cell : lower) {
      if (cell instanceof Face face && !byCell.containsKey(face)) {
        add(
            face,
            Stream.of(face.back(), face.front())
                .sorted(
                    Comparator.comparing((Region region) -> !region.isBounded())
                        .thenComparing(assembly::groupName))
                .map(region -> region.isBounded() ? assembly.groupName(region) : "outside")
                .collect(Collectors.joining("|")));
      }
    }
  }

  private void add(Cell cell, String name) {
    Group group = new Group(cell.dimension(), name);
    int tag = tags.computeIfAbsent(group, key -> tags.size() + 1);
    examples.putIfAbsent(group, cell);
    IntList own = byCell.computeIfAbsent(cell, key -> new IntArrayList(1));
    if (!own.contains(tag)) {
      own.add(tag);
    }
  }

  /** The number of a cell's groups, then their tags. */
  long[] tagsOf(Cell cell) {
    IntList own = byCell.getOrDefault(cell, IntList.of());
    return IntStream.concat(IntStream.of(own.size()), own.intStream()).asLongStream().toArray();
  }

  void writeNames(TextOutput out, Consumer<Diagnostic> warnings) throws IOException {
    Set<String> wanted = tags.keySet().stream().map(Group::name).collect(Collectors.toSet());
    Set<String> taken = new HashSet<>();
    out.line("$PhysicalNames");
    out.line(tags.size());
    for (Map.Entry<Group, Integer> entry : tags.entrySet()) {
      String own = entry.getKey().name;
      String safe = own.replaceAll("[\"\\\\]", "_");
      while (safe.getBytes(StandardCharsets.UTF_8).length > LONGEST_BYTES) {
        safe = safe.substring(0, safe.offsetByCodePoints(safe.length(), -1));
      }
      String name = safe;
      for (int suffix = 2;
          taken.contains(name) || (!name.equals(own) && wanted.contains(name));
          suffix++) {
        name = safe + "_" + suffix;
      }
      taken.add(name);
      if (!name.equals(own)) {
        Cell example = requireNonNull(examples.get(entry.getKey()));
        warnings.accept(
            Diagnostic.warning(
                "renamed",
                "the group '" + own + "' is named '" + name + "' in the .msh file",
                assembly.parts(example).stream().map(Part::name).toList(),
                assembly.pointIn(example)));
      }
      out.add(entry.getKey().dimension, entry.getValue()).line('"' + name + '"');
    }
    out.line("$EndPhysicalNames");
  }
}
