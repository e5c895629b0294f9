package org.septum.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.septum.formats.Scratch.codes;
import static org.septum.formats.Scratch.cube;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.septum.complex.Cell;
import org.septum.geometry.Sum;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Filter;
import org.septum.model.diagnostic.ModelException;

class GeometryFilesTest {
  private static final String CORNERS = "v 0 0 0\nv 6 0 0\nv 0 6 0\nv 0 0 6\n";
  private static final String TETRAHEDRON = CORNERS + "f 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";
  private static final int[][] FACES = {{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}};

  private Scratch files;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    files = new Scratch(folder);
  }

  private static double solid(Assembly assembly) {
    return assembly.summaries().get(0).volume();
  }

  private static byte[] binaryStl(float nudge) {
    ByteBuffer bytes =
        ByteBuffer.allocate(84 + 4 * 50)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("solid but binary".getBytes(StandardCharsets.UTF_8))
            .position(80)
            .putInt(4);
    for (int[] face : FACES) {
      bytes.position(bytes.position() + 12);
      for (int corner : face) {
        IntStream.range(1, 4)
            .forEach(
                axis -> bytes.putFloat(corner == axis ? 6 + (face == FACES[3] ? nudge : 0) : 0));
      }
      bytes.putShort((short) 0);
    }
    return bytes.array();
  }

  @Test
  void everyFormatAndEncodingGivesTheSameSolid() {
    String stl =
        "SOLID é\r"
            + Arrays.stream(FACES)
                .map(
                    face ->
                        "facet normal 0 0 0\router loop\r"
                            + Arrays.stream(face)
                                .mapToObj(
                                    i ->
                                        CORNERS.lines().toList().get(i).replace("v", "vertex")
                                            + "\r")
                                .collect(Collectors.joining())
                            + "endloop\rendfacet\r")
                .collect(Collectors.joining())
            + "endsolid";
    String off =
        "# made by hand\nCOFF 4 4 0\n"
            + CORNERS.replace("v ", "").replace("\n", " 1 1 1 1\n")
            + "3 0 2 1\n3 0 1 3 255 0 0\n3 0 3 2\n3 1 2 3";
    for (Path file :
        List.of(
            files.write("a.obj", TETRAHEDRON),
            files.write("b.STL", stl),
            files.write("c.stl", binaryStl(0)),
            files.write("d.off", off),
            files.write(
                "e.obj",
                TETRAHEDRON.replace("f 2 3", "f 2/1/1 \\\n3//2").getBytes(StandardCharsets.UTF_16)),
            files.write("f.stl", stl.getBytes(StandardCharsets.ISO_8859_1)))) {
      Assembly assembly = Scratch.open(file);
      assertThat(assembly.complex().cellCounts()).as("%s", file).containsExactly(4, 6, 4, 1);
      assertThat(solid(assembly)).isEqualTo(36);
      assertThat(codes(assembly)).isEmpty();
    }
  }

  @Test
  void aSeamIsJoinedOnlyIfRoundingCouldHaveOpenedIt() {
    assertThat(solid(Scratch.open(files.write("a.stl", binaryStl(Math.ulp(6f))))))
        .isCloseTo(36, within(1e-4));
    assertThat(codes(Scratch.open(files.write("b.stl", binaryStl(0.001f)))))
        .containsExactly("open-surface");
  }

  @Test
  void tJunctionsRepeatsAndFlatFacetsDoNoHarm() {
    Assembly assembly =
        files.open(
            "a.obj",
            CORNERS
                + "v 3 0 0\n"
                + "f 1 3 2\n"
                + "f 1 5 4\n"
                + "f 5 2 4\n"
                + "f 1 4 3\n"
                + "f 2 3 4\n"
                + "f 3 4 2\n"
                + "f 1 5 2\n"
                + "f 1 1 2\n");
    assertThat(assembly.complex().cellCounts()).containsExactly(4, 6, 4, 1);
    assertThat(solid(assembly)).isEqualTo(36);
  }

  @ParameterizedTest
  @CsvSource({"true, false, 26", "false, true, 26", "true, true, 27", "false, false, 27"})
  void onlyAnOppositelyWoundShellIsACavity(boolean outer, boolean inner, double volume) {
    Assembly assembly =
        files.open(
            "a.obj", "o tank\n" + cube(0, 0, 0, 3, outer) + "o void\n" + cube(1, 1, 1, 1, inner));
    assertThat(solid(assembly)).isEqualTo(volume);
    assertThat(codes(assembly)).isEqualTo(outer ? List.of() : List.of("reoriented"));
  }

  @Test
  void shellsThatOnlyOverlapBothFaceOutward() {
    Assembly assembly = files.open("a.obj", cube(0, 0, 0, 2, true) + cube(1, 1, 1, 2, false));
    assertThat(solid(assembly)).isEqualTo(15);
    assertThat(codes(assembly)).containsExactlyInAnyOrder("reoriented", "self-intersection");
  }

  @Test
  void innerWallsDivideTheSolidWhetherSingleOrDouble() {
    for (boolean outward : new boolean[] {true, false}) {
      Assembly assembly = files.open("a.obj", cube(0, 0, 0, 1, true) + cube(1, 0, 0, 1, outward));
      assertThat(assembly.summaries().get(0).cells()).containsExactly(12, 20, 11, 2);
    }
    Assembly single =
        files.open(
            "b.obj",
            CORNERS + "v 0 0 -6\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\nf 1 5 2\nf 1 3 5\nf 2 5 3\n");
    assertThat(single.summaries().get(0).cells()).containsExactly(5, 9, 7, 2);
    assertThat(codes(single)).isEmpty();
  }

  @Test
  void closedGroupsAreMembersAndOthersAreFaces() {
    Assembly members =
        files.open(
            "a.obj", "g left\n" + cube(0, 0, 0, 1, true) + "g right\n" + cube(1, 0, 0, 1, true));
    assertThat(members.regions().stream().flatMap(region -> members.members(region).stream()))
        .containsExactly("a/left", "a/right");
    Assembly faces =
        files.open("b.obj", CORNERS + "g floor\nf 1 3 2\ng rest\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
    assertThat(faces.members(faces.regions().get(0))).isEmpty();
    assertThat(
            Sum.of(faces.cells(CellSet.of("set", 2, new Filter.FaceNamed("floor"))), Cell::measure))
        .isEqualTo(18);
  }

  @Test
  void optionsBesideTheFileOverrideTheGuesses() {
    files.write("a.obj", cube(0, 0, 0, 1, true));
    files.write("open.obj", CORNERS + "f 1 3 2\nf 1 2 4\nf 1 4 3\n");
    assertThat(
            files
                .open("m.yaml", "parts: [{name: p, file: a.obj, crease: 100}]")
                .complex()
                .cellCounts())
        .containsExactly(0, 0, 1, 1);
    assertThat(
            files
                .open("m.yaml", "parts: [{name: p, file: a.obj, as: sheet}]")
                .summaries()
                .get(0)
                .area())
        .isEqualTo(6);
    assertThatThrownBy(() -> files.open("m.yaml", "parts: [{name: p, file: open.obj, as: solid}]"))
        .hasMessageContainingAll("part 'p'", "hole", "open.obj");
  }

  @Test
  void shortDecimalsMeetTypedOnesAndLongOnesDoNot() {
    String model =
        "parts: [{name: p, file: a.obj}, {name: q, box: {min: [-1, 0, 0], max: [0.1, 1, 1]}}]";
    files.write("a.obj", cube(0.1, 0, 0, 1, true));
    assertThat(files.open("m.yaml", model).contacts()).hasSize(1);
    files.write("a.obj", cube(0.1, 0, 0, 1, true).replace("1.1", "1.1000000000000001"));
    assertThat(files.open("m.yaml", model).contacts()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.obj | v 0 0 0;v 1,5 0 0 | a.obj:2 | decimal point",
        "a.obj | v 0 0 0;v 1 0 0;f 1 2 | a.obj:3 | vertex number",
        "a.obj | v 0 0 nan | a.obj:1 | coordinate",
        "a.obj | v 0 0 1e999 | a.obj:1 | 1e100",
        "a.obj | v 0 0 0;vv 1 0 0 | a.obj:2 | 'vv'",
        "a.off | OFF;2000000000 1 0;0 0 0 | a.off:3 | ends after 1",
        "a.stl | solid a;facet normal 0 0 1;outer loop;vertex 0 0 0 | a.stl:4 | cut short",
        "a.stl | solid a;endsolid a | a.stl | no facets"
      })
  void badFilesGiveTheLineAndTheCause(String name, String lines, String place, String cause) {
    assertThatThrownBy(() -> files.open(name, lines.replace(';', '\n')))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll(place, cause);
  }

  @Test
  void aBinaryFileThatIsCutShortIsRefused() {
    assertThatThrownBy(() -> Scratch.open(files.write("a.stl", Arrays.copyOf(binaryStl(0), 200))))
        .hasMessageContaining("promises 4 triangles, but the file holds 2");
  }

  @Test
  void mutatedFilesGiveAValidModelOrALocatedError() {
    Random random = new Random(1);
    Map<String, byte[]> samples =
        new TreeMap<>(
            Map.of(
                "a.stl",
                binaryStl(0),
                "a.obj",
                (cube(0, 0, 0, 2, true) + cube(1, 0, 1, 2, true)).getBytes(StandardCharsets.UTF_8),
                "a.yaml",
                "parameters: {r: 2}\nparts:\n- {name: a, cone: {from: [0,0,0], to: [0,0,r^2], radius: 1, segments: 5}, clip: b}\n- {name: b, box: {min: [0,0,0], max: [1,1,1]}}\nsets: {s: {select: faces, of: a}}"
                    .getBytes(StandardCharsets.UTF_8)));
    samples.forEach(
        (name, sample) -> {
          for (int round = 0; round < 400; round++) {
            byte[] mutant = sample.clone();
            random
                .ints(1 + random.nextInt(3), 0, mutant.length)
                .forEach(at -> mutant[at] = sample[random.nextInt(sample.length)]);
            try {
              Scratch.open(files.write(name, mutant)).diagnostics();
            } catch (ModelException refused) {
              assertThat(refused.place().file()).endsWith(name);
            }
          }
        });
  }
}
