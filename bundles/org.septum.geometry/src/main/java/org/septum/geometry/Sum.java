package org.septum.geometry;

import java.util.function.ToDoubleFunction;

/** A sum kept in two doubles, so that the order of its terms almost never shows in the result. */
public final class Sum {
  private double high;
  private double low;

  public static <T> double of(Iterable<? extends T> items, ToDoubleFunction<T> term) {
    Sum sum = new Sum();
    for (T item : items) {
      sum.add(term.applyAsDouble(item));
    }
    return sum.value();
  }

  public void add(double term) {
    double total = high + term;
    double absorbed = total - high;
    low += (high - (total - absorbed)) + (term - absorbed);
    high = total;
  }

  public double value() {
    return high + low;
  }
}
