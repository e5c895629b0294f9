package org.septum.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Winding numbers by key, of which nearly all are zero and not stored. Immutable. */
public final class Windings {
  public static final Windings NONE = new Windings(new int[0]);

  /** Keys in rising order, each followed by its number. */
  private final int[] entries;

  private Windings(int[] entries) {
    this.entries = entries;
  }

  /** How many keys have a number other than zero. */
  public int size() {
    return entries.length / 2;
  }

  /** The keys with a number other than zero, in rising order. */
  public int key(int index) {
    return entries[2 * index];
  }

  public int get(int key) {
    int at = find(key);
    return at < entries.length && entries[at] == key ? entries[at + 1] : 0;
  }

  public Windings plus(int key, int change) {
    if (change == 0) {
      return this;
    }
    int at = find(key);
    int old = get(key);
    int rest = old == 0 ? at : at + 2;
    int width = old + change == 0 ? 0 : 2;
    int[] result = new int[at + width + entries.length - rest];
    System.arraycopy(entries, 0, result, 0, at);
    System.arraycopy(entries, rest, result, at + width, entries.length - rest);
    if (width > 0) {
      result[at] = key;
      result[at + 1] = old + change;
    }
    return new Windings(result);
  }

  private int find(int key) {
    int at = 0;
    while (at < entries.length && entries[at] < key) {
      at += 2;
    }
    return at;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Windings other && Arrays.equals(entries, other.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  @Override
  public String toString() {
    return Arrays.toString(entries);
  }
}
