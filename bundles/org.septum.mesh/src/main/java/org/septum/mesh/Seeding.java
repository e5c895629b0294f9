package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.geometry.Box;
import org.septum.geometry.Workers;

/** Makes the first valid mesh of a complex, on exact positions, and labels it with the cells. */
final class Seeding {
  private final Brief brief;
  private final Complex complex;
  private final Tetrahedra mesh;
  private final int[] vertexOf;

  private Seeding(Brief brief) {
    this.brief = brief;
    complex = brief.assembly.complex();
    Box bounds = complex.outside().bounds();
    Box frame =
        bounds.diagonal() > 0
            ? bounds.grown(bounds.diagonal() / 2 + 4 * Math.ulp(bounds.magnitude()))
            : bounds.roomy();
    mesh = new Tetrahedra(frame);
    IntStream.range(0, 8).forEach(i -> mesh.vertices.add(frame.corner(i), Vertices.FRAME));
    vertexOf = new int[complex.mesh().nodeLimit()];
    complex
        .mesh()
        .nodes()
        .forEach(
            node ->
                vertexOf[node] =
                    mesh.vertices.add(
                        complex.mesh().point(node), complex.cellOfNode(node).dimension()));
  }

  static Tetrahedra of(Brief brief, Workers workers) {
    Seeding seeding = new Seeding(brief);
    Delaunay.fill(seeding.mesh, workers.stage("Joining nodes"));
    Recovery.run(
        seeding.mesh, seeding.complex.mesh(), seeding.vertexOf, workers.stage("Recovering faces"));
    seeding.labelSurfaces();
    seeding.labelRegions();
    seeding.setSizes();
    return seeding.mesh;
  }

  private void labelSurfaces() {
    mesh.triangles
        .all()
        .forEach(
            triangle ->
                mesh.triangles.relabel(
                    triangle, brief.label(complex.faceOf(mesh.triangles.label(triangle)))));
    for (int segment : mesh.segments.all().toArray()) {
      Cell cell = complex.cellOfSegment(mesh.segments.label(segment));
      if (cell instanceof Edge) {
        mesh.segments.relabel(segment, brief.label(cell));
      } else {
        mesh.segments.remove(segment);
      }
    }
    for (int vertex = 0; vertex < mesh.vertices.count; vertex++) {
      if (mesh.vertices.dimensions[vertex] == 1 && mesh.segments.degree(vertex) == 0) {
        mesh.vertices.dimensions[vertex] = 2;
      }
    }
  }

  /**
   * Each side of a triangle knows its region, and the label spreads from there up to other
   * triangles.
   */
  private void labelRegions() {
    BitSet done = new BitSet();
    IntArrayList stack = new IntArrayList();
    for (int triangle : mesh.triangles.all().toArray()) {
      int[] corners = mesh.triangles.corners(triangle);
      Face face = (Face) brief.cells.get(2).get(mesh.triangles.label(triangle));
      for (int tet : mesh.tets.on(corners[0], corners[1])) {
        if (mesh.tets.has(tet, corners[2])) {
          mesh.tets.relabel(
              tet, brief.label(mesh.isInFront(tet, corners) ? face.front() : face.back()));
          done.set(tet);
          stack.add(tet);
        }
      }
    }
    while (!stack.isEmpty()) {
      int tet = stack.popInt();
      for (int corner = 0; corner < 4 && mesh.tets.label(tet) != Tetrahedra.VOID; corner++) {
        int[] face = mesh.face(tet, corner);
        int next = mesh.tets.across(face[0], face[1], face[2], tet);
        if (!done.get(next)) {
          done.set(next);
          mesh.tets.relabel(next, mesh.tets.label(tet));
          stack.add(next);
        }
      }
    }
    mesh.voidLeniency = brief.hasVolume() ? 4 : 1;
    mesh.tets.all().forEach(mesh::measure);
  }

  private void setSizes() {
    double[] sizes = mesh.vertices.sizes;
    for (Simplices layer : List.of(mesh.triangles, mesh.segments)) {
      layer
          .all()
          .forEach(
              simplex ->
                  Arrays.stream(layer.corners(simplex))
                      .forEach(
                          vertex ->
                              sizes[vertex] =
                                  Math.min(
                                      sizes[vertex],
                                      brief.size(layer.width - 1, layer.label(simplex)))));
    }
    complex.vertices().forEach(vertex -> sizes[vertexOf[vertex.node()]] = brief.size(vertex));
    Arrays.fill(sizes, 0, 8, Math.max(brief.size, mesh.vertices.distance(0, 7)));
  }
}
