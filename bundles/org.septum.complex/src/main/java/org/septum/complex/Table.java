package org.septum.complex;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing array in which every entry starts as null. */
final class Table<T> {
  private @Nullable Object[] entries = new Object[0];

  @SuppressWarnings("unchecked")
  @Nullable T get(int index) {
    return index < entries.length ? (T) entries[index] : null;
  }

  T require(int index) {
    return requireNonNull(get(index));
  }

  void set(int index, @Nullable T value) {
    reserve(index + 1);
    entries[index] = value;
  }

  void reserve(int size) {
    if (size > entries.length) {
      entries =
          Arrays.copyOf(
              entries, Math.max(size + size / 16, entries.length + entries.length / 2 + 16));
    }
  }
}
