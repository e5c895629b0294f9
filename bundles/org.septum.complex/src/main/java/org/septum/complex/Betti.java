package org.septum.complex;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.septum.geometry.DisjointSets;

/**
 * The Betti numbers of all bounded cells together, found from the unbounded region alone.
 *
 * <p>Their union has one piece for each shell of that region, and no void. Its Euler characteristic
 * is half that of the surface which a thin coat of paint on it would have. That surface has a piece
 * for each facet side, each wedge about a segment and each sector about a node that is outside.
 */
final class Betti {
  private final Complex complex;
  private final FacetMesh mesh;

  Betti(Complex complex) {
    this.complex = complex;
    mesh = complex.mesh();
  }

  List<Integer> numbers() {
    long coat = 0;
    for (Skin skin : complex.outside.skins()) {
      for (Skin.Side side : skin.sides) {
        // Each side of a facet has three wedges, and shares each with another: 1 - 3/2.
        coat -= side.face().facets.length;
      }
    }
    coat = coat / 2 + mesh.nodes().mapToLong(this::sectorCharacteristic).sum();
    int pieces = complex.outside().shells().size();
    return List.of(pieces, (int) (pieces - coat / 2), 0);
  }

  private boolean isOutside(int halfEdge, boolean front) {
    return complex.faceOf.require(halfEdge / 3).region(front) == complex.outside;
  }

  private boolean touchesOutside(VertexData vertex) {
    boolean hasFaces = false;
    for (int segment : mesh.segmentsAt(vertex.node)) {
      for (int halfEdge : mesh.radialCycle(segment)) {
        hasFaces = true;
        if (isOutside(halfEdge, mesh.isForward(halfEdge))) {
          return true;
        }
      }
    }
    return !hasFaces && vertex.handle.regions().contains(complex.outside());
  }

  private int sectorCharacteristic(int node) {
    VertexData vertex = complex.vertexOf.get(node);
    if (vertex != null) {
      return touchesOutside(vertex) ? new Link(node).outsideCharacteristic() : 0;
    }
    int wedges = 0;
    for (int halfEdge : mesh.radialCycle(complex.leadingSegment(node))) {
      wedges += isOutside(halfEdge, mesh.isForward(halfEdge)) ? 1 : 0;
    }
    return wedges;
  }

  /**
   * The graph that facets and segments draw on a small sphere about a node. Each sector between its
   * lines is a sphere with a hole for each rim around it.
   */
  private final class Link {
    private final int node;
    private final int[] segments;
    private final IntArrayList corners = new IntArrayList();
    private final Int2IntOpenHashMap cornerIndex = new Int2IntOpenHashMap();
    private final Int2IntOpenHashMap segmentIndex = new Int2IntOpenHashMap();
    private final DisjointSets pieces;

    /** Joins the sides of corners: 2i is the front of corner i, and 2i + 1 its back. */
    private final DisjointSets rims;

    Link(int node) {
      this.node = node;
      segments = mesh.segmentsAt(node);
      for (int segment : segments) {
        segmentIndex.put(segment, segmentIndex.size());
        for (int halfEdge : mesh.radialCycle(segment)) {
          if (mesh.origin(halfEdge) == node) {
            cornerIndex.put(halfEdge / 3, corners.size());
            corners.add(halfEdge);
          }
        }
      }
      pieces = new DisjointSets(segments.length);
      rims = new DisjointSets(2 * corners.size());
      for (int segment : segments) {
        for (int halfEdge : mesh.radialCycle(segment)) {
          int next = mesh.radialNext(halfEdge);
          rims.join(side(halfEdge, mesh.isForward(halfEdge)), side(next, !mesh.isForward(next)));
          pieces.join(
              segmentIndex.get(segment), segmentIndex.get(mesh.segment(mesh.turn(halfEdge, node))));
        }
      }
    }

    private int side(int halfEdge, boolean front) {
      return 2 * cornerIndex.get(halfEdge / 3) + (front ? 0 : 1);
    }

    private int pieceOf(int corner) {
      return pieces.find(segmentIndex.get(mesh.segment(corner)));
    }

    /** Two rims border one sector if every piece that divides the sphere has them on one side. */
    int outsideCharacteristic() {
      Map<Integer, IntArrayList> rimsByPiece = new TreeMap<>();
      for (int side = 0; side < 2 * corners.size(); side++) {
        if (rims.find(side) == side) {
          rimsByPiece
              .computeIfAbsent(pieceOf(corners.getInt(side / 2)), key -> new IntArrayList())
              .add(side);
        }
      }
      List<Integer> dividers =
          rimsByPiece.keySet().stream()
              .filter(piece -> requireNonNull(rimsByPiece.get(piece)).size() > 1)
              .toList();
      List<List<Integer>> outsideRims = new ArrayList<>();
      rimsByPiece.forEach(
          (piece, own) ->
              own.forEach(
                  (int rim) -> {
                    if (isOutside(corners.getInt(rim / 2), rim % 2 == 0)) {
                      outsideRims.add(
                          dividers.stream()
                              .map(other -> other.equals(piece) ? rim : rimSeen(other, piece))
                              .toList());
                    }
                  }));
      for (int segment : segments) {
        EdgeData edge = complex.edgeOf.get(segment);
        if (edge != null && edge.home == complex.outside) {
          outsideRims.add(
              dividers.stream().map(other -> rimSeen(other, segmentIndex.get(segment))).toList());
        }
      }
      return segments.length == 0 ? 2 : 2 * new HashSet<>(outsideRims).size() - outsideRims.size();
    }

    private int rimSeen(int divider, int fromPiece) {
      int[] own = corners.intStream().filter(corner -> pieceOf(corner) == divider).toArray();
      int seen =
          complex.embedding.sideInSight(
              mesh, own, mesh.point(mesh.otherEnd(segments[fromPiece], node)));
      return rims.find(seen >= 0 ? side(seen, true) : side(~seen, false));
    }
  }
}
