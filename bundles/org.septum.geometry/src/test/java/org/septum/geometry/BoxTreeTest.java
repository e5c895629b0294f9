package org.septum.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BoxTreeTest {
  @Property(tries = 30, seed = "1")
  void findsExactlyThePairsThatTouch(@ForAll long seed) {
    Random random = new Random(seed);
    List<Box> boxes =
        Stream.generate(
                () ->
                    Box.around(
                            Point.binary(random.nextInt(20), random.nextInt(20), random.nextInt(3)))
                        .grown(random.nextInt(3) / 2.0))
            .limit(random.nextInt(300))
            .toList();
    Workers workers = Workers.of(3, Progress.NONE);
    List<Integer> found = Collections.synchronizedList(new ArrayList<>());
    BoxTree.PairVisitor visitor = (a, b) -> found.add(1000 * Math.min(a, b) + Math.max(a, b));
    new BoxTree(boxes.size(), boxes::get, workers).pairs(() -> visitor, workers);
    assertThat(found.stream().sorted())
        .containsExactlyElementsOf(
            IntStream.range(0, 1000 * boxes.size())
                .filter(
                    pair ->
                        pair / 1000 < pair % 1000
                            && pair % 1000 < boxes.size()
                            && boxes.get(pair / 1000).touches(boxes.get(pair % 1000)))
                .boxed()
                .toList());
  }
}
