package org.septum.model.shape;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;
import org.septum.model.figure.Figure;

/** Evaluates shapes, each bounded one once however often it is used. Safe for many threads. */
public final class Evaluator {
  /** Computes a value at most once. Shapes form no cycles, so waiting for one cannot deadlock. */
  private static final class Memo<T> {
    private @Nullable T value;

    synchronized T get(Supplier<T> supplier) {
      if (value == null) {
        value = supplier.get();
      }
      return value;
    }
  }

  private final Workers workers;
  private final Map<Shape, Memo<List<Figure>>> figures =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<Shape, Memo<Extent>> extents =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<Shape, Memo<Clipper>> clippers =
      Collections.synchronizedMap(new IdentityHashMap<>());

  public Evaluator(Workers workers) {
    this.workers = workers.quiet();
  }

  public Workers workers() {
    return workers;
  }

  /** The figures of a shape, or nothing if it has no end. */
  public Optional<List<Figure>> boundedFigures(Shape shape) {
    if (shape.isBounded()) {
      return Optional.of(figures(shape, Box.EMPTY));
    }
    Box window = extent(shape).window();
    List<Figure> result = figures(shape, window);
    return window.grown(-window.diagonal() / 64).contains(Figure.bounds(result))
        ? Optional.of(result)
        : Optional.empty();
  }

  /** The figures of a shape: right everywhere if it is bounded, and otherwise within the window. */
  public List<Figure> figures(Shape shape, Box window) {
    return shape.isBounded()
        ? figures
            .computeIfAbsent(shape, key -> new Memo<>())
            .get(() -> shape.evaluate(this, Box.EMPTY))
        : shape.evaluate(this, window);
  }

  public Extent extent(Shape shape) {
    return extents
        .computeIfAbsent(shape, key -> new Memo<>())
        .get(
            () ->
                shape.isBounded()
                    ? new Extent(Figure.bounds(figures(shape, Box.EMPTY)), Set.of())
                    : shape.extent(this));
  }

  Clipper clipper(Shape clip, Box window) {
    Supplier<Clipper> make = () -> new Clipper(figures(clip, window), workers);
    return clip.isBounded()
        ? clippers.computeIfAbsent(clip, key -> new Memo<>()).get(make)
        : make.get();
  }

  /** The window for the operands of a shape that must be right within the given box. */
  static Box around(Box window) {
    return window.isEmpty()
        ? Box.around(Point.binary(0, 0, 0)).roomy()
        : window.grown((window.roomy().maxX() - window.maxX()) / 16);
  }
}
