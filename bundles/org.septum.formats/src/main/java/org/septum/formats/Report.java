package org.septum.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.geometry.Point;
import org.septum.geometry.Sum;
import org.septum.geometry.Workers;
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

  private final Assembly assembly;

  private Report(Assembly assembly) {
    this.assembly = assembly;
  }

  /**
   * Writes the report, and leaves the stream open.
   *
   * @param extra further fields: maps, lists, strings, numbers, booleans and points
   */
  public static void write(
      Assembly assembly, List<Diagnostic> diagnostics, Map<String, ?> extra, OutputStream out)
      throws IOException {
    try (JsonWriter json = JsonWriter.object(out)) {
      new Report(assembly).writeAll(json, diagnostics, extra);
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

  private void writeAll(JsonWriter json, List<Diagnostic> diagnostics, Map<String, ?> extra)
      throws IOException {
    Complex complex = assembly.complex();
    Workers workers = assembly.workers().quiet().uncancellable();
    List<Integer> betti = new ArrayList<>();
    workers.together(() -> betti.addAll(complex.betti()), assembly::summaries, assembly::contacts);
    Box bounds = complex.outside().bounds();
    json.field("septum", VERSION).field("units", assembly.model().units());
    json.field("bounds", bounds.isEmpty() ? null : List.of(bounds.corner(0), bounds.corner(7)));
    json.field("area", Sum.of(complex.faces(), Face::measure));
    json.field("cells", complex.cellCounts()).field("betti", betti);
    // A few regions can be most of the work, so their points are shared out one by one.
    List<Region> regions = assembly.regions();
    List<Point> points =
        assembly.workers().map(regions.size(), i -> assembly.pointIn(regions.get(i)));
    json.entries(
        "regions",
        regions,
        (out, region) -> write(out, region, points.get(assembly.id(region) - 1)),
        workers);
    json.entries("contacts", assembly.contacts(), this::write, workers);
    json.entries("parts", assembly.summaries(), Report::write, workers);
    json.entries(
        "materials",
        assembly.model().materials(),
        (out, each) -> out.field("name", each.name()).field("volume", assembly.volume(each)),
        workers);
    json.entries("sets", assembly.model().sets(), this::write, workers);
    json.entries("diagnostics", diagnostics, Report::write, workers);
    json.field("tolerance", assembly.model().tolerance());
    json.field(
        "largest_move",
        assembly.adjustments().stream().mapToDouble(Adjustment::distance).max().orElse(0));
    json.entries("adjustments", assembly.adjustments(), Report::write, workers);
    for (Map.Entry<String, ?> entry : extra.entrySet()) {
      json.field(entry.getKey(), entry.getValue());
    }
  }

  private void write(JsonWriter json, Region region, Point point) throws IOException {
    json.field("id", assembly.id(region));
    json.field("parts", assembly.parts(region).stream().map(Part::name).toList());
    json.field("members", assembly.members(region));
    json.field("material", assembly.material(region).map(Material::name).orElse(null));
    json.field("volume", region.measure()).field("area", region.boundaryArea());
    json.field("point", point).field("attributes", assembly.attributes(region));
  }

  private void write(JsonWriter json, Contact contact) throws IOException {
    json.integers("regions", assembly.id(contact.first()), assembly.id(contact.second()));
    json.field("area", contact.area())
        .field("length", contact.length())
        .field("points", contact.points());
  }

  private static void write(JsonWriter json, PartSummary part) throws IOException {
    json.field("name", part.part().name())
        .field("cells", part.cells())
        .field("volume", part.volume());
    json.field("area", part.area()).field("length", part.length()).field("points", part.points());
  }

  private void write(JsonWriter json, CellSet set) throws IOException {
    List<Cell> cells = assembly.cells(set);
    json.field("name", set.name()).field("dimension", set.dimension());
    json.field("measure", Sum.of(cells, Cell::measure)).field("cells", cells.size());
  }

  private static void write(JsonWriter json, Diagnostic diagnostic) throws IOException {
    json.field("severity", diagnostic.severity().word()).field("code", diagnostic.code());
    json.field("message", diagnostic.message()).field("parts", diagnostic.parts());
    json.field("at", diagnostic.at());
    for (Map.Entry<String, Double> measure : diagnostic.measures().entrySet()) {
      json.field(measure.getKey(), measure.getValue());
    }
  }

  private static void write(JsonWriter json, Adjustment adjustment) throws IOException {
    json.field("kind", adjustment.kind().word()).field("part", adjustment.part());
    json.field("toward", adjustment.toward()).field("distance", adjustment.distance());
    json.field("at", adjustment.at());
  }
}
