package org.septum.geology;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.septum.complex.Edge;
import org.septum.formats.text.Escapes;
import org.septum.formats.text.TextOutput;
import org.septum.geometry.Decimals;
import org.septum.geometry.Point;

/** A fracture network as a graph, and its intersections as a table. */
final class NetworkFiles {
  private NetworkFiles() {}

  /** The sets at which water enters and leaves are nodes too. */
  static void writeGraph(
      Network network, Map<String, Map<Network.Fracture, Double>> ends, OutputStream stream)
      throws IOException {
    TextOutput out = new TextOutput(stream);
    out.line(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="name" for="node" attr.name="name" attr.type="string"/>
        <key id="kind" for="node" attr.name="kind" attr.type="string"/>
        <key id="cluster" for="node" attr.name="cluster" attr.type="int"/>
        <key id="area" for="node" attr.name="area" attr.type="double"/>
        <key id="length" for="edge" attr.name="length" attr.type="double"/>
        <graph edgedefault="undirected">\
        """);
    Map<Network.Fracture, String> ids = new HashMap<>();
    for (Network.Fracture fracture :
        network.areas.keySet().stream()
            .sorted(
                Comparator.comparingInt(Network.Fracture::cluster)
                    .thenComparing(Network.Fracture::name))
            .toList()) {
      ids.put(fracture, "f" + (ids.size() + 1));
      out.line(
          "<node id=\""
              + ids.get(fracture)
              + "\">"
              + data("name", fracture.name())
              + data("kind", "fracture")
              + data("cluster", fracture.cluster())
              + data(
                  "area", Decimals.brief(requireNonNull(network.areas.get(fracture)).value(), 12))
              + "</node>");
    }
    Map<String, Double> links = new TreeMap<>();
    network.lines.forEach(
        (edge, fractures) ->
            fractures.stream()
                .map(ids::get)
                .forEach(
                    first ->
                        fractures.stream()
                            .map(ids::get)
                            .filter(second -> first.compareTo(second) < 0)
                            .forEach(
                                second ->
                                    links.merge(
                                        link(first, second), edge.measure(), Double::sum))));
    int number = 0;
    for (Map.Entry<String, Map<Network.Fracture, Double>> end : ends.entrySet()) {
      String id = "s" + ++number;
      out.line(
          "<node id=\""
              + id
              + "\">"
              + data("name", end.getKey())
              + data("kind", "set")
              + "</node>");
      end.getValue()
          .forEach(
              (fracture, length) -> links.put(link(id, requireNonNull(ids.get(fracture))), length));
    }
    for (Map.Entry<String, Double> link : links.entrySet()) {
      out.line(link.getKey() + data("length", Decimals.brief(link.getValue(), 12)) + "</edge>");
    }
    out.line("</graph>\n</graphml>");
    out.flush();
  }

  private static String link(String first, String second) {
    return "<edge source=\"" + first + "\" target=\"" + second + "\">";
  }

  private static String data(String key, Object value) {
    return "<data key=\"" + key + "\">" + Escapes.xml(value.toString()) + "</data>";
  }

  static void writeLines(Network network, OutputStream stream) throws IOException {
    TextOutput out = new TextOutput(stream, ",");
    out.line("segment,fractures,x0,y0,z0,x1,y1,z1");
    long number = 0;
    for (Map.Entry<Edge, List<Network.Fracture>> line : network.lines.entrySet()) {
      List<Point> points = line.getKey().points();
      number++;
      for (int i = 1; i < points.size(); i++) {
        out.add(number)
            .add(
                Escapes.csv(
                    line.getValue().stream()
                        .map(Network.Fracture::name)
                        .sorted()
                        .collect(Collectors.joining(" + "))))
            .add(points.get(i - 1))
            .add(points.get(i))
            .end();
      }
    }
    out.flush();
  }
}
