package org.septum.insertion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.BoxTree;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;

/** Tests pairs of pieces on one thread, and keeps what it finds. */
final class Survey implements PairTest.Findings {
  final List<Touch> touches = new ArrayList<>();

  /** Pieces that must share a panel, two by two. */
  final List<Piece> overlaps = new ArrayList<>();

  private final PairTest test = new PairTest(this);
  private @Nullable Piece first;
  private @Nullable Piece second;

  void test(Piece a, Piece b) {
    first = a;
    second = b;
    test.test(a.patch, b.patch);
  }

  @Override
  public void touch(Point from, Point to) {
    touches.add(new Touch(requireNonNull(first), requireNonNull(second), from, to));
  }

  @Override
  public void overlap() {
    overlaps.add(requireNonNull(first));
    overlaps.add(requireNonNull(second));
  }

  /** Tests all pairs within a level that has a leaf for each piece. */
  static List<Survey> within(PieceIndex.Level level, Workers workers) {
    class Visitor implements BoxTree.PairVisitor {
      final Survey survey = new Survey();

      @Override
      public void visit(int a, int b) {
        survey.test(level.pieces().get(a), level.pieces().get(b));
      }
    }
    return level.tree().pairs(Visitor::new, workers).stream()
        .map(visitor -> visitor.survey)
        .toList();
  }

  /**
   * Tests each piece, as the first of a pair, against the others in an index that pass a filter.
   */
  static List<Survey> against(
      List<Piece> pieces, PieceIndex index, Predicate<Piece> filter, Workers workers) {
    int batch = Math.max(4, pieces.size() / 64);
    return workers.map(
        index.isEmpty() ? 0 : (pieces.size() + batch - 1) / batch,
        task -> {
          Survey survey = new Survey();
          for (Piece piece :
              pieces.subList(task * batch, Math.min(pieces.size(), (task + 1) * batch))) {
            index.query(
                piece.patch.bounds(),
                other -> {
                  if (other != piece && filter.test(other)) {
                    survey.test(piece, other);
                  }
                });
          }
          return survey;
        });
  }
}
