package org.septum.model.shape;

import java.util.List;
import org.septum.geometry.Box;
import org.septum.model.figure.Figure;

/** What lies, of each member of a shape, in the closure of another. */
record Clipped(Shape shape, Shape clip) implements Shape {
  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Box needed = isBounded() ? evaluator.extent(shape.isBounded() ? shape : clip).box() : window;
    Clipper clipper = evaluator.clipper(clip, Evaluator.around(needed));
    List<Figure> members =
        evaluator.figures(shape, Evaluator.around(isBounded() ? needed : Evaluator.around(needed)));
    List<Figure> kept = evaluator.workers().map(members.size(), i -> clipper.clip(members.get(i)));
    return kept.stream().filter(figure -> !figure.patches().isEmpty()).toList();
  }

  @Override
  public boolean isBounded() {
    return shape.isBounded() || clip.isBounded();
  }

  @Override
  public Extent extent(Evaluator evaluator) {
    return evaluator.extent(shape).plus(evaluator.extent(clip));
  }
}
