package org.septum.complex;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  /** Takes the repeats out of a list, and returns it. Most are too short for a hash set to pay. */
  static <T> List<T> distinct(List<T> items) {
    if (items.size() > FEW) {
      Set<T> seen = new HashSet<>();
      items.removeIf(item -> !seen.add(item));
      return items;
    }
    for (int i = items.size() - 1; i > 0; i--) {
      if (items.indexOf(items.get(i)) < i) {
        items.remove(i);
      }
    }
    return items;
  }

  static <T> List<T> without(T self, List<T> items) {
    return items.stream().filter(item -> !item.equals(self)).toList();
  }
}
