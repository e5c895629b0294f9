package org.septum.insertion;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.septum.complex.FacetMesh;
import org.septum.complex.Owners;
import org.septum.geometry.Patch;

/** A patch in a subdivision. */
final class Piece {
  /** Distinct among the pieces of a subdivision, and rising in the order of insertion. */
  final int number;

  final Patch patch;
  final Owners owner;

  /**
   * While it is laid, one of these says as what. An uncut triangle, as most are, needs no panel.
   */
  private @Nullable Panel panel;

  private int facet = FacetMesh.NONE;

  Piece(int number, Patch patch, Owners owner) {
    this.number = number;
    this.patch = patch;
    this.owner = owner;
  }

  boolean isTriangle() {
    return patch.size() == 3;
  }

  boolean isLaid() {
    return panel != null || facet != FacetMesh.NONE;
  }

  void layIn(@Nullable Panel holder) {
    panel = holder;
    facet = FacetMesh.NONE;
  }

  void layAs(int whole) {
    panel = null;
    facet = whole;
  }

  /** For an uncut triangle, one is made up each time. */
  Panel panel() {
    if (facet == FacetMesh.NONE) {
      return requireNonNull(panel);
    }
    Panel alone = new Panel(this);
    alone.laid = new int[] {facet};
    return alone;
  }
}
