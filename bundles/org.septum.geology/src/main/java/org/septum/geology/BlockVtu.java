package org.septum.geology;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.septum.complex.Region;
import org.septum.formats.text.Escapes;
import org.septum.formats.text.TextOutput;
import org.septum.model.Material;

/** Each block as one VTK polyhedron on points of its own. */
final class BlockVtu {
  private static final int POLYHEDRON = 42;

  private final TextOutput out;
  private final Rock rock;
  private final List<Rock.Block> blocks;
  private final List<List<int[]>> faces;

  private BlockVtu(TextOutput out, Rock rock) {
    this.out = out;
    this.rock = rock;
    blocks = List.copyOf(rock.blocks.values());
    faces = rock.model.workers().map(blocks.size(), i -> rock.polygons(blocks.get(i)));
  }

  static void write(Rock rock, Set<Region> exposed, OutputStream stream) throws IOException {
    BlockVtu vtu = new BlockVtu(new TextOutput(stream), rock);
    List<int[]> nodes =
        vtu.faces.stream()
            .map(own -> own.stream().flatMapToInt(Arrays::stream).sorted().distinct().toArray())
            .toList();
    long[] ends = nodes.stream().mapToLong(own -> own.length).toArray();
    Arrays.parallelPrefix(ends, Long::sum);
    List<Material> materials = rock.model.model().materials();
    vtu.out.line(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian">
        <UnstructuredGrid>
        <FieldData>\
        """);
    for (Material material : materials) {
      vtu.out.line(
          "<DataArray type=\"Int32\" Name=\"material:"
              + Escapes.xml(material.name())
              + "\" NumberOfTuples=\"1\" format=\"ascii\">"
              + (materials.indexOf(material) + 1)
              + "</DataArray>");
    }
    vtu.out.line(
        "</FieldData>\n<Piece NumberOfPoints=\""
            + Arrays.stream(ends).max().orElse(0)
            + "\" NumberOfCells=\""
            + ends.length
            + "\">\n<Points>");
    vtu.array(
        "Float64",
        "points",
        3,
        i -> Arrays.stream(nodes.get(i)).forEach(node -> vtu.out.add(rock.point(node))));
    vtu.out.line("</Points>\n<Cells>");
    vtu.cells(nodes, ends);
    vtu.out.line("</Cells>\n<CellData Scalars=\"block\">");
    vtu.data(exposed);
    vtu.out.line("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    vtu.out.flush();
  }

  private void cells(List<int[]> nodes, long[] ends) throws IOException {
    long[] faceEnds =
        faces.stream()
            .mapToLong(own -> 1 + own.stream().mapToLong(face -> 1L + face.length).sum())
            .toArray();
    Arrays.parallelPrefix(faceEnds, Long::sum);
    array(
        "Int64",
        "connectivity",
        1,
        i -> out.add(LongStream.range(ends[i] - nodes.get(i).length, ends[i]).toArray()));
    array("Int64", "offsets", 1, i -> out.add(ends[i]));
    array("UInt8", "types", 1, i -> out.add(POLYHEDRON));
    array(
        "Int64",
        "faces",
        1,
        i -> {
          out.add(faces.get(i).size());
          faces
              .get(i)
              .forEach(
                  face ->
                      out.add(face.length)
                          .add(
                              Arrays.stream(face)
                                  .mapToLong(
                                      node ->
                                          ends[i]
                                              - nodes.get(i).length
                                              + Arrays.binarySearch(nodes.get(i), node))
                                  .toArray()));
        });
    array("Int64", "faceoffsets", 1, i -> out.add(faceEnds[i]));
  }

  private void data(Set<Region> exposed) throws IOException {
    List<Material> materials = rock.model.model().materials();
    array("Int32", "block", 1, i -> out.add(blocks.get(i).id()));
    array("Int32", "region", 1, i -> out.add(rock.model.id(blocks.get(i).whole())));
    array(
        "Int32",
        "material",
        1,
        i ->
            out.add(
                rock.model.material(blocks.get(i).whole()).map(materials::indexOf).orElse(-1)
                    + 1L));
    array("Int32", "exposed", 1, i -> out.add(exposed.contains(blocks.get(i).whole()) ? 1 : 0));
    array("Float64", "volume", 1, i -> out.real(blocks.get(i).region().measure()));
    IntFunction<Moments> moments =
        i ->
            Moments.of(
                faces.get(i).stream()
                    .map(face -> Arrays.stream(face).mapToObj(rock::point).toList())
                    .toList());
    array("Float64", "centroid", 3, i -> out.add(moments.apply(i).centroid().point()));
    array(
        "Float64",
        "inertia",
        6,
        i -> {
          double[] tensor = moments.apply(i).inertia();
          IntStream.of(0, 1, 2, 3, 5, 4).forEach(k -> out.real(tensor[k]));
        });
  }

  private void array(String type, String name, int components, IntConsumer values)
      throws IOException {
    out.line(
        "<DataArray type=\""
            + type
            + "\" Name=\""
            + name
            + "\" NumberOfComponents=\""
            + components
            + "\" format=\"ascii\">");
    for (int block = 0; block < blocks.size(); block++) {
      values.accept(block);
      out.end();
    }
    out.line("</DataArray>");
  }
}
