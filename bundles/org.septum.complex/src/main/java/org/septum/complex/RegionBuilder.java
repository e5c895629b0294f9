package org.septum.complex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;
import org.septum.geometry.Windings;
import org.septum.geometry.Workers;

/** Floods the sides of changed faces into skins, makes regions of them, and carries windings. */
final class RegionBuilder {
  private final Complex complex;
  private final FacetMesh mesh;
  private final Turnover turnover;
  private final Workers workers;
  private final List<Skin> oldSkins;
  private final List<Skin> newSkins = new ArrayList<>();
  private final Set<Tenant> homeless = new LinkedHashSet<>();

  RegionBuilder(Complex complex, Turnover turnover, Workers workers) {
    this.complex = complex;
    this.turnover = turnover;
    this.workers = workers;
    mesh = complex.mesh();
    oldSkins = turnover.oldSkins;
  }

  void run(Box rewound, boolean windingsLost) {
    dissolveSkins();
    for (FaceData face : turnover.newFaces) {
      flood(new Skin.Side(face, true));
      flood(new Skin.Side(face, false));
    }
    for (Skin old : oldSkins) {
      old.sides.stream().filter(side -> side.face().handle.exists()).forEach(this::flood);
    }
    turnover.newFaces.forEach(face -> face.rimSamples = null);
    workers.forEach(newSkins.size(), 1 + newSkins.size() / 256, i -> newSkins.get(i).measure(mesh));
    Box grown = Box.EMPTY;
    for (Skin skin : newSkins) {
      if (skin.isOuter()) {
        open(skin);
        grown = grown.union(skin.bounds());
      } else {
        homeless.add(skin);
      }
    }
    findHomeless(grown);
    List<Tenant> tenants = new ArrayList<>(homeless);
    List<RegionData> homes =
        workers.map(tenants.size(), i -> Nesting.homeOf(complex, tenants.get(i)));
    for (int i = 0; i < tenants.size(); i++) {
      tenants.get(i).moveTo(homes.get(i));
    }
    if (!complex.surfacesOpen) {
      carryWindings(windingsLost ? complex.regions.toList() : turnover.newRegions, rewound);
    }
  }

  private void dissolveSkins() {
    for (FaceData face : turnover.oldFaces) {
      dissolve(face.skin(true));
      dissolve(face.skin(false));
    }
    for (FaceData face : turnover.jostledFaces) {
      for (boolean front : new boolean[] {true, false}) {
        if (!face.skin(front).dissolved && !isIntact(face, front)) {
          dissolve(face.skin(front));
        }
      }
    }
    for (Skin skin : oldSkins) {
      for (Skin.Side side : skin.sides) {
        if (side.face().handle.exists()) {
          side.face().setSkin(side.front(), null);
        }
      }
      RegionData region = skin.home();
      skin.withdraw();
      if (region.outer == skin) {
        region.handle.data = null;
        complex.regions.remove(region);
        turnover.oldRegions.add(region);
      }
    }
  }

  private void dissolve(Skin skin) {
    if (!skin.dissolved) {
      skin.dissolved = true;
      oldSkins.add(skin);
    }
  }

  /** A side that still looks at its own skin all round has seen no face come or go next to it. */
  private boolean isIntact(FaceData face, boolean front) {
    for (int halfEdge : face.rim) {
      Skin.Side other = across(halfEdge, front);
      if (other.face().skinOrNull(other.front()) != face.skin(front)) {
        return false;
      }
    }
    return true;
  }

  /** The side that one side of a half-edge's facet looks at, around its segment. */
  private Skin.Side across(int halfEdge, boolean front) {
    boolean looksAhead = mesh.isForward(halfEdge) == front;
    int other = looksAhead ? mesh.radialNext(halfEdge) : mesh.radialPrevious(halfEdge);
    return new Skin.Side(complex.faceOf.require(other / 3), mesh.isForward(other) != looksAhead);
  }

