package org.septum.geometry;

import static org.septum.geometry.HalfEdges.NONE;
import static org.septum.geometry.HalfEdges.next;
import static org.septum.geometry.HalfEdges.previous;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A constrained Delaunay triangulation whose constraints may cross and overlap. It knows vertices
 * only by number. Vertices 0, 1 and 2 are an anticlockwise triangle that holds all the others.
 */
final class ConstrainedTriangulation {
  /** The geometry of the vertices. */
  interface Oracle {
    int orient(int a, int b, int c);

    /** Whether d is inside the circle of anticlockwise a, b, c, with ties broken consistently. */
    boolean encircles(int a, int b, int c, int d);

    /** Makes the vertex at which two constraints cross. */
    int cross(int first, int second);
  }

  private final Oracle oracle;
  private final HalfEdges edges = new HalfEdges();

  /** An edge's tag starts a list of pairs: a constraint, and where the next pair is. */
  private final IntArrayList lists = new IntArrayList();

  private final IntArrayList pending = new IntArrayList();
  private final IntArrayList crossed = new IntArrayList();
  private int latest;
  private int random = 1;

  ConstrainedTriangulation(Oracle oracle) {
    this.oracle = oracle;
  }

  HalfEdges edges() {
    return edges;
  }

  /** The constraint at the head of an edge's list. */
  int constraint(int list) {
    return lists.getInt(list);
  }

  /** The rest of an edge's list, or {@code NONE}. */
  int rest(int list) {
    return lists.getInt(list + 1);
  }

  /** Adds a vertex that is distinct from all before it. */
  void insertVertex(int vertex) {
    int edge = edges.leaving(latest);
    int entered = NONE;
    while (true) {
      // Starting at a random side keeps the walk from circling among constrained triangles.
      random = random * 1103515245 + 12345;
      int side = edge - edge % 3 + (random >>> 16) % 3;
      int exit = NONE;
      int on = NONE;
      for (int tried = 0; tried < 3 && exit == NONE; tried++, side = next(side)) {
        int turn =
            side == entered ? 1 : oracle.orient(edges.origin(side), edges.target(side), vertex);
        exit = turn < 0 ? side : NONE;
        on = turn == 0 ? side : on;
      }
      if (exit == NONE) {
        place(vertex, on == NONE ? edge : on, on != NONE);
        return;
      }
      edge = edges.twin(exit);
      entered = edge;
    }
  }

  private void place(int vertex, int edge, boolean onEdge) {
    if (onEdge) {
      edges.splitEdge(edge, vertex, pending);
    } else {
      edges.splitTriangle(edge, vertex, pending);
    }
    while (!pending.isEmpty()) {
      int facing = pending.popInt();
      if (shouldFlip(facing)) {
        int twin = edges.twin(facing);
        edges.flip(facing);
        pending.add(facing);
        pending.add(previous(twin));
      }
    }
    latest = vertex;
  }

  private boolean shouldFlip(int edge) {
    int twin = edges.twin(edge);
    return twin != NONE
        && edges.tag(edge) == NONE
        && oracle.encircles(
            edges.origin(edge), edges.target(edge), edges.apex(edge), edges.apex(twin));
  }

  /** Makes the segment between two vertices a chain of edges that list the constraint. */
  void insertConstraint(int from, int to, int constraint) {
    int at = from;
    while (at != to) {
      at = advance(at, to, constraint);
    }
  }

  /** Constrains the stretch up to the next vertex or crossing on the way, and returns its end. */
  private int advance(int from, int to, int constraint) {
    int edge = edges.leaving(from);
    while (true) {
      if (edges.target(edge) == to) {
        return constrain(edge, constraint, to);
      }
      if (edges.apex(edge) == to) {
        return constrain(previous(edge), constraint, to);
      }
      int right = oracle.orient(from, to, edges.target(edge));
      int left = right > 0 ? -1 : oracle.orient(from, to, edges.apex(edge));
      if (right == 0 && left > 0) {
        return constrain(edge, constraint, edges.target(edge));
      }
      if (right < 0 && left >= 0) {
        return left == 0
            ? constrain(previous(edge), constraint, edges.apex(edge))
            : cutThrough(from, to, next(edge), constraint);
      }
      edge = edges.around(edge);
    }
  }

  private int cutThrough(int from, int to, int firstCrossed, int constraint) {
    crossed.clear();
    int edge = firstCrossed;
    while (edges.tag(edge) == NONE) {
      crossed.add(edges.origin(edge));
      crossed.add(edges.target(edge));
      int twin = edges.twin(edge);
      int apex = edges.apex(twin);
      int turn = apex == to ? 0 : oracle.orient(from, to, apex);
      if (turn == 0) {
        flipAway(from, apex, constraint);
        return apex;
      }
      edge = turn > 0 ? next(twin) : previous(twin);
    }
    int crossing = oracle.cross(constraint, constraint(edges.tag(edge)));
    place(crossing, edge, true);
    insertConstraint(from, crossing, constraint);
    return crossing;
  }

  /** Flips the crossed edges until none crosses, then restores the Delaunay property. */
  private void flipAway(int from, int to, int constraint) {
    for (int head = 0; head < crossed.size(); head += 2) {
      int edge = edges.between(crossed.getInt(head), crossed.getInt(head + 1));
      int twin = edges.twin(edge);
      int a = edges.origin(edge);
      int b = edges.target(edge);
      int c = edges.apex(edge);
      int d = edges.apex(twin);
      if (oracle.orient(c, a, d) <= 0 || oracle.orient(d, b, c) <= 0) {
        crossed.add(a);
        crossed.add(b);
        continue;
      }
      flipAndRecheck(edge);
      pending.add(next(edge));
      if (c != from
          && c != to
          && d != from
          && d != to
          && oracle.orient(from, to, c) * oracle.orient(from, to, d) < 0) {
        crossed.add(c);
        crossed.add(d);
      }
    }
    constrain(edges.between(from, to), constraint, to);
    while (!pending.isEmpty()) {
      int edge = pending.popInt();
      if (shouldFlip(edge)) {
        flipAndRecheck(edge);
      }
    }
  }

  private void flipAndRecheck(int edge) {
    int twin = edges.twin(edge);
    edges.flip(edge);
    pending.add(edge);
    pending.add(previous(edge));
    pending.add(twin);
    pending.add(previous(twin));
  }

  private int constrain(int edge, int constraint, int end) {
    lists.add(constraint);
    lists.add(edges.tag(edge));
    edges.setTag(edge, lists.size() - 2);
    return end;
  }
}
