package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mesh format, read by a program that is not ours. */
class MeshReadersTest {
  private static final String MODEL =
      """
      materials: {steel: {young: 210e9, poisson: 0.3, density: 7850}, brass: {young: 1e11, poisson: 0.33}}
      parts:
        - {name: base, material: steel, box: {min: [0, 0, 0], max: [2, 2, 1]}}
        - {name: stud, material: brass, box: {min: [0.5, 0.5, 1], max: [1.5, 1.5, 2]}}
      sets:
        foot: {select: faces, of: base, face: zmin, fix: [x, y, z]}
        top: {select: faces, of: stud, face: zmax, pressure: 1e6}
      mesh: {size: 0.5, order: %d}
      """;

  /** Prints the volume, if all are positive and each second-order node is amid its own edge. */
  private static final String VOLUME =
      """
      volumes = np.linalg.det(points[tets[:, 1:4]] - points[tets[:, :1]]) / 6
      assert volumes.min() > 0
      for node, ends in enumerate([(0, 1), (1, 2), (0, 2), (0, 3), (1, 3), (2, 3)][:tets.shape[1] - 4]):
          assert np.allclose(points[tets[:, 4 + node]], points[tets[:, ends]].mean(axis=1))
      print(tets.shape[1], round(volumes.sum(), 6))
      """;

  private static final String GMSH =
      """
      import gmsh, numpy as np
      gmsh.initialize()
      gmsh.option.setNumber("General.Verbosity", 2)
      gmsh.option.setNumber("Mesh.IgnorePeriodicity", 0)
      gmsh.open(name)
      """;

  @TempDir Path folder;

  /** The script reads the file into points and tets. */
  private void assertReadsWhole(String name, int order, String script) throws Exception {
    Programs.septum(folder, "mesh", MODEL.formatted(order), name);
    assertThat(Programs.python(folder, "name = '" + name + "'\n" + script + VOLUME))
        .isEqualTo(order == 1 ? "4 5.0" : "10 5.0");
  }

  @ParameterizedTest
  @CsvSource({"a.msh, 1", "a.msh, 2", "a.msh2, 2", "a.vtu, 2", "a.inp, 2", "a.mesh, 1"})
  void meshioReadsIt(String name, int order) throws Exception {
    assertReadsWhole(
        name,
        order,
        """
        import meshio, numpy as np
        mesh = meshio.read(name, "gmsh" if ".msh" in name else None)
        points, tets = mesh.points, np.vstack([block.data for block in mesh.cells if "tetra" in block.type])
        """);
  }

  @ParameterizedTest
  @CsvSource({"a.bdf, 1", "a.bdf, 2", "a.msh2, 1", "a.mesh, 1"})
  void gmshReadsIt(String name, int order) throws Exception {
    assertReadsWhole(
        name,
        order,
        GMSH
            + """
            tags, coordinates, _ = gmsh.model.mesh.getNodes()
            points = np.zeros((int(tags.max()) + 1, 3))
            points[tags] = coordinates.reshape(-1, 3)
            _, (elements,), (nodes,) = gmsh.model.mesh.getElements(3)
            tets = nodes.reshape(len(elements), -1).astype(int)
            tets = tets[:, [0, 1, 2, 3, 4, 5, 6, 7, 9, 8][:tets.shape[1]]]
            """);
  }

  @Test
  void aNastranDeckPressesTheTopAndHoldsTheFoot() throws Exception {
    Programs.septum(folder, "mesh", MODEL.formatted(1), "a.bdf");
    List<String> cards = List.of(Files.readString(folder.resolve("a.bdf")).split("(?<![*+])\n"));
    assertThat(cards.stream().flatMap(String::lines)).allMatch(line -> line.length() <= 80);
    Function<String, List<String[]>> fields =
        name ->
            cards.stream()
                .filter(card -> card.startsWith(name))
                .map(
                    card ->
                        card.lines()
                            .map(line -> "%-72s".formatted(line).substring(8, 72))
                            .collect(Collectors.joining())
                            .split(name.endsWith("*") ? "(?<=\\G.{16})" : "(?<=\\G.{8})"))
                .toList();
    ToDoubleFunction<String> height =
        id -> Double.parseDouble(fields.apply("GRID*").get(Integer.parseInt(id.strip()) - 1)[4]);
    assertThat(fields.apply("PLOAD4*"))
        .isNotEmpty()
        .allMatch(
            load ->
                Double.parseDouble(load[2]) == 1e6
                    && height.applyAsDouble(load[6]) == 2
                    && height.applyAsDouble(load[7]) < 2);
    assertThat(Arrays.stream(fields.apply("SPC1").get(0)).skip(2).filter(id -> !id.isBlank()))
        .hasSizeGreaterThan(8)
        .allMatch(id -> height.applyAsDouble(id) == 0);
    assertThat(fields.apply("MAT1*").stream().map(material -> Double.parseDouble(material[1])))
        .containsExactly(210e9, 1e11);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void vtkReadsExodusWithItsBlocksAndSideSets(int order) throws Exception {
    Programs.septum(folder, "mesh", MODEL.formatted(order), "a.exo");
    assertThat(
            Programs.python(
                    folder,
                    """
                    import vtk
                    reader = vtk.vtkExodusIIReader()
                    reader.SetFileName("a.exo")
                    reader.UpdateInformation()
                    for name in ("foot", "top"):
                        reader.SetSideSetArrayStatus(name, 1)
                    reader.Update()
                    for kind, measure in ((0, "Volume"), (4, "Area")):
                        blocks = reader.GetOutput().GetBlock(kind)
                        for i in range(blocks.GetNumberOfBlocks()):
                            sizes = vtk.vtkCellSizeFilter()
                            sizes.SetInputData(blocks.GetBlock(i))
                            sizes.ComputeSumOn()
                            sizes.Update()
                            total = sizes.GetOutput().GetFieldData().GetArray(measure).GetValue(0)
                            print(blocks.GetMetaData(i).Get(blocks.NAME()), round(total, 4), blocks.GetBlock(i).GetBounds()[4])
                    """)
                .lines())
        .containsExactly("steel 4.0 0.0", "brass 1.0 1.0", "foot 4.0 0.0", "top 1.0 2.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.msh", "a.msh2"})
  void gmshReadsThePeriodicPairs(String name) throws Exception {
    Programs.septum(
        folder,
        "mesh",
        "parts: [{name: a, box: {min: [0, 0, 0], max: [1, 2, 1]}}]\n"
            + "mesh: {size: 0.5, periodic: [y]}",
        name);
    assertThat(
            Programs.python(
                folder,
                "name = '"
                    + name
                    + "'\n"
                    + GMSH
                    + """
                    at = lambda tag: gmsh.model.mesh.getNode(tag)[0]
                    _, upper, lower, _ = gmsh.model.mesh.getPeriodicNodes(2, gmsh.model.getEntitiesForPhysicalGroup(2, 3)[0])
                    print(len(upper) > 4, {tuple(at(a) - at(b)) for a, b in zip(upper, lower)})
                    """))
        .isEqualTo("True {(0.0, 2.0, 0.0)}");
  }
}
