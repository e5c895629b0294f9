package org.septum.model.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.Owners;
import org.septum.complex.Vertex;

/** Tells from their owners whether neighbouring cells are pieces of one original face or edge. */
final class Sources {
  private Sources() {}

  /** How often each patch label, of each figure, comes around an edge. */
  private static Map<Long, Integer> around(Edge edge) {
    Map<Long, Integer> counts = new HashMap<>();
    edge.radialCycle()
        .forEach(
            use -> keys(use.face().owners()).forEach(key -> counts.merge(key, 1, Integer::sum)));
    return counts;
  }

  private static List<Long> keys(Owners owners) {
    return IntStream.range(0, owners.size())
        .mapToObj(i -> ((long) owners.body(i) << 32) | owners.label(i))
        .toList();
  }

  private static boolean hasBody(Owners owners, long key) {
    return IntStream.range(0, owners.size()).anyMatch(i -> owners.body(i) == key >> 32);
  }

  /** Whether one original face passes through an edge, unmarked, from one face into the other. */
  static boolean continues(Edge edge, Face first, Face second) {
    Map<Long, Integer> counts = around(edge);
    List<Long> theirs = keys(second.owners());
    return keys(first.owners()).stream()
        .anyMatch(
            key ->
                theirs.contains(key)
                    && counts.getOrDefault(key, 0) == 2
                    && !hasBody(edge.owners(), key));
  }

  /** Whether one wire, one rim, or the meeting of two faces passes through a vertex, unmarked. */
  static boolean continues(Vertex vertex, Edge first, Edge second) {
    Map<Long, Integer> mine = around(first);
    Map<Long, Integer> theirs = around(second);
    List<Long> faces = mine.keySet().stream().filter(theirs::containsKey).toList();
    List<Long> wires =
        keys(first.owners()).stream().filter(keys(second.owners())::contains).toList();
    if (Stream.concat(faces.stream(), wires.stream())
        .anyMatch(key -> hasBody(vertex.owners(), key))) {
      return false;
    }
    return !wires.isEmpty()
        || faces.size() > 1
        || faces.stream()
            .anyMatch(key -> mine.getOrDefault(key, 0) == 1 && theirs.getOrDefault(key, 0) == 1);
  }
}
