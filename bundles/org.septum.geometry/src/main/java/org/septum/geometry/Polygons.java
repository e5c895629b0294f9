package org.septum.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Checks rings of points from outside, and makes patches of them. */
public final class Polygons {
  private Polygons() {}

  /**
   * A polygon whose front sees the first ring anticlockwise; the other rings are holes, and may run
   * either way.
   *
   * @throws IllegalArgumentException with the place, if the rings are not flat, cross, or enclose
   *     nothing, or if a hole is not inside the outline
   */
  public static Patch of(List<List<Point>> rings, int label) {
    Plane plane = planeOf(rings.get(0));
    List<List<Point>> oriented = new ArrayList<>();
    for (List<Point> ring : rings) {
      for (Point corner : ring) {
        if (plane.side(corner) != 0) {
          throw new IllegalArgumentException(
              "the points are not in one plane: "
                  + corner
                  + " is "
                  + Decimals.brief(distance(corner, plane), 3)
                  + " from the plane of the first ones");
        }
      }
      List<Point> copy = new ArrayList<>(ring);
      if (!oriented.isEmpty() && planeOf(ring).normal().dotSign(plane.normal()) > 0) {
        Collections.reverse(copy);
      }
      oriented.add(copy);
    }
    Patch patch = Patch.polygon(oriented, plane, label);
    if (!patch.isConvex()) {
      triangulate(oriented, plane);
    }
    return patch;
  }

  private static double distance(Point point, Plane plane) {
    Vector normal = plane.normal();
    Rational height = point.exact().minus(plane.anchor().exact()).dot(normal);
    return normal.times(height.dividedBy(normal.dot(normal))).length();
  }

  /**
   * The plane of the first three corners that are not collinear, facing as the whole ring turns.
   */
  private static Plane planeOf(List<Point> ring) {
    for (int i = 1; i + 1 < ring.size(); i++) {
      Plane plane = Plane.through(ring.get(0), ring.get(i), ring.get(i + 1));
      if (plane != null) {
        return isConvex(ring, plane) || areaVector(ring).dotSign(plane.normal()) >= 0
            ? plane
            : plane.flipped();
      }
    }
    throw new IllegalArgumentException("an outline needs three points that are not on one line");
  }

  /** Twice the area that a ring encloses, along the normal that sees it anticlockwise. */
  public static Vector areaVector(List<Point> ring) {
    Vector sum = Vector.ZERO;
    for (int i = 0; i < ring.size(); i++) {
      sum = sum.plus(ring.get(i).exact().cross(ring.get((i + 1) % ring.size()).exact())).reduced();
    }
    return sum;
  }

  /**
   * Whether a ring, seen along the plane's axis, goes round once and turns left at every corner.
   */
  public static boolean isConvex(List<Point> ring, Plane plane) {
    int axis = plane.axis();
    int left = plane.normalSign(axis);
    int peaks = 0;
    for (int i = 0; i < ring.size(); i++) {
      Point before = ring.get(i);
      Point corner = ring.get((i + 1) % ring.size());
      Point after = ring.get((i + 2) % ring.size());
      if (Predicates.orient2d(axis, before, corner, after) != left) {
        return false;
      }
      peaks +=
          ring.size() > 4 && corner.compareTo(before) > 0 && corner.compareTo(after) > 0 ? 1 : 0;
    }
    return peaks <= 1;
  }

  /**
   * The corners, three by three, of triangles that fill the rings as seen along the plane's axis.
   * The rings need not be flat.
   *
   * @throws IllegalArgumentException if the rings cross or do not wind exactly once
   */
  public static List<Point> triangulate(List<List<Point>> rings, Plane plane) {
    PlanarArrangement arrangement =
        new PlanarArrangement(
            plane,
            rings.stream()
                .map(ring -> Box.around(ring.toArray(Point[]::new)))
                .reduce(Box.EMPTY, Box::union));
    for (List<Point> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        arrangement.addSide(ring.get(i), ring.get((i + 1) % ring.size()), 0);
      }
    }
    PlanarArrangement.Tiling tiling = arrangement.tile();
    List<Point> corners = new ArrayList<>();
    for (int triangle = 0; triangle < tiling.covers().length; triangle++) {
      for (int corner = 0; corner < 3; corner++) {
        corners.add(tiling.points()[tiling.corners()[3 * triangle + corner]]);
      }
      if (tiling.covers()[triangle].get(0) != 1) {
        Point place = arrangement.anyCrossing().orElse(corners.get(3 * triangle));
        throw new IllegalArgumentException(
            "the outline crosses itself, or a hole is not inside it, near " + place);
      }
    }
    arrangement
        .anyCrossing()
        .ifPresent(
            place -> {
              throw new IllegalArgumentException("the outline crosses itself at " + place);
            });
    if (corners.isEmpty()) {
      throw new IllegalArgumentException("the outline encloses nothing");
    }
    return corners;
  }
}
