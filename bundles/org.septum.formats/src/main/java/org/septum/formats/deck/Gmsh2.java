package org.septum.formats.deck;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.septum.formats.text.NameTable;
import org.septum.formats.text.TextOutput;
import org.septum.geometry.Box;
import org.septum.mesh.Block;
import org.septum.mesh.MeshFormat;
import org.septum.mesh.TetMesh;
import org.septum.model.diagnostic.Diagnostic;

/** Gmsh 2.2. As in Gmsh's own files, an element that is in several groups is written for each. */
public final class Gmsh2 implements MeshFormat {
  private static final int[] SECOND_ORDER_TETRAHEDRON = {0, 1, 2, 3, 4, 5, 6, 7, 9, 8};

  static int type(Block block) {
    return switch (block.kind()) {
      case POINT -> 15;
      case LINE -> block.isQuadratic() ? 8 : 1;
      case TETRAHEDRON -> block.isQuadratic() ? 11 : 4;
      case COHESIVE -> 6;
      default -> block.isQuadratic() ? 9 : 2;
    };
  }

  static void writeElement(TextOutput out, Block block, int element) throws IOException {
    Deck.nodes(
            out,
            block,
            element,
            block.width() == 10 ? SECOND_ORDER_TETRAHEDRON : IntArrays.EMPTY_ARRAY)
        .end();
  }

  static void writeNames(TextOutput out, Deck deck) throws IOException {
    out.line("$PhysicalNames");
    out.line(deck.groups.size());
    for (int tag = 1; tag <= deck.groups.size(); tag++) {
      out.add(deck.groups.get(tag - 1).dimension(), tag).line('"' + deck.name(tag) + '"');
    }
    out.line("$EndPhysicalNames");
  }

  /** All the pairs of an axis are listed under the first surface of each of its walls. */
  static void writePeriodic(TextOutput out, Deck deck, String affineMark) throws IOException {
    List<Integer> axes = deck.mesh.settings().periodic();
    if (axes.isEmpty()) {
      return;
    }
    Box walls = deck.mesh.assembly().complex().outside().bounds();
    out.line("$Periodic");
    out.line(axes.size());
    for (int axis : axes) {
      int low = deck.groups.size() - 2 * (axes.size() - axes.indexOf(axis));
      IntUnaryOperator entity =
          group -> deck.blocks.indexOf(deck.groups.get(group).blocks().get(0)) + 1;
      out.line(2, entity.applyAsInt(low + 1), entity.applyAsInt(low));
      out.add(affineMark);
      IntStream.range(0, 16)
          .forEach(
              i ->
                  out.real(
                      i % 5 == 0 ? 1 : i == 4 * axis + 3 ? walls.max(axis) - walls.min(axis) : 0));
      out.end();
      int[] pairs = deck.mesh.periodicPairs(axis);
      out.line(pairs.length / 2);
      for (int i = 0; i < pairs.length; i += 2) {
        out.line(pairs[i + 1] + 1L, pairs[i] + 1L);
      }
    }
    out.line("$EndPeriodic");
  }

  @Override
  public String name() {
    return "msh2";
  }

  @Override
  public void write(TetMesh mesh, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    Deck deck = new Deck(mesh, NameTable::forGmsh, "msh", warnings);
    TextOutput out = new TextOutput(stream);
    out.line("$MeshFormat\n2.2 0 8\n$EndMeshFormat");
    writeNames(out, deck);
    out.line("$Nodes");
    out.line(mesh.nodeCount());
    for (int node = 0; node < mesh.nodeCount(); node++) {
      out.add(node + 1L).add(mesh.node(node)).end();
    }
    out.line("$EndNodes\n$Elements");
    out.line(
        deck.blocks.stream()
            .mapToLong(block -> (long) block.size() * deck.tags(block).size())
            .sum());
    int id = 0;
    for (int entity = 1; entity <= deck.blocks.size(); entity++) {
      Block block = deck.blocks.get(entity - 1);
      for (int element = 0; element < block.size(); element++) {
        for (int tag : deck.tags(block).toIntArray()) {
          writeElement(out.add(++id, type(block), 2, tag, entity), block, element);
        }
      }
    }
    out.line("$EndElements");
    writePeriodic(out, deck, "Affine");
    out.flush();
  }
}
