package org.septum.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.geometry.Point;
import org.septum.geometry.Sum;
import org.septum.model.Assembly;
import org.septum.model.Material;
import org.septum.model.Part;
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

  private void writeAll(List<Diagnostic> diagnostics, Map<String, ?> extra) throws IOException {
    Complex complex = assembly.complex();
    Box bounds = complex.outside().bounds();
    List<Region> regions = assembly.regions();
    json.writeStartObject();
    fields(
        "septum",
        VERSION,
        "units",
        assembly.model().units(),
        "bounds",
        bounds.isEmpty() ? null : List.of(bounds.corner(0), bounds.corner(7)));
    fields(
        "area",
        Sum.of(complex.faces(), Face::measure),
        "cells",
        complex.cellCounts(),
        "betti",
        complex.betti());
    entries(
        "regions",
        assembly.workers().map(regions.size(), i -> describe(regions.get(i))),
        Function.identity());
    entries(
        "contacts",
        assembly.contacts(),
        contact ->
            new Object[] {
              "regions",
              List.of(assembly.id(contact.first()), assembly.id(contact.second())),
              "area",
              contact.area(),
              "length",
              contact.length(),
              "points",
              contact.points()
            });
    entries(
        "parts",
        assembly.summaries(),
        part ->
            new Object[] {
              "name",
              part.part().name(),
              "cells",
              part.cells(),
              "volume",
              part.volume(),
              "area",
              part.area(),
              "length",
              part.length(),
              "points",
              part.points()
            });
    entries(
        "materials",
        assembly.model().materials(),
        material -> new Object[] {"name", material.name(), "volume", assembly.volume(material)});
    entries(
        "sets",
        assembly.model().sets(),
        set ->
            new Object[] {
              "name",
              set.name(),
              "dimension",
              set.dimension(),
              "measure",
              Sum.of(assembly.cells(set), Cell::measure),
              "cells",
              assembly.cells(set).size()
            });
    entries(
        "diagnostics",
        diagnostics,
        each ->
            new Object[] {
              "severity",
              each.severity().word(),
              "code",
              each.code(),
              "message",
              each.message(),
              "parts",
              each.parts(),
              "at",
              each.at()
            });
    for (Map.Entry<String, ?> entry : extra.entrySet()) {
      fields(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  private @Nullable Object[] describe(Region region) {
    return new @Nullable Object[] {
      "id", assembly.id(region), "parts", assembly.parts(region).stream().map(Part::name).toList(),
          "members", assembly.members(region),
      "material", assembly.material(region).map(Material::name).orElse(null), "volume",
          region.measure(), "area", region.boundaryArea(),
      "point", assembly.pointIn(region), "attributes", assembly.attributes(region)
    };
  }

  private <T> void entries(String name, List<T> items, Function<T, @Nullable Object[]> fields)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields(fields.apply(item));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Names and values in turn. */
  private void fields(@Nullable Object... pairs) throws IOException {
    for (int i = 0; i < pairs.length; i += 2) {
      json.writeFieldName(String.valueOf(pairs[i]));
      value(pairs[i + 1]);
    }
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
        fields(entry.getKey(), entry.getValue());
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
