package org.septum.complex;

import java.util.function.IntPredicate;

/**
 * Decides which segments lie on edges and which nodes are vertices, from their surroundings alone.
 */
final class CellRules {
  private CellRules() {}

  /** True unless the segment is no wire and one surface passes through it unchanged. */
  static boolean isOnEdge(FacetMesh mesh, int segment) {
    int first = mesh.firstUse(segment);
    if (first == FacetMesh.NONE || mesh.wireOwners.containsKey(segment)) {
      return true;
    }
    int second = mesh.radialNext(first);
    return mesh.radialNext(second) != first
        || mesh.origin(first) == mesh.origin(second)
        || !mesh.owners(first / 3).equals(mesh.owners(second / 3));
  }

  /**
   * True unless the node is unmarked and one face, or one edge with all its faces, passes through.
   */
  static boolean isVertex(FacetMesh mesh, int node, IntPredicate onEdge) {
    if (mesh.pointOwners.containsKey(node)) {
      return true;
    }
    int[] segments = mesh.segmentsAt(node);
    int entry = FacetMesh.NONE;
    int exit = FacetMesh.NONE;
    for (int segment : segments) {
      if (onEdge.test(segment)) {
        if (exit != FacetMesh.NONE) {
          return true;
        }
        exit = entry;
        entry = segment;
      }
    }
    if (entry == FacetMesh.NONE) {
      return fanSize(mesh, node, mesh.firstUse(segments[0]), segments[0], onEdge)
          != segments.length - 1;
    }
    if (exit == FacetMesh.NONE
        || mesh.valence(entry) != mesh.valence(exit)
        || !mesh.wireOwners(entry).equals(mesh.wireOwners(exit))) {
      return true;
    }
    int reached = 2;
    for (int halfEdge : mesh.radialCycle(entry)) {
      int size = fanSize(mesh, node, halfEdge, exit, onEdge);
      if (size < 0) {
        return true;
      }
      reached += size;
    }
    return reached != segments.length;
  }

  /** The segments passed in turning about a node to the goal, or -1 if another edge comes first. */
  private static int fanSize(FacetMesh mesh, int node, int start, int goal, IntPredicate onEdge) {
    int passed = 0;
    for (int halfEdge = mesh.turn(start, node);
        mesh.segment(halfEdge) != goal;
        halfEdge = mesh.turn(mesh.radialNext(halfEdge), node)) {
      if (onEdge.test(mesh.segment(halfEdge))) {
        return -1;
      }
      passed++;
    }
    return passed;
  }
}
