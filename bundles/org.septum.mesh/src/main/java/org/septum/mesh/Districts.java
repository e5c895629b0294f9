package org.septum.mesh;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.septum.geometry.Workers;

/**
 * Divides a mesh's vertices by place. A vertex is at home in its district if all its neighbours are
 * of that district too. Changes at such vertices keep that so, and touch no tetrahedron that a
 * change in another district does, so threads can make them at once.
 */
final class Districts {
  static final int NONE = -1;

  private static final int SAMPLES = 2048;

  /** There are as many districts as the square root of the vertices over this. */
  private static final int VERTICES = 800;

  final int count;

  private final Vertices vertices;

  /** A binary tree of cuts, numbered from 1; node n has the children 2n and 2n + 1. */
  private final int[] axes;

  private final double[] levels;
  private final byte[] homes;

  /**
   * How many there would be. It depends on the mesh alone, and so does the result of using them.
   */
  static int count(Tetrahedra mesh) {
    return Math.min(
        64, Integer.highestOneBit((int) Math.sqrt(mesh.vertices.count / (double) VERTICES)));
  }

  /**
   * Divides a mesh.
   *
   * @param share of the vertices that each cut has below it
   * @param excluded vertices that are of no district
   */
  Districts(Tetrahedra mesh, double share, IntPredicate excluded, Workers workers) {
    vertices = mesh.vertices;
    count = count(mesh);
    axes = new int[count];
    levels = new double[count];
    cut(
        1,
        IntStream.range(0, SAMPLES).map(i -> (int) ((long) i * vertices.count / SAMPLES)).toArray(),
        share);
    byte[] owners = new byte[vertices.count];
    workers.forEach(
        owners.length,
        8192,
        vertex -> owners[vertex] = (byte) (excluded.test(vertex) ? NONE : around(vertex)));
    homes = owners.clone();
    Simplices tets = mesh.tets;
    workers.forEach(
        tets.limit(),
        16384,
        tet -> {
          int owner = tets.isLive(tet) ? owners[tets.corner(tet, 0)] : NONE;
          if (tets.isLive(tet)
              && (owners[tets.corner(tet, 1)] != owner
                  || owners[tets.corner(tet, 2)] != owner
                  || owners[tets.corner(tet, 3)] != owner)) {
            for (int corner = 0; corner < 4; corner++) {
              homes[tets.corner(tet, corner)] = NONE;
            }
          }
        });
  }

  private void cut(int node, int[] sample, double share) {
    if (node >= count || sample.length == 0) {
      return;
    }
    double widest = -1;
    for (int axis = 0; axis < 3; axis++) {
      double[] along = new double[sample.length];
      for (int i = 0; i < along.length; i++) {
        along[i] = vertices.coordinates[3 * sample[i] + axis];
      }
      Arrays.sort(along);
      double width = along[along.length * 9 / 10] - along[along.length / 10];
      if (width > widest) {
        widest = width;
        axes[node] = axis;
        levels[node] = along[(int) (share * along.length)];
      }
    }
    for (int child = 2 * node; child < 2 * node + 2; child++) {
      int wanted = child;
      cut(
          child,
          Arrays.stream(sample).filter(vertex -> child(node, vertex) == wanted).toArray(),
          share);
    }
  }

  private int child(int node, int vertex) {
    return 2 * node + (vertices.coordinates[3 * vertex + axes[node]] < levels[node] ? 0 : 1);
  }

  private int around(int vertex) {
    int node = 1;
    while (node < count) {
      node = child(node, vertex);
    }
    return node - count;
  }

  /** The district in which some vertices are all at home, or {@link #NONE}. */
  int home(int[] sites) {
    int home = sites[0] < homes.length ? homes[sites[0]] : NONE;
    for (int vertex : sites) {
      home = vertex < homes.length && homes[vertex] == home ? home : NONE;
    }
    return home;
  }
}
