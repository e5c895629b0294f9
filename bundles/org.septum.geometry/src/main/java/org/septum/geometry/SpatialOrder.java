package org.septum.geometry;

import java.util.Arrays;

/**
 * Orders positions along a space-filling curve, so that neighbours in space can be so in memory.
 */
@Internal
public final class SpatialOrder {
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;

  /** Below this many keys, counting digits costs more than comparing. */
  private static final int FEW_KEYS = 256;

  private SpatialOrder() {}

  /** The indices of so many positions, which are given as three coordinates each. */
  public static int[] of(double[] coordinates, int count) {
    long[] keys = new long[count];
    for (int index = 0; index < count; index++) {
      keys[index] = index;
    }
    encode(coordinates, keys, 0, count);
    return sortedLowHalves(keys);
  }

  /**
   * Gives some keys, whose lower halves are indices of positions, upper halves that are their
   * places along a curve through the cube around them.
   */
  static void encode(double[] coordinates, long[] keys, int from, int to) {
    Box.Builder around = new Box.Builder();
    for (int i = from; i < to; i++) {
      int at = 3 * (int) keys[i];
      around.add(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
    }
    Box box = around.build();
    double scale =
        1023.5
            / Math.max(
                box.maxX() - box.minX(),
                Math.max(box.maxY() - box.minY(), box.maxZ() - box.minZ()));
    for (int i = from; i < to; i++) {
      int at = 3 * (int) keys[i];
      long place =
          spread((int) (scale * (coordinates[at] - box.minX())))
              | (spread((int) (scale * (coordinates[at + 1] - box.minY()))) << 1)
              | (spread((int) (scale * (coordinates[at + 2] - box.minZ()))) << 2);
      keys[i] = (place << 32) | (int) keys[i];
    }
  }

  /** Puts two zeros between each two of ten bits. */
  private static long spread(int bits) {
    long spread = (bits | ((long) bits << 16)) & 0x030000FF;
    spread = (spread | (spread << 8)) & 0x0300F00F;
    spread = (spread | (spread << 4)) & 0x030C30C3;
    return (spread | (spread << 2)) & 0x09249249;
  }

  /** Sorts keys whose lower 32 bits rise, and returns those bits. */
  public static int[] sortedLowHalves(long[] keys) {
    sort(keys, 0, keys.length);
    int[] sorted = new int[keys.length];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = (int) keys[i];
    }
    return sorted;
  }

  /** Sorts distinct indices. Where they fill much of their range, marking them beats comparing. */
  public static void sort(int[] indices) {
    int least = Integer.MAX_VALUE;
    int greatest = 0;
    for (int index : indices) {
      least = Math.min(least, index);
      greatest = Math.max(greatest, index);
    }
    if (indices.length < 32 || greatest - least > 64L * indices.length) {
      Arrays.sort(indices);
      return;
    }
    long[] marks = new long[((greatest - least) >> 6) + 1];
    for (int index : indices) {
      marks[(index - least) >> 6] |= 1L << (index - least);
    }
    int count = 0;
    for (int word = 0; word < marks.length; word++) {
      for (long rest = marks[word]; rest != 0; rest &= rest - 1) {
        indices[count++] = least + 64 * word + Long.numberOfTrailingZeros(rest);
      }
    }
  }

  /** Sorts some keys whose lower halves rise, so that only the upper ones need be looked at. */
  static void sort(long[] keys, int from, int to) {
    if (to - from < FEW_KEYS) {
      Arrays.sort(keys, from, to);
      return;
    }
    long[] source = Arrays.copyOfRange(keys, from, to);
    long[] target = new long[source.length];
    long varying = 0;
    for (long key : source) {
      varying |= key ^ source[0];
    }
    for (int shift = 32; shift < 64 && varying >>> shift != 0; shift += DIGIT_BITS) {
      distribute(source, target, shift);
      long[] spare = source;
      source = target;
      target = spare;
    }
    System.arraycopy(source, 0, keys, from, source.length);
  }

  /** Turning the sign bit over puts negative keys first. */
  private static void distribute(long[] source, long[] target, int shift) {
    int[] starts = new int[DIGITS + 1];
    for (long key : source) {
      starts[((int) ((key ^ Long.MIN_VALUE) >>> shift) & (DIGITS - 1)) + 1]++;
    }
    for (int digit = 1; digit < DIGITS; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (long key : source) {
      target[starts[(int) ((key ^ Long.MIN_VALUE) >>> shift) & (DIGITS - 1)]++] = key;
    }
  }
}
