package org.septum.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Change;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.geometry.Affine;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Spelling;
import org.septum.model.figure.Figure;
import org.septum.model.shape.Shape;

/**
 * Changes an assembly in place, with undo and redo. An edit costs what it touches, and cells away
 * from it keep their handles. One that fails or is cancelled changes nothing. Use it from one
 * thread, and let no other read the assembly meanwhile.
 *
 * <p>Each edit returns the {@link Change} that listeners are told too. An edit of the parts may
 * leave a set or a cell edit without cells; that is an error among the assembly's diagnostics until
 * another edit mends it.
 */
public final class Editor {
  /** An edit that has been made, undone or redone. */
  public record Event(String description, Kind kind, Change change) {}

  /** How an edit came about. */
  public enum Kind {
    DO,
    UNDO,
    REDO
  }

  /** A state to go back to. It keeps the figures, since a file may have changed or gone by then. */
  private record Step(
      String description, Model model, Map<Shape, List<Figure>> figures, List<Anchor> anchors) {}

  private final Assembly assembly;
  private final Deque<Step> past = new ArrayDeque<>();
  private final Deque<Step> future = new ArrayDeque<>();
  private final List<Consumer<Event>> listeners = new CopyOnWriteArrayList<>();
  private Workers workers;

  public Editor(Assembly assembly) {
    this.assembly = assembly;
    workers = assembly.workers();
  }

  public Assembly assembly() {
    return assembly;
  }

  /** The threads, progress and cancellation for the edits from now on. */
  public void useWorkers(Workers others) {
    workers = others;
  }

  public void addListener(Consumer<Event> listener) {
    listeners.add(listener);
  }

  public void removeListener(Consumer<Event> listener) {
    listeners.remove(listener);
  }

  /** Adds a part after all others. */
  public Change insert(Part part) {
    List<Part> parts = new ArrayList<>(model().parts());
    parts.add(part);
    return apply("insert " + part.name(), model().withParts(parts));
  }

  public Change remove(String name) {
    List<Part> parts = new ArrayList<>(model().parts());
    Part part = assembly.part(name);
    parts.removeIf(each -> each == part);
    return apply("remove " + name, model().withParts(parts));
  }

  /** Maps a part's figures as they are, without evaluating its shape again. */
  public Change move(String name, Affine map) {
    Part part = assembly.part(name);
    Shape moved = part.shape().transformed(map);
    IdentityHashMap<Shape, List<Figure>> known = new IdentityHashMap<>();
    known.put(
        moved, assembly.givenFigures(part).stream().map(figure -> figure.mapped(map)).toList());
    return perform("move " + name, model().with(part.withShape(moved)), known);
  }

  /** Puts a part in place of the one of its name. */
  public Change replace(Part part) {
    return apply("replace " + assembly.part(part.name()).name(), model().with(part));
  }

  /** Gives a part a material, or with null none. */
  public Change assign(String part, @Nullable String material) {
    return apply(
        "assign a material to " + part, model().with(assembly.part(part).withMaterial(material)));
  }

  /** Adds a material, or changes the one of its name. */
  public Change define(Material material) {
    return apply("define " + material.name(), model().with(material));
  }

  /** Adds a set, or changes the one of its name. It must select something. */
  public Change define(CellSet set) {
    return apply("define " + set.name(), model().with(set));
  }

  /** Removes a material that nothing uses. */
  public Change removeMaterial(String name) {
    return apply(
        "remove " + name,
        model().withMaterials(without(model().materials(), Material::name, "material", name)));
  }

  public Change removeSet(String name) {
    return apply(
        "remove " + name, model().withSets(without(model().sets(), CellSet::name, "set", name)));
  }

  private static <T> List<T> without(
      List<T> items, Function<T, String> nameOf, String kind, String name) {
    List<T> rest = items.stream().filter(item -> !nameOf.apply(item).equals(name)).toList();
    if (rest.size() == items.size()) {
      throw new ModelException(Spelling.unknown(kind, name, items.stream().map(nameOf).toList()));
    }
    return rest;
  }

  /** Joins touching regions of one material from now on, sparing cells whose attributes differ. */
  public Change simplify() {
    return apply("simplify", model().withMerging(true));
  }

  /**
   * Closes what is narrower than a tolerance from now on. Each edit then passes over all parts, and
   * inserts those that change.
   */
  public Change setTolerance(double tolerance) {
    return apply("set the tolerance", model().withTolerance(tolerance));
  }

