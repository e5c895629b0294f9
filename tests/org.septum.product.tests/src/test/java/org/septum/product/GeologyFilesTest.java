package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.septum.formats.Inputs;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;

class GeologyFilesTest {
  private static final String SYSTEM =
      "GOCAD_ORIGINAL_COORDINATE_SYSTEM\n"
          + "NAME Default\n"
          + "AXIS_UNIT \"km\" \"km\" \"m\"\n"
          + "ZPOSITIVE Depth\n"
          + "END_ORIGINAL_COORDINATE_SYSTEM\n";
  private static final Map<String, String> FILES =
      Map.of(
          "a.csv", "x,y,z\n0,0,0,3,0,0,3,0.5,0,0,0.5,0\n",
          "b.csv", "Klüfte\r\n\r\n0;0;0;3;0;0;3;0,5;0;0;0,5;0;;;\r\n",
          "a.dat", "nPolygons: 1\n4 {0, 0, 0} {3, 0, 0}\n{3, 0.5, 0} {0, 0.5, 0}\n",
          "a.fab",
              "BEGIN FORMAT\n"
                  + "XAxis = East\n"
                  + "END FORMAT\n"
                  + "BEGIN FRACTURE\n"
                  + "1 3 1 1e-6\n"
                  + "1 0 0 0\n"
                  + "2 3 0 0\n"
                  + "3 3 0.5 0\n"
                  + "0 0 0 1\n"
                  + "END FRACTURE\n"
                  + "BEGIN TESSFRACTURE\n"
                  + "2 3 1 1\n"
                  + "1 0 0 0\n"
                  + "2 3 0.5 0\n"
                  + "3 0 0.5 0\n"
                  + "1 1 2 3 1e-6\n"
                  + "END TESSFRACTURE\n",
          "a.ts",
              "GOCAD TSurf 1\nHEADER {\nname: top\n}\n"
                  + SYSTEM
                  + "TFACE\n"
                  + "VRTX 1 0 0 250\n"
                  + "PVRTX 2 3 0 250 7\n"
                  + "VRTX 3 3 0.5 250\n"
                  + "TRGL 1 2 3\n"
                  + "TFACE\n"
                  + "ATOM 4 1\n"
                  + "VRTX 9 0 0.5 250\n"
                  + "TRGL 4 3 9\n"
                  + "END\n");
  private static final String MODEL =
      """
      GOCAD Model3d 1
      HEADER {name:m}
      TFACE 1 none hull
      TFACE 2 top lid
      TFACE 3 none hull
      REGION 4 Universe
       -1 -3 0
      REGION 5 Upper sand
       +1 +2
       0
      REGION 6 Clay
       +3 -2 0
      END
      GOCAD TSurf 1
      HEADER {name:hull}
      TFACE
      VRTX 1 0 0 0
      VRTX 2 1 0 0
      VRTX 3 0 1 0
      VRTX 4 0 0 6
      TRGL 1 2 4
      TRGL 2 3 4
      TRGL 3 1 4
      TFACE
      VRTX 5 0 0 -12
      TRGL 1 2 5
      TRGL 2 3 5
      TRGL 3 1 5
      END
      GOCAD TSurf 1
      HEADER {name:lid}
      VRTX 1 0 0 0
      VRTX 2 1 0 0
      VRTX 3 0 1 0
      TRGL 1 2 3
      END
      """;

  @TempDir Path folder;

  private Assembly open(String name, String text) throws IOException {
    return new Inputs()
        .open(List.of(Files.writeString(folder.resolve(name), text)), Workers.SERIAL);
  }

  @Test
  void aFailedCellOfASpreadsheetIsNoComment() throws IOException {
    String rest = ",0,1,3,0,1,3,1,1\n";
    String good = "0,0,0,3,0,0,3,1,0\n";
    for (String cell : List.of("#DIV/0!", "#N/A", "#NAME?", "#WERT!", "#NV", "####")) {
      assertThatThrownBy(() -> open("bad.csv", good + cell + rest))
          .hasMessageContaining("bad.csv:2")
          .hasMessageContaining(cell);
    }
    assertThatThrownBy(() -> open("bad.csv", "#REF!,".repeat(9) + "\n" + good))
        .hasMessageContaining("bad.csv:1");
    for (String comment : List.of("#0" + rest, "# set 1\n", "#X,Y,Z\n", "#### 2 of 3\n")) {
      assertThat(open("good.csv", comment + good).complex().faces()).hasSize(1);
    }
  }

  @Test
  void eachFormatGivesTheSameSheet() throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Assembly assembly = open(file.getKey(), file.getValue());
      assertThat(assembly.summaries().get(0).area()).as(file.getKey()).isEqualTo(1.5);
      assertThat(assembly.diagnostics()).isEmpty();
    }
  }

  @Test
  void depthsPointDownInTheHorizontalUnit() throws IOException {
    Assembly assembly = open("a.ts", FILES.get("a.ts"));
    assertThat(assembly.model().units()).isEqualTo("km");
    assertThat(assembly.complex().outside().bounds().maxZ()).isEqualTo(-0.25);
    assertThat(
            open(
                    "a.pl",
                    "GOCAD PLine 1\n"
                        + "ILINE\n"
                        + "VRTX 1 0 0 0\n"
                        + "VRTX 2 0 3 4\n"
                        + "VRTX 3 1 3 4\n"
                        + "ILINE\n"
                        + "VRTX 4 9 0 0\n"
                        + "VRTX 5 7 0 0\n"
                        + "SEG 5 4\n"
                        + "END")
                .summaries()
                .get(0)
                .length())
        .isEqualTo(8);
  }

  @Test
  void aModelsRegionsKeepTheirNames() throws IOException {
    Assembly assembly = open("m.ml", MODEL);
    assertThat(assembly.regions())
        .extracting(region -> assembly.members(region) + " " + region.measure())
        .containsExactly("[m/Clay] 2.0", "[m/Upper sand] 1.0");
  }

  @Test
  void aBadRowIsLocated() {
    assertThatThrownBy(() -> open("a.csv", "0,0,0,1,1,1\n0,0,0,1,,0,1,1,0\n"))
        .hasMessageContaining("a.csv:2");
  }

  @Test
  void damagedFilesGiveAModelOrALocatedError() {
    Stream.concat(FILES.entrySet().stream(), Stream.of(Map.entry("m.ml", MODEL)))
        .forEach(
            file ->
                Mutations.tryAll(
                    folder.resolve(file.getKey()),
                    file.getValue().getBytes(StandardCharsets.UTF_8),
                    bytes -> bytes,
                    path -> new Inputs().open(List.of(path), Workers.SERIAL).diagnostics()));
  }
}
