package org.septum.complex;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.septum.geometry.Box;
import org.septum.geometry.HalfEdges;
import org.septum.geometry.Internal;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;

/**
 * One change to a complex's facets, wires and points. The caller sees to it that when it commits,
 * no two of them cross or overlap, and that every body's bounding facets form closed surfaces.
 */
@Internal
public final class Revision {
  private final Complex complex;
  private final FacetMesh mesh;
  private final Marks retired;
  private boolean anyRetired;
  private final IntArrayList added = new IntArrayList();
  private final Marks segments;
  private final Marks nodes;
  private boolean windingsLost;
  private Box rewound = Box.EMPTY;

  Revision(Complex complex) {
    this.complex = complex;
    mesh = complex.mesh();
    retired = complex.retiredFacets;
    segments = complex.touchedSegments;
    nodes = complex.touchedNodes;
    mesh.nodeSlots.recycle();
    mesh.segmentSlots.recycle();
    mesh.facetSlots.recycle();
  }

  /** Says about how many facets will be added. */
  public void expect(int facets) {
    mesh.reserve(facets);
    added.ensureCapacity(facets);
  }

  /**
   * Makes room for so many more nodes. While it lasts, one thread may ask for nodes as another uses
   * earlier ones.
   */
  public void expectNodes(int count) {
    mesh.growNodes(mesh.nodeLimit() + count);
  }

  /** The node at a point. It lasts only if something uses it. */
  public int node(Point point) {
    return mesh.internNode(point);
  }

  /** Removes a facet, unless the very same one is added again before the commit. */
  public void retire(int facet) {
    retired.add(facet);
    anyRetired = true;
  }

  /** Adds the facet whose front sees three nodes anticlockwise, and returns its number. */
  public int addFacet(int a, int b, int c, Plane plane, Owners owners) {
    int facet = anyRetired ? retiredTwin(a, b, c, owners) : FacetMesh.NONE;
    if (facet != FacetMesh.NONE) {
      retired.remove(facet);
      return facet;
    }
    facet = mesh.addFacet(a, b, c, plane, owners);
    added.add(facet);
    touchSides(facet);
    return facet;
  }

  private int retiredTwin(int a, int b, int c, Owners owners) {
    int segment = mesh.segmentBetween(a, b);
    if (segment != FacetMesh.NONE) {
      for (int halfEdge : mesh.radialCycle(segment)) {
        int facet = halfEdge / 3;
        if (retired.contains(facet)
            && mesh.origin(halfEdge) == a
            && mesh.origin(HalfEdges.previous(halfEdge)) == c
            && mesh.owners(facet).equals(owners)) {
          return facet;
        }
      }
    }
    return FacetMesh.NONE;
  }

  private void touchSides(int facet) {
    for (int side = 0; side < 3; side++) {
      segments.add(mesh.segment(3 * facet + side));
    }
  }

  /** Gives the segment between two nodes one more wire owner, and returns its number. */
  public int addWire(int a, int b, Owners owner) {
    int segment = mesh.internSegment(a, b);
    mesh.wireOwners.put(segment, mesh.wireOwners(segment).plus(owner));
    segments.add(segment);
    return segment;
  }

  public void removeWire(int segment, Owners owner) {
    subtract(mesh.wireOwners, segment, owner);
    segments.add(segment);
  }

  /** Gives a node one more point owner. */
  public void addPoint(int node, Owners owner) {
    mesh.pointOwners.put(node, mesh.pointOwners(node).plus(owner));
    nodes.add(node);
  }

  public void removePoint(int node, Owners owner) {
    subtract(mesh.pointOwners, node, owner);
    nodes.add(node);
  }

  private static void subtract(Int2ObjectMap<Owners> table, int key, Owners owner) {
    Owners rest = table.get(key).minus(owner);
    if (rest.size() == 0) {
      table.remove(key);
    } else {
      table.put(key, rest);
    }
  }

  /** Says that a solid within a box comes or goes. No other winding numbers change. */
  public void windWithin(Box box) {
    rewound = rewound.union(box);
  }

  /**
   * Says whether bodies' bounding facets have gaps from now on. While they do, no winding number
   * changes, and new regions have none; when the gaps close, all are found afresh.
   */
  public void leaveSurfacesOpen(boolean open) {
    windingsLost = complex.surfacesOpen && !open;
    complex.surfacesOpen = open;
  }

  /** Orders the facets around every segment that changed, and rebuilds the cells there. */
  public void commit(Workers workers) {
    Workers steady = workers.uncancellable();
    int[] removed = retired.drain();
    for (int facet : removed) {
      touchSides(facet);
      mesh.removeFacet(facet);
    }
    int[] touchedSegments = segments.drain();
    steady.forEach(touchedSegments.length, 2048, i -> sortRadially(touchedSegments[i]));
    for (int segment : touchedSegments) {
      nodes.add(mesh.end(segment, 0));
      nodes.add(mesh.end(segment, 1));
      if (mesh.firstUse(segment) == FacetMesh.NONE && !mesh.wireOwners.containsKey(segment)) {
        mesh.removeSegment(segment);
      }
    }
    int[] touchedNodes = nodes.drain();
    for (int node : touchedNodes) {
      if (mesh.degree(node) == 0 && !mesh.pointOwners.containsKey(node)) {
        mesh.removeNode(node);
      }
    }
    Turnover turnover = new Turnover(removed, added.toIntArray(), touchedSegments, touchedNodes);
    new CellBuilder(complex, turnover, steady).run();
    Runnable findRegions =
        () -> new RegionBuilder(complex, turnover, steady).run(rewound, windingsLost);
    Journal journal = complex.journal;
    Descent descent = journal == null ? null : journal.begin(turnover);
    if (descent == null) {
      findRegions.run();
    } else {
      steady.together(findRegions, descent::relateLowerCells);
    }
    if (journal != null && descent != null) {
      descent.relateRegions();
      journal.record(turnover, descent.parents);
    }
  }

  private void sortRadially(int segment) {
    if (mesh.valence(segment) > 2) {
      int[] cycle = mesh.radialCycle(segment);
      complex.embedding.sortRadially(mesh, cycle);
      mesh.setRadialCycle(segment, cycle);
    }
  }
}
