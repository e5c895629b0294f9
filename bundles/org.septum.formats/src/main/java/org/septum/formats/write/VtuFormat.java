package org.septum.formats.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.septum.complex.Cell;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.formats.text.Escapes;
import org.septum.formats.text.TextOutput;
import org.septum.geometry.Point;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Material;
import org.septum.model.Part;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.spi.OutputFormat;

/**
 * VTK's XML unstructured grid, in text. Field data gives the numbers of materials and parts by
 * name.
 */
public final class VtuFormat implements OutputFormat {
  /** VTK's cell types for a vertex, a line and a triangle. */
  private static final List<Integer> TYPES = List.of(1, 3, 5);

  @Override
  public String extension() {
    return "vtu";
  }

  @Override
  public void write(Assembly assembly, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    Boundaries all = new Boundaries(assembly, warnings);
    TextOutput out = new TextOutput(stream);
    out.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    out.line("<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\">");
    out.line("<UnstructuredGrid>\n<FieldData>");
    writeNames(out, "material", assembly.model().materials().stream().map(Material::name).toList());
    writeNames(out, "part", assembly.model().parts().stream().map(Part::name).toList());
    out.line(
        "</FieldData>\n<Piece NumberOfPoints=\""
            + all.points.size()
            + "\" NumberOfCells=\""
            + all.simplexCount()
            + "\">");
    out.line("<Points>\n<DataArray type=\"Float64\" NumberOfComponents=\"3\" format=\"ascii\">");
    for (Point point : all.points) {
      out.add(point).end();
    }
    out.line("</DataArray>\n</Points>\n<Cells>");
    writeCells(out, all);
    out.line("</Cells>\n<CellData Scalars=\"region\">");
    writeCellData(out, all, assembly);
    out.line("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    out.flush();
  }

  private static void writeNames(TextOutput out, String kind, List<String> names)
      throws IOException {
    for (int i = 0; i < names.size(); i++) {
      out.line(
          "<DataArray type=\"Int32\" Name=\""
              + kind
              + ":"
              + Escapes.xml(names.get(i))
              + "\" NumberOfTuples=\"1\" format=\"ascii\">"
              + (i + 1)
              + "</DataArray>");
    }
  }

  private static void begin(TextOutput out, String type, String name) throws IOException {
    out.line(
        "<DataArray type=\"" + type + "\" Name=\"" + Escapes.xml(name) + "\" format=\"ascii\">");
  }

  private static void writeCells(TextOutput out, Boundaries all) throws IOException {
    begin(out, "Int64", "connectivity");
    for (Boundaries.Entity entity : all.entities) {
      for (int i = 0; i < entity.nodes().length; i++) {
        out.add(entity.nodes()[i]);
        if ((i + 1) % entity.corners() == 0) {
          out.end();
        }
      }
    }
    out.line("</DataArray>");
    begin(out, "Int64", "offsets");
    long offset = 0;
    for (Boundaries.Entity entity : all.entities) {
      for (int i = 0; i < entity.size(); i++) {
        offset += entity.corners();
        out.line(offset);
      }
    }
    out.line("</DataArray>");
    writeArray(out, all, "UInt8", "types", entity -> TYPES.get(entity.cell().dimension()));
  }

  private static void writeCellData(TextOutput out, Boundaries all, Assembly assembly)
      throws IOException {
    ToIntFunction<Region> material =
        region ->
            assembly.material(region).map(assembly.model().materials()::indexOf).orElse(-1) + 1;
    Function<Boundaries.Entity, Region> inner =
        entity -> entity.region(!entity.region(false).isBounded());
    writeArray(out, all, "Int32", "region", entity -> assembly.id(inner.apply(entity)));
    writeArray(out, all, "Int32", "material", entity -> material.applyAsInt(inner.apply(entity)));
    writeArray(out, all, "Int32", "region_back", entity -> assembly.id(entity.region(false)));
    writeArray(out, all, "Int32", "region_front", entity -> assembly.id(entity.region(true)));
    writeArray(
        out, all, "Int32", "material_back", entity -> material.applyAsInt(entity.region(false)));
    writeArray(
        out, all, "Int32", "material_front", entity -> material.applyAsInt(entity.region(true)));
    writeArray(
        out, all, "Int32", "face", entity -> entity.cell() instanceof Face ? entity.number() : 0);
    writeArray(
        out,
        all,
        "Int32",
        "part",
        entity ->
            assembly.origins(entity.cell()).stream()
                .mapToInt(origin -> assembly.position(origin.part()) + 1)
                .max()
                .orElse(0));
    for (CellSet set : assembly.model().sets()) {
      Set<Cell> cells = new HashSet<>(assembly.cells(set));
      writeArray(
          out,
          all,
          "UInt8",
          "set:" + set.name(),
          entity ->
              cells.contains(entity.cell())
                      || cells.contains(entity.region(false))
                      || cells.contains(entity.region(true))
                  ? 1
                  : 0);
    }
  }

  private static void writeArray(
      TextOutput out,
      Boundaries all,
      String type,
      String name,
      ToIntFunction<Boundaries.Entity> values)
      throws IOException {
    begin(out, type, name);
    for (Boundaries.Entity entity : all.entities) {
      int value = values.applyAsInt(entity);
      for (int i = 0; i < entity.size(); i++) {
        out.line(value);
      }
    }
    out.line("</DataArray>");
  }
}
