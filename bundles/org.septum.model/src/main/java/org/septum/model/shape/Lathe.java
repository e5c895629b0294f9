package org.septum.model.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.Figure;

/**
 * Turns a profile about an axis. Two rings are scaled copies of each other, so every quadrilateral
 * between them is exactly flat.
 */
final class Lathe {
  private static final long MOST_PATCHES = 20_000_000;

  /** A circle about the axis, or with radius 0 a point on it. */
  record Ring(Vector centre, Rational radius) {}

  private final Figure.Builder builder;
  private final Vector axis;
  private final List<Vector> spokes;
  private final boolean closed;
  private final Map<Ring, List<Point>> rings = new HashMap<>();

  /**
   * A lathe for the given directions, anticlockwise about the axis.
   *
   * @param closed whether the last direction joins the first
   */
  Lathe(Figure.Builder builder, Vector axis, List<Vector> spokes, boolean closed) {
    this.builder = builder;
    this.axis = axis;
    this.spokes = spokes;
    this.closed = closed;
  }

  static void requireRoom(int bands, int segments) {
    if ((long) bands * segments > MOST_PATCHES) {
      throw new ModelException(
          "the shape would have more than " + MOST_PATCHES + " facets; use fewer segments");
    }
  }

  /** A ring's point in the direction of one spoke. */
  Point point(Ring ring, int spoke) {
    List<Point> points = points(ring);
    return points.get(spoke % points.size());
  }

  private List<Point> points(Ring ring) {
    return rings.computeIfAbsent(
        ring,
        key ->
            key.radius.signum() == 0
                ? List.of(Point.of(key.centre))
                : spokes.stream()
                    .map(spoke -> Point.of(key.centre.plus(spoke.times(key.radius))))
                    .toList());
  }

  /** Adds the surface between two rings. Going up the axis, it faces away from it. */
  void band(Ring from, Ring to, int label) {
    List<Point> lower = points(from);
    List<Point> upper = points(to);
    if (lower.size() == 1 && upper.size() == 1) {
      return;
    }
    if (from.centre.equals(to.centre)) {
      flat(lower, upper, from.radius.compareTo(to.radius) > 0 ? axis : axis.negate(), label);
      return;
    }
    for (int i = 0; i < spokes.size() - (closed ? 0 : 1); i++) {
      Point[] corners = {
        lower.get(i % lower.size()),
        lower.get((i + 1) % lower.size()),
        upper.get((i + 1) % upper.size()),
        upper.get(i % upper.size())
      };
      builder.add(
          Patch.convex(
              label,
              Arrays.copyOfRange(corners, lower.size() == 1 ? 1 : 0, upper.size() == 1 ? 3 : 4)));
    }
  }

  private void flat(List<Point> forward, List<Point> other, Vector normal, int label) {
    List<Point> backward = new ArrayList<>(other);
    Collections.reverse(backward);
    List<List<Point>> outline =
        closed
            ? Stream.of(forward, backward).filter(ring -> ring.size() > 1).toList()
            : List.of(Stream.concat(forward.stream(), backward.stream()).toList());
    builder.add(Patch.polygon(outline, Plane.of(forward.get(0), normal), label));
  }
}
