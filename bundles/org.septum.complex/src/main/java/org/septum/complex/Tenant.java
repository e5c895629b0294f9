package org.septum.complex;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;

/**
 * A connected part of a region's boundary that radial order does not tie to the region's outer
 * skin: an inner skin, an edge without faces, or a vertex without edges. A ray finds its region.
 */
abstract sealed class Tenant extends Roster.Member permits Skin, EdgeData, VertexData {
  @Nullable RegionData home;

  /** Its place in the complex's {@link Tenancy}, while it has a home. */
  int slot;

  abstract Box bounds();

  final RegionData home() {
    return requireNonNull(home);
  }

  final void moveTo(RegionData region) {
    leave();
    home = region;
    region.tenants.add(this);
    region.tenancy.add(this);
  }

  final void leave() {
    withdraw();
    home = null;
  }

  /** Stops being a tenant, but remembers of which region. */
  final void withdraw() {
    if (home != null && home.tenants.remove(this)) {
      home.tenancy.remove(this);
    }
  }
}
