package org.septum.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.septum.complex.Region;
import org.septum.formats.text.Escapes;
import org.septum.geometry.Box;
import org.septum.geometry.Decimals;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.Assembly;
import org.septum.model.Section;
import org.septum.model.diagnostic.ModelException;

/** Draws a section as SVG, coloured by material, with a legend and a scale bar. */
public final class SectionDrawing {
  private static final double SIZE = 720;
  private static final double MARGIN = 30;
  private static final int ROW = 24;
  private static final int MOST_ROWS = 24;
  private static final String INK = "#263238";
  private static final String WIRE_INK = "#b71c1c";
  private static final String EMPTY = "empty space";

  private final Assembly assembly;
  private final Section section;
  private final StringBuilder svg = new StringBuilder();
  private final Map<String, String> legend = new LinkedHashMap<>();
  private final Vector right;
  private final Vector up;
  private final Vector origin;
  private final Box extent;
  private final double scale;

  /** It is seen from the plane's front, with z up, or y if the plane is nearer to level. */
  private SectionDrawing(Assembly assembly, Section section) {
    this.assembly = assembly;
    this.section = section;
    Vector normal = section.plane().normal().direction();
    right = unit(Vector.unit(normal.longestAxis() == 2 ? 1 : 2).cross(normal));
    up = unit(normal.cross(right));
    List<Point> all =
        Stream.concat(
                section.areas().values().stream().flatMap(List::stream),
                Stream.of(section.lines(), section.sheets(), section.dots()))
            .flatMap(List::stream)
            .toList();
    origin = all.get(0).exact();
    extent = Box.around(all.stream().map(this::flat).toArray(Point[]::new));
    double span = Math.max(extent.maxX() - extent.minX(), extent.maxY() - extent.minY());
    scale = span > 0 ? SIZE / span : SIZE;
  }

  /**
   * Writes the drawing.
   *
   * @throws ModelException if the plane misses the model
   */
  public static void write(Assembly assembly, Section section, OutputStream out)
      throws IOException {
    if (section.isEmpty()) {
      Box bounds = assembly.complex().outside().bounds();
      throw new ModelException(
          "the plane cuts nothing"
              + (bounds.isEmpty()
                  ? ""
                  : "; the model reaches from " + bounds.corner(0) + " to " + bounds.corner(7)));
    }
    out.write(new SectionDrawing(assembly, section).draw().getBytes(StandardCharsets.UTF_8));
  }

  private static Vector unit(Vector vector) {
    Vector bounded = vector.times(vector.get(vector.longestAxis()).abs().inverse()).reduced();
    return bounded.times(Rational.decimal(1 / bounded.length()));
  }

  private Point flat(Point point) {
    Vector offset = point.exact().minus(origin);
    return Point.binary(offset.dot(right).doubleValue(), offset.dot(up).doubleValue(), 0);
  }

  private String place(Point point, String pattern) {
    Point flat = flat(point);
    return String.format(
        Locale.ROOT,
        pattern,
        MARGIN + (flat.x() - extent.minX()) * scale,
        2 * MARGIN + (extent.maxY() - flat.y()) * scale);
  }

