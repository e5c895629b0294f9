package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  private static String blocks(String page, String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Programs.ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining());
  }

  @Test
  void theLibrarysCodeRunsOnAPlainClassPath(@TempDir Path folder) throws Exception {
    String imports =
        Stream.of("geometry", "complex", "model", "model.shape", "mesh", "formats")
            .map(name -> "import org.septum." + name + ".*;")
            .collect(Collectors.joining());
    Files.writeString(
        folder.resolve("Manual.java"),
        imports
            + "import java.util.List; import java.util.Map; import java.nio.file.Path;"
            + "class Manual { public static void main(String[] words) throws Exception {"
            + blocks("docs/library.md", "java")
            + "}}");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    assertThat(
            Programs.run(
                folder,
                java,
                "-cp",
                Programs.ROOT + "/bundles/org.septum.cli/target/lib/*",
                "Manual.java"))
        .contains(
            "1-2: 2.63", "2 faces meet along 4.0", "insert joint split 9", "step 3: 3 split faces");
  }

  @Test
  void theReadmesModelBuilds(@TempDir Path folder) throws IOException {
    Programs.septum(folder, "build", blocks("README.md", "yaml"), "a.csv");
    assertThat(Files.readAllLines(folder.resolve("a.csv")))
        .filteredOn(line -> line.startsWith("region,"))
        .hasSize(3);
  }
}
