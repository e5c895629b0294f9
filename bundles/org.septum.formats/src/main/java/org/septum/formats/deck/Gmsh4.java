package org.septum.formats.deck;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.septum.formats.text.NameTable;
import org.septum.formats.text.TextOutput;
import org.septum.geometry.Box;
import org.septum.mesh.Block;
import org.septum.mesh.MeshFormat;
import org.septum.mesh.TetMesh;
import org.septum.model.diagnostic.Diagnostic;

/** Gmsh 4.1, with an entity for each block. */
public final class Gmsh4 implements MeshFormat {
  @Override
  public String name() {
    return "msh";
  }

  @Override
  public void write(TetMesh mesh, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    Deck deck = new Deck(mesh, NameTable::forGmsh, "msh", warnings);
    TextOutput out = new TextOutput(stream);
    out.line("$MeshFormat\n4.1 0 8\n$EndMeshFormat");
    Gmsh2.writeNames(out, deck);
    writeEntities(out, deck);
    out.line("$Nodes");
    out.line(1, mesh.nodeCount(), 1, mesh.nodeCount());
    out.line(
        deck.blocks.isEmpty() ? 0 : deck.blocks.get(0).kind().dimension(), 1, 0, mesh.nodeCount());
    for (int node = 1; node <= mesh.nodeCount(); node++) {
      out.line(node);
    }
    for (int node = 0; node < mesh.nodeCount(); node++) {
      out.add(mesh.node(node)).end();
    }
    out.line("$EndNodes\n$Elements");
    out.line(deck.blocks.size(), deck.elementCount(), 1, deck.elementCount());
    for (int entity = 1; entity <= deck.blocks.size(); entity++) {
      Block block = deck.blocks.get(entity - 1);
      out.line(block.kind().dimension(), entity, Gmsh2.type(block), block.size());
      int first = deck.firstId(block);
      for (int element = 0; element < block.size(); element++) {
        Gmsh2.writeElement(out.add((long) first + element), block, element);
      }
    }
    out.line("$EndElements");
    Gmsh2.writePeriodic(out, deck, "16");
    out.flush();
  }

  private static void writeEntities(TextOutput out, Deck deck) throws IOException {
    long[] counts = new long[4];
    deck.blocks.forEach(block -> counts[block.kind().dimension()]++);
    out.line("$Entities");
    out.line(counts);
    for (int dimension = 0; dimension < 4; dimension++) {
      for (int entity = 1; entity <= deck.blocks.size(); entity++) {
        Block block = deck.blocks.get(entity - 1);
        if (block.kind().dimension() == dimension) {
          Box box = block.cell().bounds();
          long[] tags = deck.tags(block).intStream().asLongStream().toArray();
          out.add(entity).add(box.corner(0));
          (dimension == 0
                  ? out.add(tags.length).add(tags)
                  : out.add(box.corner(7)).add(tags.length).add(tags).add(0))
              .end();
        }
      }
    }
    out.line("$EndEntities");
  }
}