  /** Puts a vertex at a point within an edge. */
  public Change splitEdge(Edge edge, Point point) {
    if (assembly.subdivision().boundaryAt(point).orElse(null) != edge) {
      throw new ModelException(point + " is not within " + edge);
    }
    return edit("split an edge", new CellEdit.SplitEdge(point.exact()));
  }

  /** Draws edges on a face wherever a plane crosses it. */
  public Change splitFace(Face face, Plane plane) {
    List<Vector> ends = DirectEdits.cut(face, plane);
    if (ends.isEmpty()) {
      throw new ModelException("the plane does not cross " + face);
    }
    return edit("split a face", new CellEdit.SplitFace(ends));
  }

  /** Deletes a face between two bounded regions, which become one. */
  public Change deleteFace(Face face) {
    return edit("delete a face", new CellEdit.DeleteFace(assembly.pointIn(face).exact()));
  }

  /** Makes any cell edit. */
  public Change edit(String description, CellEdit edit) {
    assembly
        .fault(edit)
        .ifPresent(
            fault -> {
              throw new ModelException(fault.message() + ", at " + fault.at());
            });
    return apply(description, model().with(edit));
  }

  /**
   * Gives a bounded cell an attribute, or with null takes it away. The pieces of a cell inherit its
   * attributes. Where cells merge, each key gets the value that was set last.
   */
  public Change setAttribute(Cell cell, String key, @Nullable String value) {
    if (!cell.exists() || cell == assembly.complex().outside()) {
      throw new ModelException(cell + " is not a bounded cell of the complex");
    }
    Step back = new Step("set " + key, model(), Map.of(), assembly.anchors());
    return done(back, assembly.setAttribute(cell, key, value));
  }

  /**
   * Goes over to any other model in one step, such as the same file with another parameter. Only
   * parts whose shapes differ are evaluated and inserted.
   */
  public Change apply(String description, Model next) {
    return perform(description, next, Map.of());
  }

  private Change perform(String description, Model next, Map<Shape, List<Figure>> known) {
    Plan plan = assembly.plan(next, known, workers);
    Step back = stepBack(description, plan);
    Change change = assembly.update(plan, next, null, workers);
    if (plan.added.isEmpty() && plan.removed.isEmpty()) {
      for (CellSet set : next.sets()) {
        Optional<String> emptiness =
            back.model.sets().contains(set) ? Optional.empty() : assembly.emptiness(set);
        if (emptiness.isPresent()) {
          assembly.update(
              assembly.plan(back.model, Map.of(), workers.uncancellable()),
              back.model,
              back.anchors,
              workers.uncancellable());
          throw new ModelException(set.place(), emptiness.get());
        }
      }
    }
    return done(back, change);
  }

  private Step stepBack(String description, Plan plan) {
    IdentityHashMap<Shape, List<Figure>> figures = new IdentityHashMap<>();
    plan.removed.values().forEach(placed -> figures.put(placed.part().shape(), placed.given()));
    return new Step(description, model(), figures, assembly.anchors());
  }

  private Change done(Step back, Change change) {
    past.push(back);
    future.clear();
    return announce(new Event(back.description, Kind.DO, change));
  }

  /** What {@link #undo} would take back, if anything. */
  public Optional<String> undoable() {
    return Optional.ofNullable(past.peek()).map(Step::description);
  }

  /** What {@link #redo} would do again, if anything. */
  public Optional<String> redoable() {
    return Optional.ofNullable(future.peek()).map(Step::description);
  }

  /** Takes back the last edit, with every attribute as it was. */
  public Change undo() {
    return travel(past, future, Kind.UNDO);
  }

  public Change redo() {
    return travel(future, past, Kind.REDO);
  }

  private Change travel(Deque<Step> from, Deque<Step> to, Kind kind) {
    Step step = from.peek();
    if (step == null) {
      throw new IllegalStateException(
          "there is nothing to " + kind.name().toLowerCase(Locale.ROOT));
    }
    Plan plan = assembly.plan(step.model, step.figures, workers);
    Step back = stepBack(step.description, plan);
    Change change = assembly.update(plan, step.model, step.anchors, workers);
    from.pop();
    to.push(back);
    return announce(new Event(step.description, kind, change));
  }

  private Change announce(Event event) {
    listeners.forEach(listener -> listener.accept(event));
    return event.change;
  }

  private Model model() {
    return assembly.model();
  }
}
