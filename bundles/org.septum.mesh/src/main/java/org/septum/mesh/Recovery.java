package org.septum.mesh;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.septum.complex.FacetMesh;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Workers;

/**
 * Makes every segment and facet of the complex a union of the mesh's edges and faces.
 *
 * <p>What crosses one is flipped away toward a vertex on it, or else cut at the exact crossing.
 * Either way nothing new crosses it, and nothing recovered is harmed, since that crosses nothing.
 */
final class Recovery {
  private final Tetrahedra mesh;
  private final Vertices vertices;
  private final Shortener shortener;
  private final FacetMesh facets;
  private final int[] vertexOf;

  /** The vertices within each segment that has some. */
  private final Int2ObjectMap<IntList> inner = new Int2ObjectOpenHashMap<>();

  private Recovery(Tetrahedra mesh, FacetMesh facets, int[] vertexOf) {
    this.mesh = mesh;
    this.facets = facets;
    this.vertexOf = vertexOf;
    vertices = mesh.vertices;
    shortener = new Shortener(mesh);
  }

  /**
   * Afterwards the mesh's segments and triangles are labelled with the complex's segments and
   * facets.
   */
  static void run(Tetrahedra mesh, FacetMesh facets, int[] vertexOf, Workers workers) {
    Recovery recovery = new Recovery(mesh, facets, vertexOf);
    int nodes = mesh.vertices.count;
    int[] segments = facets.segments().toArray();
    workers.inOrder(segments.length, i -> recovery.recoverSegment(segments[i]));
    int[] all = facets.facets().toArray();
    workers.inOrder(all.length, i -> recovery.recoverFacet(all[i]));
    for (int pass = 0; pass < 3; pass++) {
      for (int vertex = mesh.vertices.count - 1; vertex >= nodes; vertex--) {
        recovery.removeIfPossible(vertex);
      }
    }
  }

  private void recoverSegment(int segment) {
    int from = vertexOf[facets.end(segment, 0)];
    int to = vertexOf[facets.end(segment, 1)];
    Point start = vertices.point(from);
    Point end = vertices.point(to);
    int at = from;
    while (mesh.tets.on(at, to).length == 0) {
      int next = advance(at, start, end);
      if (next != at) {
        shortener.alongLine(next, start, end);
        mesh.segments.add(segment, at, next);
        inner.computeIfAbsent(segment, (int key) -> new IntArrayList()).add(next);
        at = next;
      }
    }
    mesh.segments.add(segment, at, to);
  }

  /**
   * Clears the first thing in the way. Returns the new vertex on the segment, or the old after a
   * flip.
   */
  private int advance(int at, Point start, Point end) {
    Point here = vertices.point(at);
    for (int tet : mesh.tets.at(at)) {
      int corner = mesh.tets.indexOf(tet, at);
      int[] face = mesh.face(tet, corner);
      int turn = 1;
      int grazed = -1;
      for (int side = 0; side < 3 && turn >= 0; side++) {
        turn =
            Predicates.orient3d(
                here, vertices.point(face[(side + 1) % 3]), vertices.point(face[side]), end);
        grazed = turn == 0 ? side : grazed;
      }
      if (turn < 0) {
        continue;
      }
      Supplier<Point> crossing =
          () ->
              Point.crossing(
                  start,
                  end,
                  requireNonNull(
                      Plane.through(
                          vertices.point(face[0]),
                          vertices.point(face[1]),
                          vertices.point(face[2]))));
      if (grazed >= 0) {
        return clearEdge(face[grazed], face[(grazed + 1) % 3], at, crossing, 1);
      }
      int centre =
          mesh.worstAfterFlip(tet, corner, Tetrahedra.BARELY) > Tetrahedra.BARELY
              ? at
              : vertices.add(crossing.get(), 1);
      mesh.restarFace(tet, corner, centre);
      return centre;
    }
    throw new IllegalStateException("no tetrahedron leads from " + here + " toward " + end);
  }

  private int clearEdge(int a, int b, int toward, Supplier<Point> crossing, int dimension) {
    int centre = canSwap(a, b, toward) ? toward : vertices.add(crossing.get(), dimension);
    mesh.restar(a, b, centre);
    return centre;
  }

