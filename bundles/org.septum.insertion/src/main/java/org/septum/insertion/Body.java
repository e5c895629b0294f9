package org.septum.insertion;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.septum.complex.Owners;
import org.septum.geometry.Internal;
import org.septum.geometry.Patch;

/** Patches that come and go together. Its id and their labels mark the cells that they make. */
@Internal
public final class Body {
  private final int id;
  private final List<Patch> patches;
  private final IntPredicate bounding;

  /**
   * A body.
   *
   * @param id not negative, and distinct within a subdivision
   * @param bounding the labels of the polygons that have a solid behind them; together those must
   *     form closed surfaces
   */
  public Body(int id, List<Patch> patches, IntPredicate bounding) {
    if (id < 0) {
      throw new IllegalArgumentException("a body's id must not be negative");
    }
    this.id = id;
    this.patches = List.copyOf(patches);
    this.bounding = bounding;
  }

  public int id() {
    return id;
  }

  public List<Patch> patches() {
    return patches;
  }

  /** A piece for each patch, numbered from the given one on. */
  List<Piece> pieces(int firstNumber) {
    List<Piece> pieces = new ArrayList<>(patches.size());
    Int2ObjectMap<Owners> owners = new Int2ObjectOpenHashMap<>();
    Owners owner = Owners.NONE;
    for (Patch patch : patches) {
      if (owner.size() == 0 || owner.label(0) != patch.label()) {
        owner =
            owners.computeIfAbsent(
                patch.label(), (int label) -> Owners.of(id, label, bounding.test(label)));
      }
      pieces.add(new Piece(firstNumber + pieces.size(), patch, owner));
    }
    return pieces;
  }
}
