package org.septum.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.joml.Vector3d;
import org.septum.driver.Window;
import org.septum.formats.Inputs;
import org.septum.model.Assembly;
import org.septum.view.Cut;
import org.septum.view.Renderer;
import org.septum.view.Scene;
import org.septum.view.Shot;

/** How soon the workbench is usable, and how long its display thread pauses on a large model. */
final class WindowBenchmark {
  private WindowBenchmark() {}

  static void run() throws IOException {
    Path model = new Workload("rock", 20).modelFile().toAbsolutePath();
    Markdown.head("in the window", "takes", "limit");
    Path root = Path.of("").toAbsolutePath();
    Path home = Files.createTempDirectory("septum");
    // The system's file dialog holds the display thread while it is open, so the model comes from
    // the recent files.
    try (Window window = new Window(root, home, true, model)) {
      window.await("61 parts, .*");
      window.menu("File", "Quit");
      window.exitStatus();
    }
    try (Window window = new Window(root, home, true)) {
      window.await("Start a model");
      row("from the command to the welcome page", window.age(), 8000);
      window.input("sleep", 1);
      window.longestPause();
      window.menu("File", "Open Recent", model.getFileName() + "  (" + model.getParent() + ")");
      // Looking for a text visits every widget, which would add itself to the pauses.
      window.input("sleep", 5);
      window.await("61 parts, .*");
      window.input("sleep", 3);
      row("longest pause, opening `rock`", window.longestPause(), 200);
      for (String list : List.of("\\[x\\] p5 .*", "Filter by id.*")) {
        window.point(list, 0.5, 3);
        window.input("click", "--repeat", 60, "--delay", 30, 5);
      }
      row("longest pause, scrolling the tree and the contacts", window.longestPause(), 200);
      window.point("SceneCanvas", 0.42, 0.5);
      window.longestPause();
      for (int i = 0; i < 8; i++) {
        window.input("click", 1, "sleep", 0.5, "mousemove_relative", 16, 0, "sleep", 0.1);
      }
      Duration picking = window.longestPause();
      window.await("Region \\d+");
      row("longest pause, picking", picking, 200);
    }
    uploads(model);
  }

  private static void row(String what, Duration time, long limit) {
    Markdown.row(
        what, time.toMillis() + " ms", limit + (time.toMillis() > limit ? " ms, missed" : " ms"));
  }

  private static void uploads(Path model) throws IOException {
    Scene scene = Scene.of(Assembly.of(new Inputs().model(List.of(model))));
    Shot shot = Shot.of(scene, 800, 600).fitted();
    try (Renderer renderer = Renderer.open()) {
      renderer.draw(shot);
      long first = renderer.geometryBytes();
      renderer.draw(
          shot.with(shot.look().withRegionsShown(List.of(scene.volumes().get(0).region()), false)));
      renderer.draw(
          shot.with(shot.look().withCut(Cut.through(scene.bounds(), new Vector3d(1, 0, 0)))));
      Markdown.row(
          "geometry uploaded to hide a region and move the cut",
          (renderer.geometryBytes() - first)
              + " bytes, after "
              + Markdown.count(first)
              + " at first",
          "0");
    }
  }
}
