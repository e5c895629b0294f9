package org.septum.complex;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.septum.geometry.DisjointSets;

/** The Betti numbers of the bare facet mesh, by linear algebra modulo 2 and without its cells. */
final class Homology {
  private Homology() {}

  static int components(FacetMesh mesh) {
    DisjointSets joined = new DisjointSets(mesh.nodeLimit());
    return mesh.nodeSlots.count()
        - (int)
            mesh.segments()
                .filter(segment -> joined.join(mesh.end(segment, 0), mesh.end(segment, 1)))
                .count();
  }

  /** The independent cycles of segments that bound no surface. */
  static int cycles(FacetMesh mesh) {
    return mesh.segmentSlots.count()
        - (mesh.nodeSlots.count() - components(mesh))
        - boundaryRank(mesh);
  }

  /**
   * The rank of the matrix of segments by facets. A row of two entries is eliminated by joining its
   * facets, which leaves only the rows of edges to reduce.
   */
  private static int boundaryRank(FacetMesh mesh) {
    DisjointSets joined = new DisjointSets(mesh.facetLimit());
    int rank = 0;
    IntArrayList rest = new IntArrayList();
    for (int segment : mesh.segments().toArray()) {
      int[] cycle = mesh.radialCycle(segment);
      if (cycle.length != 2) {
        rest.add(segment);
      } else if (joined.join(cycle[0] / 3, cycle[1] / 3)) {
        rank++;
      }
    }
    Int2ObjectMap<int[]> byPivot = new Int2ObjectOpenHashMap<>();
    for (int segment : rest.toIntArray()) {
      int[] row = IntArrays.EMPTY_ARRAY;
      for (int halfEdge : mesh.radialCycle(segment)) {
        row = sum(row, new int[] {joined.find(halfEdge / 3)});
      }
      while (row.length > 0) {
        int[] other = byPivot.putIfAbsent(row[row.length - 1], row);
        if (other != null && row.length < other.length) {
          byPivot.put(row[row.length - 1], row);
        }
        row = other == null ? IntArrays.EMPTY_ARRAY : sum(row, other);
      }
    }
    return rank + byPivot.size();
  }

  /** The columns that are in just one of two sorted rows. */
  private static int[] sum(int[] a, int[] b) {
    int[] result = new int[a.length + b.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      if (j == b.length || (i < a.length && a[i] < b[j])) {
        result[size++] = a[i++];
      } else if (i == a.length || b[j] < a[i]) {
        result[size++] = b[j++];
      } else {
        i++;
        j++;
      }
    }
    return Arrays.copyOf(result, size);
  }
}
