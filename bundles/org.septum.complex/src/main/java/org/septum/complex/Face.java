package org.septum.complex;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;
import org.septum.geometry.Measures;
import org.septum.geometry.Triangles;

/**
 * A maximal connected surface with the same owners that no edge crosses. It may be curved, closed
 * or holed. Its front is the front of its first owner.
 */
public final class Face extends Cell {
  @Nullable FaceData data;

  Face(Complex complex) {
    super(complex);
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public boolean exists() {
    return data != null;
  }

  @Override
  void takeOver(Cell heir) {
    Face other = (Face) heir;
    data = present(other.data);
    data.handle = this;
    other.data = null;
  }

  /** Its facets in the facet mesh. */
  public int[] facets() {
    return present(data).facets.clone();
  }

  public Triangles triangles() {
    return complex.mesh().triangles(present(data).facets);
  }

  @Override
  public double measure() {
    FaceData face = present(data);
    if (Double.isNaN(face.area)) {
      face.area = Measures.area(triangles());
    }
    return face.area;
  }

  @Override
  public Box bounds() {
    return present(data).bounds(complex.mesh());
  }

  @Override
  public Owners owners() {
    return complex.mesh().owners(present(data).facets[0]);
  }

  public Region front() {
    return present(data).region(true).handle;
  }

  public Region back() {
    return present(data).region(false).handle;
  }

  @Override
  public List<Vertex> vertices() {
    return Adjacency.gather(loops(), Loop::vertices);
  }

  @Override
  public List<Edge> edges() {
    return Adjacency.gather(loops(), Loop::edges);
  }

  /** Its loops, the widest first, which on a flat face is the outline. */
  @Override
  public List<Loop> loops() {
    return LoopTracer.loops(complex, present(data));
  }

  /** The faces that share an edge with it. */
  @Override
  public List<Face> faces() {
    return Adjacency.without(this, Adjacency.gather(edges(), Edge::faces));
  }

  @Override
  public List<Shell> shells() {
    return Adjacency.gather(regions(), Region::shells).stream()
        .filter(shell -> shell.faces().contains(this))
        .toList();
  }

  @Override
  public List<Region> regions() {
    return front() == back() ? List.of(front()) : List.of(front(), back());
  }
}