  private void flood(Skin.Side seed) {
    if (seed.face().skinOrNull(seed.front()) != null) {
      return;
    }
    Skin skin = new Skin();
    seed.face().setSkin(seed.front(), skin);
    skin.sides.add(seed);
    for (int head = 0; head < skin.sides.size(); head++) {
      Skin.Side side = skin.sides.get(head);
      int[] samples = side.face().rimSamples;
      for (int halfEdge : samples != null ? samples : side.face().rim) {
        Skin.Side other = across(halfEdge, side.front());
        if (other.face().skinOrNull(other.front()) == null) {
          other.face().setSkin(other.front(), skin);
          skin.sides.add(other);
        }
      }
    }
    newSkins.add(skin);
  }

  private void open(Skin outer) {
    RegionData region = new RegionData(complex, outer);
    region.handle.data = region;
    outer.home = region;
    complex.regions.add(region);
    turnover.newRegions.add(region);
  }

  /** Collects the tenants that are new, have lost their region, or may now be inside a new one. */
  private void findHomeless(Box grown) {
    turnover.oldEdges.forEach(Tenant::leave);
    turnover.oldVertices.forEach(Tenant::leave);
    turnover.newEdges.forEach(
        edge -> review(edge, mesh.firstUse(edge.segments[0]) == FacetMesh.NONE));
    for (int segment : turnover.segments) {
      review(complex.edgeOf.get(segment), mesh.firstUse(segment) == FacetMesh.NONE);
    }
    for (int node : turnover.nodes) {
      review(complex.vertexOf.get(node), mesh.degree(node) == 0);
    }
    turnover.oldRegions.forEach(region -> homeless.addAll(region.tenants));
    complex.tenancy.within(grown, homeless::add);
  }

  private void review(@Nullable Tenant cell, boolean floats) {
    if (cell != null && floats) {
      homeless.add(cell);
    } else if (cell != null) {
      cell.leave();
    }
  }

  /**
   * Winding numbers can have changed only within the box of the solids that came and went, and only
   * in regions that such regions join to a skin that is new or has moved.
   */
  private void addSuspects(Set<RegionData> stale, Box changed) {
    Deque<Skin> skins = new ArrayDeque<>(newSkins);
    homeless.stream().filter(Skin.class::isInstance).forEach(tenant -> skins.add((Skin) tenant));
    while (!skins.isEmpty()) {
      for (Skin.Side side : skins.pop().sides) {
        RegionData beyond = side.face().region(!side.front());
        if (beyond.outer != null && changed.contains(beyond.outer.bounds()) && stale.add(beyond)) {
          skins.addAll(beyond.skins());
        }
      }
    }
  }

  private void carryWindings(Collection<RegionData> unknown, Box rewound) {
    Set<RegionData> stale = new LinkedHashSet<>(unknown);
    if (stale.size() < complex.regions.size() && !rewound.isEmpty()) {
      addSuspects(stale, rewound);
    }
    Deque<Skin.Side> entries = new ArrayDeque<>();
    for (RegionData region : stale) {
      for (Skin.Side side : requireNonNull(region.outer).sides) {
        if (!stale.contains(side.face().region(!side.front()))) {
          entries.add(side);
          break;
        }
      }
    }
    while (!entries.isEmpty()) {
      enter(entries.poll(), stale, entries);
    }
  }

  private void enter(Skin.Side entry, Set<RegionData> stale, Deque<Skin.Side> entries) {
    RegionData region = entry.face().region(entry.front());
    if (!stale.remove(region)) {
      return;
    }
    Windings known = entry.face().region(!entry.front()).windings;
    region.windings = mesh.owners(entry.face().facets[0]).across(known, !entry.front());
    for (Skin skin : region.skins()) {
      for (Skin.Side side : skin.sides) {
        if (stale.contains(side.face().region(!side.front()))) {
          entries.add(new Skin.Side(side.face(), !side.front()));
        }
      }
    }
  }
}
