package org.septum.geology;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.Vertex;
import org.septum.geometry.DisjointSets;
import org.septum.geometry.Sum;
import org.septum.model.Assembly;
import org.septum.model.figure.Role;

/**
 * The sheets of a model as a network. Water passes along a shared edge, and not through a point.
 */
final class Network {
  /** As much of one sheet or member as lies in one cluster. */
  record Fracture(String name, int cluster) {}

  /** The faces of each cluster, by falling area. */
  final List<List<Face>> clusters;

  final Map<Fracture, Sum> areas = new LinkedHashMap<>();

  /** Each edge at which fractures meet, with those. */
  final Map<Edge, List<Fracture>> lines = new LinkedHashMap<>();

  /** The vertices at which such edges meet that have three fractures or more between them. */
  final List<Vertex> points;

  private final Map<Face, List<Fracture>> fractures = new HashMap<>();

  Network(Assembly assembly) {
    Function<Face, List<String>> names =
        face ->
            assembly.origins(face).stream()
                .filter(origin -> origin.label().active() && origin.label().role() == Role.SHEET)
                .map(Assembly.Origin::name)
                .distinct()
                .toList();
    List<Face> faces =
        assembly.complex().faces().stream().filter(face -> !names.apply(face).isEmpty()).toList();
    Map<Face, Integer> numbers =
        IntStream.range(0, faces.size())
            .boxed()
            .collect(Collectors.toMap(faces::get, number -> number));
    DisjointSets joined = new DisjointSets(faces.size());
    for (Edge edge : assembly.complex().edges()) {
      List<Integer> around =
          edge.faces().stream().map(numbers::get).filter(Objects::nonNull).toList();
      around.forEach(number -> joined.join(around.get(0), number));
    }
    clusters =
        faces.stream()
            .collect(Collectors.groupingBy(face -> joined.find(requireNonNull(numbers.get(face)))))
            .values()
            .stream()
            .map(cluster -> Map.entry(cluster, Sum.of(cluster, Face::measure)))
            .sorted(
                Comparator.comparingDouble(
                        (Map.Entry<List<Face>, Double> cluster) -> -cluster.getValue().floatValue())
                    .thenComparing(
                        cluster ->
                            cluster.getKey().stream()
                                .flatMap(face -> names.apply(face).stream())
                                .min(Comparator.naturalOrder())
                                .orElseThrow()))
            .map(Map.Entry::getKey)
            .toList();
    for (int i = 0; i < clusters.size(); i++) {
      int cluster = i + 1;
      for (Face face : clusters.get(i)) {
        fractures.put(
            face, names.apply(face).stream().map(name -> new Fracture(name, cluster)).toList());
        at(face)
            .forEach(
                fracture -> areas.computeIfAbsent(fracture, key -> new Sum()).add(face.measure()));
      }
    }
    assembly.complex().edges().stream()
        .filter(edge -> at(edge).size() > 1)
        .forEach(edge -> lines.put(edge, at(edge)));
    points =
        assembly.complex().vertices().stream()
            .filter(
                vertex ->
                    vertex.edges().stream()
                            .filter(lines::containsKey)
                            .map(edge -> Set.copyOf(at(edge)))
                            .distinct()
                            .count()
                        > 1)
            .toList();
  }

  /** The fractures that a cell lies in or bounds. */
  List<Fracture> at(Cell cell) {
    return (cell instanceof Face face ? List.of(face) : cell.faces())
        .stream()
            .flatMap(face -> fractures.getOrDefault(face, List.of()).stream())
            .distinct()
            .toList();
  }

  /** For each fracture, the length along which it meets some faces or edges. */
  Map<Fracture, Double> meeting(List<Cell> cells) {
    Map<Fracture, Double> lengths = new LinkedHashMap<>();
    cells.stream()
        .flatMap(cell -> cell instanceof Edge edge ? Stream.of(edge) : cell.edges().stream())
        .distinct()
        .forEach(
            edge ->
                at(edge).forEach(fracture -> lengths.merge(fracture, edge.measure(), Double::sum)));
    return lengths;
  }
}
