package org.septum.formats.deck;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.septum.formats.text.Escapes;
import org.septum.formats.text.NameTable;
import org.septum.formats.text.TextOutput;
import org.septum.mesh.Block;
import org.septum.mesh.MeshFormat;
import org.septum.mesh.TetMesh;
import org.septum.model.diagnostic.Diagnostic;

/** Medit's text format. An element has one reference: its material's, or else its last group's. */
public final class Medit implements MeshFormat {
  @Override
  public String name() {
    return "mesh";
  }

  @Override
  public void write(TetMesh mesh, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    Deck deck =
        new Deck(mesh, names -> new NameTable(names, Escapes::word, 120, false), "mesh", warnings);
    TextOutput out = new TextOutput(stream);
    out.line("MeshVersionFormatted 2\nDimension 3");
    for (int tag = 1; tag <= deck.groups.size(); tag++) {
      // Some readers look for keywords even in comments, so a name is never a word of its own.
      out.line("# reference_" + tag + "=" + deck.name(tag));
    }
    int[] references = new int[mesh.nodeCount()];
    deck.blocks.stream()
        .filter(block -> block.kind() == Block.Kind.POINT)
        .forEach(
            block ->
                Arrays.stream(block.nodes())
                    .forEach(node -> references[node] = reference(deck, block)));
    out.line("Vertices");
    out.line(mesh.nodeCount());
    for (int node = 0; node < mesh.nodeCount(); node++) {
      out.add(mesh.node(node)).line(references[node]);
    }
    for (Map.Entry<String, List<Block>> section :
        deck.blocks.stream()
            .filter(block -> block.kind() != Block.Kind.POINT)
            .collect(Collectors.groupingBy(Medit::keyword, TreeMap::new, Collectors.toList()))
            .entrySet()) {
      out.line(section.getKey());
      out.line(section.getValue().stream().mapToInt(Block::size).sum());
      for (Block block : section.getValue()) {
        int reference = reference(deck, block);
        for (int element = 0; element < block.size(); element++) {
          Deck.nodes(out, block, element).line(reference);
        }
      }
    }
    out.line("End");
    out.flush();
  }

  private static int reference(Deck deck, Block block) {
    return deck.tags(block)
        .getInt(block.kind() == Block.Kind.TETRAHEDRON ? 0 : deck.tags(block).size() - 1);
  }

  private static String keyword(Block block) {
    return (block.kind() == Block.Kind.COHESIVE
            ? "Prisms"
            : List.of("Edges", "Triangles", "Tetrahedra").get(block.kind().dimension() - 1))
        + (block.isQuadratic() ? "P2" : "");
  }
}
