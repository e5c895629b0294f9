package org.septum.geometry;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An oriented exact plane. Its front is the side that its normal points to. Immutable. */
public final class Plane {
  /** The points p with normal · p = offset, in integers. */
  record Equation(Vector normal, BigInteger offset) {
    static Equation of(Vector point, Vector normal) {
      BigInteger offset = normal.dotNumerator(point);
      BigInteger x = normal.x.multiply(point.w);
      BigInteger y = normal.y.multiply(point.w);
      BigInteger z = normal.z.multiply(point.w);
      int twos = Math.max(0, x.or(y).or(z).or(offset).getLowestSetBit());
      return new Equation(
          Vector.homogeneous(
              x.shiftRight(twos), y.shiftRight(twos), z.shiftRight(twos), BigInteger.ONE),
          offset.shiftRight(twos));
    }

    /** A multiple of the point's height over the plane: linear in its four integers. */
    BigInteger at(Vector point) {
      return normal.dotNumerator(point).subtract(offset.multiply(point.w));
    }
  }

  final Point anchor;

  /** Two more points, anticlockwise from the front; both are the anchor if a normal was given. */
  final Point second;

  final Point third;

  // A positive multiple of the normal, each component within normalError().
  private final double normalX;
  private final double normalY;
  private final double normalZ;

  /** The error of each over their 1-norm. As a float it keeps a plane to 64 bytes. */
  private final float doubt;

  private @Nullable Equation equation;
  private @Nullable EstimatedVector estimatedNormal;
  private @Nullable Plane opposite;

  private Plane(
      Point anchor, Point second, Point third, double x, double y, double z, double error) {
    this.anchor = anchor;
    this.second = second;
    this.third = third;
    normalX = x;
    normalY = y;
    normalZ = z;
    doubt = Math.nextUp((float) (error / normalSize()));
  }

  private double normalSize() {
    return Math.abs(normalX) + Math.abs(normalY) + Math.abs(normalZ);
  }

  private double normalError() {
    return doubt * normalSize();
  }

  /** The plane whose front sees three points anticlockwise, or null if they are collinear. */
  public static @Nullable Plane through(Point a, Point b, Point c) {
    double ux = b.x - a.x;
    double uy = b.y - a.y;
    double uz = b.z - a.z;
    double vx = c.x - a.x;
    double vy = c.y - a.y;
    double vz = c.z - a.z;
    double x = uy * vz - uz * vy;
    double y = uz * vx - ux * vz;
    double z = ux * vy - uy * vx;
    double u = Math.abs(ux) + Math.abs(uy) + Math.abs(uz);
    double v = Math.abs(vx) + Math.abs(vy) + Math.abs(vz);
    double error = Predicates.minorError(u, v, a.error() + b.error() + c.error());
    if (Math.abs(x) + Math.abs(y) + Math.abs(z) > 0x1p20 * error) {
      return new Plane(a, b, c, x, y, z, error);
    }
    Vector normal = exactNormal(a, b, c);
    return normal.isZero() ? null : withNormal(a, b, c, normal);
  }

  /** The plane through a point with the given normal, which must not be zero. */
  public static Plane of(Point point, Vector normal) {
    if (normal.isZero()) {
      throw new IllegalArgumentException("a plane's normal must not be zero");
    }
    return withNormal(point, point, point, normal);
  }

  /** The plane that holds a line and is parallel to an axis, which the line must not be. */
  public static Plane along(Point from, Point to, int axis) {
    return of(from, to.exact().minus(from.exact()).cross(Vector.unit(axis)));
  }

  private static Vector exactNormal(Point a, Point b, Point c) {
    return b.exact().minus(a.exact()).cross(c.exact().minus(a.exact()));
  }

  private static Plane withNormal(Point a, Point b, Point c, Vector normal) {
    BigInteger scale = normal.numerator(normal.longestAxis()).abs();
    Plane plane =
        new Plane(
            a,
            b,
            c,
            Rounding.quotient(normal.x, scale),
            Rounding.quotient(normal.y, scale),
            Rounding.quotient(normal.z, scale),
            Rounding.UNIT);
    plane.equation = Equation.of(a.exact(), normal);
    return plane;
  }

  Equation equation() {
    Equation known = equation;
    if (known == null) {
      known = Equation.of(anchor.exact(), exactNormal(anchor, second, third));
      equation = known;
    }
    return known;
  }

  /** A positive multiple of the normal. */
  EstimatedVector estimatedNormal() {
    EstimatedVector known = estimatedNormal;
    if (known == null) {
      if (second == third) {
        Vector normal = normal();
        BigInteger scale = normal.numerator(normal.longestAxis()).abs();
        known =
            EstimatedVector.of(
                Vector.homogeneous(normal.x, normal.y, normal.z, scale), normalX, normalY, normalZ);
      } else {
        known =
            EstimatedVector.between(anchor, second).cross(EstimatedVector.between(anchor, third));
      }
      estimatedNormal = known;
    }
    return known;
  }

  /** How far a point is behind the plane, times the length of {@link #estimatedNormal}. */
  Estimate estimatedDepth(Point point) {
    return estimatedNormal().dot(EstimatedVector.between(point, anchor));
  }

