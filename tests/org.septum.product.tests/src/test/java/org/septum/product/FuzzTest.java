package org.septum.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.septum.formats.Inputs;
import org.septum.geometry.Workers;

/**
 * Damaged files give a model or an error that names the file. {@code -Dseptum.fuzz=N} tries N of
 * each.
 */
class FuzzTest {
  private static final String MODEL =
      """
      parameters: {a: 2, v: [1, 0, 0]}
      materials: {m: {dominance: 1, color: "#102030"}}
      shapes: {s: &s {cylinder: {from: [0, 0, 0], to: v, radius: sqrt(a) / 2, segments: 5}}}
      parts:
        - {name: p, material: m, difference: [box: {min: [0, 0, 0], max: [a, a, 1]}, s], transform: [rotate: {axis: v, degrees: 30}]}
        - {name: q, polygon: [[0, 0, 0], [1, 0, 0], [0, 1, 1]], repeat: {count: 2, translate: v}, clip: *s}
      sets: {t: {select: faces, between: [m, outside], fix: [x]}}
      tolerance: 0.01
      mesh: {size: 1, order: 2}
      """;

  @TempDir Path folder;

  private void fuzz(String name, byte[] sound, UnaryOperator<byte[]> packing) {
    Mutations.tryAll(
        folder.resolve(name),
        sound,
        packing,
        file -> new Inputs().open(List.of(file), Workers.SERIAL).diagnostics());
  }

  @Test
  void geometryFiles() {
    Samples.all().forEach((name, content) -> fuzz(name, content, bytes -> bytes));
    fuzz(
        "inner.3mf",
        Samples.bytes(
            Samples.model3mf(
                "inch",
                "<object id='1' name='a'>"
                    + Samples.MESH
                    + "</object><object id='2'><components><component objectid='1' transform='1 0 0"
                    + " 0 1 0 0 0 1 2 0 0'/></components></object>",
                "<item objectid='2'/>")),
        Samples::zipped);
  }

  @Test
  void modelFiles() {
    fuzz("m.yaml", Samples.bytes(MODEL), bytes -> bytes);
  }

  @Test
  void savedComplexes() throws IOException {
    Programs.septum(folder, "build", MODEL, "a.septum");
    fuzz("a.septum", Files.readAllBytes(folder.resolve("a.septum")), bytes -> bytes);
  }
}
