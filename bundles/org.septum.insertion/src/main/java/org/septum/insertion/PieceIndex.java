package org.septum.insertion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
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
  /** Some pieces, and a tree over runs of so many of them. */
  record Level(List<Piece> pieces, int run, BoxTree tree) {
    /**
     * Past this many pieces a leaf for each takes a gigabyte, so they share leaves and are found
     * more slowly.
     */
    private static final int MANY = 1 << 23;

    private static final int RUN = 8;

    static Level of(List<Piece> pieces, Workers workers) {
      return new Level(
          pieces, 1, new BoxTree(pieces.size(), i -> pieces.get(i).patch.bounds(), workers));
    }

    /** What to keep once its pairs have been found. */
    Level lasting(Workers workers) {
      return pieces.size() > MANY ? inRuns(workers) : this;
    }

    Level inRuns(Workers workers) {
      List<Piece> sorted = new ArrayList<>(pieces.size());
      tree.query(tree.bounds(), i -> sorted.add(pieces.get(i)));
      IntFunction<Box> boxOf =
          leaf -> {
            Box box = Box.EMPTY;
            for (int i = leaf * RUN; i < Math.min(sorted.size(), (leaf + 1) * RUN); i++) {
              box = box.union(sorted.get(i).patch.bounds());
            }
            return box;
          };
      return new Level(sorted, RUN, new BoxTree((sorted.size() + RUN - 1) / RUN, boxOf, workers));
    }

    /** Given a leaf whose box passes a test, visits its laid pieces that do. */
    private void visit(int leaf, Predicate<Box> test, Consumer<Piece> visitor) {
      for (int i = leaf * run; i < Math.min(pieces.size(), (leaf + 1) * run); i++) {
        Piece piece = pieces.get(i);
        if (piece.isLaid() && (run == 1 || test.test(piece.patch.bounds()))) {
          visitor.accept(piece);
        }
      }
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
          merged.stream().flatMap(level -> level.pieces.stream()).filter(Piece::isLaid).toList();
      merged.clear();
      levels.add(Level.of(kept, workers).lasting(workers));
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
    Predicate<Box> touches = box::touches;
    for (Level level : levels) {
      level.tree.query(box, leaf -> level.visit(leaf, touches, visitor));
    }
  }

  /**
   * Visits the pieces whose boxes pass a test, which every box around one that passes must pass.
   */
  void search(Predicate<Box> test, Consumer<Piece> visitor) {
    for (Level level : levels) {
      level.tree.search(test, leaf -> level.visit(leaf, test, visitor));
    }
  }

  /** A box that holds every piece. */
  Box bounds() {
    return levels.stream().map(level -> level.tree.bounds()).reduce(Box.EMPTY, Box::union);
  }
}
