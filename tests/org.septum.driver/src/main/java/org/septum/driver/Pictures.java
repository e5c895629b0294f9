package org.septum.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes the manual's pictures of the workbench. Run it in the project's folder. */
public final class Pictures {
  private Pictures() {}

  public static void main(String[] arguments) throws IOException {
    Path root = Path.of("").toAbsolutePath();
    Path pictures = Files.createDirectories(root.resolve("docs/pictures"));
    try (Window window =
        new Window(
            root,
            Files.createTempDirectory("septum"),
            true,
            root.resolve("examples/bolted-flange.yaml"))) {
      window.await("4 parts, 9 regions.*");
      window.click("Cutting plane");

      window.click("\\[x\\] gasket.*");
      window.screenshot(pictures.resolve("workbench.png"));
      window.input("key", "Escape");
      window.menu("View", "Dark or Light");
      window.menu("Model", "Mesh");
      window.await(".* tetrahedra, .*");
      window.click("Colour=.*");
      window.input("key", "End", "Return");
      window.screenshot(pictures.resolve("mesh.png"));
    }
  }
}
