package org.septum.model.surface;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.septum.geometry.Point;

/** Vertices, polygons, lines and points as a file lists them, with nothing checked but indices. */
public final class Soup {
  /** Between the names of a group that has several. */
  public static final String ALSO = "\n";

  private static final int DECIMAL_DIGITS = 15;

  /**
   * Whether the polygons are known to bound one solid, so that groups are only faces and winding
   * means nothing.
   */
  boolean oneSolid;

  final DoubleArrayList coordinates = new DoubleArrayList();

  /** Each polygon as its group, its number of corners, and those corners. */
  final IntArrayList polygons = new IntArrayList();

  final IntArrayList lines = new IntArrayList();
  final IntArrayList points = new IntArrayList();

  /** The names of groups by number; group 0 has none. */
  final List<String> groups = new ArrayList<>(List.of(""));

  private final Map<String, Integer> groupNumbers = new HashMap<>(Map.of("", 0));
  private List<Point> exact = List.of();
  private int group;
  private int mostNeededDigits;
  private int mostWrittenDigits;
  private int finestPlace = Integer.MAX_VALUE;

  /** A soup with these exact vertices, for polygons that are known to bound one solid. */
  public static Soup ofOneSolid(List<Point> vertices) {
    Soup soup = new Soup();
    soup.oneSolid = true;
    soup.exact = List.copyOf(vertices);
    vertices.forEach(vertex -> soup.addVertex(vertex.x(), vertex.y(), vertex.z()));
    return soup;
  }

  public int vertexCount() {
    return coordinates.size() / 3;
  }

  public double coordinate(int vertex, int axis) {
    return coordinates.getDouble(3 * vertex + axis);
  }

  /** An empty soup whose coordinates are taken as these are. */
  Soup withoutContent() {
    Soup empty = new Soup();
    empty.noteDigits(mostNeededDigits, mostWrittenDigits, finestPlace);
    return empty;
  }

  /** Adds a point, a line or a polygon, by its number of corners. */
  public void addElement(IntList corners) {
    switch (corners.size()) {
      case 1 -> addPoint(corners.getInt(0));
      case 2 -> addLine(corners.getInt(0), corners.getInt(1));
      default -> addPolygon(corners);
    }
  }

  /** Adds a vertex and returns its index. */
  public int addVertex(double x, double y, double z) {
    if (!(Math.abs(x) <= 1e100 && Math.abs(y) <= 1e100 && Math.abs(z) <= 1e100)) {
      throw new IllegalArgumentException("a coordinate is not a number, or is beyond 1e100");
    }
    coordinates.add(x + 0.0);
    coordinates.add(y + 0.0);
    coordinates.add(z + 0.0);
    return vertexCount() - 1;
  }

  /**
   * Says how a coordinate was written as text.
   *
   * @param needed its significant digits without trailing zeros
   * @param written the same with them
   * @param place the power of ten of its last digit
   */
  public void noteDigits(int needed, int written, int place) {
    mostNeededDigits = Math.max(mostNeededDigits, needed);
    mostWrittenDigits = Math.max(mostWrittenDigits, written);
    finestPlace = Math.min(finestPlace, place);
  }

  /** Puts the polygons that follow in the named group, or in none for an empty name. */
  public void startGroup(String name) {
    group =
        groupNumbers.computeIfAbsent(
            name,
            key -> {
              groups.add(key);
              return groups.size() - 1;
            });
  }

  public void addPolygon(IntList corners) {
    polygons.add(group);
    polygons.add(corners.size());
    for (int i = 0; i < corners.size(); i++) {
      polygons.add(checked(corners.getInt(i)));
    }
  }

  public void addLine(int from, int to) {
    lines.add(checked(from));
    lines.add(checked(to));
  }

  public void addPoint(int vertex) {
    points.add(checked(vertex));
  }

  private int checked(int vertex) {
    return Objects.checkIndex(vertex, vertexCount());
  }

  /** The position of a vertex: a decimal if every coordinate in the file is a short one. */
  Point point(int vertex) {
    if (vertex < exact.size()) {
      return exact.get(vertex);
    }
    double[] all = coordinates.elements();
    return isText() && mostNeededDigits <= DECIMAL_DIGITS
        ? Point.decimal(all[3 * vertex], all[3 * vertex + 1], all[3 * vertex + 2])
        : Point.binary(all[3 * vertex], all[3 * vertex + 1], all[3 * vertex + 2]);
  }

  private boolean isText() {
    return finestPlace != Integer.MAX_VALUE;
  }

  /** How far apart the file's own rounding can put two copies of one point. */
  double rounding() {
    double size = coordinates.doubleStream().map(Math::abs).max().orElse(0);
    boolean single =
        coordinates.doubleStream().allMatch(value -> (float) value == value)
            || (isText() && mostWrittenDigits <= 9);
    double unit = single ? 2.0 * Math.ulp((float) size) : 8 * Math.ulp(size);
    if (isText() && size > 0) {
      double written =
          Math.pow(10, Math.max(finestPlace, Math.floor(Math.log10(size)) + 1 - mostWrittenDigits));
      // Numbers with fewer than five digits were typed, not rounded.
      unit = mostWrittenDigits < 5 ? 8 * Math.ulp(size) : Math.max(unit, written);
    }
    return 2 * unit;
  }
}
