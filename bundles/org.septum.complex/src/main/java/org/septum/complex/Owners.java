package org.septum.complex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Windings;

/**
 * The patches that a facet, segment or node is a piece of, each as its body and label. The same
 * pair occurs twice where a surface lies on itself. Immutable.
 */
public final class Owners implements Comparable<Owners> {
  public static final Owners NONE = new Owners(new long[0]);
  private static final long REVERSED = 1;
  private static final long BOUNDING = 2;

  /** Sorted: the body in the upper half, then the label, then the two flags. */
  private final long[] entries;

  private Owners(long[] entries) {
    this.entries = entries;
  }

  /**
   * One owner.
   *
   * @param bounding whether the body's solid lies behind the patch
   */
  public static Owners of(int body, int label, boolean bounding) {
    return new Owners(
        new long[] {((long) body << 32) | ((long) label << 2) | (bounding ? BOUNDING : 0)});
  }

  public int size() {
    return entries.length;
  }

  public int body(int index) {
    return (int) (entries[index] >> 32);
  }

  public int label(int index) {
    return (int) entries[index] >>> 2;
  }

  /** Whether the patch faces the other way from the facet. */
  public boolean isReversed(int index) {
    return (entries[index] & REVERSED) != 0;
  }

  /** How the body's winding number changes from the facet's front to its back, by this owner. */
  public int windingStep(int index) {
    return (entries[index] & BOUNDING) == 0 ? 0 : isReversed(index) ? -1 : 1;
  }

  public Owners plus(Owners other) {
    if (entries.length == 0) {
      return other;
    }
    long[] all = Arrays.copyOf(entries, entries.length + other.entries.length);
    System.arraycopy(other.entries, 0, all, entries.length, other.entries.length);
    Arrays.sort(all);
    return new Owners(all);
  }

  /** These owners without one occurrence of a single owner that is among them. */
  Owners minus(Owners single) {
    int at = Arrays.binarySearch(entries, single.entries[0]);
    long[] rest = Arrays.copyOf(entries, entries.length - 1);
    System.arraycopy(entries, at + 1, rest, at, rest.length - at);
    return new Owners(rest);
  }

  /** The owners of the same facet turned over. */
  public Owners flipped() {
    long[] turned = new long[entries.length];
    Arrays.setAll(turned, i -> entries[i] ^ REVERSED);
    Arrays.sort(turned);
    return new Owners(turned);
  }

  /** The winding numbers on the other side of a facet with these owners. */
  Windings across(Windings near, boolean fromFront) {
    Windings far = near;
    for (int i = 0; i < entries.length; i++) {
      far = far.plus(body(i), fromFront ? windingStep(i) : -windingStep(i));
    }
    return far;
  }

  /** Of a facet's two orientations, the one with the lesser owners is stored. */
  @Override
  public int compareTo(Owners other) {
    return Arrays.compare(entries, other.entries);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || (object instanceof Owners other && Arrays.equals(entries, other.entries));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }
}
