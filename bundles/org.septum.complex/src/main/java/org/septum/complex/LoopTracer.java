package org.septum.complex;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.septum.geometry.Box;
import org.septum.geometry.HalfEdges;

/** Walks a face's rim into loops. */
final class LoopTracer {
  private LoopTracer() {}

  private record Traced(Loop loop, double width) {}

  static List<Loop> loops(Complex complex, FaceData face) {
    IntSet walked = new IntOpenHashSet();
    List<Traced> traced = new ArrayList<>();
    for (int halfEdge : face.rim) {
      if (!walked.contains(halfEdge) && startsEdge(complex, halfEdge)) {
        traced.add(trace(complex, face, halfEdge, walked));
      }
    }
    traced.sort(Comparator.comparingDouble(Traced::width).reversed());
    List<Loop> loops = new ArrayList<>();
    Set<Vertex> seen = new HashSet<>();
    for (Traced each : traced) {
      loops.add(each.loop);
      seen.addAll(each.loop.vertices());
    }
    for (int facet : face.facets) {
      for (int corner = 0; corner < 3; corner++) {
        VertexData vertex = complex.vertexOf.get(complex.mesh().origin(3 * facet + corner));
        if (vertex != null && seen.add(vertex.handle)) {
          loops.add(new Loop(face.handle, List.of(), List.of(vertex.handle)));
        }
      }
    }
    return loops;
  }

  private static boolean startsEdge(Complex complex, int halfEdge) {
    int[] nodes = complex.edgeOf.require(complex.mesh().segment(halfEdge)).nodes;
    int node = complex.mesh().origin(halfEdge);
    return node == nodes[0] || node == nodes[nodes.length - 1];
  }

  private static Traced trace(Complex complex, FaceData face, int first, IntSet walked) {
    FacetMesh mesh = complex.mesh();
    List<EdgeUse> uses = new ArrayList<>();
    Set<Vertex> vertices = new LinkedHashSet<>();
    Box.Builder box = new Box.Builder();
    for (int halfEdge = first; walked.add(halfEdge); halfEdge = following(complex, halfEdge)) {
      int node = mesh.origin(halfEdge);
      box.add(mesh.point(node));
      if (startsEdge(complex, halfEdge)) {
        EdgeData edge = complex.edgeOf.require(mesh.segment(halfEdge));
        uses.add(
            new EdgeUse(
                edge.handle, node == edge.nodes[0] && mesh.segment(halfEdge) == edge.segments[0]));
        complex.vertexAt(node).ifPresent(vertices::add);
      }
    }
    return new Traced(
        new Loop(face.handle, List.copyOf(uses), List.copyOf(vertices)), box.build().diagonal());
  }

  private static int following(Complex complex, int halfEdge) {
    int next = HalfEdges.next(halfEdge);
    while (complex.edgeOf.get(complex.mesh().segment(next)) == null) {
      next = HalfEdges.next(complex.mesh().radialNext(next));
    }
    return next;
  }
}
