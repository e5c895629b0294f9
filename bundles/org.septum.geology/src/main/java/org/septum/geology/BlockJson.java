package org.septum.geology;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.complex.Vertex;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.model.Contact;
import org.septum.model.Material;
import org.septum.model.figure.Cells;
import org.septum.model.figure.Role;

/** Blocks and their contacts for a discrete-element code, one on each line. */
final class BlockJson {
  private final Rock rock;
  private final JsonGenerator json;

  private BlockJson(Rock rock, JsonGenerator json) {
    this.rock = rock;
    this.json = json;
  }

  static void write(Rock rock, Set<Region> exposed, OutputStream out) throws IOException {
    try (JsonGenerator json =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build()
            .createGenerator(out)) {
      BlockJson writer = new BlockJson(rock, json);
      json.writeStartObject();
      json.writeNumberField("septum_blocks", 1);
      json.writeStringField("units", rock.model.model().units());
      json.writeArrayFieldStart("blocks");
      for (Rock.Block block : rock.blocks.values()) {
        writer.write(block, exposed.contains(block.whole()));
      }
      json.writeEndArray();
      json.writeArrayFieldStart("contacts");
      for (Contact contact : rock.pieces.contacts()) {
        if (rock.blocks.containsKey(contact.first()) && rock.blocks.containsKey(contact.second())) {
          writer.write(contact);
        }
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void write(Rock.Block block, boolean exposed) throws IOException {
    List<int[]> faces = rock.polygons(block);
    int[] nodes = faces.stream().flatMapToInt(Arrays::stream).sorted().distinct().toArray();
    Moments moments =
        Moments.of(
            faces.stream()
                .map(face -> Arrays.stream(face).mapToObj(rock::point).toList())
                .toList());
    json.writeStartObject();
    json.writeNumberField("id", block.id());
    json.writeNumberField("region", rock.model.id(block.whole()));
    json.writeStringField(
        "material", rock.model.material(block.whole()).map(Material::name).orElse(null));
    json.writeObjectField(
        "density",
        rock.model
            .material(block.whole())
            .map(material -> material.properties().get("density"))
            .orElse(null));
    json.writeBooleanField("exposed", exposed);
    json.writeNumberField("volume", block.region().measure());
    json.writeFieldName("centroid");
    write(moments.centroid());
    json.writeFieldName("inertia");
    json.writeArray(moments.inertia(), 0, moments.inertia().length);
    points("vertices", Arrays.stream(nodes).mapToObj(rock::point).toList());
    json.writeArrayFieldStart("faces");
    for (int[] face : faces) {
      json.writeArray(
          Arrays.stream(face).map(node -> Arrays.binarySearch(nodes, node)).toArray(),
          0,
          face.length);
    }
    json.writeEndArray();
    finish(block.whole());
  }

  /**
   * One entry for each flat polygon, line and point that is not on the rim of another of the same
   * two blocks.
   */
  private void write(Contact contact) throws IOException {
    Predicate<Cell> shared =
        cell ->
            cell.regions().contains(contact.second()) && cell.regions().contains(contact.first());
    for (Face face :
        contact.area() > 0
            ? contact.first().faces().stream().filter(shared).toList()
            : List.<Face>of()) {
      for (IntList ring : rock.polygons(face).toList()) {
        int[] nodes = ring.toIntArray();
        List<Point> polygon =
            Arrays.stream(face.back() == contact.first() ? nodes : IntArrays.reverse(nodes))
                .mapToObj(rock::point)
                .toList();
        Spot area =
            IntStream.range(2, polygon.size())
                .mapToObj(
                    i ->
                        Spot.of(polygon.get(i - 1))
                            .minus(Spot.of(polygon.get(0)))
                            .cross(Spot.of(polygon.get(i)).minus(Spot.of(polygon.get(0)))))
                .reduce(Spot.ZERO, Spot::plus);
        start(contact, "face", polygon);
        json.writeNumberField("area", area.length() / 2);
        json.writeFieldName("normal");
        write(area.unit());
        origin(face);
      }
    }
    for (Edge edge :
        contact.length() > 0
            ? contact.first().edges().stream()
                .filter(shared)
                .filter(each -> each.faces().stream().noneMatch(shared))
                .toList()
            : List.<Edge>of()) {
      start(contact, "edge", edge.points());
      json.writeNumberField("length", edge.measure());
      origin(edge);
    }
    for (Vertex vertex :
        contact.points() > 0
            ? contact.first().vertices().stream()
                .filter(shared)
                .filter(
                    each ->
                        Cells.star(each).stream()
                            .noneMatch(cell -> cell.dimension() < 3 && shared.test(cell)))
                .toList()
            : List.<Vertex>of()) {
      start(contact, "point", List.of(vertex.point()));
      origin(vertex);
    }
  }

  private void start(Contact contact, String kind, List<Point> points) throws IOException {
    Rock.Block first = requireNonNull(rock.blocks.get(contact.first()));
    Rock.Block second = requireNonNull(rock.blocks.get(contact.second()));
    json.writeStartObject();
    json.writeFieldName("blocks");
    json.writeArray(new int[] {first.id(), second.id()}, 0, 2);
    json.writeStringField("kind", kind);
    json.writeBooleanField("bonded", first.whole() == second.whole());
    points("points", points);
  }

  private void origin(Cell cell) throws IOException {
    Cell own = rock.inModel(cell);
    json.writeArrayFieldStart("joints");
    for (String set :
        (own instanceof Face face
                ? List.of(face)
                : own instanceof Region ? List.<Face>of() : own.faces())
            .stream()
                .flatMap(face -> rock.model.origins(face).stream())
                .filter(origin -> origin.label().role() == Role.SHEET)
                .map(origin -> origin.part().name())
                .distinct()
                .sorted()
                .toList()) {
      json.writeString(set);
    }
    json.writeEndArray();
    finish(own instanceof Region ? null : own);
  }

  private void finish(@Nullable Cell withAttributes) throws IOException {
    json.writeObjectFieldStart("attributes");
    for (Map.Entry<String, String> attribute :
        (withAttributes == null ? Map.<String, String>of() : rock.model.attributes(withAttributes))
            .entrySet()) {
      json.writeStringField(attribute.getKey(), attribute.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void points(String name, List<Point> points) throws IOException {
    json.writeArrayFieldStart(name);
    for (Point point : points) {
      write(Spot.of(point));
    }
    json.writeEndArray();
  }

  private void write(Spot spot) throws IOException {
    json.writeArray(new double[] {spot.x() + 0.0, spot.y() + 0.0, spot.z() + 0.0}, 0, 3);
  }
}
