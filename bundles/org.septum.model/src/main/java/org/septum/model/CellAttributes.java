package org.septum.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.insertion.Subdivision;
import org.septum.model.figure.Cells;

/**
 * Attributes on single cells. Pieces inherit them; in a merge the value set last wins, key by key.
 */
final class CellAttributes {
  private record Value(String text, int stamp) {}

  private final Map<Cell, Map<String, Value>> values = new LinkedHashMap<>();
  private int clock;

  /** Sets an attribute, or with null removes it. */
  void set(Cell cell, String key, @Nullable String text) {
    Map<String, Value> own = new TreeMap<>(values.getOrDefault(cell, Map.of()));
    own.compute(key, (name, old) -> text == null ? null : new Value(text, ++clock));
    put(cell, own);
  }

  private void put(Cell cell, Map<String, Value> own) {
    values.compute(cell, (key, old) -> own.isEmpty() ? null : own);
  }

  Map<String, String> of(Cell cell) {
    Map<String, String> texts = new TreeMap<>();
    values.getOrDefault(cell, Map.of()).forEach((key, value) -> texts.put(key, value.text));
    return texts;
  }

  private Map<String, Value> combined(Collection<Cell> sources) {
    Map<String, Value> all = new TreeMap<>();
    sources.forEach(
        source ->
            values
                .getOrDefault(source, Map.of())
                .forEach(
                    (key, value) -> all.merge(key, value, (a, b) -> a.stamp > b.stamp ? a : b)));
    return all;
  }

  /**
   * Gives each cell the attributes of those that it comes from, and forgets cells that are gone.
   */
  void inherit(Map<Cell, Set<Cell>> parents) {
    if (values.isEmpty()) {
      return;
    }
    Map<Cell, Map<String, Value>> inherited = new LinkedHashMap<>();
    parents.forEach((cell, sources) -> inherited.put(cell, combined(sources)));
    values.keySet().removeIf(cell -> !cell.exists());
    inherited.forEach(this::put);
  }

  List<Anchor> anchors(Subdivision subdivision) {
    List<Anchor> anchors = new ArrayList<>();
    values.forEach(
        (cell, own) -> {
          Map<String, Integer> stamps = new TreeMap<>();
          own.forEach((key, value) -> stamps.put(key, value.stamp));
          anchors.add(
              new Anchor(
                  cell instanceof Region region
                      ? InnerPoint.of(subdivision, region).settled()
                      : Cells.pointOn(cell),
                  of(cell),
                  stamps));
        });
    return anchors;
  }

  /** Replaces all attributes by those of the anchors. */
  void restore(List<Anchor> anchors, Subdivision subdivision) {
    values.clear();
    for (Anchor anchor : anchors) {
      Map<String, Value> own = new TreeMap<>();
      anchor
          .values()
          .forEach(
              (key, text) -> own.put(key, new Value(text, anchor.stamps().getOrDefault(key, 0))));
      own.values().forEach(value -> clock = Math.max(clock, value.stamp));
      put(subdivision.locate(anchor.point()), own);
    }
  }
}
