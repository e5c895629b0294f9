package org.septum.session;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.septum.geometry.Box;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.shape.Evaluator;
import org.septum.model.shape.Shape;
import org.septum.model.shape.Shapes;

/** What a part would look like, without inserting it. */
final class Preview {
  private static final int MOST_OUTLINES = 3000;

  private Preview() {}

  /**
   * The outlines of a model's last part, within a box if it has no end. A form that is half filled
   * in has none.
   */
  static List<List<Point>> outlines(Supplier<Model> model, Box bounds, Workers workers) {
    try {
      workers.checkCancelled();
      List<Part> parts = model.get().parts();
      Shape shape = parts.get(parts.size() - 1).shape();
      Shape shown =
          shape.isBounded() || bounds.isEmpty()
              ? shape
              : shape.clipped(Shapes.box(bounds.corner(0).exact(), bounds.corner(7).exact()));
      return new Evaluator(workers)
          .boundedFigures(shown).orElse(List.of()).stream()
              .flatMap(figure -> figure.patches().stream())
              .flatMap(patch -> patch.rings().stream())
              .limit(MOST_OUTLINES)
              .toList();
    } catch (ModelException | IllegalArgumentException | CancellationException unfinished) {
      return List.of();
    }
  }
}
