package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;
import org.septum.geometry.SpatialOrder;
import org.septum.geometry.Workers;

/** Lists the edges of a mesh that need a change, in the order in which to make them. */
final class EdgeSurvey {
  private static final int BATCH = 512;

  /**
   * Ranks are told apart by eight steps to a doubling, so that like edges stay in their order in
   * space.
   */
  private static final int DROPPED_BITS = 49;

  interface Judge {
    /** A positive rank, the lowest first; or not a number to pass the edge over. */
    double rank(int a, int b);
  }

  private EdgeSurvey() {}

  /** Of the edges with a changed end, the ends of those that have a rank, two by two. */
  static int[] ranked(Tetrahedra mesh, IntPredicate changed, Judge judge, Workers workers) {
    int count = mesh.vertices.count;
    IntArrayList all = new IntArrayList();
    workers
        .map(
            (count + BATCH - 1) / BATCH,
            batch ->
                survey(mesh, batch * BATCH, Math.min(count, (batch + 1) * BATCH), changed, judge))
        .forEach(found -> all.addElements(all.size(), found.elements(), 0, found.size()));
    int[] found = all.elements();
    long[] keys = new long[all.size() / 3];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ((long) found[3 * i] << 32) | i;
    }
    int[] order = SpatialOrder.sortedLowHalves(keys);
    int[] ends = new int[2 * order.length];
    for (int i = 0; i < order.length; i++) {
      ends[2 * i] = found[3 * order[i] + 1];
      ends[2 * i + 1] = found[3 * order[i] + 2];
    }
    return ends;
  }

  /** Each edge as its coarse rank and its ends. */
  private static IntArrayList survey(
      Tetrahedra mesh, int from, int to, IntPredicate changed, Judge judge) {
    IntArrayList found = new IntArrayList();
    for (int a = from; a < to; a++) {
      for (int b : changed.test(a) ? mesh.tets.neighbours(a) : IntArrays.EMPTY_ARRAY) {
        double rank = b > a || !changed.test(b) ? judge.rank(a, b) : Double.NaN;
        if (!Double.isNaN(rank)) {
          found.add((int) (Double.doubleToRawLongBits(rank) >> DROPPED_BITS));
          found.add(a);
          found.add(b);
        }
      }
    }
    return found;
  }
}
