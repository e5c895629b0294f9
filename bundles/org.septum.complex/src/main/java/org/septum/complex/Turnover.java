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

  /** Faces that stay, but have new neighbours around an edge. */
  final Set<FaceData> jostledFaces = new LinkedHashSet<>();

  Turnover(int[] removedFacets, int[] addedFacets, int[] segments, int[] nodes) {
    this.removedFacets = removedFacets;
    this.addedFacets = addedFacets;
    this.segments = segments;
    this.nodes = nodes;
  }
}
