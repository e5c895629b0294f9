package org.septum.formats.write;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.formats.text.NameTable;
import org.septum.formats.text.TextOutput;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;

/**
 * The named groups of a Gmsh file. Each has a tag and a name that no other has, in any dimension.
 */
final class PhysicalGroups {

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
          .filter(origin -> origin.label().active() && origin.label().role().standsAlone())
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
    NameTable names = NameTable.forGmsh(tags.keySet().stream().map(Group::name).toList());
    out.line("$PhysicalNames");
    out.line(tags.size());
    for (Map.Entry<Group, Integer> entry : tags.entrySet()) {
      String name =
          names.give(
              entry.getKey().name,
              "msh",
              NameTable.warning(assembly, requireNonNull(examples.get(entry.getKey())), warnings));
      out.add(entry.getKey().dimension, entry.getValue()).line('"' + name + '"');
    }
    out.line("$EndPhysicalNames");
  }
}
