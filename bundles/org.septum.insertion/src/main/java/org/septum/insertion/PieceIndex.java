package org.septum.insertion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.septum.geometry.Box;
import org.septum.geometry.BoxTree;
import org.septum.geometry.Workers;

/**
 * Finds pieces by place. A box tree cannot change, so there are several, each less than half the
 * size of the one before. Adding costs a logarithm for each piece on average, and a removed piece
 * is skipped until its tree is next rebuilt.
 */
final class PieceIndex {
  /** Some pieces and the tree over them. */
  record Level(List<Piece> pieces, BoxTree tree) {
    static Level of(List<Piece> pieces, Workers workers) {
      return new Level(
          pieces, new BoxTree(pieces.size(), i -> pieces.get(i).patch.bounds(), workers));
    }
  }

  private final List<Level> levels = new ArrayList<>();
  private int live;

  boolean isEmpty() {
    return live == 0;
  }

  /** Takes in pieces that have their panels, and notes how many others have lost theirs. */
  void update(Level added, int removed, Workers workers) {
    live += added.pieces.size() - removed;
    if (!added.pieces.isEmpty()) {
      levels.add(added);
    }
    int stored = levels.stream().mapToInt(level -> level.pieces.size()).sum();
    int from = stored > 2 * live ? 0 : firstToMerge();
    if (from < levels.size() - 1 || stored > 2 * live) {
      List<Level> merged = levels.subList(from, levels.size());
      List<Piece> kept =
          merged.stream()
              .flatMap(level -> level.pieces.stream())
              .filter(piece -> piece.panel != null)
              .toList();
      merged.clear();
      levels.add(Level.of(kept, workers));
    }
  }

  private int firstToMerge() {
    int from = levels.size() - 1;
    long size = from < 0 ? 0 : levels.get(from).pieces.size();
    while (from > 0 && 2 * size >= levels.get(from - 1).pieces.size()) {
      from--;
      size += levels.get(from).pieces.size();
    }
    return from;
  }

  /** Visits the pieces whose boxes touch the given one. */
  void query(Box box, Consumer<Piece> visitor) {
    for (Level level : levels) {
      level.tree.query(box, i -> visitLive(level.pieces.get(i), visitor));
    }
  }

  /**
   * Visits the pieces whose boxes pass a test, which every box around one that passes must pass.
   */
  void search(Predicate<Box> test, Consumer<Piece> visitor) {
    for (Level level : levels) {
      level.tree.search(test, i -> visitLive(level.pieces.get(i), visitor));
    }
  }

  private static void visitLive(Piece piece, Consumer<Piece> visitor) {
    if (piece.panel != null) {
      visitor.accept(piece);
    }
  }

  /** A box that holds every piece. */
  Box bounds() {
    return levels.stream().map(level -> level.tree.bounds()).reduce(Box.EMPTY, Box::union);
  }
}
