package org.septum.geometry;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Orders positions along a space-filling curve, so that neighbours in space can be so in memory.
 */
@Internal
public final class SpatialOrder {
  private SpatialOrder() {}

  /** The indices of so many positions, which are given as three coordinates each. */
  public static int[] of(double[] coordinates, int count) {
    long[] keys = new long[count];
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = axis; i < 3 * count; i += 3) {
        low = Math.min(low, coordinates[i]);
        high = Math.max(high, coordinates[i]);
      }
      for (int index = 0; index < count; index++) {
        keys[index] |=
            spread((int) (1023 * (coordinates[3 * index + axis] - low) / (high - low))) << axis;
      }
    }
    Arrays.setAll(keys, index -> (keys[index] << 32) | index);
    return sortedLowHalves(keys);
  }

  /** Puts two zeros between each two of ten bits. */
  private static long spread(int bits) {
    long spread = (bits | ((long) bits << 16)) & 0x030000FF;
    spread = (spread | (spread << 8)) & 0x0300F00F;
    spread = (spread | (spread << 4)) & 0x030C30C3;
    return (spread | (spread << 2)) & 0x09249249;
  }

  /** Sorts keys, and returns their lower 32 bits. */
  public static int[] sortedLowHalves(long[] keys) {
    LongArrays.radixSort(keys);
    int[] sorted = new int[keys.length];
    Arrays.setAll(sorted, i -> (int) keys[i]);
    return sorted;
  }
}
