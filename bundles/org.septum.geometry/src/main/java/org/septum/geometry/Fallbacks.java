package org.septum.geometry;

import java.util.concurrent.atomic.LongAdder;

/** Counts, for the whole process, how often each predicate had to use integers. */
@Internal
public enum Fallbacks {
  SIDE,
  ORIENT_2D,
  ORIENT_3D,
  IN_CIRCLE,
  IN_SPHERE;

  @SuppressWarnings("ImmutableEnumChecker")
  private final LongAdder counter = new LongAdder();

  void count() {
    counter.increment();
  }

  public long total() {
    return counter.sum();
  }
}
