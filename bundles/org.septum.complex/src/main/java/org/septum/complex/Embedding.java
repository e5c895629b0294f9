package org.septum.complex;

import org.septum.geometry.Internal;
import org.septum.geometry.Point;

/** Answers the questions about a facet mesh that depend on position. Called from many threads. */
@Internal
public interface Embedding {
  /** Puts the half-edges of one segment into radial order, starting anywhere. */
  void sortRadially(FacetMesh mesh, int[] halfEdges);

  /**
   * The facets that a ray along an axis passes through, strictly after its origin. The ray is moved
   * aside by an infinitesimal, so it meets no segment.
   *
   * @param direction 1 for the positive way, -1 for the negative
   */
  int[] crossedFacets(FacetMesh mesh, Point origin, int axis, int direction);

  /**
   * Looks from a direction at some facets that have a node in common, within a small sphere about
   * that node, and finds a side of one of them that can be reached without crossing any.
   *
   * @param corners the half-edges that leave the node, one for each facet; they divide the sphere
   * @param eye a point in that direction, which is not a direction within any of the facets
   * @return one of the half-edges for its facet's front, or its complement for the back
   */
  int sideInSight(FacetMesh mesh, int[] corners, Point eye);
}
