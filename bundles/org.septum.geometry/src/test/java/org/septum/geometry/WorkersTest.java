package org.septum.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class WorkersTest {
  /** The inner loop begins while both threads are busy, and can end only if the other joins it. */
  @Test
  void aThreadThatFallsIdleJoinsALoopThatHasBegun() {
    Workers workers = Workers.of(2, Progress.NONE);
    CountDownLatch begun = new CountDownLatch(1);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    workers.together(
        () -> awaitBriefly(begun, 30_000),
        () ->
            workers.forEach(
                30_000,
                1,
                i -> {
                  begun.countDown();
                  threads.add(Thread.currentThread());
                  awaitBriefly(new CountDownLatch(1), threads.size() < 2 ? 1 : 0);
                }));
    assertThat(threads).hasSize(2);
  }

  private static void awaitBriefly(CountDownLatch latch, int millis) {
    try {
      latch.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
