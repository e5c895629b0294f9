package org.septum.geometry;

/** Where a point is relative to the sphere through four others. */
@Internal
public final class InSphere {
  private InSphere() {}

  /** For a, b, c, d with a positive {@link Predicates#orient3d}: 1 inside, -1 outside, 0 on it. */
  public static int test(Point a, Point b, Point c, Point d, Point point) {
    Point[] corners = {a, b, c, d};
    int sign = filtered(corners, point);
    return sign != 0 ? sign : exact(corners, point);
  }

  /** Each term is a row's squared length times a determinant of the other three rows. */
  static int filtered(Point[] corners, Point point) {
    double[] rows = new double[12];
    double[] norms = new double[4];
    double shift =
        3
            * (corners[0].error()
                + corners[1].error()
                + corners[2].error()
                + corners[3].error()
                + point.error());
    for (int i = 0; i < 12; i++) {
      rows[i] = corners[i / 3].get(i % 3) - point.get(i % 3);
      norms[i / 3] += Math.abs(rows[i]) + shift / 3;
    }
    double value = 0;
    for (int i = 0; i < 4; i++) {
      double minor = 0;
      for (int axis = 0; axis < 3; axis++) {
        int u = 3 * ((i + 2) % 4);
        int v = 3 * ((i + 3) % 4);
        minor +=
            rows[3 * ((i + 1) % 4) + axis]
                * (rows[u + (axis + 1) % 3] * rows[v + (axis + 2) % 3]
                    - rows[u + (axis + 2) % 3] * rows[v + (axis + 1) % 3]);
      }
      value +=
          (i % 2 == 0 ? minor : -minor)
              * (rows[3 * i] * rows[3 * i]
                  + rows[3 * i + 1] * rows[3 * i + 1]
                  + rows[3 * i + 2] * rows[3 * i + 2]);
    }
    // The terms are bounded by the norms' product times their sum; its derivative bounds its
    // growth.
    double sum = norms[0] + norms[1] + norms[2] + norms[3];
    double product = norms[0] * norms[1] * norms[2] * norms[3];
    double triples =
        norms[0] * norms[1] * (norms[2] + norms[3]) + norms[2] * norms[3] * (norms[0] + norms[1]);
    return Predicates.certain(
        value,
        24 * Rounding.UNIT * product * sum
            + 1.001 * shift * (triples * sum + 4 * product)
            + Rounding.UNDERFLOW * (1 + sum * sum * sum));
  }

  static int exact(Point[] corners, Point point) {
    Fallbacks.IN_SPHERE.count();
    // Inversion in the point turns the sphere test into an orientation.
    Vector[] images = new Vector[4];
    for (int i = 0; i < 4; i++) {
      Vector row = corners[i].exact().minus(point.exact());
      if (row.isZero()) {
        return 0;
      }
      images[i] =
          Vector.homogeneous(
              row.x.multiply(row.w),
              row.y.multiply(row.w),
              row.z.multiply(row.w),
              row.dotNumerator(row));
    }
    return images[1]
        .minus(images[0])
        .cross(images[2].minus(images[0]))
        .dotSign(images[3].minus(images[0]));
  }
}
