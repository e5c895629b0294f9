package org.septum.complex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * A set of small numbers that remembers the order in which they came. A complex keeps its sets from
 * one revision to the next, so that using one costs what is put in it and not the size of the mesh.
 */
final class Marks {
  private long[] words = new long[0];
  private IntArrayList order = new IntArrayList();

  boolean contains(int number) {
    return number >> 6 < words.length && (words[number >> 6] & (1L << number)) != 0;
  }

  void add(int number) {
    if (!contains(number)) {
      if (number >> 6 >= words.length) {
        words = LongArrays.grow(words, (number >> 6) + 1);
      }
      words[number >> 6] |= 1L << number;
      order.add(number);
    }
  }

  /** Takes a member out. It is still listed by {@link #toArray}. */
  void remove(int number) {
    if (contains(number)) {
      words[number >> 6] &= ~(1L << number);
    }
  }

  /** All that were added since the last {@link #drain}. */
  int[] toArray() {
    return order.toIntArray();
  }

  /** Empties the set, and returns its members. */
  int[] drain() {
    int[] members = order.elements();
    int count = 0;
    for (int i = 0; i < order.size(); i++) {
      if (contains(members[i])) {
        remove(members[i]);
        members[count++] = members[i];
      }
    }
    order = new IntArrayList();
    return Arrays.copyOf(members, count);
  }
}