  /** A point of the plane. */
  public Point anchor() {
    return anchor;
  }

  /** An exact normal, of no particular length. */
  public Vector normal() {
    return equation().normal();
  }

  /** One component of the unit normal, good to about six digits at worst. */
  public double unitNormal(int axis) {
    double scale = normalSize();
    double x = normalX / scale;
    double y = normalY / scale;
    double z = normalZ / scale;
    return approximate(axis) / scale / Math.sqrt(x * x + y * y + z * z);
  }

  /** All three components. */
  public Spot unitNormal() {
    double scale = 1 / normalSize();
    double x = normalX * scale;
    double y = normalY * scale;
    double z = normalZ * scale;
    double length = Math.sqrt(x * x + y * y + z * z);
    return new Spot(x / length, y / length, z / length);
  }

  private double approximate(int axis) {
    return axis == 0 ? normalX : axis == 1 ? normalY : normalZ;
  }

  /** The exact sign of one component of the normal. */
  public int normalSign(int axis) {
    double component = approximate(axis);
    return Math.abs(component) > normalError()
        ? (component > 0 ? 1 : -1)
        : normal().numerator(axis).signum();
  }

  /** The axis nearest to the normal. Equal planes give the same one, however they were made. */
  public int axis() {
    double x = Math.abs(normalX);
    double y = Math.abs(normalY);
    double z = Math.abs(normalZ);
    double margin = 4 * normalError();
    if (x > y + margin && x > z + margin) {
      return 0;
    }
    if (y > x + margin && y > z + margin) {
      return 1;
    }
    return z > x + margin && z > y + margin ? 2 : normal().longestAxis();
  }

  /** The same plane, facing the other way. */
  public Plane flipped() {
    Plane known = opposite;
    if (known == null) {
      known =
          new Plane(
              anchor,
              /* second= */ third,
              /* third= */ second,
              -normalX,
              -normalY,
              -normalZ,
              normalError());
      if (second == third) {
        known.equation = new Equation(normal().negate(), equation().offset().negate());
      }
      known.opposite = this;
      opposite = known;
    }
    return known;
  }

  /** Whether two planes are known, without arithmetic, to be the same set of points. */
  public boolean sharesCarrier(Plane other) {
    return this == other || opposite == other;
  }

  /** Whether two planes are the same set of points and face the same way. */
  public boolean coincides(Plane other) {
    if (this == other) {
      return true;
    }
    int axis = axis();
    return normalSign(axis) == other.normalSign(axis)
        && side(other.anchor) == 0
        && (other.second == other.third
            ? normal().cross(other.normal()).isZero()
            : side(other.second) == 0 && side(other.third) == 0);
  }

  /** 1 if the point is in front of the plane, -1 if behind, 0 if on it. */
  public int side(Point point) {
    if (point == anchor || point == second || point == third) {
      return 0;
    }
    int sign = filteredSide(point.x, point.y, point.z, point.error());
    return sign != 0 ? sign : doubtfulSide(point);
  }

  /** The side of a position known to within an error, or 0 where doubles cannot tell. */
  int filteredSide(double x, double y, double z, double error) {
    double dx = x - anchor.x;
    double dy = y - anchor.y;
    double dz = z - anchor.z;
    double height = normalX * dx + normalY * dy + normalZ * dz;
    double normalSize = normalSize();
    // The three terms: the normal's error, four roundings, and the error of the two points.
    double bound =
        (doubt + 5 * Rounding.UNIT) * normalSize * (Math.abs(dx) + Math.abs(dy) + Math.abs(dz))
            + 1.001 * normalSize * (error + anchor.error())
            + Rounding.UNDERFLOW;
    return height > bound ? 1 : height < -bound ? -1 : 0;
  }

  private int doubtfulSide(Point point) {
    if (point.construction.liesOn(this)) {
      return 0;
    }
    int axis = axis();
    if (second != third
        && anchor.construction instanceof Construction.Literal
        && anchor.compare(axis, second) == 0
        && anchor.compare(axis, third) == 0) {
      return point.compare(axis, anchor) * normalSign(axis);
    }
    int sign = -estimatedDepth(point).sign();
    if (sign != 0) {
      return sign;
    }
    Fallbacks.SIDE.count();
    return equation().at(point.exact()).signum();
  }

  /** False only if every point whose doubles lie in the box is strictly on one side. */
  public boolean mayCross(Box box) {
    double error = box.magnitude() * Rounding.UNIT + Double.MIN_NORMAL;
    // Where a component's sign is in doubt the true extreme may be another corner.
    error += 4 * (double) doubt * box.diagonal();
    return cornerSide(box, true, error) >= 0 && cornerSide(box, false, error) <= 0;
  }

  private int cornerSide(Box box, boolean highest, double error) {
    return filteredSide(
        (normalX > 0) == highest ? box.maxX() : box.minX(),
        (normalY > 0) == highest ? box.maxY() : box.minY(),
        (normalZ > 0) == highest ? box.maxZ() : box.minZ(),
        error);
  }
}
