package org.septum.mesh;

import org.septum.geometry.Spot;

/** The dihedral angles of a tetrahedron. */
final class Angles {
  private Angles() {}

  /**
   * The least sine among them, for three vertices and a position: negative if the position does not
   * see them anticlockwise, and zero if it is too near their plane to tell.
   *
   * <p>The sine at an edge is its length times the determinant, over the lengths of the normals of
   * the two faces there. This is the mesher's hottest code, so it makes no objects.
   */
  static double leastSine(
      double[] at, int a, int b, int c, double x, double y, double z, double noise) {
    double ux = at[3 * a] - x;
    double uy = at[3 * a + 1] - y;
    double uz = at[3 * a + 2] - z;
    double vx = at[3 * b] - x;
    double vy = at[3 * b + 1] - y;
    double vz = at[3 * b + 2] - z;
    double wx = at[3 * c] - x;
    double wy = at[3 * c + 1] - y;
    double wz = at[3 * c + 2] - z;
    double uvx = uy * vz - uz * vy;
    double uvy = uz * vx - ux * vz;
    double uvz = ux * vy - uy * vx;
    double determinant = -(uvx * wx + uvy * wy + uvz * wz);
    double u = square(ux, uy, uz);
    double v = square(vx, vy, vz);
    double w = square(wx, wy, wz);
    if (!(determinant > noise * (u + v + w))) {
      return determinant < -noise * (u + v + w) ? -1 : 0;
    }
    double vwx = vy * wz - vz * wy;
    double vwy = vz * wx - vx * wz;
    double vwz = vx * wy - vy * wx;
    double wux = wy * uz - wz * uy;
    double wuy = wz * ux - wx * uz;
    double wuz = wx * uy - wy * ux;
    double uv = 1 / square(uvx, uvy, uvz);
    double vw = 1 / square(vwx, vwy, vwz);
    double wu = 1 / square(wux, wuy, wuz);
    double base = 1 / square(uvx + vwx + wux, uvy + vwy + wuy, uvz + vwz + wuz);
    double spokes = least(u * uv * wu, v * uv * vw, w * vw * wu);
    double rim =
        least(
                square(ux - vx, uy - vy, uz - vz) * uv,
                square(vx - wx, vy - wy, vz - wz) * vw,
                square(wx - ux, wy - uy, wz - uz) * wu)
            * base;
    return determinant * Math.sqrt(spokes < rim ? spokes : rim);
  }

  private static double square(double x, double y, double z) {
    return x * x + y * y + z * z;
  }

  private static double least(double a, double b, double c) {
    return a < b ? (a < c ? a : c) : (b < c ? b : c);
  }

  /** The least dihedral angle, in degrees. */
  static double leastDegrees(Spot... corners) {
    Spot[] normals = new Spot[4];
    for (int i = 0; i < 4; i++) {
      int[] face = Tetrahedra.OPPOSITE[i];
      normals[i] =
          corners[face[1]]
              .minus(corners[face[0]])
              .cross(corners[face[2]].minus(corners[face[0]]))
              .unit();
    }
    double cosine = -1;
    for (int[] pair : Tetrahedra.EDGES) {
      cosine = Math.max(cosine, -normals[pair[0]].dot(normals[pair[1]]));
    }
    return Math.toDegrees(StrictMath.acos(Math.min(1, cosine)));
  }
}
