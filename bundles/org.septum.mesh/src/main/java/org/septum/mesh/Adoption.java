package org.septum.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Spot;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;

/** Takes in another mesher's answer, and refuses it unless it conforms and fills each region. */
final class Adoption implements Mesher.Answer {
  private final Brief brief;
  private final String name;
  private final Tetrahedra mesh;

  private Adoption(Brief brief, String name) {
    this.brief = brief;
    this.name = name;
    mesh = new Tetrahedra(brief.assembly.complex().outside().bounds());
  }

  static Tetrahedra of(Mesher mesher, Brief brief, Workers workers) {
    if (!brief.settings.periodic().isEmpty()) {
      throw new ModelException("the engine '" + mesher.name() + "' makes no periodic meshes");
    }
    Adoption adoption = new Adoption(brief, mesher.name());
    mesher.mesh(new Mesher.Task(brief.assembly, brief::size, brief::isMeshed, workers), adoption);
    adoption.check();
    adoption.curve(adoption.mesh.triangles);
    adoption.curve(adoption.mesh.segments);
    return adoption.mesh;
  }

  @Override
  public int node(double x, double y, double z) {
    return mesh.vertices.add(new Spot(x, y, z), Vertices.VOID, brief.size);
  }

  @Override
  public void element(Cell cell, int... nodes) {
    Arrays.stream(nodes)
        .forEach(
            node ->
                mesh.vertices.dimensions[node] =
                    (byte) Math.min(mesh.vertices.dimensions[node], cell.dimension()));
    if (cell.dimension() > 0) {
      List.of(mesh.segments, mesh.triangles, mesh.tets)
          .get(cell.dimension() - 1)
          .add(brief.label(cell), nodes);
    }
  }

  private void require(boolean sound, String fault, Point at) {
    if (!sound) {
      throw new ModelException(
          "the engine '" + name + "' " + fault + " near " + at + "; try Septum's own");
    }
  }

  private void check() {
    double[] volumes = new double[brief.cells.get(3).size()];
    for (int tet : mesh.tets.all().toArray()) {
      List<Point> corners =
          Arrays.stream(mesh.tets.corners(tet)).mapToObj(mesh.vertices::point).toList();
      require(
          Predicates.orient3d(corners.get(0), corners.get(1), corners.get(2), corners.get(3)) > 0,
          "made a flat or inverted tetrahedron",
          corners.get(0));
      List<Spot> sides =
          corners.stream().map(corner -> Spot.of(corner).minus(Spot.of(corners.get(0)))).toList();
      volumes[mesh.tets.label(tet)] += sides.get(1).cross(sides.get(2)).dot(sides.get(3)) / 6;
      mesh.measure(tet);
      for (int corner = 0; corner < 4; corner++) {
        int[] face = mesh.face(tet, corner);
        int next = mesh.tets.across(face[0], face[1], face[2], tet);
        require(
            mesh.triangles.across(face[0], face[1], face[2], -1) >= 0
                || (next >= 0 && mesh.tets.label(next) == mesh.tets.label(tet)),
            "made a mesh that does not conform",
            corners.get(0));
      }
    }
    for (Region region : brief.assembly.regions()) {
      require(
          !brief.isMeshed(region)
              || Math.abs(volumes[brief.label(region)] / region.measure() - 1) < 1e-6,
          "did not fill a region",
          brief.assembly.pointIn(region));
    }
    checkEmbedded(mesh.triangles);
    checkEmbedded(mesh.segments);
  }

  private void checkEmbedded(Simplices layer) {
    List<? extends Cell> cells = brief.cells.get(layer.width - 1);
    BitSet seen = new BitSet();
    layer
        .all()
        .forEach(
            simplex -> {
              int[] corners = layer.corners(simplex);
              seen.set(layer.label(simplex));
              require(
                  Arrays.stream(mesh.tets.on(corners[0], corners[1]))
                          .anyMatch(tet -> mesh.tets.has(tet, corners[corners.length - 1]))
                      || cells.get(layer.label(simplex)).regions().stream()
                          .noneMatch(brief::isMeshed),
                  "left a face or an edge out of the tetrahedra",
                  mesh.vertices.point(corners[0]));
            });
    if (seen.cardinality() < cells.size()) {
      require(
          false, "lost a face or an edge", brief.assembly.pointIn(cells.get(seen.nextClearBit(0))));
    }
  }

  /**
   * Nodes on the facets of a primitive go onto its true surface, where that spares their
   * tetrahedra.
   */
  private void curve(Simplices layer) {
    for (int vertex = 0; vertex < mesh.vertices.count; vertex++) {
      if (mesh.vertices.dimensions[vertex] == layer.width - 1) {
        Guide guide = brief.guide(layer.width - 1, layer.label(layer.at(vertex)[0]));
        Spot onSurface =
            guide.isTrulyRound()
                ? guide.nearest(mesh.vertices.spot(vertex), guide.deviation)
                : null;
        int[] star = mesh.tets.at(vertex);
        if (onSurface != null && mesh.worstAt(star, vertex, onSurface, 0) > mesh.worst(star) / 2) {
          mesh.move(vertex, onSurface);
        }
      }
    }
  }
}
