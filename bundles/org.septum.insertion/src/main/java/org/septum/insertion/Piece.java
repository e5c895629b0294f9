package org.septum.insertion;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.septum.complex.Owners;
import org.septum.geometry.Patch;

/** A patch in a subdivision. */
final class Piece {
  /** Distinct among the pieces of a subdivision, and rising in the order of insertion. */
  final int number;

  final Patch patch;
  final Owners owner;

  /** Null before the piece is inserted and after it is removed. */
  @Nullable Panel panel;

  Piece(int number, Patch patch, Owners owner) {
    this.number = number;
    this.patch = patch;
    this.owner = owner;
  }

  Panel panel() {
    return requireNonNull(panel);
  }
}
