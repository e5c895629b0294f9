package org.septum.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;
import org.septum.geometry.Measures;
import org.septum.geometry.Point;
import org.septum.geometry.Sum;

/**
 * A maximal chain of segments between the same faces and wires. A closed one may have no vertex.
 */
public final class Edge extends Cell {
  @Nullable EdgeData data;

  Edge(Complex complex) {
    super(complex);
  }

  @Override
  public int dimension() {
    return 1;
  }

  @Override
  public boolean exists() {
    return data != null;
  }

  @Override
  void takeOver(Cell heir) {
    Edge other = (Edge) heir;
    data = present(other.data);
    data.handle = this;
    other.data = null;
  }

  /** Its nodes in the facet mesh, in order. A closed edge ends with its first again. */
  public int[] nodes() {
    return present(data).nodes.clone();
  }

  /** The positions of its {@link #nodes}. */
  public List<Point> points() {
    return Arrays.stream(present(data).nodes).mapToObj(complex.mesh()::point).toList();
  }

  @Override
  public double measure() {
    int[] nodes = present(data).nodes;
    Sum length = new Sum();
    for (int i = 1; i < nodes.length; i++) {
      length.add(
          Measures.distance(complex.mesh().point(nodes[i - 1]), complex.mesh().point(nodes[i])));
    }
    return length.value();
  }

  @Override
  public Box bounds() {
    return present(data).bounds();
  }

  @Override
  public Owners owners() {
    return complex.mesh().wireOwners(present(data).segments[0]);
  }

  /**
   * The faces around the edge, anticlockwise about its direction, each by the side that looks at
   * the next. A face that meets the edge twice comes twice.
   */
  public List<FaceUse> radialCycle() {
    FacetMesh mesh = complex.mesh();
    EdgeData edge = present(data);
    boolean along = mesh.end(edge.segments[0], 0) == edge.nodes[0];
    int[] cycle = mesh.radialCycle(edge.segments[0]);
    List<FaceUse> uses = new ArrayList<>(cycle.length);
    for (int i = 0; i < cycle.length; i++) {
      int halfEdge = cycle[along ? i : cycle.length - 1 - i];
      uses.add(new FaceUse(complex.faceOf(halfEdge / 3), mesh.isForward(halfEdge) == along));
    }
    return uses;
  }

  /** Its start, then its end if that is another vertex. */
  @Override
  public List<Vertex> vertices() {
    int[] nodes = present(data).nodes;
    VertexData start = complex.vertexOf.get(nodes[0]);
    VertexData end = complex.vertexOf.get(nodes[nodes.length - 1]);
    if (start == null || end == null) {
      return List.of();
    }
    return start == end ? List.of(start.handle) : List.of(start.handle, end.handle);
  }

  /** The edges that share a vertex with it. */
  @Override
  public List<Edge> edges() {
    return Adjacency.without(this, Adjacency.gather(vertices(), Vertex::edges));
  }

  @Override
  public List<Loop> loops() {
    return Adjacency.gather(faces(), Face::loops).stream()
        .filter(loop -> loop.edges().contains(this))
        .toList();
  }

  @Override
  public List<Face> faces() {
    return Adjacency.gather(radialCycle(), use -> List.of(use.face()));
  }

  @Override
  public List<Shell> shells() {
    return Adjacency.gather(regions(), Region::shells).stream()
        .filter(shell -> shell.edges().contains(this))
        .toList();
  }

  @Override
  public List<Region> regions() {
    RegionData home = present(data).home;
    return home != null
        ? List.of(home.handle)
        : Adjacency.gather(radialCycle(), use -> List.of(use.region()));
  }
}
