package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of a complex, read by the programs that they are meant for. */
class OtherReadersTest {
  private static final String MODEL =
      """
      materials: {steel: {dominance: 5}, concrete: {}}
      parts:
        - {name: a, material: steel, box: {min: [0, 0, 0], max: [2, 2, 2]}}
        - {name: b, material: concrete, box: {min: [1, 1, 1], max: [4, 3, 3]}}
        - {name: crack, polygon: [[0.2, 0.2, 0.5], [0.8, 0.2, 0.5], [0.8, 0.8, 0.5]]}
        - {name: tie, polyline: [[3, 2, 1.5], [3, 2, 2.5]]}
      sets:
        bond: {select: faces, between: [steel, concrete]}
      """;

  /** Each region's volume, from the triangles and the ids on their two sides. */
  private static final String VOLUMES =
      """
      import meshio, numpy as np
      mesh = meshio.read(name)
      volumes = np.zeros(4)
      for block, back, front in zip(mesh.cells, mesh.cell_data["region_back"], mesh.cell_data["region_front"]):
          if block.type == "triangle":
              cones = np.linalg.det(mesh.points[block.data]) / 6
              np.add.at(volumes, back.astype(int), cones)
              np.add.at(volumes, front.astype(int), -cones)
      print(volumes.round(9).tolist())
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.vtu", "a.msh"})
  void meshioFindsEachRegionOnItsSideOfEachFacet(String name) throws Exception {
    Programs.septum(folder, "build", MODEL, name);
    assertThat(Programs.python(folder, "name = '" + name + "'\n" + VOLUMES))
        .isEqualTo("[-19.0, 7.0, 1.0, 11.0]");
  }

  @Test
  void vtkMeasuresASet() throws Exception {
    Programs.septum(folder, "build", MODEL, "a.vtu");
    assertThat(
            Programs.python(
                folder,
                """
                from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader
                reader = vtkXMLUnstructuredGridReader()
                reader.SetFileName("a.vtu")
                reader.Update()
                grid = reader.GetOutput()
                bond = grid.GetCellData().GetArray("set:bond")
                print(sum(grid.GetCell(i).ComputeArea() for i in range(grid.GetNumberOfCells()) if bond.GetValue(i)))
                """))
        .isEqualTo("3.0");
  }

  @Test
  void gmshSeesTheGroupsAndVolumes() throws Exception {
    Programs.septum(folder, "build", MODEL, "a.msh");
    assertThat(
            Programs.python(
                    folder,
                    """
                    import gmsh
                    gmsh.initialize()
                    gmsh.option.setNumber("General.Verbosity", 2)
                    gmsh.open("a.msh")
                    for group in gmsh.model.getPhysicalGroups():
                        print(group[0], gmsh.model.getPhysicalName(*group), len(gmsh.model.getEntitiesForPhysicalGroup(*group)))
                    """)
                .lines())
        .containsExactlyInAnyOrder(
            "1 tie 1",
            "2 crack 1",
            "2 bond 3",
            "2 steel|outside 6",
            "2 concrete|outside 6",
            "2 steel|steel 3",
            "3 steel 2",
            "3 concrete 1");
  }

  @Test
  void tetgenFillsEachRegionUnderItsId() throws Exception {
    Programs.septum(folder, "build", MODEL, "a.poly");
    Programs.run(folder, "tetgen", "-pAQ", "a.poly");
    assertThat(
            Programs.python(
                folder,
                """
                import numpy as np
                nodes, tets = np.loadtxt("a.1.node", skiprows=1)[:, 1:], np.loadtxt("a.1.ele", skiprows=1, dtype=int)
                corners = nodes[tets[:, 1:5] - 1]
                print(np.bincount(tets[:, 5], abs(np.linalg.det(corners[:, 1:] - corners[:, :1])) / 6).round(9).tolist())
                """))
        .isEqualTo("[0.0, 7.0, 1.0, 11.0]");
  }

  @Test
  void vtkFindsEachBlocksVolumeInItsPolyhedron(@TempDir Path own) throws Exception {
    Programs.septum(
        own,
        "blocks",
        Files.readString(Programs.ROOT.resolve("examples/jointed-slope.yaml"))
            .replace("{excavation: tunnel}", "{excavation: tunnel, convex: true}"),
        "a.vtu",
        "a.json");
    assertThat(
            Programs.python(
                own,
                """
                import json, vtk
                reader = vtk.vtkXMLUnstructuredGridReader()
                reader.SetFileName('a.vtu')
                sizes = vtk.vtkCellSizeFilter()
                sizes.SetInputConnection(reader.GetOutputPort())
                sizes.Update()
                found = sizes.GetOutput().GetCellData().GetArray('Volume')
                blocks = json.load(open('a.json'))['blocks']
                print(len(blocks) > 100, abs(sum(found.GetValue(i) for i in range(len(blocks))) / sum(b['volume'] for b in blocks) - 1) < 0.01)
                """))
        .isEqualTo("True True");
  }
}
