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
import java.util.stream.Stream;
import org.septum.complex.Region;
import org.septum.formats.text.Escapes;
import org.septum.formats.text.TextOutput;
import org.septum.model.Material;

/** Each block as one VTK polyhedron on points of its own. */
final class BlockVtu {
  private static final int POLYHEDRON = 42;

  private final TextOutput out;
  private final List<Rock.Block> blocks;

  private BlockVtu(TextOutput out, List<Rock.Block> blocks) {
    this.out = out;
    this.blocks = blocks;
  }

  static void write(Rock rock, Set<Region> exposed, OutputStream stream) throws IOException {
    BlockVtu vtu = new BlockVtu(new TextOutput(stream), List.copyOf(rock.blocks.values()));
    List<List<int[]>> faces =
        rock.model.workers().map(vtu.blocks.size(), i -> rock.polygons(vtu.blocks.get(i)));
    List<int[]> nodes =
        faces.stream()
            .map(own -> own.stream().flatMapToInt(Arrays::stream).sorted().distinct().toArray())
            .toList();
    long[] ends = nodes.stream().mapToLong(own -> own.length).toArray();
    long[] faceEnds =
        faces.stream()
            .mapToLong(own -> 1 + own.stream().mapToLong(face -> 1L + face.length).sum())
            .toArray();
    Stream.of(ends, faceEnds).forEach(counts -> Arrays.parallelPrefix(counts, Long::sum));
    List<Material> materials = rock.model.model().materials();
    vtu.out.line(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\">\n"
            + "<UnstructuredGrid>\n"
            + "<FieldData>");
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
    vtu.array(
        "Int64",
        "connectivity",
        1,
        i -> vtu.out.add(LongStream.range(ends[i] - nodes.get(i).length, ends[i]).toArray()));
    vtu.array("Int64", "offsets", 1, i -> vtu.out.add(ends[i]));
    vtu.array("UInt8", "types", 1, i -> vtu.out.add(POLYHEDRON));
    vtu.array(
        "Int64",
        "faces",
        1,
        i -> {
          vtu.out.add(faces.get(i).size());
          faces
              .get(i)
              .forEach(
                  face ->
                      vtu.out
                          .add(face.length)
                          .add(
                              Arrays.stream(face)
                                  .mapToLong(
                                      node ->
                                          ends[i]
                                              - nodes.get(i).length
                                              + Arrays.binarySearch(nodes.get(i), node))
                                  .toArray()));
        });
    vtu.array("Int64", "faceoffsets", 1, i -> vtu.out.add(faceEnds[i]));
    vtu.out.line("</Cells>\n<CellData Scalars=\"block\">");
    vtu.array("Int32", "block", 1, i -> vtu.out.add(vtu.blocks.get(i).id()));
    vtu.array("Int32", "region", 1, i -> vtu.out.add(rock.model.id(vtu.blocks.get(i).whole())));
    vtu.array(
        "Int32",
        "material",
        1,
        i ->
            vtu.out.add(
                rock.model.material(vtu.blocks.get(i).whole()).map(materials::indexOf).orElse(-1)
                    + 1L));
    vtu.array(
        "Int32",
        "exposed",
        1,
        i -> vtu.out.add(exposed.contains(vtu.blocks.get(i).whole()) ? 1 : 0));
    vtu.array("Float64", "volume", 1, i -> vtu.out.real(vtu.blocks.get(i).region().measure()));
    IntFunction<Moments> moments =
        i ->
            Moments.of(
                faces.get(i).stream()
                    .map(face -> Arrays.stream(face).mapToObj(rock::point).toList())
                    .toList());
    vtu.array("Float64", "centroid", 3, i -> vtu.out.add(moments.apply(i).centroid().point()));
    vtu.array(
        "Float64",
        "inertia",
        6,
        i -> {
          double[] tensor = moments.apply(i).inertia();
          IntStream.of(0, 1, 2, 3, 5, 4).forEach(k -> vtu.out.real(tensor[k]));
        });
    vtu.out.line("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    vtu.out.flush();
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
