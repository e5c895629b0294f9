package org.septum.geometry;

import java.util.List;

/** A list of oriented triangles, read in place. */
public interface Triangles {
  int size();

  /** Corner 0, 1 or 2 of a triangle, anticlockwise from its front. */
  Point corner(int triangle, int corner);

  /** The triangles whose corners are the given points, three at a time. */
  static Triangles of(List<Point> corners) {
    return new Triangles() {
      @Override
      public int size() {
        return corners.size() / 3;
      }

      @Override
      public Point corner(int triangle, int corner) {
        return corners.get(3 * triangle + corner);
      }
    };
  }

  default Box bounds() {
    Box.Builder box = new Box.Builder();
    for (int triangle = 0; triangle < size(); triangle++) {
      box.add(corner(triangle, 0));
      box.add(corner(triangle, 1));
      box.add(corner(triangle, 2));
    }
    return box.build();
  }
}
