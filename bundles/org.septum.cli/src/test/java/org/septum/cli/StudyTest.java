package org.septum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private int build(String... words) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.yaml"),
            "parameters: {a: 1, b: 1}\n"
                + "materials: {m: {}}\n"
                + "parts: [{name: p, material: m, box: {min: [0, 0, 0], max: [a, b, 1]}}]");
    return Main.run(
        out,
        out,
        Stream.concat(Stream.of("build", model.toString()), Arrays.stream(words))
            .toArray(String[]::new));
  }

  @Test
  void listsAndRangesAreExactAndBracketsKeepTheirCommas() {
    assertThat(new Study(Map.of("a", "0.1:0.35:0.1, max(1, 2), [1, 2, 3], 3:1:-2")).cases)
        .extracting(each -> each.values().get("a"))
        .containsExactly("0.1", "0.2", "0.3", "max(1, 2)", "[1, 2, 3]", "3", "1");
  }

  @Test
  void oneFailureDoesNotStopTheRest() throws IOException {
    assertThat(
            build(
                "--set",
                "a=2,-1",
                "--set",
                "b=3:4",
                "-o",
                folder + "/{a}x{b}.stl",
                "--summary",
                folder + "/all.csv"))
        .isEqualTo(2);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("m.yaml", "2x3.stl", "2x4.stl", "all.csv");
    assertThat(folder.resolve("all.csv"))
        .hasContent(
            "case,a,b,status,warnings,regions,contacts,volume:m\n"
                + "1,2,3,done,0,1,0,6\n"
                + "2,2,4,done,0,1,0,8\n"
                + "3,-1,3,failed,,,,\n"
                + "4,-1,4,failed,,,,\n");
    assertThat(out.toString(StandardCharsets.UTF_8)).contains("case 3: error: ", "m.yaml:3");
  }

  @Test
  void oneCaseRunsAloneAndNoneOverwritesAnother() throws IOException {
    assertThat(build("--set", "a=1:5", "--case", "4", "-o", folder + "/{case}.stl")).isZero();
    assertThat(build("--set", "a=1:5", "--set", "b=1,2", "-o", folder + "/{a}.stl")).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("m.yaml", "4.stl");
  }
}
