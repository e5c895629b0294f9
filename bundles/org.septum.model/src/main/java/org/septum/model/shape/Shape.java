package org.septum.model.shape;

import java.util.List;
import java.util.Set;
import org.septum.geometry.Affine;
import org.septum.geometry.Box;
import org.septum.model.diagnostic.Place;
import org.septum.model.figure.Figure;

/**
 * A point set, described rather than computed. Equal shapes have equal figures, which is how an
 * edit knows what it need not evaluate again.
 */
public interface Shape {
  /**
   * Computes the figures, one for each member. Call it through {@link Evaluator#figures}.
   *
   * @param window where the figures of a shape that is not bounded must be right
   */
  List<Figure> evaluate(Evaluator evaluator, Box window);

  /** True if the shape is sure to be bounded, whatever its numbers. */
  default boolean isBounded() {
    return true;
  }

  /** Where anything happens. A shape that is not bounded must override this. */
  default Extent extent(Evaluator evaluator) {
    return new Extent(Figure.bounds(evaluator.figures(this, Box.EMPTY)), Set.of());
  }

  default Shape transformed(Affine map) {
    return new Copies(this, List.of(map), false);
  }

  /** One member for each map. */
  default Shape repeated(List<Affine> maps) {
    return new Copies(this, List.copyOf(maps), true);
  }

  /** What lies in the closure of another shape. Members stay members. */
  default Shape clipped(Shape clip) {
    return new Clipped(this, clip);
  }

  /** The same shape, whose faces also answer to {@code OPERAND.NAME}. */
  default Shape named(String operand) {
    return new Tagged(this, operand, Place.NOWHERE);
  }

  /** The same shape, whose errors give this place. */
  default Shape writtenAt(Place place) {
    return new Tagged(this, "", place);
  }
}
