package org.septum.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.septum.geometry.HalfEdges;
import org.septum.geometry.Windings;

/** Checks a complex against its own definitions, from scratch. */
final class Validator {
  private static final int MOST_FAULTS = 20;
  private final Complex complex;
  private final FacetMesh mesh;
  private final List<String> faults = new ArrayList<>();

  Validator(Complex complex) {
    this.complex = complex;
    mesh = complex.mesh();
  }

  List<String> faults() {
    mesh.facets().forEach(this::checkFacet);
    mesh.segments().forEach(this::checkSegment);
    if (faults.isEmpty()) {
      mesh.nodes().forEach(this::checkNode);
      if (!complex.surfacesOpen) {
        complex.faces.toList().forEach(this::checkWindings);
      }
      checkTenants();
      checkEuler();
    }
    return faults;
  }

  private void require(boolean holds, String fault, int node) {
    if (!holds && faults.size() < MOST_FAULTS) {
      faults.add(fault + " at " + mesh.point(node));
    }
  }

  private void checkFacet(int facet) {
    FaceData face = complex.faceOf.get(facet);
    int first = mesh.origin(3 * facet);
    require(
        face != null
            && complex.faces.contains(face)
            && Arrays.binarySearch(face.facets, facet) >= 0,
        "a facet is in no face",
        first);
    for (int halfEdge = 3 * facet; halfEdge < 3 * facet + 3; halfEdge++) {
      int segment =
          mesh.segmentBetween(mesh.origin(halfEdge), mesh.origin(HalfEdges.next(halfEdge)));
      require(
          segment == mesh.segment(halfEdge),
          "a facet's side is not the segment between its corners",
          first);
      require(
          mesh.segment(mesh.radialNext(halfEdge)) == segment
              && mesh.facetSlots.isLive(mesh.radialNext(halfEdge) / 3),
          "a radial link leaves its segment",
          first);
    }
  }

  private void checkSegment(int segment) {
    int node = mesh.end(segment, 0);
    int[] cycle = mesh.radialCycle(segment);
    EdgeData edge = complex.edgeOf.get(segment);
    require(
        cycle.length > 0 || mesh.wireOwners(segment).size() > 0,
        "a segment belongs to nothing",
        node);
    require(
        (edge != null) == CellRules.isOnEdge(mesh, segment),
        "an edge is missing or needless",
        node);
    if (cycle.length > 2) {
      int[] sorted = cycle.clone();
      Arrays.sort(sorted);
      complex.embedding.sortRadially(mesh, sorted);
      for (int i = 0; i < sorted.length; i++) {
        require(
            mesh.radialNext(sorted[i]) == sorted[(i + 1) % sorted.length],
            "facets are out of radial order",
            node);
      }
    }
    for (int halfEdge : cycle) {
      int next = mesh.radialNext(halfEdge);
      FaceData face = complex.faceOf.get(halfEdge / 3);
      FaceData nextFace = complex.faceOf.get(next / 3);
      if (face != null && nextFace != null) {
        require(edge != null || face == nextFace, "two faces meet without an edge", node);
        require(
            face.skin(mesh.isForward(halfEdge)) == nextFace.skin(!mesh.isForward(next)),
            "neighbouring facets disagree on the region between them",
            node);
      }
    }
  }

  private void checkNode(int node) {
    require(mesh.nodeAt(mesh.point(node)) == node, "two nodes coincide", node);
    boolean isVertex =
        CellRules.isVertex(mesh, node, segment -> complex.edgeOf.get(segment) != null);
    require(
        isVertex == (complex.vertexOf.get(node) != null), "a vertex is missing or needless", node);
    for (int segment : mesh.segmentsAt(node)) {
      EdgeData edge = complex.edgeOf.get(segment);
      if (edge != null && edge.nodes[0] != edge.nodes[edge.nodes.length - 1]) {
        require(
            isVertex == (edge.nodes[0] == node || edge.nodes[edge.nodes.length - 1] == node),
            "an edge does not run from vertex to vertex",
            node);
      }
    }
  }

  private void checkWindings(FaceData face) {
    Windings behind = mesh.owners(face.facets[0]).across(face.region(true).windings, true);
    require(
        behind.equals(face.region(false).windings),
        "winding numbers jump across a face",
        mesh.origin(3 * face.facets[0]));
  }

  private void checkTenants() {
    List<RegionData> regions = new ArrayList<>(complex.regions.toList());
    regions.add(complex.outside);
    for (RegionData region : regions) {
      for (Tenant tenant : region.tenants) {
        if (Nesting.homeOf(complex, tenant) != region && faults.size() < MOST_FAULTS) {
          faults.add("a shell is in the wrong region at " + tenant.bounds().corner(0));
        }
      }
    }
  }

  private void checkEuler() {
    int counted = mesh.nodeSlots.count() - mesh.segmentSlots.count() + mesh.facetCount();
    int expected = Homology.components(mesh) - Homology.cycles(mesh) + complex.regions.size();
    if (counted != expected) {
      faults.add("V - E + F is " + counted + ", but components - cycles + regions is " + expected);
    }
  }
}
