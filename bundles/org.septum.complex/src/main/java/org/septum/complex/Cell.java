package org.septum.complex;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;

/**
 * A handle on a connected, relatively open piece of space. It stays valid through edits that leave
 * the cell in place. Once the cell is gone, its queries throw {@link IllegalStateException}.
 */
public abstract sealed class Cell implements Element permits Vertex, Edge, Face, Region {
  final Complex complex;
  private final int id;

  Cell(Complex complex) {
    this.complex = complex;
    id = complex.nextId();
  }

  /** A number that no other cell of this complex ever has. */
  public final int id() {
    return id;
  }

  /** 0 for a vertex, up to 3 for a region. */
  public abstract int dimension();

  /** Whether the cell is part of its complex now. */
  public abstract boolean exists();

  /** The volume, area or length; 1 for a vertex, and infinite for the unbounded region. */
  public abstract double measure();

  public abstract Box bounds();

  /** The patches of its own dimension that the cell lies in. A region has none. */
  public abstract Owners owners();

  /** Makes this handle, whose cell is gone, stand for another's cell of the same dimension. */
  abstract void takeOver(Cell heir);

  final <T> T present(@Nullable T data) {
    if (data == null) {
      throw new IllegalStateException(this + " is no longer in the complex");
    }
    return data;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** The id, so that the order of a hash set is the same in every run. */
  @Override
  public final int hashCode() {
    return id;
  }

  @Override
  public final String toString() {
    return List.of("vertex", "edge", "face", "region").get(dimension()) + " " + id;
  }
}
