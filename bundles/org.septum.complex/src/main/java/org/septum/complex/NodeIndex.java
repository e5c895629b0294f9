package org.septum.complex;

import org.septum.geometry.Point;

/**
 * Finds a node by its point. An entry holds the point's hash beside the node, so that neither a
 * search nor growing looks at points that differ, each of which would miss the cache.
 */
final class NodeIndex {
  private static final int RECENT = 1 << 12;

  /** By open addressing: the hash in the upper half, and the node plus one. Zero is no entry. */
  private long[] entries = new long[16];

  /** Neighbours are laid together, so most searches end here. */
  private long[] recent = new long[1];

  private int size;

  /** The node at a point, or {@link FacetMesh#NONE}. */
  int find(Point point, Point[] points) {
    return (int) entries[slot(point, point.hashCode(), points)] - 1;
  }

  private int slot(Point point, int hash, Point[] points) {
    int mask = entries.length - 1;
    int slot = hash & mask;
    while (entries[slot] != 0 && !matches(entries[slot], point, hash, points)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static boolean matches(long entry, Point point, int hash, Point[] points) {
    return (int) (entry >> 32) == hash && points[(int) entry - 1].equals(point);
  }

  /** The node at a point; if there is none, the given one, which is entered. */
  int findOrAdd(Point point, int unused, Point[] points) {
    int hash = point.hashCode();
    long entry = recent[hash & (recent.length - 1)];
    if (entry == 0 || !matches(entry, point, hash, points)) {
      reserve(size + 1);
      int slot = slot(point, hash, points);
      if (entries[slot] == 0) {
        entries[slot] = ((long) hash << 32) | (unused + 1);
        size++;
      }
      entry = entries[slot];
      recent[hash & (recent.length - 1)] = entry;
    }
    return (int) entry - 1;
  }

  void reserve(int count) {
    if (3L * count > 2L * entries.length) {
      long[] old = entries;
      entries = new long[2 * Integer.highestOneBit(count + count / 2)];
      recent = new long[Math.min(RECENT, entries.length)];
      for (long entry : old) {
        if (entry != 0) {
          enter(entry);
        }
      }
    }
  }

  private void enter(long entry) {
    int mask = entries.length - 1;
    int slot = (int) (entry >> 32) & mask;
    while (entries[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    entries[slot] = entry;
  }

  /** The entries after it are entered again, since a search stops at the gap. */
  void remove(Point point, Point[] points) {
    int hash = point.hashCode();
    int mask = entries.length - 1;
    int slot = slot(point, hash, points);
    recent[hash & (recent.length - 1)] = 0;
    entries[slot] = 0;
    size--;
    for (slot = (slot + 1) & mask; entries[slot] != 0; slot = (slot + 1) & mask) {
      long entry = entries[slot];
      entries[slot] = 0;
      enter(entry);
    }
  }
}
