package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.septum.geometry.Box;
import org.septum.geometry.InSphere;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Workers;

/**
 * The Delaunay tetrahedra of exact points, by inserting one after another. Only tetrahedra whose
 * sphere strictly holds a point give way to it, so ties need no breaking and none is ever flat.
 */
final class Delaunay {
  private static final int NONE = -1;

  private final Point[] points;
  private final IntArrayList corners = new IntArrayList();

  /** The tetrahedron beyond the face opposite each corner. */
  private final IntArrayList beyond = new IntArrayList();

  private final BitSet dead = new BitSet();
  private final IntArrayList free = new IntArrayList();
  private final Long2IntOpenHashMap openFaces = new Long2IntOpenHashMap();
  private int latest;
  private int random = 1;

  /**
   * The first eight points are the corners of a box around the others, as {@link Box} numbers them.
   */
  private Delaunay(Point[] points) {
    this.points = points;
    int[][] six = {
      {0, 1, 3, 7}, {0, 3, 2, 7}, {0, 2, 6, 7}, {0, 6, 4, 7}, {0, 4, 5, 7}, {0, 5, 1, 7}
    };
    for (int i = 0; i < 6; i++) {
      corners.addElements(4 * i, six[i]);
      beyond.addElements(4 * i, new int[] {NONE, (i + 1) % 6, (i + 5) % 6, NONE});
    }
  }

  /** Fills a mesh that has its vertices, the box's first, and nothing else. */
  static void fill(Tetrahedra mesh, Workers workers) {
    Vertices vertices = mesh.vertices;
    Delaunay delaunay =
        new Delaunay(
            IntStream.range(0, vertices.count).mapToObj(vertices::point).toArray(Point[]::new));
    // Rounds of growing size keep cavities small, and the curve within each keeps walks short.
    int[] order = vertices.spatialOrder(IntStream.range(8, vertices.count).toArray());
    IntArrays.mergeSort(order, (a, b) -> Integer.compare(round(b), round(a)));
    workers.inOrder(order.length, i -> delaunay.insert(order[i]));
    for (int tet = 0; tet < delaunay.corners.size() / 4; tet++) {
      if (!delaunay.dead.get(tet)) {
        mesh.measure(
            mesh.tets.add(
                Tetrahedra.VOID,
                Arrays.copyOfRange(delaunay.corners.elements(), 4 * tet, 4 * tet + 4)));
      }
    }
  }

  private static int round(int vertex) {
    return Integer.numberOfLeadingZeros(vertex * 0x9E3779B9) / 3;
  }

  private Point point(int tet, int corner) {
    return points[corners.getInt(4 * tet + corner)];
  }

  private int locate(Point point) {
    int tet = latest;
    int entered = NONE;
    for (int tried = 0; tried < 4; tried++) {
      int corner = ((random >>> 16) + tried) & 3;
      int[] face = Tetrahedra.OPPOSITE[corner];
      int next = beyond.getInt(4 * tet + corner);
      if (next != entered
          && next != NONE
          && Predicates.orient3d(
                  point(tet, face[0]), point(tet, face[1]), point(tet, face[2]), point)
              < 0) {
        random = random * 1103515245 + 12345;
        entered = tet;
        tet = next;
        tried = -1;
      }
    }
    return tet;
  }

  private void insert(int vertex) {
    IntArrayList cavity = IntArrayList.of(locate(points[vertex]));
    IntArrayList rim = new IntArrayList();
    dead.set(cavity.getInt(0));
    for (int head = 0; head < 4 * cavity.size(); head++) {
      int side = 4 * cavity.getInt(head / 4) + head % 4;
      int next = beyond.getInt(side);
      if (next == NONE || !dead.get(next)) {
        if (next != NONE
            && InSphere.test(
                    point(next, 0), point(next, 1), point(next, 2), point(next, 3), points[vertex])
                > 0) {
          dead.set(next);
          cavity.add(next);
        } else {
          rim.add(side);
        }
      }
    }
    rim.forEach((int side) -> raise(side, vertex));
    free.addAll(cavity);
  }

  /** Makes the tetrahedron from a face of the cavity to the vertex, and links it all round. */
  private void raise(int side, int vertex) {
    latest = free.isEmpty() ? corners.size() / 4 : free.popInt();
    while (corners.size() < 4 * latest + 4) {
      corners.add(NONE);
      beyond.add(NONE);
    }
    dead.clear(latest);
    for (int i = 0; i < 3; i++) {
      corners.set(
          4 * latest + i, corners.getInt(side - side % 4 + Tetrahedra.OPPOSITE[side % 4][i]));
    }
    corners.set(4 * latest + 3, vertex);
    int outer = beyond.getInt(side);
    beyond.set(4 * latest + 3, outer);
    for (int i = 0; i < 4 && outer != NONE; i++) {
      if (beyond.getInt(4 * outer + i) == side / 4) {
        beyond.set(4 * outer + i, latest);
      }
    }
    for (int i = 0; i < 3; i++) {
      long from = corners.getInt(4 * latest + (i + 1) % 3);
      long to = corners.getInt(4 * latest + (i + 2) % 3);
      if (openFaces.containsKey((to << 32) | from)) {
        int twin = openFaces.remove((to << 32) | from);
        beyond.set(4 * latest + i, twin / 4);
        beyond.set(twin, latest);
      } else {
        openFaces.put((from << 32) | to, 4 * latest + i);
      }
    }
  }
}
