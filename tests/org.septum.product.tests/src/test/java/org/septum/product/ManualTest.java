package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.septum.cli.Main;

/** Runs what the manual shows. */
class ManualTest {
  @TempDir Path folder;

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Programs.ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private String runJava(String code) throws Exception {
    String imports =
        Stream.of("geometry", "complex", "model", "model.shape", "mesh", "formats")
            .map(name -> "import org.septum." + name + ".*;")
            .collect(Collectors.joining());
    Files.writeString(
        folder.resolve("Manual.java"),
        imports
            + "import java.util.List; import java.util.Map; import java.nio.file.Path;"
            + "class Manual { public static void main(String[] words) throws Exception {"
            + code
            + "}}");
    return Programs.run(
        folder,
        System.getProperty("java.home") + "/bin/java",
        "-cp",
        Programs.ROOT + "/bundles/org.septum.cli/target/lib/*",
        "Manual.java");
  }

  private String runShell(String page) throws Exception {
    for (String name : List.of("septum", "examples")) {
      Files.createSymbolicLink(folder.resolve(name), Programs.ROOT.resolve(name));
    }
    assertThat(blocks(page, "sh")).isNotEmpty();
    return Programs.run(folder, "sh", "-ec", String.join("", blocks(page, "sh")));
  }

  @Test
  void theLibrarysCodeRunsOnAPlainClassPath() throws Exception {
    assertThat(runJava(String.join("", blocks("docs/library.md", "java"))))
        .contains(
            "1-2: 2.63", "2 faces meet along 4.0", "insert joint split 9", "step 3: 3 split faces");
    assertThat(blocks("docs/library.md", "java").get(0).lines()).hasSizeLessThanOrEqualTo(10);
    assertThat(folder.resolve("bar.msh")).content().contains("\"steel\"");
  }

  @Test
  void theReadmesModelBuilds() throws IOException {
    Programs.septum(folder, "build", blocks("README.md", "yaml").get(0), "a.csv");
    assertThat(Files.readAllLines(folder.resolve("a.csv")))
        .filteredOn(line -> line.startsWith("region,"))
        .hasSize(3);
  }

  @Test
  void theTutorialEndsWithASolvedModel() throws Exception {
    Files.writeString(folder.resolve("shelf.yaml"), blocks("docs/tutorial.md", "yaml").get(0));
    assertThat(runShell("docs/tutorial.md"))
        .contains("2 regions, 0 face contacts", "2 regions, 1 face contact", "Job finished");
  }

  @ParameterizedTest
  @CsvSource({"geology, network.graphml", "offsets, cell.inp", "studies, frames.csv"})
  void aPagesCommandsRun(String page, String output) throws Exception {
    runShell("docs/" + page + ".md");
    assertThat(folder.resolve(output)).isNotEmptyFile();
  }

  @Test
  void everyExampleBuildsAndMeetsTheSchemaWhichRefusesAMisspelling() throws Exception {
    try (OutputStream out = Files.newOutputStream(folder.resolve("schema.json"))) {
      assertThat(Main.run(out, System.err, "schema")).isZero();
    }
    List<File> examples =
        List.of(
            Programs.ROOT
                .resolve("examples")
                .toFile()
                .listFiles((parent, name) -> name.endsWith(".yaml")));
    assertThat(examples)
        .allMatch(
            example ->
                Main.run(
                        OutputStream.nullOutputStream(),
                        System.err,
                        "check",
                        "-q",
                        example.toString())
                    == 0);
    assertThat(
            Programs.python(
                folder,
                """
                import glob, json, jsonschema, yaml
                schema = jsonschema.Draft7Validator(json.load(open('schema.json')))
                print(sum(schema.is_valid(yaml.safe_load(open(name))) for name in glob.glob('%s/examples/*.yaml')),
                      schema.is_valid({'parts': [{'name': 'a', 'sphere': {'centre': [0, 0, 0], 'radius': 1}}]}))
                """
                    .formatted(Programs.ROOT)))
        .isEqualTo(examples.size() + " False");
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (File page :
        Stream.concat(
                Stream.of(Programs.ROOT.resolve("README.md").toFile()),
                Arrays.stream(
                    Programs.ROOT
                        .resolve("docs")
                        .toFile()
                        .listFiles((parent, name) -> name.endsWith(".md"))))
            .toList()) {
      Pattern.compile("\\]\\(([^)#]+)")
          .matcher(Files.readString(page.toPath()))
          .results()
          .forEach(
              link ->
                  assertThat(page.toPath().resolveSibling(link.group(1)))
                      .as("in %s", page)
                      .exists());
    }
  }
}
