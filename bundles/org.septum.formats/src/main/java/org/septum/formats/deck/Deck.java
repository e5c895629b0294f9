package org.septum.formats.deck;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.septum.formats.text.NameTable;
import org.septum.formats.text.TextOutput;
import org.septum.mesh.Block;
import org.septum.mesh.TetMesh;
import org.septum.model.diagnostic.Diagnostic;

/**
 * A mesh with its groups, their names in one format, and numbers for the elements that are in any.
 */
final class Deck {
  final TetMesh mesh;
  final List<Group> groups;

  /** The blocks that are in a group, in the order of their elements' numbers: tetrahedra first. */
  final List<Block> blocks;

  private final List<String> names = new ArrayList<>();
  private final IdentityHashMap<Block, IntList> groupsOf = new IdentityHashMap<>();
  private final IdentityHashMap<Block, Integer> firstIds = new IdentityHashMap<>();
  private int count;

  Deck(
      TetMesh mesh,
      Function<List<String>, NameTable> rules,
      String extension,
      Consumer<Diagnostic> warnings) {
    this.mesh = mesh;
    groups = Group.all(mesh);
    NameTable table = rules.apply(groups.stream().map(Group::name).toList());
    for (Group group : groups) {
      names.add(
          table.give(
              group.name(),
              extension,
              NameTable.warning(mesh.assembly(), group.blocks().get(0).cell(), warnings)));
      group
          .blocks()
          .forEach(
              block ->
                  groupsOf.computeIfAbsent(block, key -> new IntArrayList()).add(names.size()));
    }
    blocks =
        mesh.blocks().stream()
            .filter(groupsOf::containsKey)
            .sorted(Comparator.comparingInt(block -> -block.kind().dimension()))
            .toList();
    for (Block block : blocks) {
      firstIds.put(block, count + 1);
      count += block.size();
    }
  }

  /** The name of a group, by its tag: its position, from 1. */
  String name(int tag) {
    return names.get(tag - 1);
  }

  /** The tags of a block's groups; a region's material comes first. */
  IntList tags(Block block) {
    return groupsOf.getOrDefault(block, IntList.of());
  }

  /** From 1. Tetrahedron n of the mesh is element n + 1. */
  int firstId(Block block) {
    return requireNonNull(firstIds.get(block));
  }

  /**
   * Whether a solver gets each line as two bars, the second numbered after all other elements.
   * Nastran has no rod of three nodes, and CalculiX's fails the patch test within a solid.
   */
  static boolean isTwoBars(Block block) {
    return block.kind() == Block.Kind.LINE && block.isQuadratic();
  }

  /** The numbers of a block's elements in a solver's deck. */
  IntStream solverIds(Block block) {
    IntStream ids = IntStream.range(firstId(block), firstId(block) + block.size());
    return isTwoBars(block) ? ids.flatMap(id -> IntStream.of(id, count + id)) : ids;
  }

  int elementCount() {
    return count;
  }

  /** Adds an element's nodes, numbered from 1, in the mesh's own order unless another is given. */
  static TextOutput nodes(TextOutput out, Block block, int element, int... order) {
    for (int i = 0; i < block.width(); i++) {
      out.add(block.node(element, order.length == 0 ? i : order[i]) + 1L);
    }
    return out;
  }

  /** The nodes on the lower or upper wall of a periodic axis, in matching order. */
  static IntStream wall(TetMesh mesh, int axis, int side) {
    int[] pairs = mesh.periodicPairs(axis);
    return IntStream.range(0, pairs.length / 2).map(i -> pairs[2 * i + side]);
  }

  static String wallName(int axis, int side) {
    return "periodic_" + "xyz".charAt(axis) + (side == 0 ? "_low" : "_high");
  }
}
