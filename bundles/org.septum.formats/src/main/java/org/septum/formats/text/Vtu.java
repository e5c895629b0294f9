package org.septum.formats.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.septum.geometry.Internal;
import org.septum.geometry.Point;

/**
 * Writes VTK's XML unstructured grid as text. Call the methods in the order in which they stand.
 */
@Internal
public final class Vtu {
  /**
   * Cells of one VTK type that share all their values, with so many nodes each, numbered from 0.
   */
  public record Run(int type, int width, int[] nodes) {
    int size() {
      return nodes.length / width;
    }
  }

  private final TextOutput out;
  private List<Run> runs = List.of();
  private int pointCount;
  private IntFunction<Point> points = index -> Point.binary(0, 0, 0);

  public Vtu(OutputStream stream) throws IOException {
    out = new TextOutput(stream);
    out.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    out.line("<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\">");
    out.line("<UnstructuredGrid>\n<FieldData>");
  }

  /** Field data that gives each name its number, from 1. */
  public void names(String kind, List<String> names) throws IOException {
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

  public void points(int count, IntFunction<Point> positions) {
    pointCount = count;
    points = positions;
  }

  public void cells(List<Run> all) throws IOException {
    runs = all;
    out.line(
        "</FieldData>\n<Piece NumberOfPoints=\""
            + pointCount
            + "\" NumberOfCells=\""
            + runs.stream().mapToInt(Run::size).sum()
            + "\">");
    out.line("<Points>\n<DataArray type=\"Float64\" NumberOfComponents=\"3\" format=\"ascii\">");
    for (int point = 0; point < pointCount; point++) {
      out.add(points.apply(point)).end();
    }
    out.line("</DataArray>\n</Points>\n<Cells>");
    begin("Int64", "connectivity");
    for (Run run : runs) {
      for (int i = 0; i < run.nodes.length; i++) {
        out.add(run.nodes[i]);
        if ((i + 1) % run.width == 0) {
          out.end();
        }
      }
    }
    out.line("</DataArray>");
    begin("Int64", "offsets");
    long offset = 0;
    for (Run run : runs) {
      for (int i = 0; i < run.size(); i++) {
        offset += run.width;
        out.line(offset);
      }
    }
    out.line("</DataArray>");
    array("UInt8", "types", run -> runs.get(run).type);
    out.line("</Cells>\n<CellData Scalars=\"region\">");
  }

  /** An array with one value for each run, by its index. */
  public void cellArray(String name, IntUnaryOperator values) throws IOException {
    array("Int32", name, values);
  }

  private void begin(String type, String name) throws IOException {
    out.line(
        "<DataArray type=\"" + type + "\" Name=\"" + Escapes.xml(name) + "\" format=\"ascii\">");
  }

  private void array(String type, String name, IntUnaryOperator values) throws IOException {
    begin(type, name);
    for (int run = 0; run < runs.size(); run++) {
      int value = values.applyAsInt(run);
      for (int i = runs.get(run).size(); i > 0; i--) {
        out.line(value);
      }
    }
    out.line("</DataArray>");
  }

  public void finish(Map<String, int[]> pointArrays) throws IOException {
    out.line("</CellData>\n<PointData>");
    for (Map.Entry<String, int[]> entry : pointArrays.entrySet()) {
      begin("Int32", entry.getKey());
      for (int value : entry.getValue()) {
        out.line(value);
      }
      out.line("</DataArray>");
    }
    out.line("</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    out.flush();
  }
}
