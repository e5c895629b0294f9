package org.septum.complex;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Composes adjacency queries. */
final class Adjacency {
  private Adjacency() {}

  /** What the items lead to, once each, in the order first met. */
  static <A, B> List<B> gather(
      Collection<? extends A> items, Function<A, Collection<? extends B>> step) {
    Set<B> found = new LinkedHashSet<>();
    for (A item : items) {
      found.addAll(step.apply(item));
    }
    return new ArrayList<>(found);
  }

  static <T> List<T> without(T self, List<T> items) {
    return items.stream().filter(item -> !item.equals(self)).toList();
  }
}
