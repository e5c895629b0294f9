package org.septum.formats.deck;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.formats.text.NameTable;
import org.septum.mesh.Block;
import org.septum.mesh.MeshFormat;
import org.septum.mesh.TetMesh;
import org.septum.model.diagnostic.Diagnostic;

/**
 * Exodus II. Materials, shells and bars are element blocks; other groups are node and side sets.
 */
public final class Exodus implements MeshFormat {
  /** Readers take 32 characters unless told otherwise; the field has room for the end mark too. */
  private static final int LONGEST_NAME = 32;

  private static final int NAME_FIELD = 36;

  /** The number of the side opposite each corner. */
  private static final int[] SIDES = {2, 3, 1, 4};

  @Override
  public String name() {
    return "exo";
  }

  @Override
  public void write(TetMesh mesh, OutputStream out, Consumer<Diagnostic> warnings)
      throws IOException {
    Deck deck =
        new Deck(
            mesh,
            names ->
                new NameTable(names, name -> name.replaceAll("[^!-~]", "_"), LONGEST_NAME, true),
            "exo",
            warnings);
    NetCdf file = new NetCdf();
    file.dimension("len_string", 33);
    file.dimension("len_line", 81);
    file.dimension("four", 4);
    file.dimension("len_name", NAME_FIELD);
    file.dimension("num_nodes", mesh.nodeCount());
    defineNames(file, "coor_names", file.dimension("num_dim", 3), List.of("x", "y", "z"));
    IntStream.range(0, 3)
        .forEach(
            axis ->
                file.variable(
                    "coord" + "xyz".charAt(axis),
                    NetCdf.DOUBLE,
                    Map.of(),
                    data -> {
                      for (int node = 0; node < mesh.nodeCount(); node++) {
                        data.writeDouble(mesh.node(node).get(axis));
                      }
                    },
                    "num_nodes"));
    defineSets(file, deck, defineBlocks(file, deck));
    file.variable(
        "time_whole", NetCdf.DOUBLE, Map.of(), data -> {}, file.dimension("time_step", 0));
    file.write(
        out,
        Map.of(
            "api_version",
            7.22f,
            "version",
            7.22f,
            "floating_point_word_size",
            8,
            "file_size",
            1,
            "maximum_name_length",
            LONGEST_NAME,
            "title",
            "Written by Septum"));
  }

  private static void defineNames(
      NetCdf file, String variable, String dimension, List<String> names) {
    file.variable(
        variable,
        NetCdf.CHAR,
        Map.of(),
        data -> {
          for (String name : names) {
            data.write(Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), NAME_FIELD));
          }
        },
        dimension,
        "len_name");
  }

  /** The ids, states and names of the blocks or sets of one kind. A dimension cannot be empty. */
  private static void defineKind(NetCdf file, String prefix, String dimension, List<String> names) {
    if (!names.isEmpty()) {
      file.dimension(dimension, names.size());
      file.integers(
          prefix + "_status", Map.of(), () -> names.stream().mapToInt(name -> 1), dimension);
      file.integers(
          prefix + "_prop1",
          Map.of("name", "ID"),
          () -> IntStream.rangeClosed(1, names.size()),
          dimension);
      defineNames(file, prefix + "_names", dimension, names);
    }
  }

  /** Returns the number in the file of each tetrahedron. */
  private static int[] defineBlocks(NetCdf file, Deck deck) {
    Map<Integer, List<Block>> byTag = new LinkedHashMap<>();
    for (Block block : deck.blocks) {
      boolean free =
          block.kind() == Block.Kind.TRIANGLE
              ? block.behind()[0] < 0 && block.inFront()[0] < 0
              : block.kind() == Block.Kind.LINE;
      int tag =
          deck.tags(block)
              .intStream()
              .filter(each -> deck.groups.get(each - 1).isStructural())
              .max()
              .orElse(free || block.kind().dimension() == 3 ? deck.tags(block).getInt(0) : 0);
      if (tag > 0) {
        byTag.computeIfAbsent(tag, key -> new ArrayList<>()).add(block);
      }
    }
    defineKind(file, "eb", "num_el_blk", byTag.keySet().stream().map(deck::name).toList());
    int[] numbers = new int[deck.mesh.count(Block.Kind.TETRAHEDRON)];
    int count = 0;
    int index = 0;
    for (List<Block> blocks : byTag.values()) {
      Block first = blocks.get(0);
      String type =
          (first.kind() == Block.Kind.COHESIVE
                  ? "WEDGE"
                  : List.of("BAR", "TRISHELL", "TETRA").get(first.kind().dimension() - 1))
              + first.width();
      file.integers(
          "connect" + ++index,
          Map.of("elem_type", type),
          () ->
              blocks.stream()
                  .flatMapToInt(block -> Arrays.stream(block.nodes()))
                  .map(node -> node + 1),
          file.dimension("num_el_in_blk" + index, blocks.stream().mapToInt(Block::size).sum()),
          file.dimension("num_nod_per_el" + index, first.width()));
      for (Block block : blocks) {
        int start = deck.firstId(block) - 1;
        for (int element = 0;
            element < block.size() && block.kind() == Block.Kind.TETRAHEDRON;
            element++) {
          numbers[start + element] = count + element + 1;
        }
        count += block.size();
      }
    }
    if (count > 0) {
      file.dimension("num_elem", count);
    }
    return numbers;
  }

  private static void defineSets(NetCdf file, Deck deck, int[] numbers) {
    Map<String, int[]> nodeSets = new LinkedHashMap<>();
    Map<String, int[]> sideSets = new LinkedHashMap<>();
    for (int tag = 1; tag <= deck.groups.size(); tag++) {
      Group group = deck.groups.get(tag - 1);
      nodeSets.put(
          deck.name(tag),
          group.dimension() < 3 || group.set() != null
              ? group.nodes().toArray()
              : IntArrays.EMPTY_ARRAY);
      sideSets.put(deck.name(tag), group.sides().toArray());
    }
    deck.mesh
        .settings()
        .periodic()
        .forEach(
            axis ->
                IntStream.range(0, 2)
                    .forEach(
                        side ->
                            nodeSets.put(
                                Deck.wallName(axis, side),
                                Deck.wall(deck.mesh, axis, side).toArray())));
    Stream.of(nodeSets, sideSets)
        .forEach(sets -> sets.values().removeIf(members -> members.length == 0));
    defineKind(file, "ns", "num_node_sets", List.copyOf(nodeSets.keySet()));
    defineKind(file, "ss", "num_side_sets", List.copyOf(sideSets.keySet()));
    int index = 0;
    for (int[] nodes : nodeSets.values()) {
      file.integers(
          "node_ns" + ++index,
          Map.of(),
          () -> Arrays.stream(nodes).map(node -> node + 1),
          file.dimension("num_nod_ns" + index, nodes.length));
    }
    index = 0;
    for (int[] sides : sideSets.values()) {
      String dimension = file.dimension("num_side_ss" + ++index, sides.length);
      file.integers(
          "elem_ss" + index,
          Map.of(),
          () -> Arrays.stream(sides).map(side -> numbers[side / 4]),
          dimension);
      file.integers(
          "side_ss" + index,
          Map.of(),
          () -> Arrays.stream(sides).map(side -> SIDES[side % 4]),
          dimension);
    }
  }
}
