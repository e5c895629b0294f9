package org.septum.model.figure;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.septum.geometry.Internal;

/** Makes one polygon of coplanar triangles, so that their diagonals leave nothing behind. */
@Internal
public final class Outlines {
  private final Int2ObjectMap<IntArrayList> leaving = new Int2ObjectLinkedOpenHashMap<>();

  /** Adds a side that has one of the triangles on its left and none on its right. */
  public void add(int from, int to) {
    leaving.computeIfAbsent(from, (int node) -> new IntArrayList(1)).add(to);
  }

  /** The sides as closed rings. Where rings touch, any way of joining them winds the same. */
  public List<IntList> rings() {
    List<IntList> rings = new ArrayList<>();
    for (int start : leaving.keySet().toIntArray()) {
      IntArrayList ends = leaving.get(start);
      while (!ends.isEmpty()) {
        IntList ring = IntArrayList.of(start);
        for (int node = ends.popInt(); node != start; node = leaving.get(node).popInt()) {
          ring.add(node);
        }
        rings.add(ring);
      }
    }
    return rings;
  }
}
