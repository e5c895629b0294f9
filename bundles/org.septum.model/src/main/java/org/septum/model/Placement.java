package org.septum.model;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.septum.model.diagnostic.Adjustment;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Overlay;

/** The parts that are in an overlay, and which figures are theirs. */
final class Placement {
  /**
   * A part's figures, numbered in the overlay from the first on.
   *
   * @param given what its shape evaluated to, before any tolerance
   */
  record Placed(Part part, List<Figure> given, List<Figure> figures, int first) {
    Placed(Part part, List<Figure> figures, int first) {
      this(part, figures, figures, first);
    }

    IntStream numbers() {
      return IntStream.range(first, first + figures.size());
    }
  }

  final Overlay overlay;
  private final Map<String, Placed> byName = new HashMap<>();
  private final Int2ObjectMap<Placed> byFigure = new Int2ObjectOpenHashMap<>();

  /** The number of the figure that marks where faces and edges are split, or -1. */
  int marks = -1;

  /** What the tolerance has changed. */
  List<Adjustment> adjustments = List.of();

  Placement(Overlay overlay) {
    this.overlay = overlay;
  }

  void put(Placed placed) {
    byName.put(placed.part.name(), placed);
    placed.numbers().forEach(number -> byFigure.put(number, placed));
  }

  void remove(String name) {
    requireNonNull(byName.remove(name)).numbers().forEach(byFigure::remove);
  }

  @Nullable Placed find(String name) {
    return byName.get(name);
  }

  Placed placed(Part part) {
    return requireNonNull(byName.get(part.name()));
  }

  /** The part of a figure, or null for the marks. */
  @Nullable Part partOf(int figure) {
    Placed placed = byFigure.get(figure);
    return placed == null ? null : placed.part;
  }

  /** The figures of a part or of its members of that name; none if there is no such thing. */
  IntSet figures(String name) {
    return figures(name, this::find);
  }

  static IntSet figures(String name, Function<String, @Nullable Placed> parts) {
    IntSet numbers = new IntOpenHashSet();
    for (int slash = name.length();
        slash > 0 && numbers.isEmpty();
        slash = name.lastIndexOf('/', slash - 1)) {
      Placed placed = parts.apply(name.substring(0, slash));
      String wanted = (name + "/").substring(slash + 1);
      if (placed != null) {
        placed
            .numbers()
            .filter(
                number ->
                    (placed.figures.get(number - placed.first).member() + "/").startsWith(wanted))
            .forEach(numbers::add);
      }
    }
    return numbers;
  }
}
