package org.septum.model.shape;

import java.util.ArrayList;
import java.util.List;
import org.septum.geometry.Affine;
import org.septum.geometry.Box;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.Figure;

/** The images of a shape under some maps, as numbered members or as one. */
record Copies(Shape shape, List<Affine> maps, boolean numbered) implements Shape {
  private static final long MOST_PATCHES = 100_000_000;

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    if (shape.isBounded()
        && evaluator.figures(shape, window).stream()
                    .mapToLong(figure -> figure.patches().size())
                    .sum()
                * maps.size()
            > MOST_PATCHES) {
      throw new ModelException("the copies would have more than " + MOST_PATCHES + " patches");
    }
    return evaluator.workers().map(maps.size(), i -> copy(i, evaluator, window)).stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Figure> copy(int index, Evaluator evaluator, Box window) {
    Affine map = maps.get(index);
    List<Figure> images = new ArrayList<>();
    for (Figure figure :
        evaluator.figures(shape, shape.isBounded() ? window : map.inverse().apply(window))) {
      Figure image = figure.mapped(map);
      images.add(
          numbered
              ? image.asMember(
                  (index + 1) + (figure.member().isEmpty() ? "" : "/" + figure.member()))
              : image);
    }
    return images;
  }

  @Override
  public boolean isBounded() {
    return shape.isBounded();
  }

  @Override
  public Extent extent(Evaluator evaluator) {
    return maps.stream().map(evaluator.extent(shape)::mapped).reduce(Extent.NONE, Extent::plus);
  }
}
