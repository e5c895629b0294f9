package org.septum.complex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;
import org.septum.geometry.Point;

/** A point where edges end or surfaces pinch, or one that a body marks. */
public final class Vertex extends Cell {
  @Nullable VertexData data;

  Vertex(Complex complex) {
    super(complex);
  }

  @Override
  public int dimension() {
    return 0;
  }

  @Override
  public boolean exists() {
    return data != null;
  }

  @Override
  void takeOver(Cell heir) {
    Vertex other = (Vertex) heir;
    data = present(other.data);
    data.handle = this;
    other.data = null;
  }

  public Point point() {
    return present(data).point;
  }

  /** Its number in the facet mesh. */
  public int node() {
    return present(data).node;
  }

  @Override
  public double measure() {
    return 1;
  }

  @Override
  public Box bounds() {
    return present(data).bounds();
  }

  @Override
  public Owners owners() {
    return complex.mesh().pointOwners(node());
  }

  /** The vertices at the other ends of its edges. */
  @Override
  public List<Vertex> vertices() {
    return Adjacency.without(this, Adjacency.gather(edges(), Edge::vertices));
  }

  @Override
  public List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (int segment : complex.mesh().segmentsAt(node())) {
      EdgeData edge = complex.edgeOf.get(segment);
      if (edge != null) {
        edges.add(edge.handle);
      }
    }
    return Adjacency.distinct(edges);
  }

  @Override
  public List<Loop> loops() {
    return Adjacency.gather(faces(), Face::loops).stream()
        .filter(loop -> loop.vertices().contains(this))
        .toList();
  }

  @Override
  public List<Face> faces() {
    FacetMesh mesh = complex.mesh();
    List<Face> faces = new ArrayList<>();
    for (int segment : mesh.segmentsAt(node())) {
      for (int halfEdge : mesh.radialCycle(segment)) {
        if (mesh.origin(halfEdge) == node()) {
          faces.add(complex.faceOf(halfEdge / 3));
        }
      }
    }
    return Adjacency.distinct(faces);
  }

  @Override
  public List<Shell> shells() {
    return Adjacency.gather(regions(), Region::shells).stream()
        .filter(shell -> shell.vertices().contains(this))
        .toList();
  }

  @Override
  public List<Region> regions() {
    List<Region> regions = Adjacency.gather(faces(), Face::regions);
    if (!regions.isEmpty()) {
      return regions;
    }
    RegionData home = present(data).home;
    return home != null ? List.of(home.handle) : edges().get(0).regions();
  }
}
