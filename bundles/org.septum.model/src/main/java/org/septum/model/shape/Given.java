package org.septum.model.shape;

import java.util.List;
import org.septum.geometry.Box;
import org.septum.model.figure.Figure;

/** A shape that is its figures. Two are equal if they have the same figure objects. */
record Given(List<Figure> figures) implements Shape {
  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    return figures;
  }
}
