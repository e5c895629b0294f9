package org.septum.geology;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.Vertex;
import org.septum.geometry.Decimals;
import org.septum.geometry.Sum;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Model;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Spelling;
import org.septum.model.spi.Analysis;
import org.septum.model.spi.Arguments;
import org.septum.model.spi.Parameter;

/** How the sheets of a model connect. */
final class NetworkAnalysis implements Analysis {
  private static final int LISTED = 10;

  @Override
  public String name() {
    return "network";
  }

  @Override
  public String summary() {
    return "Find how fractures connect, and whether water can cross them.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.optional("from", Parameter.Type.TEXT)
            .described("The set of faces or edges at which water enters."),
        Parameter.optional("to", Parameter.Type.TEXT).described("The one that it is to reach."));
  }

  @Override
  public Map<String, String> extensions() {
    return Map.of(
        "graphml",
        "fractures as nodes, and intersections as edges",
        "csv",
        "each piece of an intersection line");
  }

  @Override
  public Result run(Assembly assembly, Arguments in) {
    if (in.has("from") != in.has("to")) {
      throw new ModelException("'from' and 'to' go together");
    }
    Network network = new Network(assembly);
    Map<String, Map<Network.Fracture, Double>> ends = new LinkedHashMap<>();
    Stream.of("from", "to")
        .filter(in::has)
        .map(in::text)
        .forEach(
            name -> ends.put(name, network.meeting(assembly.cells(set(assembly.model(), name)))));
    List<Integer> through = ends.isEmpty() ? List.of() : through(network, ends.values());
    Map<Integer, List<String>> members = members(network);
    double area = Sum.of(network.clusters, cluster -> Sum.of(cluster, Face::measure));
    double volume =
        Sum.of(assembly.regions(), region -> assembly.isSolid(region) ? region.measure() : 0);
    long count = network.areas.keySet().stream().map(Network.Fracture::name).distinct().count();
    Map<String, Object> fields =
        new TreeMap<>(
            Map.of(
                "fractures",
                count,
                "area",
                area,
                "segments",
                network.lines.size(),
                "length",
                Sum.of(network.lines.keySet(), Edge::measure),
                "points",
                network.points.stream().map(Vertex::point).sorted().toList(),
                "clusters",
                clusters(network, members)));
    fields.putAll(volume > 0 ? Map.of("intensity", area / volume) : Map.of());
    fields.putAll(
        ends.isEmpty() ? Map.of() : Map.of("percolates", !through.isEmpty(), "through", through));
    String text =
        String.format(
                Locale.ROOT,
                """
                %,d fractures, of area %s%s
                %,d intersection segments and %,d points; %,d clusters

                cluster  fractures          area
                """,
                count,
                Decimals.brief(area, 7),
                volume > 0 ? " and P32 " + Decimals.brief(area / volume, 4) : "",
                network.lines.size(),
                network.points.size(),
                members.size())
            + table(network, members)
            + (ends.isEmpty() ? "" : "\n\n" + verdict(in, through));
    return new Result(
        text,
        fields,
        (ends.isEmpty() ? members.keySet().stream().limit(1) : through.stream())
            .flatMap(cluster -> network.clusters.get(cluster - 1).stream())
            .toList(),
        Map.of(
            "graphml",
            out -> NetworkFiles.writeGraph(network, ends, out),
            "csv",
            out -> NetworkFiles.writeLines(network, out)));
  }

  /** The clusters that reach every end. */
  private static List<Integer> through(
      Network network, Collection<Map<Network.Fracture, Double>> ends) {
    return IntStream.rangeClosed(1, network.clusters.size())
        .filter(
            cluster ->
                ends.stream()
                    .allMatch(
                        end ->
                            end.keySet().stream()
                                .anyMatch(fracture -> fracture.cluster() == cluster)))
        .boxed()
        .toList();
  }

  private static Map<Integer, List<String>> members(Network network) {
    return network.areas.keySet().stream()
        .collect(
            Collectors.groupingBy(
                Network.Fracture::cluster,
                TreeMap::new,
                Collectors.mapping(Network.Fracture::name, Collectors.toList())));
  }

  private static List<?> clusters(Network network, Map<Integer, List<String>> members) {
    return members.entrySet().stream()
        .map(
            cluster ->
                new TreeMap<>(
                    Map.of(
                        "fractures",
                        cluster.getValue().stream().sorted().toList(),
                        "area",
                        Sum.of(network.clusters.get(cluster.getKey() - 1), Face::measure))))
        .toList();
  }

  private static String table(Network network, Map<Integer, List<String>> members) {
    return members.entrySet().stream()
        .limit(LISTED)
        .map(
            cluster ->
                String.format(
                    Locale.ROOT,
                    "%7d  %,9d  %12s",
                    cluster.getKey(),
                    cluster.getValue().size(),
                    Decimals.brief(
                        Sum.of(network.clusters.get(cluster.getKey() - 1), Face::measure), 7)))
        .collect(Collectors.joining("\n"));
  }

  private static String verdict(Arguments in, List<Integer> through) {
    return "Water "
        + (through.isEmpty() ? "cannot" : "can")
        + " get from "
        + in.text("from")
        + " to "
        + in.text("to")
        + (through.isEmpty() ? "." : ", through the clusters " + through + ".");
  }

  private static CellSet set(Model model, String name) {
    List<CellSet> sets =
        model.sets().stream().filter(set -> set.dimension() == 1 || set.dimension() == 2).toList();
    return sets.stream()
        .filter(set -> set.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new ModelException(
                    Spelling.unknown(
                        "set of faces or edges", name, sets.stream().map(CellSet::name).toList())));
  }
}
