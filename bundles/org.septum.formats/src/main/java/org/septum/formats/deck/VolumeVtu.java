package org.septum.formats.deck;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.septum.complex.Region;
import org.septum.formats.text.NameTable;
import org.septum.formats.text.Vtu;
import org.septum.mesh.Block;
import org.septum.mesh.MeshFormat;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.Material;
import org.septum.model.diagnostic.Diagnostic;

/** VTK's XML unstructured grid of a mesh, with an array for each set, sheet and wire. */
public final class VolumeVtu implements MeshFormat {
  /** VTK's wedge starts with the triangle whose normal points away from the other. */
  private static final int[] WEDGE = {0, 2, 1, 3, 5, 4};

  /** Past this many sheets and wires, only the array {@code group} tells them apart. */
  private static final int MOST_PART_ARRAYS = 16;

  private static int type(Block block) {
    return switch (block.kind()) {
      case POINT -> 1;
      case LINE -> block.isQuadratic() ? 21 : 3;
      case TETRAHEDRON -> block.isQuadratic() ? 24 : 10;
      case COHESIVE -> 13;
      default -> block.isQuadratic() ? 22 : 5;
    };
  }

  @Override
  public String name() {
    return "vtu";
  }

  @Override
  public void write(TetMesh mesh, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    Deck deck =
        new Deck(
            mesh,
            names -> new NameTable(names, name -> name, Integer.MAX_VALUE, false),
            "vtu",
            warnings);
    Assembly assembly = mesh.assembly();
    Vtu out = new Vtu(stream);
    out.names("material", assembly.model().materials().stream().map(Material::name).toList());
    out.names("group", IntStream.rangeClosed(1, deck.groups.size()).mapToObj(deck::name).toList());
    out.points(mesh.nodeCount(), mesh::node);
    out.cells(
        deck.blocks.stream()
            .map(
                block ->
                    new Vtu.Run(
                        type(block),
                        block.width(),
                        block.kind() != Block.Kind.COHESIVE
                            ? block.nodes()
                            : IntStream.range(0, block.nodes().length)
                                .map(i -> block.node(i / 6, WEDGE[i % 6]))
                                .toArray()))
            .toList());
    IntFunction<Optional<Region>> region =
        run ->
            Optional.of(deck.blocks.get(run).cell())
                .filter(Region.class::isInstance)
                .map(Region.class::cast);
    out.cellArray("region", run -> region.apply(run).map(assembly::id).orElse(0));
    out.cellArray(
        "material",
        run ->
            region
                    .apply(run)
                    .flatMap(assembly::material)
                    .map(assembly.model().materials()::indexOf)
                    .orElse(-1)
                + 1);
    out.cellArray("group", run -> deck.tags(deck.blocks.get(run)).getInt(0));
    boolean few =
        deck.groups.stream().filter(group -> group.set() == null && group.dimension() < 3).count()
            <= MOST_PART_ARRAYS;
    for (int tag = 1; tag <= deck.groups.size(); tag++) {
      int own = tag;
      Group group = deck.groups.get(tag - 1);
      if (group.set() != null || (few && group.dimension() < 3)) {
        out.cellArray(
            "set:" + deck.name(tag), run -> deck.tags(deck.blocks.get(run)).contains(own) ? 1 : 0);
      }
    }
    Map<String, int[]> images = new TreeMap<>();
    for (int axis : mesh.settings().periodic()) {
      int[] pairs = mesh.periodicPairs(axis);
      int[] image = new int[mesh.nodeCount()];
      Arrays.fill(image, -1);
      IntStream.range(0, pairs.length).forEach(i -> image[pairs[i]] = pairs[i ^ 1]);
      images.put("periodic_" + "xyz".charAt(axis), image);
    }
    out.finish(images);
  }
}
