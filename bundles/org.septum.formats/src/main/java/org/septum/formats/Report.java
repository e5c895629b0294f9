package org.septum.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.geometry.Point;
import org.septum.geometry.Sum;
import org.septum.mesh.Block;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Contact;
import org.septum.model.Material;
import org.septum.model.Part;
import org.septum.model.PartSummary;
import org.septum.model.diagnostic.Adjustment;
import org.septum.model.diagnostic.Diagnostic;

/** The JSON report. Measures are rounded to 14 digits, and positions are not rounded. */
public final class Report {
  private static final int VERSION = 1;
  private static final MathContext DIGITS = new MathContext(14);

  private final Assembly assembly;
  private final JsonGenerator json;

  private Report(Assembly assembly, JsonGenerator json) {
    this.assembly = assembly;
    this.json = json;
  }

  /**
   * Writes the report, and leaves the stream open.
   *
   * @param extra further fields: maps, lists, strings, numbers, booleans and points
   */
  public static void write(
      Assembly assembly, List<Diagnostic> diagnostics, Map<String, ?> extra, OutputStream out)
      throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    try (JsonGenerator json = factory.createGenerator(out).setPrettyPrinter(new EntryPerLine())) {
      new Report(assembly, json).writeAll(diagnostics, extra);
      json.writeRaw('\n');
    }
  }

  /** The field {@code mesh}, to give as an extra one. */
  public static Map<String, Object> describe(TetMesh mesh) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("size", mesh.settings().size());
    fields.put("order", mesh.settings().order());
    fields.put("nodes", mesh.nodeCount());
    fields.put("tetrahedra", mesh.count(Block.Kind.TETRAHEDRON));
    fields.put("triangles", mesh.count(Block.Kind.TRIANGLE) + mesh.count(Block.Kind.BACK));
    fields.put("cohesive", mesh.count(Block.Kind.COHESIVE));
    fields.put("histogram", mesh.quality().histogram());
    fields.put(
        "worst",
        mesh.quality().worst().stream()
            .map(
                worst ->
                    new TreeMap<>(
                        Map.of(
                            "element",
                            worst.number() + 1,
                            "region",
                            mesh.assembly().id(worst.region()),
                            "angle",
                            worst.degrees(),
                            "at",
                            worst.at())))
            .toList());
    return fields;
  }

  private void writeAll(List<Diagnostic> diagnostics, Map<String, ?> extra) throws IOException {
    Complex complex = assembly.complex();
    Box bounds = complex.outside().bounds();
    json.writeStartObject();
    field("septum", VERSION).field("units", assembly.model().units());
    field("bounds", bounds.isEmpty() ? null : List.of(bounds.corner(0), bounds.corner(7)));
    field("area", Sum.of(complex.faces(), Face::measure));
    field("cells", complex.cellCounts()).field("betti", complex.betti());
    List<Region> regions = assembly.regions();
    List<Point> points =
        assembly.workers().map(regions.size(), i -> assembly.pointIn(regions.get(i)));
    entries("regions", regions, region -> write(region, points.get(assembly.id(region) - 1)));
    entries("contacts", assembly.contacts(), this::write);
    entries("parts", assembly.summaries(), this::write);
    entries(
        "materials",
        assembly.model().materials(),
        each -> field("name", each.name()).field("volume", assembly.volume(each)));
    entries("sets", assembly.model().sets(), this::write);
    entries("diagnostics", diagnostics, this::write);
    field("tolerance", assembly.model().tolerance())
        .field(
            "largest_move",
            assembly.adjustments().stream().mapToDouble(Adjustment::distance).max().orElse(0));
    entries(
        "adjustments",
        assembly.adjustments(),
        each ->
            field("kind", each.kind().word())
                .field("part", each.part())
                .field("toward", each.toward())
                .field("distance", each.distance())
                .field("at", each.at()));
    for (Map.Entry<String, ?> entry : extra.entrySet()) {
      field(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  private void write(Region region, Point point) throws IOException {
    field("id", assembly.id(region));
    field("parts", assembly.parts(region).stream().map(Part::name).toList());
    field("members", assembly.members(region));
    field("material", assembly.material(region).map(Material::name).orElse(null));
    field("volume", region.measure()).field("area", region.boundaryArea());
    field("point", point).field("attributes", assembly.attributes(region));
  }

  private void write(Contact contact) throws IOException {
    field("regions", List.of(assembly.id(contact.first()), assembly.id(contact.second())));
    field("area", contact.area())
        .field("length", contact.length())
        .field("points", contact.points());
  }

  private void write(PartSummary part) throws IOException {
    field("name", part.part().name()).field("cells", part.cells()).field("volume", part.volume());
    field("area", part.area()).field("length", part.length()).field("points", part.points());
  }

  private void write(CellSet set) throws IOException {
    List<Cell> cells = assembly.cells(set);
    field("name", set.name()).field("dimension", set.dimension());
    field("measure", Sum.of(cells, Cell::measure)).field("cells", cells.size());
  }

  private void write(Diagnostic diagnostic) throws IOException {
    field("severity", diagnostic.severity().word()).field("code", diagnostic.code());
    field("message", diagnostic.message()).field("parts", diagnostic.parts());
    field("at", diagnostic.at());
    for (Map.Entry<String, Double> measure : diagnostic.measures().entrySet()) {
      field(measure.getKey(), measure.getValue());
    }
  }

  private interface EntryWriter<T> {
    void write(T item) throws IOException;
  }

  private <T> void entries(String name, List<T> items, EntryWriter<T> writer) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      writer.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private Report field(String name, @Nullable Object value) throws IOException {
    json.writeFieldName(name);
    value(value);
    return this;
  }

  private void value(@Nullable Object value) throws IOException {
    if (value instanceof Double measure) {
      json.writeNumber(rounded(measure));
    } else if (value instanceof Point point) {
      json.writeArray(new double[] {point.x(), point.y(), point.z()}, 0, 3);
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        value(item);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        field(String.valueOf(entry.getKey()), entry.getValue());
      }
      json.writeEndObject();
    } else {
      json.writeObject(value);
    }
  }

  /** A power of ten up to 1e22 is exact, so dividing by one rounds to the nearest double. */
  private static double rounded(double measure) {
    int places = DIGITS.getPrecision() - 1 - (int) Math.floor(Math.log10(Math.abs(measure)));
    if (measure == 0 || !Double.isFinite(measure)) {
      return measure;
    }
    return places >= 0 && places <= 22
        ? Math.rint(measure * Math.pow(10, places)) / Math.pow(10, places)
        : new BigDecimal(measure, DIGITS).doubleValue();
  }

  /** Starts a line for each field of the report and each entry of its lists. */
  private static final class EntryPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      json.writeRaw(
          json.getOutputContext().getNestingDepth() == 3
                  && json.getOutputContext().getParent().inArray()
              ? "\n  {"
              : "{");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(json.getOutputContext().getNestingDepth() == 1 ? ",\n " : ", ");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }
  }
}
