package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  @Test
  void itRunsThroughALinkFromAnyFolderAndInAnyLocale(@TempDir Path folder) throws Exception {
    Files.createSymbolicLink(folder.resolve("link"), Programs.ROOT.resolve("septum"));
    Files.copy(Programs.ROOT.resolve("examples/wedge.stl"), folder.resolve("a.stl"));
    Files.writeString(
        folder.resolve("go.sh"),
        "mv a.stl 'coin é.stl' && LC_ALL=C ./link build 'coin é.stl' --report - && rm coin*");
    assertThat(Programs.run(folder, "sh", "go.sh"))
        .startsWith("{")
        .contains("\"name\": \"coin é\", \"cells\": [6,9,5,1], \"volume\": 0.018");
  }
}
