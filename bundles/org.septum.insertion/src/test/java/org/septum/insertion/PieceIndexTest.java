package org.septum.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.septum.complex.Owners;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;

class PieceIndexTest {
  @Test
  void aLevelInRunsFindsThePiecesWhoseBoxesTouch() {
    Random random = new Random(1);
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < 501; i++) {
      Point from = Point.binary(random.nextInt(20), random.nextInt(20), random.nextInt(4));
      Piece piece =
          new Piece(
              i, Patch.segment(from, Point.binary(from.x() + 1, from.y() + 2, 1), 0), Owners.NONE);
      piece.layIn(i % 7 == 0 ? null : new Panel(piece));
      pieces.add(piece);
    }
    PieceIndex index = new PieceIndex();
    index.update(
        PieceIndex.Level.of(pieces, Workers.SERIAL).inRuns(Workers.SERIAL), 0, Workers.SERIAL);
    for (Piece probe : pieces) {
      Box box = probe.patch.bounds();
      List<Piece> found = new ArrayList<>();
      index.query(box, found::add);
      assertThat(found)
          .containsExactlyInAnyOrderElementsOf(
              pieces.stream()
                  .filter(piece -> piece.number % 7 != 0 && box.touches(piece.patch.bounds()))
                  .toList());
    }
  }
}
