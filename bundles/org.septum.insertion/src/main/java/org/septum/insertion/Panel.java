package org.septum.insertion;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.septum.complex.FacetMesh;
import org.septum.geometry.Box;
import org.septum.geometry.BoxTree;
import org.septum.geometry.PlanarArrangement;
import org.septum.geometry.Workers;

/** Coplanar polygons that are cut together, or one segment or point, and what they became. */
final class Panel {
  private static final int MANY_FACETS = 32;

  final Piece[] pieces;

  /** In the facet mesh: the facets of polygons, the segments of a wire, or the node of a point. */
  int[] laid = IntArrays.EMPTY_ARRAY;

  /** Kept for a large panel, so that one more cut does not cost all the earlier ones again. */
  @Nullable PlanarArrangement arrangement;

  private volatile @Nullable BoxTree tree;

  Panel(Piece... pieces) {
    this.pieces = pieces;
  }

  int dimension() {
    return pieces[0].patch.dimension();
  }

  void relay(int[] others) {
    laid = others;
    tree = null;
  }

  /** Visits at least the facets that touch a box. */
  void facetsNear(FacetMesh mesh, Box box, IntConsumer visitor) {
    if (laid.length <= MANY_FACETS) {
      for (int facet : laid) {
        visitor.accept(facet);
      }
      return;
    }
    BoxTree known = tree;
    if (known == null) {
      known =
          new BoxTree(
              laid.length,
              i ->
                  Box.around(
                      mesh.corner(laid[i], 0), mesh.corner(laid[i], 1), mesh.corner(laid[i], 2)),
              Workers.SERIAL);
      tree = known;
    }
    known.query(box, i -> visitor.accept(laid[i]));
  }
}
