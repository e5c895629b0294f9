package org.septum.model.surface;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.septum.geometry.HalfEdges;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;

/** Triangles over shared nodes. Half-edge 3t + k runs from corner k of triangle t to the next. */
final class Surface {
  final Point[] nodes;
  private int[] corners;
  private int[] groups;
  private Plane[] planes;
  private int size;

  /** Links the half-edges on one edge into a cycle. */
  private int[] ring = IntArrays.EMPTY_ARRAY;

  Surface(Point[] nodes) {
    this.nodes = nodes;
    // A closed surface has about two triangles for each node.
    groups = new int[2 * nodes.length + 1];
    planes = new Plane[groups.length];
    corners = new int[3 * groups.length];
  }

  /** Adds a triangle unless it has no area. */
  void add(int a, int b, int c, int group) {
    Plane plane = a == b || b == c || c == a ? null : Plane.through(nodes[a], nodes[b], nodes[c]);
    if (plane != null) {
      if (size == groups.length) {
        groups = Arrays.copyOf(groups, 2 * size);
        planes = Arrays.copyOf(planes, 2 * size);
        corners = Arrays.copyOf(corners, 6 * size);
      }
      corners[3 * size] = a;
      corners[3 * size + 1] = b;
      corners[3 * size + 2] = c;
      groups[size] = group;
      planes[size++] = plane;
    }
  }

  /** Finds the neighbours, once all triangles are added, by sorting half-edges by their ends. */
  Surface linked() {
    int[] starts = new int[nodes.length + 2];
    for (int halfEdge = 0; halfEdge < 3 * size; halfEdge++) {
      starts[Math.min(origin(halfEdge), target(halfEdge)) + 2]++;
    }
    for (int node = 2; node < starts.length; node++) {
      starts[node] += starts[node - 1];
    }
    long[] sorted = new long[3 * size];
    for (int halfEdge = 0; halfEdge < sorted.length; halfEdge++) {
      int low = Math.min(origin(halfEdge), target(halfEdge));
      sorted[starts[low + 1]++] =
          ((long) (origin(halfEdge) + target(halfEdge) - low) << 32) | halfEdge;
    }
    ring = new int[sorted.length];
    for (int node = 0; node < nodes.length; node++) {
      Arrays.sort(sorted, starts[node], starts[node + 1]);
      int first = starts[node];
      for (int i = first; i < starts[node + 1]; i++) {
        boolean last = i + 1 == starts[node + 1] || sorted[i + 1] >> 32 != sorted[i] >> 32;
        ring[(int) sorted[i]] = (int) sorted[last ? first : i + 1];
        first = last ? i + 1 : first;
      }
    }
    return this;
  }

  int size() {
    return size;
  }

  int group(int triangle) {
    return groups[triangle];
  }

  Plane plane(int triangle) {
    return planes[triangle];
  }

  int origin(int halfEdge) {
    return corners[halfEdge];
  }

  int target(int halfEdge) {
    return corners[HalfEdges.next(halfEdge)];
  }

  int apex(int halfEdge) {
    return corners[HalfEdges.previous(halfEdge)];
  }

  /** The next half-edge on the same edge, which is this one if it is alone. */
  int around(int halfEdge) {
    return ring[halfEdge];
  }

  /** How many half-edges on the same edge, this one included, are of triangles that pass a test. */
  int count(int halfEdge, IntPredicate triangles) {
    int count = 0;
    int other = halfEdge;
    do {
      count += triangles.test(other / 3) ? 1 : 0;
      other = ring[other];
    } while (other != halfEdge);
    return count;
  }

  /**
   * Whether each edge has two triangles that run opposite ways along it, as nearly all files do.
   */
  boolean isPaired() {
    for (int halfEdge = 0; halfEdge < ring.length; halfEdge++) {
      if (ring[ring[halfEdge]] != halfEdge || corners[ring[halfEdge]] == corners[halfEdge]) {
        return false;
      }
    }
    return true;
  }

  /** Whether an earlier triangle of the same group has the same corners in the same turn. */
  boolean isRepeat(int triangle) {
    int own = 3 * triangle;
    for (int other = ring[own]; other != own; other = ring[other]) {
      if (other < own
          && origin(other) == origin(own)
          && apex(other) == apex(own)
          && group(other / 3) == group(triangle)) {
        return true;
      }
    }
    return false;
  }
}
