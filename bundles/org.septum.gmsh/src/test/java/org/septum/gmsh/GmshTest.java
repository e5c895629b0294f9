package org.septum.gmsh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.septum.formats.Inputs;
import org.septum.geometry.Box;
import org.septum.geometry.Sum;
import org.septum.geometry.Workers;
import org.septum.mesh.Block;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.ModelException;

/** Needs Gmsh, which also makes the CAD files. */
class GmshTest {
  private static final String PIN_IN_BLOCK =
      "Box(1) = {0, 0, 0, 4, 4, 0.1}; Cylinder(2) = {2, 2, 0, 0, 0, 3, 1}; BooleanDifference(3) ="
          + " {Volume{1}; Delete;}{Volume{2};};";

  @TempDir Path folder;

  private Path made(String geometry, String name, String... options) throws Exception {
    Files.writeString(folder.resolve("a.geo"), "SetFactory(\"OpenCASCADE\");\n" + geometry + "\n");
    List<String> command =
        new ArrayList<>(List.of("gmsh", "a.geo", options.length == 0 ? "-0" : "-3", "-o", name));
    command.addAll(List.of(options));
    assertThat(
            new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor())
        .isZero();
    return folder.resolve(name);
  }

  private static Assembly open(Path file) {
    return new Inputs().open(List.of(file), Workers.allCores());
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "brep"})
  void solidsThatMateShareTheirFacets(String extension) throws Exception {
    Assembly assembly =
        open(Files.move(made(PIN_IN_BLOCK, "a." + extension), folder.resolve("\"; Exit; é.dat")));
    assertThat(assembly.regions()).hasSize(2);
    assertThat(assembly.contacts().get(0).area()).isCloseTo(0.2 * Math.PI, withinPercentage(0.5));
    assertThat(assembly.complex().outside().bounds()).isEqualTo(new Box(0, 0, 0, 4, 4, 3));
    assertThat(assembly.diagnostics()).isEmpty();
  }

  @Test
  void solidsThatOverlapStayWholeAndKeepTheirNames() throws Exception {
    Path file = made("Box(1) = {0, 0, 0, 2, 2, 2}; Box(2) = {1, 1, 1, 3, 3, 3};", "a.step");
    Files.writeString(
        file,
        Files.readString(file)
            .replaceAll("(?s)'Open CASCADE STEP translator [\\d.]+ 1\\.(\\d)'", "'100%s \"$1\"'"));
    Assembly assembly = open(file);
    assertThat(assembly.regions())
        .extracting(region -> region.measure() + " " + assembly.members(region))
        .containsExactlyInAnyOrder(
            "7.0 [a/100%s \"1\"]", "26.0 [a/100%s \"2\"]", "1.0 [a/100%s \"1\", a/100%s \"2\"]");
  }

  @Test
  void aCavityIsEmpty() throws Exception {
    Assembly assembly =
        open(
            made(
                "Box(1) = {0, 0, 0, 3, 3, 3}; Sphere(2) = {1.5, 1.5, 1.5, 1}; BooleanDifference(3)"
                    + " = {Volume{1}; Delete;}{Volume{2}; Delete;};",
                "a.step"));
    assertThat(assembly.summaries().get(0).volume())
        .isCloseTo(27 - 4 * Math.PI / 3, withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource({"msh22, -v", "msh22, -bin", "msh41, -v", "msh41, -bin"})
  void itsOwnMeshesAreRead(String format, String option) throws Exception {
    Assembly assembly =
        open(
            made(
                "Box(1) = {0, 0, 0, 1, 1, 1}; Box(2) = {1, 0, 0, 2, 1, 1}; Coherence; Physical"
                    + " Volume(\"a\") = {1}; Physical Volume(\"b\") = {2};",
                "m.msh",
                "-order",
                "2",
                "-format",
                format,
                option.equals("-v") ? "-nopopup" : option));
    assertThat(assembly.complex().cellCounts()).containsExactly(12, 20, 11, 2);
    assertThat(assembly.regions())
        .extracting(assembly::members)
        .containsExactlyInAnyOrder(List.of("m/a"), List.of("m/b"));
  }

  @Test
  void aDamagedFileOrAMissingGmshIsExplained() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.step"),
            Files.readString(made(PIN_IN_BLOCK, "a.step")).substring(0, 3000));
    assertThatThrownBy(() -> open(file))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("a.step");
    System.setProperty("septum.gmsh", folder.resolve("absent").toString());
    try {
      assertThatThrownBy(() -> open(file)).hasMessageContaining("apt-get install gmsh");
    } finally {
      System.clearProperty("septum.gmsh");
    }
  }

  @Test
  void itMeshesCracksWiresAndCurvedInclusions() throws Exception {
    Assembly assembly =
        open(
            Files.writeString(
                folder.resolve("m.yaml"),
                """
                parts:
                  - {name: block, box: {min: [0, 0, 0], max: [3, 3, 3]}}
                  - {name: rod, cylinder: {from: [1, 1, 1], to: [1, 1, 4], radius: 0.5, segments: 12}}
                  - {name: crack, polygon: [[2, 1, 0.5], [3, 1, 0.5], [3, 2, 0.5], [2, 2, 0.5]]}
                  - {name: wire, polyline: [[2.5, 2.5, 1], [2.5, 2.5, 3]]}
                sets: {lips: {select: faces, of: crack, interface: split}}
                mesh: {size: 0.4, order: 2, engine: gmsh}
                """));
    TetMesh mesh = TetMesh.of(assembly);
    ToDoubleFunction<Block.Kind> total =
        kind ->
            Sum.of(
                mesh.blocks(kind),
                block ->
                    IntStream.range(0, block.size())
                        .mapToDouble(i -> mesh.measure(block, i))
                        .sum());
    assertThat(total.applyAsDouble(Block.Kind.TETRAHEDRON)).isCloseTo(27.76, within(0.03));
    assertThat(total.applyAsDouble(Block.Kind.FRONT)).isCloseTo(1, within(1e-12));
    assertThat(total.applyAsDouble(Block.Kind.LINE)).isCloseTo(2, within(1e-12));
    assertThat(mesh.count(Block.Kind.TETRAHEDRON)).isBetween(1500, 6000);
  }
}
