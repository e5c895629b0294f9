package org.septum.insertion;

import org.jspecify.annotations.Nullable;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;

/**
 * Where a convex polygon meets a plane, known by the signs of its corners alone. Each end is a side
 * of the polygon, so that ends compare without being constructed. Reused from pair to pair.
 */
final class Chord {
  static final int MOST_CORNERS = 64;

  private final int[] signs = new int[MOST_CORNERS];
  private Patch polygon;
  private Plane plane;

  /** A side that goes toward the plane's front and meets the plane, or -1. */
  int rising;

  /** A side that goes toward its back and meets it, or -1. */
  int falling;

  /** How many corners lie in the plane. */
  int zeros;

  private boolean straddles;

  Chord(Patch polygon, Plane plane) {
    this.polygon = polygon;
    this.plane = plane;
  }

  static boolean suits(Patch polygon) {
    return polygon.isConvex() && polygon.size() <= MOST_CORNERS;
  }

  /** Lays a polygon against another's plane, and tells whether it reaches it. */
  boolean measure(Patch convex, Patch other) {
    polygon = convex;
    plane = other.plane();
    int size = convex.size();
    int sum = 0;
    zeros = 0;
    for (int i = 0; i < size; i++) {
      signs[i] = sideOf(convex.corner(i), other);
      sum += signs[i];
      zeros += signs[i] == 0 ? 1 : 0;
    }
    if (Math.abs(sum) == size) {
      return false;
    }
    straddles = Math.abs(sum) + zeros < size;
    rising = -1;
    falling = -1;
    for (int i = 0; i < size; i++) {
      int change = signs[convex.next(i)] - signs[i];
      rising = change > 0 ? i : rising;
      falling = change < 0 ? i : falling;
    }
    return true;
  }

  /** Neighbours share corners, and no filter can certify those zeros. */
  private int sideOf(Point point, Patch other) {
    for (int i = Math.min(other.size(), 8) - 1; i >= 0; i--) {
      if (other.corner(i) == point) {
        return 0;
      }
    }
    return plane.side(point);
  }

  boolean isCoplanar() {
    return zeros == polygon.size();
  }

  /** Whether the polygon reaches the plane only at a corner or a side that the other has too. */
  boolean onlyAdjoins(Patch other) {
    return !straddles && other.hasSide(point(rising), point(falling));
  }

  /** The end of a side that is not behind the plane. */
  Point upper(int side) {
    return polygon.corner(signs[side] > signs[polygon.next(side)] ? side : polygon.next(side));
  }

  /** The end of a side that is not in front of the plane. */
  Point lower(int side) {
    return polygon.corner(signs[side] > signs[polygon.next(side)] ? polygon.next(side) : side);
  }

  /** The corner at which a side meets the plane, or null if it passes through. */
  @Nullable Point cornerOn(int side) {
    int next = polygon.next(side);
    return signs[side] == 0 ? polygon.corner(side) : signs[next] == 0 ? polygon.corner(next) : null;
  }

  Point point(int side) {
    Point corner = cornerOn(side);
    return corner != null ? corner : Point.crossing(upper(side), lower(side), plane);
  }
}
