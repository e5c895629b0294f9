package org.septum.complex;

import java.util.ArrayList;
import java.util.List;

/**
 * One connected piece of a region's boundary, with any sheets and wires that hang from it. A wire
 * or point afloat in the region is a shell too. It describes the complex as it was when asked for.
 *
 * @param uses the sides of faces that look into the region
 * @param wires the edges that bound no face
 * @param points the vertex, if the shell is no more than that
 */
public record Shell(Region region, List<FaceUse> uses, List<Edge> wires, List<Vertex> points)
    implements Element {
  @Override
  public List<Vertex> vertices() {
    List<Element> members = new ArrayList<>(faces());
    members.addAll(wires);
    return points.isEmpty() ? Adjacency.gather(members, Element::vertices) : points;
  }

  @Override
  public List<Edge> edges() {
    List<Edge> edges = Adjacency.gather(faces(), Face::edges);
    edges.addAll(wires);
    return edges;
  }

  @Override
  public List<Loop> loops() {
    return Adjacency.gather(faces(), Face::loops);
  }

  @Override
  public List<Face> faces() {
    return Adjacency.gather(uses, use -> List.of(use.face()));
  }

  /** The shells on the other sides of its faces. */
  @Override
  public List<Shell> shells() {
    return Adjacency.without(this, Adjacency.gather(faces(), Face::shells));
  }

  @Override
  public List<Region> regions() {
    return List.of(region);
  }
}
