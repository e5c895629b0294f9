package org.septum.model.figure;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.septum.complex.Edge;
import org.septum.complex.FaceUse;
import org.septum.complex.FacetMesh;
import org.septum.geometry.HalfEdges;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;

/** Turns the facets and segments of cells back into the fewest patches. */
final class PatchMaker {
  private final FacetMesh mesh;
  private final Figure.Builder builder;
  private final Int2ObjectMap<Point> settled = new Int2ObjectOpenHashMap<>();

  PatchMaker(FacetMesh mesh, Figure.Builder builder) {
    this.mesh = mesh;
    this.builder = builder;
  }

  Point point(int node) {
    return settled.computeIfAbsent(node, (int key) -> mesh.point(key).settled());
  }

  /** Adds one polygon for each flat piece of some sides of faces, which become its front. */
  void addPolygons(List<FaceUse> uses, int label) {
    Int2IntOpenHashMap pieceOf = new Int2IntOpenHashMap();
    pieceOf.defaultReturnValue(-2);
    IntArrayList seeds = new IntArrayList();
    for (FaceUse use : uses) {
      for (int facet : use.face().facets()) {
        seeds.add(use.front() ? facet : ~facet);
        pieceOf.put(seeds.topInt(), -1);
      }
    }
    for (int piece = 0; piece < seeds.size(); piece++) {
      int seed = seeds.getInt(piece);
      if (pieceOf.get(seed) == -1) {
        List<List<Point>> rings =
            flood(seed, piece, pieceOf).rings().stream()
                .map(ring -> corners(ring.toIntArray(), true))
                .toList();
        builder.add(Patch.polygon(rings, plane(seed), label));
      }
    }
  }

  /** The complement of a facet's number stands for it turned over. */
  private Plane plane(int side) {
    return side >= 0 ? mesh.plane(side) : mesh.plane(~side).flipped();
  }

  private Outlines flood(int seed, int piece, Int2IntOpenHashMap pieceOf) {
    Outlines outlines = new Outlines();
    IntArrayList stack = IntArrayList.of(seed);
    pieceOf.put(seed, piece);
    while (!stack.isEmpty()) {
      int side = stack.popInt();
      int facet = side >= 0 ? side : ~side;
      for (int halfEdge = 3 * facet; halfEdge < 3 * facet + 3; halfEdge++) {
        boolean inner = false;
        for (int other = mesh.radialNext(halfEdge);
            other != halfEdge && !inner;
            other = mesh.radialNext(other)) {
          int neighbour =
              (mesh.origin(other) != mesh.origin(halfEdge)) == (side >= 0)
                  ? other / 3
                  : ~(other / 3);
          if (pieceOf.get(neighbour) == -1 && plane(side).coincides(plane(neighbour))) {
            pieceOf.put(neighbour, piece);
            stack.add(neighbour);
          }
          inner = pieceOf.get(neighbour) == piece;
        }
        if (!inner) {
          int next = HalfEdges.next(halfEdge);
          outlines.add(
              mesh.origin(side >= 0 ? halfEdge : next), mesh.origin(side >= 0 ? next : halfEdge));
        }
      }
    }
    return outlines;
  }

  void addSegments(Edge edge, int label) {
    List<Point> corners = corners(edge.nodes(), false);
    for (int i = 1; i < corners.size(); i++) {
      builder.add(Patch.segment(corners.get(i - 1), corners.get(i), label));
    }
  }

  /** The nodes at which a chain bends. A patch that needs one of the others finds it again. */
  private List<Point> corners(int[] nodes, boolean closed) {
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < nodes.length; i++) {
      boolean end = !closed && (i == 0 || i == nodes.length - 1);
      if (end
          || !Predicates.onSegment(
              mesh.point(nodes[i]),
              mesh.point(nodes[(i + nodes.length - 1) % nodes.length]),
              mesh.point(nodes[(i + 1) % nodes.length]))) {
        corners.add(point(nodes[i]));
      }
    }
    return corners;
  }
}
