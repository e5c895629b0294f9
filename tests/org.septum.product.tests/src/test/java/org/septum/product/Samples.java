package org.septum.product;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A unit tetrahedron in each format, with a volume of one sixth. */
final class Samples {
  static final int[][] CORNERS = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  static final int[][] FACES = {{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}};
  static final String MESH =
      "<mesh><vertices>"
          + rows(CORNERS, "<vertex x='%d' y='%d' z='%d'/>")
          + "</vertices><triangles>"
          + rows(FACES, "<triangle v1='%d' v2='%d' v3='%d'/>")
          + "</triangles></mesh>";
  static final String MSH2 =
      """
      $MeshFormat
      2.2 0 8
      $EndMeshFormat
      $PhysicalNames
      3
      2 1 "the foot"
      2 2 "held"
      3 1 "core"
      $EndPhysicalNames
      $Nodes
      4
      10 0 0 0
      20 1 0 0
      30 0 1 0
      40 0 0 1
      $EndNodes
      $Elements
      3
      1 2 2 1 1 10 20 30
      2 2 2 2 1 10 20 30
      3 4 2 1 1 10 20 30 40
      $EndElements
      """;

  private Samples() {}

  static String rows(int[][] rows, String form) {
    return Arrays.stream(rows)
        .map(row -> String.format(Locale.ROOT, form, row[0], row[1], row[2]) + "\n")
        .collect(Collectors.joining());
  }

  static byte[] ply(ByteOrder order) {
    String header =
        "ply\nformat %s 1.0\ncomment by hand\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\nproperty uchar red\nelement face 4\nproperty list uchar int vertex_indices\nend_header\n"
            .formatted(
                order == null ? "ascii" : "binary_" + order.toString().toLowerCase(Locale.ROOT));
    if (order == null) {
      return bytes(header + rows(CORNERS, "%d %d %d 7") + rows(FACES, "3 %d %d %d"));
    }
    ByteBuffer data = ByteBuffer.allocate(header.length() + 104).order(order).put(bytes(header));
    Arrays.stream(CORNERS)
        .forEach(
            corner ->
                data.putFloat(corner[0]).putFloat(corner[1]).putFloat(corner[2]).put((byte) 10));
    Arrays.stream(FACES)
        .forEach(face -> data.put((byte) 3).putInt(face[0]).putInt(face[1]).putInt(face[2]));
    return data.array();
  }

  static String model3mf(String unit, String resources, String build) {
    return "<model unit='"
        + unit
        + "' xmlns='http://schemas.microsoft.com/3dmanufacturing/core/2015/02'>\n<resources>"
        + resources
        + "</resources><build>"
        + build
        + "</build></model>";
  }

  static byte[] zipped(byte[] model) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("3D/3dmodel.model"));
      zip.write(model);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** By file name. */
  static Map<String, byte[]> all() {
    Map<String, byte[]> all = new TreeMap<>();
    all.put("text.ply", ply(null));
    all.put("big.ply", ply(ByteOrder.BIG_ENDIAN));
    all.put("little.ply", ply(ByteOrder.LITTLE_ENDIAN));
    all.put("a.off", bytes("OFF\n4 4 0\n" + rows(CORNERS, "%d %d %d") + rows(FACES, "3 %d %d %d")));
    all.put(
        "a.obj",
        bytes(rows(CORNERS, "v %d %d %d") + "g all\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf -3 -2 -1\n"));
    all.put(
        "text.stl",
        bytes(
            "solid a\n"
                + Arrays.stream(FACES)
                    .map(
                        face ->
                            "facet normal 0 0 0\nouter loop\n"
                                + rows(
                                    new int[][] {
                                      CORNERS[face[0]], CORNERS[face[1]], CORNERS[face[2]]
                                    },
                                    "vertex %d %d %d")
                                + "endloop\nendfacet\n")
                    .collect(Collectors.joining())
                + "endsolid\n"));
    ByteBuffer stl = ByteBuffer.allocate(284).order(ByteOrder.LITTLE_ENDIAN).putInt(80, 4);
    IntStream.range(0, 36)
        .forEach(
            i ->
                stl.putFloat(
                    96 + 50 * (i / 9) + 4 * (i % 9), CORNERS[FACES[i / 9][i / 3 % 3]][i % 3]));
    all.put("binary.stl", stl.array());
    all.put("two.msh", bytes(MSH2));
    all.put(
        "four.msh",
        bytes(
            "$MeshFormat\n"
                + "4.1 0 8\n"
                + "$EndMeshFormat\n"
                + "$Entities\n"
                + "0 0 1 1\n"
                + "1 0 0 0 1 1 1 0 0\n"
                + "1 0 0 0 1 1 1 1 5 1 1\n"
                + "$EndEntities\n"
                + "$Nodes\n"
                + "1 4 1 4\n"
                + "2 1 0 4\n"
                + "1\n"
                + "2\n"
                + "3\n"
                + "4\n"
                + rows(CORNERS, "%d %d %d")
                + "$EndNodes\n"
                + "$Elements\n"
                + "1 4 1 4\n"
                + "2 1 2 4\n"
                + "1 1 2 3\n"
                + "2 1 2 4\n"
                + "3 1 3 4\n"
                + "4 2 3 4\n"
                + "$EndElements\n"));
    all.put(
        "a.3mf",
        zipped(
            bytes(
                model3mf(
                    "meter", "<object id='1'>" + MESH + "</object>", "<item objectid='1'/>"))));
    return all;
  }
}
