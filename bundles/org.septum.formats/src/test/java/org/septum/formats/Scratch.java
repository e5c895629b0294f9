package org.septum.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;

/** Writes small files and opens them. */
final class Scratch {
  private final Path folder;

  Scratch(Path folder) {
    this.folder = folder;
  }

  Path write(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path write(String name, String content) {
    return write(name, content.getBytes(StandardCharsets.UTF_8));
  }

  Assembly open(String name, String content) {
    return open(write(name, content));
  }

  static Assembly open(Path... files) {
    Assembly assembly = new Inputs().open(List.of(files), Workers.SERIAL);
    assertThat(assembly.subdivision().validate(Workers.SERIAL)).isEmpty();
    return assembly;
  }

  static List<String> codes(Assembly assembly) {
    return assembly.diagnostics().stream().map(Diagnostic::code).toList();
  }

  static String report(Assembly assembly) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report.write(assembly, assembly.diagnostics(), Map.of(), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  /** A cube in OBJ, with relative indices so that cubes can follow each other. */
  static String cube(double x, double y, double z, double size, boolean outward) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 8; i++) {
      text.append("v ")
          .append(x + size * (i & 1))
          .append(' ')
          .append(y + size * (i >> 1 & 1))
          .append(' ')
          .append(z + size * (i >> 2))
          .append('\n');
    }
    for (int[] face :
        new int[][] {
          {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
        }) {
      text.append('f');
      IntStream.range(0, 4).forEach(i -> text.append(' ').append(face[outward ? i : 3 - i] - 8));
      text.append('\n');
    }
    return text.toString();
  }
}
