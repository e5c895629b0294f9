package org.septum.complex;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.septum.geometry.DisjointSets;

/** Joins a region's skins and tenants into shells wherever they share a node. */
final class ShellJoiner {
  private ShellJoiner() {}

  static List<Shell> shells(Complex complex, RegionData region) {
    List<Tenant> pieces = new ArrayList<>();
    if (region.outer != null) {
      pieces.add(region.outer);
    }
    pieces.addAll(region.tenants);
    DisjointSets joined = new DisjointSets(pieces.size());
    Int2IntOpenHashMap firstAt = new Int2IntOpenHashMap();
    for (int i = 0; i < pieces.size() && pieces.size() > 1; i++) {
      int piece = i;
      visitJoints(
          complex,
          pieces.get(i),
          node -> joined.join(piece, firstAt.computeIfAbsent(node, (int key) -> piece)));
    }
    Map<Integer, List<Tenant>> groups = new LinkedHashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      groups.computeIfAbsent(joined.find(i), key -> new ArrayList<>()).add(pieces.get(i));
    }
    return groups.values().stream().map(group -> shell(region.handle, group)).toList();
  }

  /** Pieces can meet at a vertex, or along an edge where they lie in different wedges. */
  private static void visitJoints(Complex complex, Tenant piece, IntConsumer visitor) {
    FacetMesh mesh = complex.mesh();
    if (piece instanceof EdgeData edge) {
      visitor.accept(edge.nodes[0]);
      visitor.accept(edge.nodes[edge.nodes.length - 1]);
    } else if (piece instanceof Skin skin) {
      for (Skin.Side side : skin.sides) {
        for (int halfEdge : side.face().rim) {
          visitor.accept(mesh.origin(halfEdge));
        }
        for (int facet : side.face().facets) {
          for (int halfEdge = 3 * facet; halfEdge < 3 * facet + 3; halfEdge++) {
            if (complex.vertexOf.get(mesh.origin(halfEdge)) != null) {
              visitor.accept(mesh.origin(halfEdge));
            }
          }
        }
      }
    }
  }

  private static Shell shell(Region region, List<Tenant> pieces) {
    List<FaceUse> uses = new ArrayList<>();
    List<Edge> wires = new ArrayList<>();
    List<Vertex> points = new ArrayList<>();
    for (Tenant piece : pieces) {
      if (piece instanceof Skin skin) {
        skin.sides.forEach(side -> uses.add(new FaceUse(side.face().handle, side.front())));
      } else if (piece instanceof EdgeData edge) {
        wires.add(edge.handle);
      } else {
        points.add(((VertexData) piece).handle);
      }
    }
    return new Shell(region, List.copyOf(uses), List.copyOf(wires), List.copyOf(points));
  }
}
