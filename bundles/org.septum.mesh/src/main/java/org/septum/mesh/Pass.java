package org.septum.mesh;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Changes of one kind to try, in order.
 *
 * @param sites for each, the vertices whose tetrahedra alone it may change; none once its subject
 *     is gone
 */
record Pass(Kind kind, int count, IntFunction<int[]> sites, Judge judge) {
  enum Kind {
    /** Nearly each adds a vertex. */
    SPLITS,
    /** Nearly each is made. */
    LIKELY,
    /** Few are made, so it pays to judge them all side by side first. */
    UNLIKELY
  }

  /** Judges one of them on the mesh as it is, and changes nothing. */
  interface Judge {
    @Nullable Move move(Toolkit tools, int index);
  }

  /** Makes one of the changes if it is good, and tells whether it was. */
  boolean attempt(Toolkit tools, int index) {
    Move move = judge.move(tools, index);
    if (move != null) {
      move.apply();
    }
    return move != null;
  }
}
