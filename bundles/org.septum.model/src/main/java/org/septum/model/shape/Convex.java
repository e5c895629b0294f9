package org.septum.model.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Vector;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** The solid behind all of some planes, or one plane as a sheet. */
record Convex(List<Extent.Flat> flats, boolean solid) implements Shape {
  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Figure.Builder builder = new Figure.Builder();
    List<Plane> planes = new ArrayList<>(flats.stream().map(Extent.Flat::plane).toList());
    Cuboid.of(window).figure().patches().forEach(patch -> planes.add(patch.plane()));
    List<List<Point>> faces =
        evaluator.workers().map(solid ? planes.size() : 1, i -> face(i, planes, window));
    for (int i = 0; i < faces.size(); i++) {
      if (!faces.get(i).isEmpty()) {
        builder.add(
            Patch.polygon(
                List.of(faces.get(i)),
                planes.get(i),
                builder.label(Label.of(solid ? Role.BOUNDARY : Role.SHEET))));
      }
    }
    return List.of(builder.build());
  }

  /** What the other planes leave of one. Each corner is where three of the planes meet. */
  private List<Point> face(int index, List<Plane> planes, Box window) {
    Plane plane = planes.get(index);
    List<Plane> sides = enclosingSides(plane, window.roomy());
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      corners.add(Point.meeting(plane, sides.get((i + 3) % 4), sides.get(i)));
    }
    for (int other = 0; other < planes.size() && !corners.isEmpty(); other++) {
      Plane cutter = planes.get(other);
      if (other != index && !(plane.coincides(cutter) && other > index)) {
        cut(plane, cutter, corners, sides);
      }
    }
    return corners.stream().map(Point::settled).toList();
  }

  /** Four planes along the plane's axis, anticlockwise from its front. */
  private static List<Plane> enclosingSides(Plane plane, Box room) {
    int axis = plane.axis();
    List<Plane> sides = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      sides.add(Plane.of(room.corner(i < 2 ? 7 : 0), Vector.unit((axis + 1 + i % 2) % 3)));
    }
    if (plane.normalSign(axis) < 0) {
      Collections.reverse(sides);
    }
    return sides;
  }

  /** Keeps what is behind the cutter. Side i runs from corner i to the next. */
  private static void cut(Plane plane, Plane cutter, List<Point> corners, List<Plane> sides) {
    int[] signs = corners.stream().mapToInt(cutter::side).toArray();
    List<Point> oldCorners = List.copyOf(corners);
    List<Plane> oldSides = List.copyOf(sides);
    corners.clear();
    sides.clear();
    for (int i = 0; i < signs.length && Arrays.stream(signs).anyMatch(sign -> sign < 0); i++) {
      int next = signs[(i + 1) % signs.length];
      if (signs[i] <= 0) {
        corners.add(oldCorners.get(i));
        sides.add(signs[i] == 0 && next > 0 ? cutter : oldSides.get(i));
      }
      if (signs[i] * next < 0) {
        corners.add(Point.meeting(plane, oldSides.get(i), cutter));
        sides.add(next > 0 ? cutter : oldSides.get(i));
      }
    }
  }

  @Override
  public boolean isBounded() {
    return false;
  }

  @Override
  public Extent extent(Evaluator evaluator) {
    return new Extent(Box.EMPTY, new LinkedHashSet<>(flats));
  }
}