  private String path(List<Point> points, int each, String ending) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < points.size(); i++) {
      path.append(i % each == 0 ? "M" : "L")
          .append(place(points.get(i), "%.3f %.3f"))
          .append(i % each == each - 1 ? ending : "");
    }
    return path.toString();
  }

  private void add(String pattern, Object... values) {
    svg.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }

  private String draw() {
    section.areas().forEach(this::drawRegion);
    if (!section.sheets().isEmpty()) {
      add(
          "<path d=\"%s\" fill=\"%s\" fill-opacity=\"0.3\"/>",
          path(section.sheets(), 3, "Z"), WIRE_INK);
    }
    if (!section.lines().isEmpty()) {
      add(
          "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.6\""
              + " stroke-linecap=\"round\"/>",
          path(section.lines(), 2, ""), WIRE_INK);
    }
    section.dots().stream()
        .distinct()
        .forEach(
            dot ->
                add(
                    "<circle %s r=\"3.5\" fill=\"%s\"/>",
                    place(dot, "cx=\"%.3f\" cy=\"%.3f\""), WIRE_INK));
    if (!section.lines().isEmpty() || !section.dots().isEmpty() || !section.sheets().isEmpty()) {
      legend.put("sheets and wires", WIRE_INK);
    }
    double left = 2 * MARGIN + Math.max(SIZE / 3, (extent.maxX() - extent.minX()) * scale);
    double bottom = 2 * MARGIN + (extent.maxY() - extent.minY()) * scale;
    drawLegend(left);
    drawScale(bottom + MARGIN);
    Vector normal = section.plane().normal().direction();
    String title =
        "Section through " + section.plane().anchor() + ", normal " + Point.of(unit(normal));
    add("<text x=\"%.0f\" y=\"%.0f\" font-weight=\"bold\">%s</text>", MARGIN, MARGIN + 4, title);
    double width =
        Math.max(
            left
                + 2 * MARGIN
                + 8.5 * legend.keySet().stream().mapToInt(String::length).max().orElse(0),
            2 * MARGIN + 8.5 * title.length());
    double height =
        Math.max(bottom + 2.5 * MARGIN, 3 * MARGIN + ROW * Math.min(MOST_ROWS + 1, legend.size()));
    return String.format(
        Locale.ROOT,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.0f\" height=\"%2$.0f\""
            + " viewBox=\"0 0 %1$.0f %2$.0f\" font-family=\"sans-serif\" font-size=\"14\""
            + " fill=\"%3$s\">\n"
            + "<rect width=\"100%%\" height=\"100%%\" fill=\"#ffffff\"/>\n"
            + "%4$s</svg>\n",
        width,
        height,
        INK,
        svg);
  }

  private void drawRegion(Region region, List<List<Point>> rings) {
    boolean empty =
        !assembly.isSolid(region) && assembly.regions().stream().anyMatch(assembly::isSolid);
    String name = empty ? EMPTY : assembly.groupName(region);
    String color =
        legend.computeIfAbsent(name, key -> empty ? "#ffffff" : Palette.color(assembly, region));
    add(
        "<path d=\"%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"0.7\" stroke-linejoin=\"round\""
            + " data-region=\"%d\"><title>region %4$d: %s</title></path>",
        rings.stream().map(ring -> path(ring, ring.size(), "Z")).collect(Collectors.joining()),
        color,
        INK,
        assembly.id(region),
        Escapes.xml(name));
  }

  private void drawLegend(double left) {
    double top = 2 * MARGIN;
    for (String name : legend.keySet().stream().limit(MOST_ROWS).toList()) {
      add(
          "<rect x=\"%.1f\" y=\"%.1f\" width=\"16\" height=\"16\" fill=\"%s\" stroke=\"%s\""
              + " stroke-width=\"0.7\"/>",
          left, top, requireNonNull(legend.get(name)), INK);
      add("<text x=\"%.1f\" y=\"%.1f\">%s</text>", left + ROW, top + 13, Escapes.xml(name));
      top += ROW;
    }
    if (legend.size() > MOST_ROWS) {
      add(
          "<text x=\"%.1f\" y=\"%.1f\">and %d more</text>",
          left, top + 13, legend.size() - MOST_ROWS);
    }
  }

  /** A bar of 1, 2 or 5 times a power of ten, at most a third of the drawing's size. */
  private void drawScale(double y) {
    double most = SIZE / 3 / scale;
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double length = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    add(
        "<path d=\"M%.1f %.1fv6h%.3fv-6\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.5\"/>",
        MARGIN, y - 6, length * scale, INK);
    String units = assembly.model().units();
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\">%s</text>",
        MARGIN + length * scale / 2,
        y + 18,
        Decimals.brief(length, 3) + (units == null ? "" : " " + units));
  }
}
