package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.septum.driver.Window;

/**
 * What releng/package made, installed outside the checkout in a read-only folder with a space in
 * its path.
 */
class PackagesTest {
  private static final Path DIST = Programs.ROOT.resolve(".build/dist");
  private static final String BEAM =
      """
      materials: {steel: {density: 8000}}
      parts: [{name: girder, material: steel, ibeam: {length: 2, height: 0.3, width: 0.1, web: 0.01, flange: 0.025}}]
      """;

  @TempDir static Path folder;
  private static Path home;
  private static Path work;

  private static Path made(String ending) throws IOException {
    try (Stream<Path> files = Files.list(DIST)) {
      return files.filter(file -> file.toString().endsWith(ending)).findFirst().orElseThrow();
    }
  }

  @BeforeAll
  static void install() throws Exception {
    Path installs = Files.createDirectory(folder.resolve("my programs"));
    work = Files.createDirectory(folder.resolve("work"));
    home = installs.resolve("septum");
    Programs.run(
        installs,
        "tar",
        "-xzf",
        made("linux-x86_64.tar.gz").toString(),
        "--one-top-level=septum",
        "--strip-components=1");
    Programs.run(installs, "dpkg-deb", "-x", made(".deb").toString(), "root");
    Programs.run(folder, "cp", "-R", Programs.ROOT + "/sdk/ibeam", "ibeam");
    Programs.run(
        folder.resolve("ibeam"),
        "mvn",
        "-B",
        "-q",
        "-Dseptum.repository=" + DIST.resolve("maven"),
        "package");
    Files.copy(folder.resolve("ibeam/target/ibeam.jar"), home.resolve("plugins/ibeam.jar"));
    Files.writeString(work.resolve("beam.yaml"), BEAM);
    Programs.run(folder, "sh", "-c", "chmod 755 . && chmod 777 work && chmod -R a-w 'my programs'");
  }

  @AfterAll
  static void unlock() throws Exception {
    Programs.run(folder, "chmod", "-R", "u+w", "my programs");
  }

  /** As an ordinary user, with none of this environment. */
  private static String run(Path launcher, String... words) throws Exception {
    List<String> command =
        new ArrayList<>(
            System.getProperty("user.name").equals("root")
                ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
                : List.of());
    command.addAll(
        List.of(
            "env",
            "-i",
            "PATH=/usr/bin:/bin",
            "HOME=" + work,
            "JAVA_HOME=" + System.getProperty("java.home"),
            launcher.toString()));
    command.addAll(List.of(words));
    return Programs.run(work, command.toArray(String[]::new));
  }

  @Test
  void theDebianPackageMeshesAndDraws() throws Exception {
    Path root = home.resolveSibling("root");
    Path septum = root.resolve("usr/bin/septum");
    assertThat(made(".deb").toString())
        .contains("_" + run(septum, "--version").replace("septum ", "") + "_");
    assertThat(
            run(
                septum,
                "mesh",
                root + "/usr/lib/septum/examples/wedge.stl",
                "--size",
                "0.1",
                "-o",
                "wedge.msh"))
        .contains("tetrahedra");
    run(septum, "render", root + "/usr/lib/septum/examples/frame.yaml", "-o", "frame.png");
    assertThat(work.resolve("frame.png")).isNotEmptyFile();
    assertThat(root.resolve("usr/share/applications/septum.desktop"))
        .content()
        .contains("Exec=septum open");
    assertThat(
            Programs.run(
                work,
                "bash",
                "-c",
                "source \"$0\"; COMP_WORDS=(septum me); COMP_CWORD=1; COMP_LINE='septum me';"
                    + " _complete_septum; echo $COMPREPLY",
                root + "/usr/share/bash-completion/completions/septum"))
        .isEqualTo("mesh");
  }

  @Test
  void aDroppedInPluginAddsAShapeAndAWriter() throws Exception {
    Path septum = home.resolve("bin/septum");
    run(septum, "build", "beam.yaml", "-o", "beam.bom");
    assertThat(work.resolve("beam.bom")).hasContent("material,mass\nsteel,120\n");
    assertThat(run(septum, "plugins")).contains("ibeam.jar\n  shapes: ibeam\n  writes: bom");
    assertThat(run(septum, "shapes")).contains("length, height, width, web, flange");
    assertThat(run(septum, "schema")).contains("\"ibeam\"");
    assertThat(run(septum, "build", "--help")).contains(".bom");
  }

  @Test
  void itsViewAndItsFormAreInTheWorkbench(@TempDir Path settings) throws Exception {
    try (Window window =
        new Window(
            home.resolve("bin/septum"), Programs.ROOT, settings, true, work.resolve("beam.yaml"))) {
      window.await("1 part, 1 region.*");
      window.click("tab Masses");
      window.await("steel,120");
      window.click("\\[x\\] girder.*");
      window.fill("Length", "3");
      window.await("steel,180");
    }
  }

  @Test
  void theOtherPlatformsHaveTheirOwnNatives() throws Exception {
    assertThat(Programs.run(work, "tar", "-tzf", made("macos-aarch64.tar.gz").toString()))
        .contains("swt.cocoa.macosx.aarch64", "NOT-RUN.txt", "configuration/config.ini")
        .doesNotContain("gtk");
    assertThat(
            Programs.python(
                work, "import zipfile; print(zipfile.ZipFile('" + made(".zip") + "').namelist())"))
        .contains("swt.win32.win32.x86_64", "bin/septum.cmd", "NOT-RUN.txt")
        .doesNotContain("gtk");
    try (ZipFile jogl = new ZipFile(home.resolve("lib/org.septum.jogl.jar").toFile())) {
      assertThat(jogl.stream().map(ZipEntry::getName))
          .contains(
              "natives/windows-amd64/jogl_desktop.dll",
              "natives/macosx-universal/libjogl_desktop.dylib");
    }
    assertThat(DIST.resolve("p2/content.jar")).exists();
  }
}
