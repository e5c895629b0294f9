package org.septum.complex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.septum.geometry.Box;
import org.septum.geometry.Measures;

/**
 * The sides of faces that are joined by looking at each other across edges. It is a closed surface,
 * and either the outer boundary of a region or a tenant of one.
 */
final class Skin extends Tenant {
  /** One side of a face. */
  record Side(FaceData face, boolean front) {}

  final List<Side> sides = new ArrayList<>();

  /** The volume on its own side: positive for an outer skin, and otherwise negative or zero. */
  double volume;

  private Box bounds = Box.EMPTY;

  /** Set once a revision has taken it apart. */
  boolean dissolved;

  boolean isOuter() {
    return volume > 0;
  }

  @Override
  Box bounds() {
    return bounds;
  }

  void measure(FacetMesh mesh) {
    int count = 0;
    for (Side side : sides) {
      Box own = side.face.bounds(mesh);
      bounds = bounds.contains(own) ? bounds : bounds.union(own);
      count += side.face.facets.length;
    }
    IntArrayList facets = new IntArrayList(count);
    addFacets(facets);
    volume =
        Measures.volume(
            mesh.triangles(facets.size() == count ? facets.elements() : facets.toIntArray()),
            bounds);
  }

  /** Adds its facets, facing away from its region. A face that it has on both sides cancels. */
  void addFacets(IntArrayList facets) {
    for (Side side : sides) {
      if (side.face.skinOrNull(!side.front) != this) {
        for (int facet : side.face.facets) {
          facets.add(side.front ? ~facet : facet);
        }
      }
    }
  }
}
