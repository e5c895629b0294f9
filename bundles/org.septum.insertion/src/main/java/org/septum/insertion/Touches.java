package org.septum.insertion;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The touches of each piece in one edit. The new pieces have consecutive numbers, and most have
 * none.
 */
final class Touches {
  private final int firstNew;
  private final List<@Nullable List<Touch>> ofNew;
  private final Int2ObjectMap<List<Touch>> ofOld = new Int2ObjectOpenHashMap<>();

  Touches(List<Piece> added) {
    firstNew = added.isEmpty() ? Integer.MAX_VALUE : added.get(0).number;
    ofNew = new ArrayList<>(Collections.<@Nullable List<Touch>>nCopies(added.size(), null));
  }

  private @Nullable List<Touch> find(Piece piece) {
    return piece.number >= firstNew ? ofNew.get(piece.number - firstNew) : ofOld.get(piece.number);
  }

  List<Touch> of(Piece piece) {
    List<Touch> found = find(piece);
    return found == null ? List.of() : found;
  }

  void add(Piece piece, Touch touch) {
    List<Touch> found = find(piece);
    if (found == null) {
      found = new ArrayList<>(4);
      if (piece.number >= firstNew) {
        ofNew.set(piece.number - firstNew, found);
      } else {
        ofOld.put(piece.number, found);
      }
    }
    found.add(touch);
  }

  void clear() {
    ofNew.clear();
    ofOld.clear();
  }
}
