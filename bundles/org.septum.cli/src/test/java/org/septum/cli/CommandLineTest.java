package org.septum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("septum.root"), "examples");
  private static final String FRAME = EXAMPLES.resolve("frame.yaml").toString();

  @TempDir Path folder;

  private record Run(int status, String out, String err) {}

  private static Run run(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    return new Run(
        Main.run(out, err, words),
        out.toString(StandardCharsets.UTF_8),
        err.toString(StandardCharsets.UTF_8));
  }

  @Test
  void everyExampleIsValidAndDrawsNoWarning() {
    assertThat(EXAMPLES.toFile().listFiles())
        .isNotEmpty()
        .allSatisfy(
            file ->
                assertThat(run("check", file.toString(), "--strict"))
                    .matches(run -> run.status == 0 && run.out.contains("is valid")));
  }

  @Test
  void buildPrintsTablesOrTheReport() {
    assertThat(run("build", FRAME).out)
        .startsWith("21 regions, 32 face contacts")
        .containsPattern("C40 +1.92\n")
        .containsPattern("footings +faces +4 +0.64\n");
    assertThat(run("build", FRAME, "--set", "height=4", "--report", "-").out)
        .startsWith("{\"septum\": 1,")
        .contains("{\"name\": \"C40\", \"volume\": 2.56}");
    assertThat(run("build", FRAME, "--quiet")).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void filesDoNotDependOnTheNumberOfThreads() {
    for (String threads : List.of("1", "4")) {
      assertThat(
              run(
                      "build",
                      EXAMPLES.resolve("bolted-flange.yaml").toString(),
                      "--threads",
                      threads,
                      "-o",
                      folder.resolve(threads + ".msh").toString())
                  .status)
          .isZero();
    }
    assertThat(folder.resolve("1.msh")).hasSameBinaryContentAs(folder.resolve("4.msh"));
  }

  @Test
  void meshPrintsAndReportsItsQuality() {
    Path deck = folder.resolve("frame.msh");
    assertThat(
            run(
                    "mesh",
                    FRAME,
                    "--size",
                    "0.5",
                    "--order",
                    "2",
                    "--msh-version",
                    "2.2",
                    "-o",
                    deck.toString())
                .out)
        .containsPattern("\\d+ tetrahedra of order 2 on \\d+ nodes, at size 0.5")
        .contains("least angle", "worst element");
    assertThat(deck).content().startsWith("$MeshFormat\n2.2 0 8");
    assertThat(run("mesh", FRAME, "--size", "0.5", "--report", "-").out)
        .contains("\"mesh\": {\"size\": 0.5, \"order\": 1", "\"histogram\": [0,0,0,");
  }

  @Test
  void probeNamesCellsAndFollowsRays() {
    assertThat(run("probe", FRAME, "--at", "0.2,0.2,0").out)
        .contains("face between outside and region 1", "face: zmin of column", "set: footings");
    assertThat(run("probe", FRAME, "--at", "-1,-1,-1").out).isEqualTo("(-1, -1, -1): outside\n");
    assertThat(run("probe", FRAME, "--at", "-1,0.2,1", "--toward", "0,0.2,1", "--report", "-").out)
        .contains("\"entry\": 1.0, \"exit\": 1.4", "\"entry\": 6.0, \"exit\": 6.4");
  }

  @Test
  void sectionDrawsAndMeasuresTheCut() throws IOException {
    Path svg = folder.resolve("cut.svg");
    assertThat(run("section", FRAME, "--plane", "0,0,1,0,0,1", "-o", svg.toString()).out)
        .contains("cuts 4 regions", "0.16");
    assertThat(Files.readString(svg)).contains(">C40</text>", ">1 m</text>");
    assertThat(run("section", FRAME, "--plane", "0,0,9,0,0,1", "-o", svg.toString()))
        .matches(run -> run.status == 2 && run.err.contains("cuts nothing"));
  }

  @Test
  void strictTurnsAWarningIntoAFailureThatWritesNothing() throws IOException {
    String sheet =
        Files.writeString(folder.resolve("sheet.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")
            .toString();
    assertThat(run("build", sheet).err).startsWith("warning: open-surface: sheet: ");
    assertThat(run("build", sheet, "--strict", "-o", folder.resolve("a.vtu").toString()).status)
        .isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("sheet.obj");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "biuld | build",
        "build | INPUT",
        "build nowhere.stl | no such file",
        "build FRAME -o a.xyz | .vtu",
        "build FRAME -o no/folder/a.vtu | folder",
        "build FRAME --threads 0 | at least 1",
        "build FRAME --set hieght=1 | height",
        "build FRAME --report FRAME | overwritten",
        "probe FRAME --at 1,2 | X,Y,Z"
      })
  void badUsageExitsWithTwoAndNoTrace(String line, String message) {
    Run run =
        run(
            Arrays.stream(line.split(" "))
                .map(word -> word.replace("FRAME", FRAME))
                .toArray(String[]::new));
    assertThat(run.status).isEqualTo(2);
    assertThat(run.err).contains(message).doesNotContain("\tat ");
  }
}
