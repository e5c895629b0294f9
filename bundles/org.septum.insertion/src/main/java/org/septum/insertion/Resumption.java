package org.septum.insertion;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.septum.complex.FacetMesh;
import org.septum.geometry.PlanarArrangement;

/**
 * What a large panel keeps, so that one more cut costs what it changes and not all the earlier
 * cuts.
 *
 * @param tiling the last one; its triangles are the panel's facets, in order
 * @param nodes the node of each of its points, where it has one
 */
record Resumption(
    PlanarArrangement arrangement, PlanarArrangement.Tiling tiling, int[] nodes, int[] facets) {
  /**
   * For each triangle of a later tiling, the facet that it already is, or {@link FacetMesh#NONE}.
   */
  int[] unchanged(PlanarArrangement.Tiling later, IntConsumer outdated) {
    int[] same = new int[later.slots().length];
    Arrays.fill(same, FacetMesh.NONE);
    int at = 0;
    for (int old = 0; old < facets.length; old++) {
      while (at < same.length - 1 && later.slots()[at] < tiling.slots()[old]) {
        at++;
      }
      if (Arrays.equals(
          tiling.corners(), 3 * old, 3 * old + 3, later.corners(), 3 * at, 3 * at + 3)) {
        same[at] = facets[old];
      } else {
        outdated.accept(facets[old]);
      }
    }
    return same;
  }
}
