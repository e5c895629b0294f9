package org.septum.complex;

import java.util.List;

/**
 * One closed walk along a face's boundary, with the face on its left as seen from the front, or a
 * vertex alone within the face. It describes the complex as it was when asked for.
 *
 * @param uses the edges in order; one that dangles into the face comes once each way
 * @param vertices the vertices in order, once each
 */
public record Loop(Face face, List<EdgeUse> uses, @Override List<Vertex> vertices)
    implements Element {
  @Override
  public List<Edge> edges() {
    return Adjacency.gather(uses, use -> List.of(use.edge()));
  }

  /** The loops that share an edge with it. */
  @Override
  public List<Loop> loops() {
    return Adjacency.without(this, Adjacency.gather(edges(), Edge::loops));
  }

  @Override
  public List<Face> faces() {
    return List.of(face);
  }

  @Override
  public List<Shell> shells() {
    return face.shells();
  }

  @Override
  public List<Region> regions() {
    return face.regions();
  }
}
