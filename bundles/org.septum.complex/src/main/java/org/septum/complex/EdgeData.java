package org.septum.complex;

import org.septum.geometry.Box;

/** What an {@link Edge} stands for now: segment i joins nodes i and i + 1. */
final class EdgeData extends Tenant {
  final int[] nodes;
  final int[] segments;
  private final FacetMesh mesh;
  Edge handle;

  EdgeData(Complex complex, int[] nodes, int[] segments) {
    this.nodes = nodes;
    this.segments = segments;
    mesh = complex.mesh();
    handle = new Edge(complex);
  }

  @Override
  Box bounds() {
    Box.Builder box = new Box.Builder();
    for (int node : nodes) {
      box.add(mesh.point(node));
    }
    return box.build();
  }
}
