package org.septum.complex;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.septum.geometry.HalfEdges;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;

/**
 * One change to a complex's facets, wires and points. The caller sees to it that when it commits,
 * no two of them cross or overlap, and that every body's bounding facets form closed surfaces.
 */
public final class Revision {
  private final Complex complex;
  private final FacetMesh mesh;
  private final IntArrayList retired = new IntArrayList();
  private final BitSet stillRetired = new BitSet();
  private final IntArrayList added = new IntArrayList();
  private final Marks segments = new Marks();
  private final Marks nodes = new Marks();
  private boolean windingsLost;

  Revision(Complex complex) {
    this.complex = complex;
    mesh = complex.mesh();
    mesh.nodeSlots.recycle();
    mesh.segmentSlots.recycle();
    mesh.facetSlots.recycle();
  }

  /** Says about how many facets will be added. */
  public void expect(int facets) {
    mesh.reserve(facets);
    added.ensureCapacity(facets);
  }

  /** The node at a point. It lasts only if something uses it. */
  public int node(Point point) {
    return mesh.internNode(point);
  }

  /** Removes a facet, unless the very same one is added again before the commit. */
  public void retire(int facet) {
    retired.add(facet);
    stillRetired.set(facet);
  }

  /** Adds the facet whose front sees three nodes anticlockwise, and returns its number. */
  public int addFacet(int a, int b, int c, Plane plane, Owners owners) {
    int facet = retired.isEmpty() ? FacetMesh.NONE : retiredTwin(a, b, c, owners);
    if (facet != FacetMesh.NONE) {
      stillRetired.clear(facet);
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
        if (stillRetired.get(facet)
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
    retired.removeIf((int facet) -> !stillRetired.get(facet));
    for (int facet : retired.toIntArray()) {
      touchSides(facet);
      mesh.removeFacet(facet);
    }
    int[] touchedSegments = segments.toArray();
    steady.forEach(touchedSegments.length, 2048, i -> sortRadially(touchedSegments[i]));
    for (int segment : touchedSegments) {
      nodes.add(mesh.end(segment, 0));
      nodes.add(mesh.end(segment, 1));
      if (mesh.firstUse(segment) == FacetMesh.NONE && !mesh.wireOwners.containsKey(segment)) {
        mesh.removeSegment(segment);
      }
    }
    int[] touchedNodes = nodes.toArray();
    for (int node : touchedNodes) {
      if (mesh.degree(node) == 0 && !mesh.pointOwners.containsKey(node)) {
        mesh.removeNode(node);
      }
    }
    Turnover turnover =
        new Turnover(retired.toIntArray(), added.toIntArray(), touchedSegments, touchedNodes);
    new CellBuilder(complex, turnover, steady).run();
    new RegionBuilder(complex, turnover, steady).run(windingsLost);
    if (complex.journal != null) {
      complex.journal.record(turnover);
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