  private void recoverFacet(int facet) {
    IntArrayList on = new IntArrayList();
    for (int halfEdge = 3 * facet; halfEdge < 3 * facet + 3; halfEdge++) {
      on.add(vertexOf[facets.origin(halfEdge)]);
      on.addAll(inner.getOrDefault(facets.segment(halfEdge), IntList.of()));
    }
    if (on.size() == 3 && mesh.tets.across(on.getInt(0), on.getInt(1), on.getInt(2), -1) >= 0) {
      mesh.triangles.add(facet, on.toIntArray());
      return;
    }
    int onRim = on.size();
    Int2IntOpenHashMap sides = new Int2IntOpenHashMap();
    on.forEach((int vertex) -> sides.put(vertex, 0));
    for (int head = 0; head < on.size(); head++) {
      for (int centre = clearOne(facet, on.getInt(head), sides);
          centre >= 0;
          centre = clearOne(facet, on.getInt(head), sides)) {
        if (centre != on.getInt(head)) {
          shortener.alongPlane(centre, facets.plane(facet));
          sides.put(centre, 0);
          on.add(centre);
        }
      }
    }
    addTriangles(facet, on);
    // Whatever stays would be cut again by every later facet near it.
    for (int i = on.size() - 1; i >= onRim; i--) {
      removeIfPossible(on.getInt(i));
    }
  }

  /** Clears an edge that pierces the facet next to one of its vertices; -1 if there is none. */
  private int clearOne(int facet, int at, Int2IntOpenHashMap sides) {
    Plane plane = facets.plane(facet);
    IntUnaryOperator side =
        vertex -> sides.computeIfAbsent(vertex, (int key) -> plane.side(vertices.point(key)));
    int stubborn = -1;
    int stubbornEnd = -1;
    for (int tet : mesh.tets.at(at)) {
      int[] face = mesh.face(tet, mesh.tets.indexOf(tet, at));
      for (int i = 0; i < 3; i++) {
        int a = face[i];
        int b = face[(i + 1) % 3];
        if (side.applyAsInt(a) > 0 && side.applyAsInt(b) < 0 && pierces(a, b, facet)) {
          if (canSwap(a, b, at)) {
            mesh.restar(a, b, at);
            return at;
          }
          stubborn = a;
          stubbornEnd = b;
        }
      }
    }
    if (stubborn < 0) {
      return -1;
    }
    int centre =
        vertices.add(
            Point.crossing(vertices.point(stubborn), vertices.point(stubbornEnd), plane), 2);
    mesh.restar(stubborn, stubbornEnd, centre);
    return centre;
  }

  private boolean pierces(int front, int back, int facet) {
    for (int corner = 0; corner < 3; corner++) {
      if (Predicates.orient3d(
              vertices.point(back),
              facets.corner(facet, corner),
              facets.corner(facet, (corner + 1) % 3),
              vertices.point(front))
          <= 0) {
        return false;
      }
    }
    return true;
  }

  /** Each face among the facet's vertices is taken from the tetrahedron in front of it. */
  private void addTriangles(int facet, IntList on) {
    IntSet members = new IntOpenHashSet(on);
    for (int vertex : on.toIntArray()) {
      for (int tet : mesh.tets.at(vertex)) {
        for (int corner = 0; corner < 4; corner++) {
          int[] face = mesh.face(tet, corner);
          if (face[0] == vertex
              && members.contains(face[1])
              && members.contains(face[2])
              && facets.plane(facet).side(vertices.point(mesh.tets.corner(tet, corner))) > 0) {
            mesh.triangles.add(facet, face);
          }
        }
      }
    }
  }

  /** Collapses a vertex along its own segment or facet, which changes no geometry. */
  private void removeIfPossible(int vertex) {
    int[] star = mesh.tets.at(vertex);
    double best = floor(star);
    int target = -1;
    for (int other :
        (vertices.dimensions[vertex] == 1 ? mesh.segments : mesh.triangles).neighbours(vertex)) {
      double worst = mesh.worstWith(star, vertex, other, best);
      target = worst > best ? other : target;
      best = Math.max(best, worst);
    }
    if (target >= 0) {
      mesh.collapse(vertex, target);
    }
  }

  private boolean canSwap(int a, int b, int toward) {
    int[] shell = mesh.tets.on(a, b);
    return mesh.worstAfterSwap(shell, a, b, toward, floor(shell)) > floor(shell);
  }

  /** A change may leave tetrahedra too flat to measure only where there are some already. */
  private double floor(int[] tets) {
    return mesh.worst(tets) > 2 * Tetrahedra.BARELY ? Tetrahedra.BARELY : 0;
  }
}
