package org.septum.complex;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;

/**
 * A connected part of a region's boundary that radial order does not tie to the region's outer
 * skin: an inner skin, an edge without faces, or a vertex without edges. A ray finds its region.
 */
abstract sealed class Tenant permits Skin, EdgeData, VertexData {
  @Nullable RegionData home;

  abstract Box bounds();

  final RegionData home() {
    return requireNonNull(home);
  }

  final void moveTo(RegionData region) {
    leave();
    home = region;
    region.tenants.add(this);
  }

  final void leave() {
    if (home != null) {
      home.tenants.remove(this);
      home = null;
    }
  }
}
