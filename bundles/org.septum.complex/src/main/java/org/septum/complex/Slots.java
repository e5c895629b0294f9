package org.septum.complex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Hands out array indices. A released index comes back only after {@link #recycle}. */
final class Slots {
  private final IntArrayList free = new IntArrayList();
  private final IntArrayList released = new IntArrayList();
  private final BitSet live = new BitSet();
  private int limit;

  /** The index that would be taken now. */
  int next() {
    return free.isEmpty() ? limit : free.topInt();
  }

  int take() {
    int slot = free.isEmpty() ? limit++ : free.popInt();
    live.set(slot);
    return slot;
  }

  void release(int slot) {
    live.clear(slot);
    released.add(slot);
  }

  /** Until this is called, what a revision removed can still be read. */
  void recycle() {
    free.addAll(released);
    released.clear();
  }

  boolean isLive(int slot) {
    return live.get(slot);
  }

  int limit() {
    return limit;
  }

  int count() {
    return limit - free.size() - released.size();
  }

  IntStream stream() {
    return live.stream();
  }
}
