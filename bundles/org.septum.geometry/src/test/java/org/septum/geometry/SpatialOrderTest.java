package org.septum.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SpatialOrderTest {
  @Property(tries = 50, seed = "1")
  void sortsAsTheLibraryDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = random.nextInt(32);
    long[] keys =
        LongStream.range(0, random.nextInt(2000))
            .map(i -> ((long) (random.nextInt() >> bits) << 32) | i)
            .toArray();
    int[] expected = Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
    assertThat(SpatialOrder.sortedLowHalves(keys)).isEqualTo(expected);

    int[] indices =
        random.ints(random.nextInt(500), 7, 8 + (1 << random.nextInt(20))).distinct().toArray();
    int[] sorted = Arrays.stream(indices).sorted().toArray();
    SpatialOrder.sort(indices);
    assertThat(indices).isEqualTo(sorted);
  }
}
