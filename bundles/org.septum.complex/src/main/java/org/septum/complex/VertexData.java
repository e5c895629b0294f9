package org.septum.complex;

import org.septum.geometry.Box;
import org.septum.geometry.Point;

/** What a {@link Vertex} stands for now. */
final class VertexData extends Tenant {
  final int node;
  final Point point;
  Vertex handle;

  VertexData(Complex complex, int node) {
    this.node = node;
    point = complex.mesh().point(node);
    handle = new Vertex(complex);
  }

  @Override
  Box bounds() {
    return Box.around(point);
  }
}
