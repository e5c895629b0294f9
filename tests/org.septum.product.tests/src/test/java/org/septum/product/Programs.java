package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.septum.cli.Main;

/** Runs other programs. One that is missing fails the test; run-tests installs them all. */
final class Programs {
  static final Path ROOT = Path.of(System.getProperty("septum.root"));

  private Programs() {}

  /** The standard output of a command that must succeed. */
  static String run(Path folder, String... command) throws Exception {
    File out = File.createTempFile("septum", ".out");
    File err = File.createTempFile("septum", ".err");
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectOutput(out)
              .redirectError(err)
              .start();
      boolean ended = process.waitFor(5, TimeUnit.MINUTES);
      process.destroyForcibly();
      assertThat(ended && process.exitValue() == 0)
          .as(
              "%s: %s%s",
              command[0], Files.readString(err.toPath()), Files.readString(out.toPath()))
          .isTrue();
      return Files.readString(out.toPath()).strip();
    } finally {
      out.delete();
      err.delete();
    }
  }

  /** Debian's Python, which sees Debian's packages. */
  static String python(Path folder, String script) throws Exception {
    return run(folder, "/usr/bin/python3", "-c", script);
  }

  /** Runs our command line in this process, on a model given as text. */
  static void septum(Path folder, String command, String model, String... outputs)
      throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(command, Files.writeString(folder.resolve("model.yaml"), model).toString()));
    Arrays.stream(outputs)
        .forEach(name -> words.addAll(List.of("-o", folder.resolve(name).toString())));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(OutputStream.nullOutputStream(), err, words.toArray(String[]::new)))
        .as("%s", err)
        .isZero();
  }
}
