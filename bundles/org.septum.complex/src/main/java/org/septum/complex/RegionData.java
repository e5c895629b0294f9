package org.septum.complex;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Windings;

/** What a {@link Region} stands for now. */
final class RegionData extends Roster.Member {
  record KnownShells(int revision, List<Shell> shells) {}

  /** Null for the unbounded region. */
  final @Nullable Skin outer;

  final Set<Tenant> tenants = new LinkedHashSet<>();
  final Tenancy tenancy;
  Windings windings = Windings.NONE;
  Region handle;
  @Nullable KnownShells shells;

  RegionData(Complex complex, @Nullable Skin outer) {
    this.outer = outer;
    tenancy = complex.tenancy;
    handle = new Region(complex);
  }

  /** Its skins, the outer one first. */
  List<Skin> skins() {
    List<Skin> skins = new ArrayList<>();
    if (outer != null) {
      skins.add(outer);
    }
    for (Tenant tenant : tenants) {
      if (tenant instanceof Skin skin) {
        skins.add(skin);
      }
    }
    return skins;
  }
}
