package org.septum.complex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.SpatialOrder;
import org.septum.geometry.Workers;

/** Takes apart the vertices, edges and faces that a revision changed, and gathers them anew. */
final class CellBuilder {
  private static final int BATCH = 4096;
  private final Complex complex;
  private final FacetMesh mesh;
  private final Turnover turnover;
  private final Workers workers;

  /** Segments that lie on an edge that is yet to be gathered. */
  private final Marks loose;

  // Those of the face that is being gathered.
  private final IntArrayList facets = new IntArrayList();
  private final IntArrayList rim = new IntArrayList();
  private final IntArrayList samples = new IntArrayList();

  CellBuilder(Complex complex, Turnover turnover, Workers workers) {
    this.complex = complex;
    this.turnover = turnover;
    this.workers = workers;
    mesh = complex.mesh();
    loose = complex.looseSegments;
  }

  void run() {
    for (int facet : turnover.removedFacets) {
      dissolve(complex.faceOf.get(facet));
    }
    markEdges();
    markVertices();
    for (int segment : loose.toArray()) {
      if (loose.contains(segment)) {
        gatherEdge(segment);
      }
    }
    loose.drain();
    complex.faceOf.reserve(mesh.facetLimit());
    gatherFaces(turnover.addedFacets);
    turnover.oldFaces.forEach(face -> gatherFaces(face.facets));
    turnover.jostledFaces.removeIf(face -> !face.handle.exists());
  }

  private boolean isOnEdge(int segment) {
    return loose.contains(segment) || complex.edgeOf.get(segment) != null;
  }

  private void markEdges() {
    int[] segments = turnover.segments;
    boolean[] onEdge = new boolean[segments.length];
    workers.forEach(
        segments.length,
        BATCH,
        i ->
            onEdge[i] =
                mesh.segmentSlots.isLive(segments[i]) && CellRules.isOnEdge(mesh, segments[i]));
    boolean hadFaces = complex.faces.size() > 0;
    for (int i = 0; i < segments.length; i++) {
      int segment = segments[i];
      if (hadFaces) {
        disturbFaces(segment, onEdge[i] && isOnEdge(segment));
      }
      if (!onEdge[i] && isOnEdge(segment)) {
        dissolve(complex.edgeOf.get(segment));
        loose.remove(segment);
      } else if (onEdge[i] && !isOnEdge(segment)) {
        loose.add(segment);
      }
    }
  }

  private void disturbFaces(int segment, boolean staysOnEdge) {
    int first = mesh.firstUse(segment);
    for (int halfEdge = first;
        halfEdge != FacetMesh.NONE;
        halfEdge =
            mesh.radialNext(halfEdge) == first ? FacetMesh.NONE : mesh.radialNext(halfEdge)) {
      FaceData face = complex.faceOf.get(halfEdge / 3);
      if (face == null || !staysOnEdge) {
        dissolve(face);
      } else if (face.jostledIn != complex.revision()) {
        face.jostledIn = complex.revision();
        turnover.jostledFaces.add(face);
      }
    }
  }

  private void markVertices() {
    int[] nodes = turnover.nodes;
    boolean[] isVertex = new boolean[nodes.length];
    IntPredicate onEdge = this::isOnEdge;
    workers.forEach(
        nodes.length,
        BATCH,
        i ->
            isVertex[i] =
                mesh.nodeSlots.isLive(nodes[i]) && CellRules.isVertex(mesh, nodes[i], onEdge));
    for (int i = 0; i < nodes.length; i++) {
      VertexData old = complex.vertexOf.get(nodes[i]);
      if (isVertex[i] == (old != null)) {
        continue;
      }
      for (int segment : mesh.segmentsAt(nodes[i])) {
        dissolve(complex.edgeOf.get(segment));
      }
      if (old == null) {
        VertexData vertex = new VertexData(complex, nodes[i]);
        vertex.handle.data = vertex;
        complex.vertexOf.set(nodes[i], vertex);
        complex.vertices.add(vertex);
        turnover.newVertices.add(vertex);
      } else {
        old.handle.data = null;
        complex.vertexOf.set(nodes[i], null);
        complex.vertices.remove(old);
        turnover.oldVertices.add(old);
      }
    }
  }

  private void dissolve(@Nullable EdgeData edge) {
    if (edge != null) {
      for (int segment : edge.segments) {
        complex.edgeOf.set(segment, null);
        loose.add(segment);
      }
      edge.handle.data = null;
      complex.edges.remove(edge);
      turnover.oldEdges.add(edge);
    }
  }

  private void dissolve(@Nullable FaceData face) {
    if (face != null) {
      for (int facet : face.facets) {
        complex.faceOf.set(facet, null);
      }
      face.handle.data = null;
      complex.faces.remove(face);
      turnover.oldFaces.add(face);
    }
  }

  /** Backs up to a vertex, or right round a closed edge, then walks the edge forward. */
  private void gatherEdge(int seed) {
    int segment = seed;
    int node = mesh.end(seed, 0);
    while (complex.vertexOf.get(node) == null) {
      segment = continuation(segment, node);
      node = mesh.otherEnd(segment, node);
      if (segment == seed) {
        break;
      }
    }
    IntArrayList nodes = IntArrayList.of(node);
    IntArrayList segments = new IntArrayList(1);
    while (true) {
      segments.add(segment);
      node = mesh.otherEnd(segment, node);
      nodes.add(node);
      if (node == nodes.getInt(0) || complex.vertexOf.get(node) != null) {
        break;
      }
      segment = continuation(segment, node);
    }
    EdgeData edge = new EdgeData(complex, nodes.toIntArray(), segments.toIntArray());
    for (int member : edge.segments) {
      complex.edgeOf.set(member, edge);
      loose.remove(member);
    }
    edge.handle.data = edge;
    complex.edges.add(edge);
    turnover.newEdges.add(edge);
  }

  private int continuation(int segment, int node) {
    for (int other : mesh.segmentsAt(node)) {
      if (other != segment && loose.contains(other)) {
        return other;
      }
    }
    throw new IllegalStateException("an edge ends without a vertex at " + mesh.point(node));
  }

  private void gatherFaces(int[] seeds) {
    for (int seed : seeds) {
      if (complex.faceOf.get(seed) == null && mesh.facetSlots.isLive(seed)) {
        gatherFace(seed);
      }
    }
  }

  private void gatherFace(int seed) {
    FaceData face = new FaceData(complex);
    facets.clear();
    rim.clear();
    samples.clear();
    facets.add(seed);
    complex.faceOf.set(seed, face);
    for (int head = 0; head < facets.size(); head++) {
      int first = 3 * facets.getInt(head);
      for (int halfEdge = first; halfEdge < first + 3; halfEdge++) {
        int neighbour = mesh.radialNext(halfEdge) / 3;
        EdgeData edge = complex.edgeOf.get(mesh.segment(halfEdge));
        if (edge != null) {
          rim.add(halfEdge);
          if (edge.segments[0] == mesh.segment(halfEdge)) {
            samples.add(halfEdge);
          }
        } else if (complex.faceOf.get(neighbour) == null) {
          complex.faceOf.set(neighbour, face);
          facets.add(neighbour);
        }
      }
    }
    face.facets = facets.toIntArray();
    face.rim = rim.toIntArray();
    face.rimSamples = samples.size() < rim.size() ? samples.toIntArray() : null;
    // In order of storage, later passes over a large face stay in the cache.
    SpatialOrder.sort(face.facets);
    face.handle.data = face;
    complex.faces.add(face);
    turnover.newFaces.add(face);
  }
}
