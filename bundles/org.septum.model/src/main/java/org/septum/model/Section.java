package org.septum.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.septum.complex.Complex;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Polygons;
import org.septum.geometry.Triangles;
import org.septum.geometry.Vector;
import org.septum.model.figure.Cells;
import org.septum.model.figure.Outlines;
import org.septum.model.figure.Role;

/**
 * The exact cut of an assembly by a plane. Where the plane runs along faces, it shows what lies
 * just behind it or, if that is nothing, just in front.
 *
 * @param areas for each region that is cut, by id, its rings; a point is in it if they wind about
 *     it
 * @param lines the ends, two by two, of where sheets cross the plane and wires lie in it
 * @param sheets the corners, three by three, of sheets' facets in the plane
 * @param dots where wires cross the plane and points lie in it
 */
public record Section(
    Plane plane,
    Map<Region, List<List<Point>>> areas,
    List<Point> lines,
    List<Point> sheets,
    List<Point> dots) {
  public static Section of(Assembly assembly, Plane plane) {
    Map<Region, List<List<Point>>> areas = areas(assembly, plane);
    Section section =
        new Section(
            plane,
            areas.isEmpty() ? areas(assembly, plane.flipped()) : areas,
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    Complex complex = assembly.complex();
    complex.faces().stream()
        .filter(face -> assembly.plays(face, Role.SHEET) && plane.mayCross(face.bounds()))
        .forEach(section::addSheet);
    complex.edges().stream()
        .filter(edge -> assembly.plays(edge, Role.WIRE))
        .forEach(edge -> section.addWire(edge.points()));
    complex.vertices().stream()
        .filter(vertex -> assembly.plays(vertex, Role.POINT) && plane.side(vertex.point()) == 0)
        .forEach(vertex -> section.dots.add(vertex.point()));
    return section;
  }

  /** The area in which the plane cuts a region. */
  public double area(Region region) {
    return areas.getOrDefault(region, List.of()).stream()
            .map(Polygons::areaVector)
            .reduce(Vector.ZERO, Vector::plus)
            .length()
        / 2;
  }

  public boolean isEmpty() {
    return areas.isEmpty() && lines.isEmpty() && sheets.isEmpty() && dots.isEmpty();
  }

  private static Map<Region, List<List<Point>>> areas(Assembly assembly, Plane plane) {
    List<Region> regions =
        assembly.regions().stream().filter(region -> plane.mayCross(region.bounds())).toList();
    List<List<List<Point>>> rings =
        assembly
            .workers()
            .map(
                regions.size(),
                i ->
                    rings(
                        assembly.complex().mesh().triangles(regions.get(i).boundaryFacets()),
                        plane));
    Map<Region, List<List<Point>>> areas = new LinkedHashMap<>();
    IntStream.range(0, regions.size())
        .filter(i -> !rings.get(i).isEmpty())
        .forEach(i -> areas.put(regions.get(i), rings.get(i)));
    return areas;
  }

  /** A corner in the plane counts as in front, so each facet is crossed on two sides or none. */
  private static List<List<Point>> rings(Triangles surface, Plane plane) {
    Map<Point, Integer> numbers = new LinkedHashMap<>();
    Outlines outlines = new Outlines();
    for (int triangle = 0; triangle < surface.size(); triangle++) {
      int[] ends = new int[2];
      for (int corner = 0; corner < 3; corner++) {
        Point from = surface.corner(triangle, corner);
        Point to = surface.corner(triangle, (corner + 1) % 3);
        if ((plane.side(from) < 0) != (plane.side(to) < 0)) {
          ends[plane.side(from) < 0 ? 1 : 0] =
              numbers.computeIfAbsent(meeting(from, to, plane), key -> numbers.size());
        }
      }
      if (ends[0] != ends[1]) {
        outlines.add(ends[0], ends[1]);
      }
    }
    List<Point> points = List.copyOf(numbers.keySet());
    return outlines.rings().stream()
        .map(ring -> ring.intStream().mapToObj(points::get).toList())
        .filter(ring -> !Polygons.areaVector(ring).isZero())
        .toList();
  }

  /** Where a segment that reaches a plane meets it; its start, if both ends do. */
  static Point meeting(Point from, Point to, Plane plane) {
    return plane.side(from) == 0
        ? from
        : plane.side(to) == 0 ? to : Point.crossing(from, to, plane);
  }

  private void addSheet(Face face) {
    DirectEdits.cut(face, plane).forEach(end -> lines.add(Point.of(end)));
    Triangles triangles = face.triangles();
    for (int triangle = 0; triangle < triangles.size(); triangle++) {
      List<Point> corners = List.of(Cells.sortedCorners(triangles, triangle));
      if (corners.stream().allMatch(corner -> plane.side(corner) == 0)) {
        sheets.addAll(corners);
      }
    }
  }

  private void addWire(List<Point> points) {
    for (int i = 1; i < points.size(); i++) {
      int start = plane.side(points.get(i - 1));
      int end = plane.side(points.get(i));
      if (start == 0 && end == 0) {
        lines.addAll(points.subList(i - 1, i + 1));
      } else if (start != end) {
        dots.add(meeting(points.get(i - 1), points.get(i), plane));
      }
    }
  }
}
