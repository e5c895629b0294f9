package org.septum.complex;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What one revision touched, and the cells that it took apart and made. */
final class Turnover {
  final int[] removedFacets;
  final int[] addedFacets;
  final int[] segments;
  final int[] nodes;

  final List<VertexData> oldVertices = new ArrayList<>();
  final List<EdgeData> oldEdges = new ArrayList<>();
  final List<FaceData> oldFaces = new ArrayList<>();
  final List<RegionData> oldRegions = new ArrayList<>();
  final List<VertexData> newVertices = new ArrayList<>();
  final List<EdgeData> newEdges = new ArrayList<>();
  final List<FaceData> newFaces = new ArrayList<>();
  final List<RegionData> newRegions = new ArrayList<>();

  final Set<Skin> oldSkins = new LinkedHashSet<>();

  /** Faces that stay, but have new neighbours around an edge. */
  final Set<FaceData> jostledFaces = new LinkedHashSet<>();

  Turnover(int[] removedFacets, int[] addedFacets, int[] segments, int[] nodes) {
    this.removedFacets = removedFacets;
    this.addedFacets = addedFacets;
    this.segments = segments;
    this.nodes = nodes;
  }

  List<Cell> oldCells() {
    return handles(oldVertices, oldEdges, oldFaces, oldRegions);
  }

  List<Cell> newCells() {
    return handles(newVertices, newEdges, newFaces, newRegions);
  }

  private static List<Cell> handles(
      List<VertexData> vertices,
      List<EdgeData> edges,
      List<FaceData> faces,
      List<RegionData> regions) {
    List<Cell> cells = new ArrayList<>();
    vertices.forEach(vertex -> cells.add(vertex.handle));
    edges.forEach(edge -> cells.add(edge.handle));
    faces.forEach(face -> cells.add(face.handle));
    regions.forEach(region -> cells.add(region.handle));
    return cells;
  }
}
