package org.septum.insertion;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.septum.complex.FacetMesh;
import org.septum.geometry.Box;
import org.septum.geometry.BoxTree;
import org.septum.geometry.Workers;

/** Coplanar polygons that are cut together, or one segment or point, and what they became. */
final class Panel {
  private static final int MANY_FACETS = 32;

  /** A tree costs about as much as this many passes over the facets. */
  private static final int FEW_SCANS = 8;

  final Piece[] pieces;

  /** In the facet mesh: the facets of polygons, the segments of a wire, or the node of a point. */
  int[] laid = IntArrays.EMPTY_ARRAY;

  @Nullable Resumption resumption;

  private volatile @Nullable BoxTree tree;

  /** A race on this count changes only when the tree is made. */
  private int scans;

  Panel(Piece... pieces) {
    this.pieces = pieces;
  }

  int dimension() {
    return pieces[0].patch.dimension();
  }

  void relay(int[] others) {
    laid = others;
    tree = null;
    resumption = null;
    claimPieces();
  }

  void claimPieces() {
    for (Piece piece : pieces) {
      piece.layIn(this);
    }
  }

  /** A piece is in one panel at a time, so the first tells them apart. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Panel other && pieces[0] == other.pieces[0];
  }

  @Override
  public int hashCode() {
    return pieces[0].number;
  }

  private static Box bounds(FacetMesh mesh, int facet) {
    return Box.around(mesh.corner(facet, 0), mesh.corner(facet, 1), mesh.corner(facet, 2));
  }

  /** Visits at least the facets that touch a box. */
  void facetsNear(FacetMesh mesh, Box box, IntConsumer visitor) {
    BoxTree known = tree;
    if (laid.length <= MANY_FACETS || (known == null && scans++ < FEW_SCANS)) {
      for (int facet : laid) {
        if (box.touches(bounds(mesh, facet))) {
          visitor.accept(facet);
        }
      }
      return;
    }
    if (known == null) {
      known = new BoxTree(laid.length, i -> bounds(mesh, laid[i]), Workers.SERIAL);
      tree = known;
    }
    known.query(box, i -> visitor.accept(laid[i]));
  }
}
