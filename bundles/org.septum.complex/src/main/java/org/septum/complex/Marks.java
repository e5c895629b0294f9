package org.septum.complex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** A set of small numbers that remembers the order in which they came. */
final class Marks {
  private final BitSet members = new BitSet();
  private final IntArrayList order = new IntArrayList();

  void add(int number) {
    if (!members.get(number)) {
      members.set(number);
      order.add(number);
    }
  }

  int[] toArray() {
    return order.toIntArray();
  }
}
