package org.septum.geology;

import java.util.List;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;

/**
 * The centroid of a polyhedron, and its inertia about that for a density of 1.
 *
 * @param inertia the tensor's xx, yy, zz, xy, xz and yz
 */
record Moments(Spot centroid, double[] inertia) {
  private static final int[][] PAIRS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

  /** Sums over the tetrahedra from one corner, so that map coordinates cost no digits. */
  static Moments of(List<List<Point>> faces) {
    Spot origin = Spot.of(faces.get(0).get(0));
    double volume = 0;
    Spot first = Spot.ZERO;
    double[] second = new double[PAIRS.length];
    for (List<Point> face : faces) {
      for (int i = 2; i < face.size(); i++) {
        Spot a = Spot.of(face.get(0)).minus(origin);
        Spot b = Spot.of(face.get(i - 1)).minus(origin);
        Spot c = Spot.of(face.get(i)).minus(origin);
        Spot sum = a.plus(b).plus(c);
        double share = a.cross(b).dot(c) / 6;
        volume += share;
        first = first.plus(sum.times(share / 4));
        for (int k = 0; k < PAIRS.length; k++) {
          int u = PAIRS[k][0];
          int v = PAIRS[k][1];
          second[k] +=
              share
                  / 20
                  * (a.get(u) * a.get(v)
                      + b.get(u) * b.get(v)
                      + c.get(u) * c.get(v)
                      + sum.get(u) * sum.get(v));
        }
      }
    }
    Spot centre = volume > 0 ? first.times(1 / volume) : Spot.ZERO;
    for (int k = 0; k < PAIRS.length; k++) {
      second[k] -= volume * centre.get(PAIRS[k][0]) * centre.get(PAIRS[k][1]);
    }
    return new Moments(
        origin.plus(centre),
        new double[] {
          second[1] + second[2],
          second[0] + second[2],
          second[0] + second[1],
          -second[3],
          -second[4],
          -second[5]
        });
  }
}
