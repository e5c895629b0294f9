package org.septum.model.shape;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.septum.complex.Cell;
import org.septum.geometry.Box;
import org.septum.model.figure.Cells;
import org.septum.model.figure.Figure;

/** An operator on its operands: one insertion, a choice of cells, and an extraction. */
record Operation(Operator operator, List<Shape> operands) implements Shape {
  Operation {
    operands = List.copyOf(operands);
    if (operands.isEmpty()) {
      throw new IllegalArgumentException("an operator needs at least one shape");
    }
  }

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Optional<List<Shape>> confining = operator.confinedTo(operands);
    Box needed =
        confining
            .map(
                shapes ->
                    shapes.stream()
                        .map(shape -> evaluator.extent(shape).box())
                        .reduce(Box.EMPTY, Box::union))
            .orElse(window);
    Operands all = new Operands(operands, evaluator, needed, confining.isEmpty());
    Predicate<Cell> chosen = operator.choose(all::membership, operands.size());
    if (confining.isPresent()) {
      return all.extract(chosen, operator.structure());
    }
    // The frame's own cells only close off what is chosen within it.
    Predicate<Cell> within = Cells.remembered(cell -> all.isWithinFrame(cell) && chosen.test(cell));
    return all.extract(
        cell -> all.isWithinFrame(cell) ? within.test(cell) : Cells.closure(within).test(cell),
        operator.structure());
  }

  @Override
  public boolean isBounded() {
    return operator.confinedTo(operands).isPresent();
  }

  @Override
  public Extent extent(Evaluator evaluator) {
    return operands.stream().map(evaluator::extent).reduce(Extent.NONE, Extent::plus);
  }
}
