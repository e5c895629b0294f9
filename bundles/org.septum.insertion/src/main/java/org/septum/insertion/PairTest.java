package org.septum.insertion;

import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;

/**
 * Finds where two patches touch. Polygons that share no more than a corner or a side of both report
 * nothing, since neither needs cutting. One instance serves one thread.
 */
final class PairTest {
  /** Receives what two patches have in common. */
  interface Findings {
    /** A segment, or a point if both ends are the same object. */
    void touch(Point from, Point to);

    /** They are coplanar polygons that must be cut together. */
    void overlap();
  }

  private static final Patch ANY =
      Patch.convex(0, Point.binary(0, 0, 0), Point.binary(1, 0, 0), Point.binary(0, 1, 0));

  private final Chord first = new Chord(ANY, ANY.plane());
  private final Chord second = new Chord(ANY, ANY.plane());
  private final Findings findings;

  PairTest(Findings findings) {
    this.findings = findings;
  }

  void test(Patch a, Patch b) {
    if (a.dimension() < 2) {
      WireTests.test(
          a.dimension() <= b.dimension() ? a : b, a.dimension() <= b.dimension() ? b : a, findings);
    } else if (b.dimension() < 2) {
      WireTests.test(b, a, findings);
    } else if (a.plane().sharesCarrier(b.plane())) {
      testCoplanar(a, b);
    } else if (a.size() == 3 && b.size() == 3 && (staysAside(a, b) || staysAside(b, a))) {
      return;
    } else if (Chord.suits(a)) {
      testConvex(a, b);
    } else if (Chord.suits(b)) {
      testConvex(b, a);
    } else if (a.plane().coincides(b.plane()) || a.plane().coincides(b.plane().flipped())) {
      findings.overlap();
    } else {
      testBySlicing(a, b);
    }
  }

  /**
   * Whether a triangle lies strictly on one side of another's plane, but for corners that they
   * share. That settles nearly all neighbours within a surface, which are most pairs.
   */
  private static boolean staysAside(Patch triangle, Patch other) {
    Plane plane = other.plane();
    Point a = other.corner(0);
    Point b = other.corner(1);
    Point c = other.corner(2);
    int seen = 0;
    for (int i = 0; i < 3; i++) {
      Point corner = triangle.corner(i);
      if (corner != a && corner != b && corner != c) {
        int side = plane.side(corner);
        if (side == 0 || side == -seen) {
          return false;
        }
        seen = side;
      }
    }
    return seen != 0;
  }

  private void testConvex(Patch convex, Patch other) {
    if (!first.measure(convex, other)) {
      return;
    }
    if (first.isCoplanar()) {
      testCoplanar(convex, other);
    } else if (first.onlyAdjoins(other)) {
      return;
    } else if (!Chord.suits(other)) {
      testBySlicing(convex, other);
    } else if (second.measure(other, convex) && !second.onlyAdjoins(convex)) {
      intersectChords(convex, other);
    }
  }

  private void testBySlicing(Patch a, Patch b) {
    Slice slice = Slice.of(a, b.plane());
    if (!slice.isEmpty()) {
      slice.intersect(Slice.of(b, a.plane()), findings);
    }
  }

  /**
   * Along the first normal crossed with the second, the first chord runs from its rising side to
   * its falling one, and the second from its falling side to its rising one.
   */
  private void intersectChords(Patch a, Patch b) {
    int startToEnd = compare(first.rising, second.rising);
    if (startToEnd > 0) {
      return;
    }
    int endToStart = compare(first.falling, second.falling);
    if (endToStart < 0) {
      return;
    }
    Point from;
    Point to;
    if (startToEnd == 0 || endToStart == 0) {
      from =
          startToEnd == 0
              ? choose(0, first.rising, second.rising)
              : choose(0, first.falling, second.falling);
      to = from;
    } else {
      from = choose(compare(first.rising, second.falling), first.rising, second.falling);
      to = choose(-compare(first.falling, second.rising), first.falling, second.rising);
    }
    if (!from.equals(to)) {
      findings.touch(from, to);
    } else if (!a.hasCorner(from) || !b.hasCorner(from)) {
      findings.touch(from, from);
    }
  }

  private int compare(int ofFirst, int ofSecond) {
    Point corner = first.cornerOn(ofFirst);
    if (corner != null && corner.equals(second.cornerOn(ofSecond))) {
      return 0;
    }
    return -Predicates.orient3d(
        first.upper(ofFirst), first.lower(ofFirst), second.upper(ofSecond), second.lower(ofSecond));
  }

  /** The first chord's end for a positive order, the second's for a negative, else the simpler. */
  private Point choose(int order, int ofFirst, int ofSecond) {
    return order > 0 || (order == 0 && first.cornerOn(ofFirst) != null)
        ? first.point(ofFirst)
        : second.point(ofSecond);
  }

  private void testCoplanar(Patch a, Patch b) {
    if (!Chord.suits(a) || !Chord.suits(b) || !(keepsOff(a, b) || keepsOff(b, a))) {
      findings.overlap();
    }
  }

  /** Whether the line of one of a's sides shows that b shares at most a corner or that side. */
  private static boolean keepsOff(Patch a, Patch b) {
    int axis = a.plane().axis();
    int inward = a.plane().normalSign(axis);
    for (int side = 0; side < a.size(); side++) {
      Point from = a.corner(side);
      Point to = a.corner(a.next(side));
      Point least = null;
      Point greatest = null;
      int turn = -1;
      for (int i = 0; i < b.size() && turn <= 0; i++) {
        Point corner = b.corner(i);
        turn = inward * Predicates.orient2d(axis, from, to, corner);
        least = turn == 0 && (least == null || corner.compareTo(least) < 0) ? corner : least;
        greatest =
            turn == 0 && (greatest == null || corner.compareTo(greatest) > 0) ? corner : greatest;
      }
      if (turn <= 0) {
        return least == null || greatest == null || conform(from, to, least, greatest);
      }
    }
    return false;
  }

  private static boolean conform(Point from, Point to, Point least, Point greatest) {
    Point low = from.compareTo(to) < 0 ? from : to;
    Point high = low == from ? to : from;
    return greatest.compareTo(low) <= 0
        || least.compareTo(high) >= 0
        || (least.equals(low) && greatest.equals(high));
  }
}
