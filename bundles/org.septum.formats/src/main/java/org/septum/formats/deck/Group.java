package org.septum.formats.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.mesh.Block;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Conditions;
import org.septum.model.figure.Role;

/**
 * Some blocks under a name.
 *
 * @param set the set that it stands for, if any
 */
record Group(String name, int dimension, List<Block> blocks, @Nullable CellSet set) {
  IntStream nodes() {
    return blocks.stream().flatMapToInt(block -> Arrays.stream(block.nodes())).sorted().distinct();
  }

  /**
   * The tetrahedra's faces that its triangles are: behind each, or in front if it is that side's.
   */
  IntStream sides() {
    return blocks.stream()
        .flatMapToInt(
            block ->
                IntStream.range(0, block.behind().length)
                    .map(
                        i ->
                            block.kind() == Block.Kind.FRONT || block.behind()[i] < 0
                                ? block.inFront()[i]
                                : block.behind()[i]))
        .filter(side -> side >= 0);
  }

  /** The axes along which its nodes are held. */
  List<Integer> fixed() {
    return set == null ? List.of() : set.conditions().fixed();
  }

  /** Whether it makes shells or bars. */
  boolean isStructural() {
    return set != null && set.conditions().thickness() + set.conditions().area() > 0;
  }

  private static String wallName(int axis, int side) {
    return "wall_" + "xyz".charAt(axis) + (side == 0 ? "_low" : "_high");
  }

  /**
   * Regions by material; sheets, wires and points by part; sets and their sides; and last any
   * periodic walls.
   */
  static List<Group> all(TetMesh mesh) {
    Assembly assembly = mesh.assembly();
    Map<Cell, List<Block>> byCell =
        mesh.blocks().stream().collect(Collectors.groupingBy(Block::cell));
    Map<List<Object>, Group> owned = new LinkedHashMap<>();
    BiConsumer<String, Block> own =
        (name, block) ->
            owned
                .computeIfAbsent(
                    List.of(name, block.kind().dimension()),
                    key -> new Group(name, block.kind().dimension(), new ArrayList<>(), null))
                .blocks
                .add(block);
    mesh.blocks(Block.Kind.TETRAHEDRON)
        .forEach(block -> own.accept(assembly.groupName((Region) block.cell()), block));
    for (Block block : mesh.blocks()) {
      if (block.kind().dimension() < 3 && block.kind() != Block.Kind.FRONT) {
        assembly.origins(block.cell()).stream()
            .filter(origin -> origin.label().active() && origin.label().role().standsAlone())
            .map(origin -> origin.part().name())
            .distinct()
            .forEach(name -> own.accept(name, block));
      }
    }
    List<Group> groups = new ArrayList<>(owned.values());
    for (CellSet set : assembly.model().sets()) {
      List<Block> blocks =
          assembly.cells(set).stream()
              .flatMap(cell -> byCell.getOrDefault(cell, List.of()).stream())
              .toList();
      groups.add(
          new Group(
              set.name(),
              set.dimension(),
              blocks.stream().filter(block -> block.kind() != Block.Kind.COHESIVE).toList(),
              set));
      for (Block.Kind kind :
          set.conditions().bond() == Conditions.Bond.BONDED
              ? List.<Block.Kind>of()
              : List.of(Block.Kind.BACK, Block.Kind.FRONT, Block.Kind.COHESIVE)) {
        groups.add(
            new Group(
                set.name() + "_" + kind.name().toLowerCase(Locale.ROOT),
                kind.dimension(),
                blocks.stream().filter(block -> block.kind() == kind).toList(),
                null));
      }
    }
    addWalls(mesh, groups);
    addNetwork(mesh, groups);
    groups.removeIf(group -> group.blocks.isEmpty());
    return groups;
  }

  /** Each member of a sheet part that has several, and the lines along which sheets meet. */
  private static void addNetwork(TetMesh mesh, List<Group> groups) {
    Assembly assembly = mesh.assembly();
    Map<String, List<Block>> members = new LinkedHashMap<>();
    for (Block block : mesh.blocks()) {
      if (block.kind() == Block.Kind.TRIANGLE || block.kind() == Block.Kind.BACK) {
        assembly.origins(block.cell()).stream()
            .filter(
                origin ->
                    origin.label().active()
                        && origin.label().role() == Role.SHEET
                        && assembly.figures(origin.part()).size() > 1
                        && !origin.member().isEmpty())
            .map(origin -> origin.name().replace('/', '_'))
            .distinct()
            .forEach(name -> members.computeIfAbsent(name, key -> new ArrayList<>()).add(block));
      }
    }
    members.forEach((name, blocks) -> groups.add(new Group(name, 2, blocks, null)));
    groups.add(
        new Group(
            "intersections",
            1,
            mesh.blocks(Block.Kind.LINE).stream()
                .filter(block -> assembly.isIntersection(block.cell()))
                .toList(),
            null));
  }

  private static void addWalls(TetMesh mesh, List<Group> groups) {
    Box bounds = mesh.assembly().complex().outside().bounds();
    List<Block> triangles = mesh.blocks(Block.Kind.TRIANGLE);
    for (int axis : mesh.settings().periodic()) {
      groups.add(
          new Group(
              wallName(axis, 0),
              2,
              triangles.stream()
                  .filter(block -> block.cell().bounds().max(axis) == bounds.min(axis))
                  .toList(),
              null));
      groups.add(
          new Group(
              wallName(axis, 1),
              2,
              triangles.stream()
                  .filter(block -> block.cell().bounds().min(axis) == bounds.max(axis))
                  .toList(),
              null));
    }
  }
}
