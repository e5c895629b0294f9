package org.septum.model.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.septum.geometry.Box;
import org.septum.geometry.BoxTree;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.Adjustment;
import org.septum.model.figure.FaceName;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** The figures while they are being fitted, and the account of what has moved. */
final class Workpieces {
  private record State(Figure figure, BoxTree tree) {
    State(Figure figure) {
      this(
          figure,
          new BoxTree(
              figure.patches().size(), i -> figure.patches().get(i).bounds(), Workers.SERIAL));
    }
  }

  final double tolerance;
  final Neighbourhood around = new Neighbourhood(this::figure, this::search);
  private final List<String> names;
  private final List<State> states;
  private final BoxTree tree;
  private final double[] spent;
  private final Map<List<Object>, Adjustment> adjustments = new LinkedHashMap<>();

  Workpieces(List<Figure> figures, List<String> names, double tolerance, Workers workers) {
    this.tolerance = tolerance;
    this.names = names;
    states = new ArrayList<>(workers.map(figures.size(), i -> new State(figures.get(i))));
    tree = new BoxTree(figures.size(), i -> figures.get(i).bounds().grown(2 * tolerance), workers);
    spent = new double[figures.size()];
  }

  private void search(Box box, ObjIntConsumer<Patch> visitor) {
    tree.query(
        box,
        figure ->
            states
                .get(figure)
                .tree
                .query(box, patch -> visitor.accept(figure(figure).patches().get(patch), figure)));
  }

  int count() {
    return states.size();
  }

  Figure figure(int number) {
    return states.get(number).figure;
  }

  /** How much farther any point of a figure may move. */
  double budget(int figure) {
    return Math.max(0, 2 * tolerance - spent[figure]);
  }

  /** Whether a figure has nothing but closed polygons of one role, and marks on them. */
  boolean isOnly(int figure, Role role) {
    return figure(figure).labels().stream()
        .allMatch(label -> label.active() && (label.role() == role || label.role().isMark()));
  }

  Adjustment adjustment(Adjustment.Kind kind, int figure, int toward, double distance, Point at) {
    return new Adjustment(kind, names.get(figure), names.get(toward), distance, at);
  }

  /** Takes a figure's next state, unless that would lose half of it. */
  void replace(int figure, Figure next, double shift, List<Adjustment> moves) {
    if (next != figure(figure) && around.gauge(figure).survivesIn(new Gauge(next))) {
      states.set(
          figure,
          new State(next.asMember(figure(figure).member()).withNotes(figure(figure).notes())));
      spent[figure] += shift;
      moves.forEach(
          move ->
              adjustments.merge(
                  List.of(move.kind(), move.part(), move.toward()),
                  move,
                  BinaryOperator.maxBy(Comparator.comparingDouble(Adjustment::distance))));
    }
  }

  List<Adjustment> adjustments() {
    return List.copyOf(adjustments.values());
  }

  /**
   * Figures in an order in which each comes after those that it is fitted to, as far as circles
   * allow.
   */
  static List<Integer> ordered(SortedMap<Integer, ? extends Collection<Integer>> targets) {
    List<Integer> order = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> stack = new ArrayDeque<>(targets.keySet());
    while (!stack.isEmpty()) {
      int figure = stack.pop();
      if (figure < 0) {
        order.add(~figure);
      } else if (targets.containsKey(figure) && seen.add(figure)) {
        stack.push(~figure);
        requireNonNull(targets.get(figure)).forEach(stack::push);
      }
    }
    return order;
  }

  /**
   * Some polygons of other figures as one figure of sheets, which divides space as they do where
   * they are.
   */
  Figure sheets(
      List<Neighbourhood.Owned> polygons, Function<Neighbourhood.Owned, Set<FaceName>> naming) {
    Figure.Builder builder = new Figure.Builder();
    Map<List<Object>, Integer> labels = new HashMap<>();
    for (Neighbourhood.Owned each : polygons) {
      Set<FaceName> given = naming.apply(each);
      builder.add(
          each.patch()
              .withLabel(
                  labels.computeIfAbsent(
                      List.of(each.figure(), each.patch().label(), given),
                      key ->
                          builder.label(
                              new Label(
                                  Role.SHEET,
                                  true,
                                  given,
                                  figure(each.figure())
                                      .labels()
                                      .get(each.patch().label())
                                      .round())))));
    }
    return builder.build();
  }
}
