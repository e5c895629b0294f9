package org.septum.model.shape;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.figure.Extraction;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Overlay;
import org.septum.model.figure.Structure;

/** The figures of some shapes in one overlay, with the window's box if the result needs one. */
final class Operands {
  private final Overlay overlay;
  private final IntArrayList operandOf = new IntArrayList();
  private final List<Diagnostic> notes = new ArrayList<>();

  /**
   * Inserts all operands at once.
   *
   * @param needed where they must be right
   * @param framed whether to insert that box too
   */
  Operands(List<Shape> shapes, Evaluator evaluator, Box needed, boolean framed) {
    List<Figure> figures = new ArrayList<>();
    List<List<Figure>> evaluated =
        evaluator
            .workers()
            .map(shapes.size(), i -> evaluator.figures(shapes.get(i), Evaluator.around(needed)));
    for (int operand = 0; operand < shapes.size(); operand++) {
      for (Figure figure : evaluated.get(operand)) {
        figures.add(figure);
        operandOf.add(operand);
        notes.addAll(figure.notes());
      }
    }
    if (framed) {
      figures.add(Cuboid.of(needed).figure());
    }
    overlay = Overlay.of(figures, evaluator.workers());
  }

  Membership membership(Cell cell) {
    return new Membership(
        Arrays.stream(overlay.holders(cell))
            .filter(figure -> figure < operandOf.size())
            .map(operandOf::getInt)
            .toArray());
  }

  /** Whether a cell lies strictly inside the frame. */
  boolean isWithinFrame(Cell cell) {
    return cell instanceof Region region
        ? region.windings().get(operandOf.size()) != 0
        : cell.regions().stream().allMatch(this::isWithinFrame);
  }

  List<Figure> extract(Predicate<Cell> chosen, Structure structure) {
    return List.of(
        Extraction.of(overlay, chosen, structure).withNotes(notes.stream().distinct().toList()));
  }
}
