package org.septum.geometry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The links of a planar triangulation, with the three local operations on it. Half-edge 3t + k runs
 * from corner k of triangle t to the next, anticlockwise. Each edge carries a tag, or {@link
 * #NONE}.
 */
@Internal
public final class HalfEdges {
  public static final int NONE = -1;

  private int[] origins = new int[24];
  private int[] twins = new int[24];
  private int[] tags = new int[24];
  private int[] outgoing = new int[16];
  private int size = 3;

  /** The triangle of vertices 0, 1 and 2. */
  HalfEdges() {
    setTriangle(0, 0, 1, 2);
    Arrays.fill(twins, NONE);
    Arrays.fill(tags, NONE);
  }

  /** The half-edge after this one in its triangle. */
  public static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  /** The half-edge before this one in its triangle. */
  public static int previous(int edge) {
    return edge % 3 == 0 ? edge + 2 : edge - 1;
  }

  int size() {
    return size;
  }

  int origin(int edge) {
    return origins[edge];
  }

  int target(int edge) {
    return origins[next(edge)];
  }

  int apex(int edge) {
    return origins[previous(edge)];
  }

  int twin(int edge) {
    return twins[edge];
  }

  int tag(int edge) {
    return tags[edge];
  }

  void setTag(int edge, int tag) {
    link(edge, twins[edge], tag);
  }

  /** Any half-edge that leaves the vertex. */
  int leaving(int vertex) {
    return outgoing[vertex];
  }

  /** The next half-edge anticlockwise about its origin, going round past the hull. */
  int around(int edge) {
    int next = twins[previous(edge)];
    if (next != NONE) {
      return next;
    }
    int first = edge;
    while (twins[first] != NONE) {
      first = next(twins[first]);
    }
    return first;
  }

  /** A half-edge between two joined vertices, either way. Both turn, as one may have many edges. */
  int between(int a, int b) {
    int fromA = outgoing[a];
    int fromB = outgoing[b];
    while (target(fromA) != b && target(fromB) != a) {
      fromA = around(fromA);
      fromB = around(fromB);
    }
    return target(fromA) == b ? fromA : fromB;
  }

  /** Puts a vertex inside a triangle, and lists the edges that now face it. */
  void splitTriangle(int edge, int vertex, IntArrayList facing) {
    int first = edge - edge % 3;
    int second = newTriangle();
    int third = newTriangle();
    int a = origins[first];
    int b = origins[first + 1];
    int c = origins[first + 2];
    move(first + 1, second);
    move(first + 2, third);
    setTriangle(first, a, b, vertex);
    setTriangle(second, b, c, vertex);
    setTriangle(third, c, a, vertex);
    link(first + 1, second + 2, NONE);
    link(second + 1, third + 2, NONE);
    link(third + 1, first + 2, NONE);
    facing.add(first);
    facing.add(second);
    facing.add(third);
  }

  /** Puts a vertex on an edge, whose halves keep its tag, and lists the edges that now face it. */
  void splitEdge(int edge, int vertex, IntArrayList facing) {
    int twin = twins[edge];
    int tag = tags[edge];
    int secondHalf = splitSide(edge, vertex, facing);
    int twinSecondHalf = twin == NONE ? NONE : splitSide(twin, vertex, facing);
    link(edge, twinSecondHalf, tag);
    link(secondHalf, twin, tag);
  }

  private int splitSide(int edge, int vertex, IntArrayList facing) {
    int added = newTriangle();
    int next = next(edge);
    move(next, added + 1);
    setTriangle(added, vertex, origins[next], apex(edge));
    origins[next] = vertex;
    link(next, added + 2, NONE);
    facing.add(previous(edge));
    facing.add(added + 1);
    return added;
  }

  /**
   * Swaps the diagonal of a convex quadrilateral.
   *
   * <pre>
   *     c            c          Before: edge a→b, twin b→a.
   *   a---b   →    a | b        After: edge a→d, twin b→c,
   *     d            d          and the diagonal follows each.
   * </pre>
   */
  void flip(int edge) {
    int twin = twins[edge];
    int edgeNext = next(edge);
    int twinNext = next(twin);
    move(twinNext, edge);
    move(edgeNext, twin);
    origins[edgeNext] = apex(twin);
    origins[twinNext] = apex(edge);
    link(edgeNext, twinNext, NONE);
    outgoing[origins[edge]] = edge;
    outgoing[origins[twin]] = twin;
  }

  private void move(int from, int to) {
    link(to, twins[from], tags[from]);
  }

  private void link(int edge, int twin, int tag) {
    twins[edge] = twin;
    tags[edge] = tag;
    if (twin != NONE) {
      twins[twin] = edge;
      tags[twin] = tag;
    }
  }

  private int newTriangle() {
    if (size == origins.length) {
      origins = Arrays.copyOf(origins, 2 * size);
      twins = Arrays.copyOf(twins, 2 * size);
      tags = Arrays.copyOf(tags, 2 * size);
    }
    size += 3;
    return size - 3;
  }

  private void setTriangle(int first, int a, int b, int c) {
    int highest = Math.max(a, Math.max(b, c));
    if (highest >= outgoing.length) {
      outgoing = Arrays.copyOf(outgoing, 2 * highest);
    }
    origins[first] = a;
    origins[first + 1] = b;
    origins[first + 2] = c;
    outgoing[a] = first;
    outgoing[b] = first + 1;
    outgoing[c] = first + 2;
  }
}
