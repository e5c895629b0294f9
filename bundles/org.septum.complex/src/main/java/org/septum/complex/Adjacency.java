package org.septum.complex;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;

/** Composes adjacency queries. */
final class Adjacency {
  private static final int FEW = 32;

  private Adjacency() {}

  /** What the items lead to, once each, in the order first met. */
  static <A, B> List<B> gather(
      Collection<? extends A> items, Function<A, Collection<? extends B>> step) {
    List<B> found = new ArrayList<>();
    for (A item : items) {
      found.addAll(step.apply(item));
    }
    return distinct(found);
  }

  /** The list without repeats. Most lists are too short for a hash set to pay. */
  static <T> List<T> distinct(List<T> items) {
    if (items.size() > FEW) {
      return new ArrayList<>(new LinkedHashSet<>(items));
    }
    List<T> distinct = new ArrayList<>(items.size());
    for (T item : items) {
      if (!distinct.contains(item)) {
        distinct.add(item);
      }
    }
    return distinct;
  }

  static <T> List<T> without(T self, List<T> items) {
    return items.stream().filter(item -> !item.equals(self)).toList();
  }
}
