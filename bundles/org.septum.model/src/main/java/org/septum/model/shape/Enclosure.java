package org.septum.model.shape;

import java.util.List;
import java.util.function.Predicate;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.model.figure.Cells;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Structure;

/** Every bounded region that some shapes enclose, with the walls between them. */
record Enclosure(List<Shape> operands) implements Shape {
  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    boolean framed = !operands.stream().allMatch(Shape::isBounded);
    Box needed =
        framed
            ? operands.stream().map(evaluator::extent).reduce(Extent.NONE, Extent::plus).window()
            : Box.EMPTY;
    Operands all = new Operands(operands, evaluator, needed, framed);
    Predicate<Cell> enclosed =
        cell ->
            ((Region) cell).isBounded()
                && (!framed
                    || (all.isWithinFrame(cell)
                        && cell.faces().stream().allMatch(all::isWithinFrame)));
    return all.extract(Cells.regular(Cells.remembered(enclosed)), Structure.WALLS);
  }
}
