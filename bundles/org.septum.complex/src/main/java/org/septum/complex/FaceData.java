package org.septum.complex;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;

/** What a {@link Face} stands for now. Its facets all face the same way. */
final class FaceData extends Roster.Member {
  int[] facets = IntArrays.EMPTY_ARRAY;

  /** The half-edges of its facets that lie on edges. */
  int[] rim = IntArrays.EMPTY_ARRAY;

  /** While it is new, one half-edge of the rim for each time that it meets an edge; else null. */
  int @Nullable [] rimSamples;

  Face handle;

  /** The last revision that changed something around one of its edges. */
  int jostledIn;

  private @Nullable Skin front;
  private @Nullable Skin back;

  // Computed on demand; racing readers find the same values.
  volatile double area = Double.NaN;
  @Nullable Box bounds;

  FaceData(Complex complex) {
    handle = new Face(complex);
  }

  @Nullable Skin skinOrNull(boolean onFront) {
    return onFront ? front : back;
  }

  Skin skin(boolean onFront) {
    return requireNonNull(skinOrNull(onFront));
  }

  void setSkin(boolean onFront, @Nullable Skin skin) {
    if (onFront) {
      front = skin;
    } else {
      back = skin;
    }
  }

  RegionData region(boolean onFront) {
    return skin(onFront).home();
  }

  Box bounds(FacetMesh mesh) {
    Box known = bounds;
    if (known == null) {
      known = mesh.triangles(facets).bounds();
      bounds = known;
    }
    return known;
  }
}
