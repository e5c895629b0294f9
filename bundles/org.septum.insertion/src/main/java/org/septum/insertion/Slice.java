package org.septum.insertion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;

/**
 * A closed set of points on a line: some stops in order, and which gaps between them it covers. A
 * stop is wherever the line meets a corner or a side, even within a covered stretch.
 */
final class Slice {
  /** How the polygon's winding number changes at a stop, just in front of the plane and behind. */
  private record Step(Point point, int front, int back) {}

  private final List<Point> stops = new ArrayList<>();

  /** Bit i is for the gap after stop i. */
  private final BitSet covered = new BitSet();

  private Slice() {}

  static Slice of(Point from, Point to) {
    Slice slice = new Slice();
    boolean rising = from.compareTo(to) < 0;
    slice.stops.add(rising ? from : to);
    slice.stops.add(rising ? to : from);
    slice.covered.set(0);
    return slice;
  }

  /** Where a polygon meets a plane that is not its own. */
  static Slice of(Patch polygon, Plane cutter) {
    List<Step> steps = new ArrayList<>();
    polygon.sidesNear(
        cutter,
        side -> addStep(polygon.corner(side), polygon.corner(polygon.next(side)), cutter, steps));
    steps.sort(Comparator.comparing(Step::point));
    Slice slice = new Slice();
    int front = 0;
    int back = 0;
    for (Step step : steps) {
      if (slice.stops.isEmpty() || !slice.stops.get(slice.stops.size() - 1).equals(step.point)) {
        slice.stops.add(step.point);
      }
      front += step.front;
      back += step.back;
      slice.covered.set(slice.stops.size() - 1, front != 0 || back != 0);
    }
    return slice;
  }

  private static void addStep(Point from, Point to, Plane cutter, List<Step> steps) {
    int start = cutter.side(from);
    int end = cutter.side(to);
    if (start == 0 || start != end) {
      Point point = start == 0 ? from : end == 0 ? to : Point.crossing(from, to, cutter);
      steps.add(
          new Step(
              point, Math.max(end, 0) - Math.max(start, 0), Math.min(end, 0) - Math.min(start, 0)));
    }
  }

  boolean isEmpty() {
    return stops.isEmpty();
  }

  /** Whether the slice holds a point of its line. */
  boolean contains(Point point) {
    int at = Collections.binarySearch(stops, point);
    return at >= 0 || coversGapBefore(-at - 1);
  }

  private boolean coversGapBefore(int stop) {
    return stop > 0 && covered.get(stop - 1);
  }

  /** Reports what two slices of one line share, broken at the stops of both. */
  void intersect(Slice other, PairTest.Findings findings) {
    Point last = null;
    boolean lastReported = false;
    int mine = 0;
    int theirs = 0;
    while (mine < stops.size() && theirs < other.stops.size()) {
      int order = stops.get(mine).compareTo(other.stops.get(theirs));
      boolean inMine = coversGapBefore(mine);
      boolean inTheirs = other.coversGapBefore(theirs);
      if ((order <= 0 || inMine) && (order >= 0 || inTheirs)) {
        Point point = order <= 0 ? stops.get(mine) : other.stops.get(theirs);
        if (last != null && (!lastReported || (inMine && inTheirs))) {
          findings.touch(last, inMine && inTheirs ? point : last);
        }
        last = point;
        lastReported = inMine && inTheirs;
      }
      mine += order <= 0 ? 1 : 0;
      theirs += order >= 0 ? 1 : 0;
    }
    if (last != null && !lastReported) {
      findings.touch(last, last);
    }
  }
}
