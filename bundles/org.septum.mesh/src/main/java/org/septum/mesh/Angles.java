package org.septum.mesh;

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
    return determinant * Math.sqrt(Math.min(spokes, rim));
  }

  /** Whether a tetrahedron's determinant is above a height times the squares of three edges. */
  static boolean isThickerThan(double[] at, int a, int b, int c, int d, double height) {
    double ux = at[3 * b] - at[3 * a];
    double uy = at[3 * b + 1] - at[3 * a + 1];
    double uz = at[3 * b + 2] - at[3 * a + 2];
    double vx = at[3 * c] - at[3 * a];
    double vy = at[3 * c + 1] - at[3 * a + 1];
    double vz = at[3 * c + 2] - at[3 * a + 2];
    double wx = at[3 * d] - at[3 * a];
    double wy = at[3 * d + 1] - at[3 * a + 1];
    double wz = at[3 * d + 2] - at[3 * a + 2];
    return wx * (uy * vz - uz * vy) + wy * (uz * vx - ux * vz) + wz * (ux * vy - uy * vx)
        > height * (square(ux, uy, uz) + square(vx, vy, vz) + square(wx, wy, wz));
  }

  private static double square(double x, double y, double z) {
    return x * x + y * y + z * z;
  }

  private static double least(double a, double b, double c) {
    return Math.min(a, Math.min(b, c));
  }

  /** The cosine of the least dihedral angle of four vertices. */
  static double greatestCosine(double[] at, int... corners) {
    double[] normals = new double[12];
    for (int i = 0; i < 4; i++) {
      int a = 3 * corners[Tetrahedra.OPPOSITE[i][0]];
      int b = 3 * corners[Tetrahedra.OPPOSITE[i][1]];
      int c = 3 * corners[Tetrahedra.OPPOSITE[i][2]];
      double x =
          (at[b + 1] - at[a + 1]) * (at[c + 2] - at[a + 2])
              - (at[b + 2] - at[a + 2]) * (at[c + 1] - at[a + 1]);
      double y =
          (at[b + 2] - at[a + 2]) * (at[c] - at[a]) - (at[b] - at[a]) * (at[c + 2] - at[a + 2]);
      double z =
          (at[b] - at[a]) * (at[c + 1] - at[a + 1]) - (at[b + 1] - at[a + 1]) * (at[c] - at[a]);
      double scale = 1 / Math.max(Double.MIN_NORMAL, Math.sqrt(square(x, y, z)));
      normals[3 * i] = x * scale;
      normals[3 * i + 1] = y * scale;
      normals[3 * i + 2] = z * scale;
    }
    double least = 1;
    for (int[] pair : Tetrahedra.EDGES) {
      int i = 3 * pair[0];
      int j = 3 * pair[1];
      least =
          Math.min(
              least,
              normals[i] * normals[j]
                  + normals[i + 1] * normals[j + 1]
                  + normals[i + 2] * normals[j + 2]);
    }
    return Math.min(1, -least);
  }

  static double degrees(double cosine) {
    return Math.toDegrees(StrictMath.acos(cosine));
  }
}
