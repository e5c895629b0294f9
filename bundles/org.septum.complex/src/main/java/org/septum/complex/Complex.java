package org.septum.complex;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Point;

/** A partition of all space into cells. It starts as the unbounded region alone. */
public final class Complex {
  final Embedding embedding;
  final Table<VertexData> vertexOf = new Table<>();
  final Table<EdgeData> edgeOf = new Table<>();
  final Table<FaceData> faceOf = new Table<>();
  final Roster<VertexData> vertices = new Roster<>();
  final Roster<EdgeData> edges = new Roster<>();
  final Roster<FaceData> faces = new Roster<>();
  final Roster<RegionData> regions = new Roster<>();
  final Tenancy tenancy = new Tenancy();
  final Marks retiredFacets = new Marks();
  final Marks touchedSegments = new Marks();
  final Marks touchedNodes = new Marks();
  final Marks looseSegments = new Marks();
  final RegionData outside;
  @Nullable Journal journal;
  boolean surfacesOpen;
  private final FacetMesh mesh = new FacetMesh();
  private int ids;
  private int revision;

  public Complex(Embedding embedding) {
    this.embedding = embedding;
    outside = new RegionData(this, null);
    outside.handle.data = outside;
  }

  public FacetMesh mesh() {
    return mesh;
  }

  public List<Vertex> vertices() {
    return vertices.map(vertex -> vertex.handle);
  }

  public List<Edge> edges() {
    return edges.map(edge -> edge.handle);
  }

  public List<Face> faces() {
    return faces.map(face -> face.handle);
  }

  /** The bounded regions. */
  public List<Region> regions() {
    return regions.map(region -> region.handle);
  }

  /** The unbounded region. */
  public Region outside() {
    return outside.handle;
  }

  /** The cells of one dimension, without the unbounded region. */
  public List<? extends Cell> cells(int dimension) {
    return switch (dimension) {
      case 0 -> vertices();
      case 1 -> edges();
      case 2 -> faces();
      case 3 -> regions();
      default -> throw new IllegalArgumentException("there are no cells of dimension " + dimension);
    };
  }

  /** The numbers of vertices, edges, faces and bounded regions. */
  public List<Integer> cellCounts() {
    return List.of(vertices.size(), edges.size(), faces.size(), regions.size());
  }

  /** The numbers of pieces, tunnels and voids of all bounded cells together. */
  public List<Integer> betti() {
    return new Betti(this).numbers();
  }

  public Optional<Vertex> vertexAt(int node) {
    return Optional.ofNullable(vertexOf.get(node)).map(vertex -> vertex.handle);
  }

  public Face faceOf(int facet) {
    return faceOf.require(facet).handle;
  }

  /** The edge or face that holds the inside of a segment. */
  public Cell cellOfSegment(int segment) {
    EdgeData edge = edgeOf.get(segment);
    return edge != null ? edge.handle : faceOf(mesh.firstUse(segment) / 3);
  }

  /** The vertex, edge or face that holds a node. */
  public Cell cellOfNode(int node) {
    VertexData vertex = vertexOf.get(node);
    return vertex != null ? vertex.handle : cellOfSegment(leadingSegment(node));
  }

  /** A segment at a node that is no vertex: one on an edge, if there is one. */
  int leadingSegment(int node) {
    int[] segments = mesh.segmentsAt(node);
    for (int segment : segments) {
      if (edgeOf.get(segment) != null) {
        return segment;
      }
    }
    return segments[0];
  }

  /** The region of a point that lies on no facet. */
  public Region regionAround(Point point) {
    return Nesting.regionAhead(this, point, 0, 1).handle;
  }

  /** Describes everything that is wrong with the links, the radial order or the cells. */
  public List<String> validate() {
    return new Validator(this).faults();
  }

  /** Begins a change. The complex must not be read until it is committed. */
  public Revision revise() {
    revision++;
    return new Revision(this);
  }

  /**
   * Starts to follow the cells through the revisions of one edit.
   *
   * @param inheritance told at each step which cells, just before it, each changed cell comes from
   */
  public Journal follow(Consumer<Map<Cell, Set<Cell>>> inheritance) {
    journal = new Journal(this, inheritance);
    return journal;
  }

  /** How many revisions have begun. Anything derived from the complex is stale once this grows. */
  public int revision() {
    return revision;
  }

  /** A number above the id of every cell. */
  public int idLimit() {
    return ids;
  }

  int nextId() {
    return ids++;
  }
}
