package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.septum.cli.Main;
import org.septum.model.spi.Extension;

/** Plug-ins of every other kind, and bad ones. */
class PluginsTest {
  private static final String SOURCE =
      """
      import java.io.*; import java.nio.file.Path; import java.util.*; import java.util.function.*;
      import org.septum.geometry.*; import org.septum.mesh.*; import org.septum.model.*; import org.septum.model.diagnostic.*;
      import org.septum.model.figure.Figure; import org.septum.model.shape.*; import org.septum.model.spi.*; import org.septum.model.surface.Reading;
      public class Many implements Extension {
        public List<ShapeType> shapeTypes() { return List.of(ShapeType.of("fails", "", in -> { throw new IllegalStateException("no"); }, Parameter.required("a", Parameter.Type.NUMBER))); }
        public List<GeometryReader> readers() { return List.of(new GeometryReader() {
          public List<String> extensions() { return List.of("cube"); }
          public boolean recognizes(FileHead head) { throw new IllegalStateException("no"); }
          public List<Figure> read(Path file, Reading reading, Workers workers) { return new Evaluator(workers).figures(Shapes.box(Vector0(), org.septum.geometry.Vector.of(2, 2, 2)), Box.EMPTY); } }); }
        static org.septum.geometry.Vector Vector0() { return org.septum.geometry.Vector.ZERO; }
        public List<Service> services() { return List.of(
          new Check() { public String name() { return "big"; } public List<Diagnostic> run(Assembly a) { return List.of(Diagnostic.warning("big", "it is big", List.of(), Point.binary(0, 0, 0))); } },
          new Check() { public String name() { return "bad"; } public List<Diagnostic> run(Assembly a) { throw new NoSuchMethodError("gone"); } },
          new MeshFormat() { public String name() { return "count"; } public void write(TetMesh m, OutputStream out, Consumer<Diagnostic> w) throws IOException { out.write(("nodes " + m.nodeCount()).getBytes()); } },
          new Mesher() { public String name() { return "lazy"; } public void mesh(Task task, Answer answer) {} },
          new Analysis() { public String name() { return "scaled"; } public String summary() { return "Scale it."; }
            public List<Parameter> parameters() { return List.of(Parameter.required("by", Parameter.Type.INTEGER)); }
            public Result run(Assembly a, Arguments in) { return new Result("is " + a.regions().get(0).measure() * in.integer("by"), Map.of(), List.of(), Map.of()); } }); }
      }
      """;

  @TempDir static Path folder;

  private static void jar(String name, String imports, String provider) throws IOException {
    Manifest manifest =
        new Manifest(
            new ByteArrayInputStream(
                Samples.bytes("Manifest-Version: 1.0\nImport-Package: " + imports + "\n")));
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve(name)), manifest)) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + Extension.class.getName()));
      jar.write(Samples.bytes(provider));
      for (File compiled : folder.toFile().listFiles((parent, file) -> file.endsWith(".class"))) {
        jar.putNextEntry(new JarEntry(compiled.getName()));
        Files.copy(compiled.toPath(), jar);
      }
    }
  }

  @BeforeAll
  static void dropIn() throws Exception {
    Files.writeString(folder.resolve("Many.java"), SOURCE);
    Programs.run(
        folder,
        System.getProperty("java.home") + "/bin/javac",
        "-cp",
        System.getProperty("java.class.path"),
        "Many.java");
    jar("many.jar", "org.septum.model;version=\"[1.0,2)\"", "Many");
    jar("future.jar", "org.septum.model;version=\"[2.0,3)\"", "Many");
    jar("hollow.jar", "java.util", "Absent");
    Files.writeString(folder.resolve("text.jar"), "not a jar");
    Files.writeString(folder.resolve("a.cube"), "");
    System.setProperty("septum.plugins", folder.toString());
  }

  @AfterAll
  static void takeOut() {
    System.clearProperty("septum.plugins");
  }

  private static String septum(int status, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(Main.run(out, out, words)).as("%s", out).isEqualTo(status);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void badOnesAreNamedAndSkipped() {
    assertThat(septum(0, "plugins"))
        .contains(
            "future.jar is skipped: it needs version 2.0",
            "hollow.jar is skipped",
            "text.jar is skipped",
            "many.jar\n  checks: bad big\n  commands: scaled");
  }

  @Test
  void aReaderACheckACommandAndAMeshFormatWork() {
    assertThat(septum(0, "scaled", folder + "/a.cube", "--by", "3"))
        .contains("is 24.0", "warning: big: it is big", "the plug-in many.jar failed");
    septum(0, "mesh", folder + "/a.cube", "--size", "1", "-o", folder + "/a.count");
    assertThat(folder.resolve("a.count")).content().matches("nodes \\d\\d+");
  }

  @Test
  void oneThatFailsFailsOnlyItsOwnOperation() throws IOException {
    Path model = Files.writeString(folder.resolve("m.yaml"), "parts: [{name: a, fails: 1}]");
    assertThat(septum(1, "build", model.toString()))
        .contains("the plug-in many.jar failed at Many.java")
        .doesNotContain("\tat ");
    assertThat(septum(2, "mesh", folder + "/a.cube", "--engine", "lazy"))
        .contains("'lazy' did not fill a region");
  }
}
