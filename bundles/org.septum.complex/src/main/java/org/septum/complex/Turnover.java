package org.septum.complex;

import java.util.ArrayList;
import java.util.List;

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

  final List<Skin> oldSkins = new ArrayList<>();

  /** Faces that stay, but have new neighbours around an edge. */
  final List<FaceData> jostledFaces = new ArrayList<>();

  Turnover(int[] removedFacets, int[] addedFacets, int[] segments, int[] nodes) {
    this.removedFacets = removedFacets;
    this.addedFacets = addedFacets;
    this.segments = segments;
    this.nodes = nodes;
  }

  List<Cell> oldCells() {
    List<Cell> cells = new ArrayList<>();
    oldVertices.forEach(vertex -> cells.add(vertex.handle));
    oldEdges.forEach(edge -> cells.add(edge.handle));
    oldFaces.forEach(face -> cells.add(face.handle));
    oldRegions.forEach(region -> cells.add(region.handle));
    return cells;
  }
}
