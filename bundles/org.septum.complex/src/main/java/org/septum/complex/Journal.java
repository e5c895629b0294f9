package org.septum.complex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.septum.geometry.Internal;

/**
 * Follows cells through the revisions of one edit: first any that only divide cells, then any that
 * only join them. In that order the finest complex lies between the first and the last, so what
 * overlaps step by step is exactly what overlaps overall.
 */
@Internal
public final class Journal {
  private final Complex complex;
  private final Consumer<Map<Cell, Set<Cell>>> inheritance;

  /** For each cell that was made or gained ground, the cells at the start that it overlaps. */
  private final Map<Cell, Set<Cell>> origins = new LinkedHashMap<>();

  private final List<Cell> gone = new ArrayList<>();
  private final int firstNewId;
  private boolean dividing = true;

  Journal(Complex complex, Consumer<Map<Cell, Set<Cell>>> inheritance) {
    this.complex = complex;
    this.inheritance = inheritance;
    firstNewId = complex.nextId();
  }

  /** Says that the revisions from now on only join cells. */
  public void startJoining() {
    dividing = false;
  }

  Descent begin(Turnover turnover) {
    return new Descent(complex.mesh(), turnover, dividing);
  }

  void record(Turnover turnover, Map<Cell, Set<Cell>> parents) {
    parents.remove(complex.outside());
    inheritance.accept(parents);
    // A parent that lasts, if it gains ground at all, has no other heir in this step.
    parents.forEach(
        (cell, own) ->
            origins.put(
                cell,
                own.size() == 1
                    ? originsOf(own.iterator().next())
                    : new LinkedHashSet<>(Adjacency.gather(own, this::originsOf))));
    for (Cell cell : turnover.oldCells()) {
      origins.remove(cell);
      if (cell.id() < firstNewId) {
        gone.add(cell);
      }
    }
  }

  private Set<Cell> originsOf(Cell cell) {
    return origins.getOrDefault(cell, cell == complex.outside() ? Set.of() : Set.of(cell));
  }

  /** Ends the edit. A new cell that is all that is left of one old cell takes over its handle. */
  public Change finish() {
    complex.journal = null;
    Map<Cell, List<Cell>> heirs = new LinkedHashMap<>();
    origins.forEach(
        (cell, sources) ->
            sources.forEach(
                source -> heirs.computeIfAbsent(source, key -> new ArrayList<>()).add(cell)));
    Map<Cell, Set<Cell>> takenOver = new LinkedHashMap<>();
    heirs.forEach(
        (source, own) -> {
          if (source.exists() && !origins.containsKey(source)) {
            own.add(0, source);
          }
        });
    Change change =
        new Change(
            new ArrayList<>(),
            gone.stream().filter(cell -> !heirs.containsKey(cell)).toList(),
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            new ArrayList<>());
    heirs.forEach(
        (source, own) -> {
          if (own.size() > 1) {
            change.split().put(source, List.copyOf(own));
          }
        });
    origins.forEach(
        (cell, sources) -> {
          if (sources.isEmpty()) {
            change.created().add(cell);
          } else if (sources.size() > 1) {
            change.merged().put(cell, List.copyOf(sources));
          } else if (!change.split().containsKey(sources.iterator().next())) {
            Cell source = sources.iterator().next();
            if (source != cell) {
              source.takeOver(cell);
              takenOver.put(source, Set.of(cell));
            }
            change.rebuilt().add(source);
          }
        });
    inheritance.accept(takenOver);
    return new Change(
        List.copyOf(change.created()),
        change.deleted(),
        Collections.unmodifiableMap(change.split()),
        Collections.unmodifiableMap(change.merged()),
        List.copyOf(change.rebuilt()));
  }
}
