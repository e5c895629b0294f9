package org.septum.model.figure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.septum.complex.Cell;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.Owners;

/** Which inner boundaries an extraction keeps although the point set does not need them. */
public final class Structure {
  /** The fewest cells. */
  public static final Structure NONE = new Structure(figure -> false);

  /** Only the faces between two different regions. */
  public static final Structure WALLS = new Structure(figure -> false);

  /** Every cell of the overlay. */
  public static final Structure ALL = new Structure(figure -> true);

  private final IntPredicate kept;

  private final Predicate<Cell> released;

  private Structure(IntPredicate kept) {
    this(kept, cell -> false);
  }

  private Structure(IntPredicate kept, Predicate<Cell> released) {
    this.kept = kept;
    this.released = released;
  }

  /** The same, but some cells stay only if the point set needs them. */
  public Structure except(Predicate<Cell> cells) {
    return new Structure(kept, cells);
  }

  /** The cells that one figure would have by itself. */
  public static Structure of(int figure) {
    return new Structure(other -> other == figure);
  }

  boolean keeps(int figure) {
    return kept.test(figure);
  }

  boolean demands(Cell cell) {
    if (this == ALL || this == NONE) {
      return this == ALL;
    }
    if (this == WALLS) {
      return cell instanceof Face face && face.front() != face.back();
    }
    if (released.test(cell)) {
      return false;
    }
    if (!keptLabels(cell.owners()).isEmpty()) {
      return true;
    }
    if (cell instanceof Edge edge) {
      List<IntList> around =
          edge.radialCycle().stream()
              .map(use -> keptLabels(use.face().owners()))
              .filter(labels -> !labels.isEmpty())
              .toList();
      return !around.isEmpty() && (around.size() != 2 || !around.get(0).equals(around.get(1)));
    }
    return false;
  }

  private IntList keptLabels(Owners owners) {
    IntList labels = new IntArrayList();
    for (int i = 0; i < owners.size(); i++) {
      if (keeps(owners.body(i))) {
        labels.add(owners.label(i));
      }
    }
    return labels;
  }
}
