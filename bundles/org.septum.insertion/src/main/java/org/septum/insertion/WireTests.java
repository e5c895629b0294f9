package org.septum.insertion;

import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Vector;

/** Finds where a point or a segment touches another patch. */
final class WireTests {
  private WireTests() {}

  /** The first patch is a point or a segment, and the second has no lower dimension. */
  static void test(Patch low, Patch high, PairTest.Findings findings) {
    if (low.dimension() == 0) {
      touchIfIn(low.corner(0), high, findings);
    } else if (high.dimension() == 1) {
      testSegments(low.corner(0), low.corner(1), high.corner(0), high.corner(1), findings);
    } else {
      testPolygon(low.corner(0), low.corner(1), high, findings);
    }
  }

  private static void touchIfIn(Point point, Patch patch, PairTest.Findings findings) {
    boolean inside =
        switch (patch.dimension()) {
          case 0 -> point.equals(patch.corner(0));
          case 1 -> Predicates.onSegment(point, patch.corner(0), patch.corner(1));
          default -> patch.plane().side(point) == 0 && covers(patch, point);
        };
    if (inside) {
      findings.touch(point, point);
    }
  }

  /** Whether a polygon holds a point of its plane. */
  private static boolean covers(Patch polygon, Point point) {
    int axis = polygon.plane().axis();
    if (!Chord.suits(polygon)) {
      return Slice.of(polygon, Plane.of(point, Vector.unit((axis + 1) % 3))).contains(point);
    }
    int outward = -polygon.plane().normalSign(axis);
    for (int side = 0; side < polygon.size(); side++) {
      if (Predicates.orient2d(axis, polygon.corner(side), polygon.corner(polygon.next(side)), point)
          == outward) {
        return false;
      }
    }
    return true;
  }

  private static void testPolygon(Point from, Point to, Patch polygon, PairTest.Findings findings) {
    Plane plane = polygon.plane();
    int start = plane.side(from);
    int end = plane.side(to);
    if (start == 0 && end == 0) {
      Slice.of(from, to)
          .intersect(Slice.of(polygon, Plane.along(from, to, plane.axis())), findings);
    } else if (start != end) {
      touchIfIn(
          start == 0 ? from : end == 0 ? to : Point.crossing(from, to, plane), polygon, findings);
    }
  }

  private static void testSegments(Point a, Point b, Point c, Point d, PairTest.Findings findings) {
    Plane common = Plane.through(a, b, c);
    if (common != null && common.side(d) != 0) {
      return;
    }
    common = common != null ? common : Plane.through(a, b, d);
    if (common == null) {
      Slice.of(a, b).intersect(Slice.of(c, d), findings);
      return;
    }
    Plane wall = Plane.along(a, b, common.axis());
    int start = wall.side(c);
    int end = wall.side(d);
    if (start != end) {
      Point point = start == 0 ? c : end == 0 ? d : Point.crossing(c, d, wall);
      if (Slice.of(a, b).contains(point)) {
        findings.touch(point, point);
      }
    }
  }
}
