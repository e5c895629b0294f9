package org.septum.formats.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Sum;
import org.septum.geometry.Vector;
import org.septum.mesh.Block;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Conditions;
import org.septum.model.Material;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.diagnostic.ModelException;

/**
 * What a solver needs besides the mesh: the shells and bars, their materials, supports and loads.
 */
final class Analysis {
  /** A set whose faces are shells or whose edges are bars. A cell is in the last such set alone. */
  record Member(int tag, List<Block> blocks, Material material, double measure) {}

  /** A pressure on a tetrahedron's face: its number times 4, plus the opposite corner. */
  record Pressure(int side, double value) {}

  final List<Member> members = new ArrayList<>();
  final List<Pressure> pressures = new ArrayList<>();

  /** By node, in rising order. */
  final SortedMap<Integer, double[]> forces = new TreeMap<>();

  private final TetMesh mesh;

  Analysis(Deck deck) {
    mesh = deck.mesh;
    Set<Cell> taken = new HashSet<>();
    for (int tag = deck.groups.size(); tag > 0; tag--) {
      Group group = deck.groups.get(tag - 1);
      if (group.set() != null) {
        Conditions conditions = group.set().conditions();
        List<Block> own =
            !group.isStructural()
                ? List.of()
                : group.blocks().stream().filter(block -> taken.add(block.cell())).toList();
        if (!own.isEmpty()) {
          members.add(
              0,
              new Member(
                  tag,
                  own,
                  material(mesh.assembly(), group.set()),
                  conditions.thickness() + conditions.area()));
        }
        group.blocks().stream()
            .filter(block -> conditions.pressure() != 0)
            .forEach(block -> press(block, conditions.pressure()));
        if (conditions.force() != null) {
          spread(group, conditions.force());
        }
      }
    }
    if (members.isEmpty() && mesh.count(Block.Kind.TETRAHEDRON) == 0) {
      throw new ModelException(
          "the model has no elements for a solver; give its sheets a 'thickness' or its wires an"
              + " 'area', in a set");
    }
  }

  /** Whether the model has supports and loads, and so a static step. */
  static boolean hasStep(Model model) {
    return model.sets().stream().anyMatch(set -> !set.conditions().fixed().isEmpty())
        && model.sets().stream()
            .anyMatch(set -> set.conditions().pressure() != 0 || set.conditions().force() != null);
  }

  /** Refuses a model that a solver could not run for want of a material or its constants. */
  static void check(Assembly assembly) {
    boolean solves = hasStep(assembly.model());
    Set<Material> used = new LinkedHashSet<>();
    for (Region region : assembly.regions()) {
      assembly.material(region).ifPresent(used::add);
      List<Part> parts = assembly.parts(region);
      if (!parts.isEmpty()
          && assembly.material(region).isEmpty()
          && (solves || !assembly.model().materials().isEmpty())) {
        throw new ModelException(
            parts.get(0).place(),
            "part '"
                + parts.get(0).name()
                + "' has no material, which a solver needs for the region at "
                + assembly.pointIn(region));
      }
    }
    assembly.model().sets().stream()
        .filter(set -> set.conditions().thickness() + set.conditions().area() > 0)
        .forEach(set -> used.add(material(assembly, set)));
    for (Material material : used) {
      if (solves && !material.properties().keySet().containsAll(List.of("young", "poisson"))) {
        throw new ModelException(
            "the material '"
                + material.name()
                + "' needs 'young' and 'poisson' for a solver to run");
      }
    }
  }

  /** The set's own, or else the one that all the sheets or wires in it have. */
  private static Material material(Assembly assembly, CellSet set) {
    Set<String> names = new TreeSet<>();
    assembly.cells(set).stream()
        .flatMap(cell -> assembly.origins(cell).stream())
        .filter(origin -> origin.label().role().standsAlone())
        .map(origin -> origin.part().material())
        .filter(Objects::nonNull)
        .forEach(names::add);
    return Optional.ofNullable(set.conditions().material())
        .or(() -> names.stream().filter(name -> names.size() == 1).findFirst())
        .flatMap(assembly.model()::material)
        .orElseThrow(
            () ->
                new ModelException(
                    set.place(),
                    "the set '"
                        + set.name()
                        + "' makes shells or bars, so it or its part needs one material"));
  }

  /**
   * It pushes on the solid behind, or on each flank of a split face; on a sheet with nothing
   * behind, at the nodes.
   */
  private void press(Block block, double value) {
    boolean flank = block.kind() == Block.Kind.FRONT;
    for (int element = 0; element < block.size(); element++) {
      int side = flank ? block.inFront()[element] : block.behind()[element];
      if (side >= 0) {
        pressures.add(new Pressure(side, value));
      } else {
        Vector a = mesh.node(block.node(element, 0)).exact();
        Vector area =
            mesh.node(block.node(element, 1))
                .exact()
                .minus(a)
                .cross(mesh.node(block.node(element, 2)).exact().minus(a));
        load(block, element, area, -value / 2);
      }
    }
  }

  private void spread(Group group, Vector force) {
    double total =
        Sum.of(
            group.blocks(),
            block ->
                IntStream.range(0, block.size())
                    .mapToDouble(element -> mesh.measure(block, element))
                    .sum());
    group
        .blocks()
        .forEach(
            block ->
                IntStream.range(0, block.size())
                    .forEach(
                        element ->
                            load(block, element, force, mesh.measure(block, element) / total)));
  }

  /** Shares a force among an element's nodes as the integrals of their shape functions do. */
  private void load(Block block, int element, Vector force, double factor) {
    int corners = block.kind().corners();
    double corner =
        block.isQuadratic() ? (3.0 - corners) / (corners * (corners + 1)) : 1.0 / corners;
    for (int i = 0; i < block.width(); i++) {
      double share = factor * (i < corners ? corner : 4.0 / (corners * (corners + 1)));
      double[] sum = forces.computeIfAbsent(block.node(element, i), node -> new double[3]);
      Arrays.setAll(sum, axis -> sum[axis] + share * force.approximate(axis));
    }
  }

  /** The materials of the tetrahedra, shells and bars, once each. */
  List<Material> materials() {
    return Stream.concat(
            mesh.blocks(Block.Kind.TETRAHEDRON).stream()
                .flatMap(block -> mesh.assembly().material((Region) block.cell()).stream()),
            members.stream().map(Member::material))
        .distinct()
        .toList();
  }
}
