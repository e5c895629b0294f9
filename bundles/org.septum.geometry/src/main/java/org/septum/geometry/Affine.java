package org.septum.geometry;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An invertible exact map p → Mp + shift. It keeps flat things flat and touching things touching.
 */
public final class Affine {
  public static final Affine IDENTITY = translation(Vector.ZERO);

  /** The images of the three unit vectors. */
  private final List<Vector> columns;

  private final Vector shift;

  /** The rows of the whole map over one denominator, with the shifts apart. */
  private final Vector[] rows = new Vector[3];

  private final BigInteger[] shifts = new BigInteger[3];
  private final BigInteger denominator;

  private Affine(UnaryOperator<Vector> linear, Vector shift) {
    columns =
        IntStream.range(0, 3).mapToObj(axis -> linear.apply(Vector.unit(axis)).reduced()).toList();
    this.shift = shift.reduced();
    BigInteger common = this.shift.w;
    for (Vector column : columns) {
      common = common.divide(common.gcd(column.w)).multiply(column.w);
    }
    denominator = common;
    for (int axis = 0; axis < 3; axis++) {
      rows[axis] =
          Vector.homogeneous(
              whole(columns.get(0), axis),
              whole(columns.get(1), axis),
              whole(columns.get(2), axis),
              BigInteger.ONE);
      shifts[axis] = whole(this.shift, axis);
    }
  }

  private BigInteger whole(Vector vector, int axis) {
    return vector.numerator(axis).multiply(denominator.divide(vector.w));
  }

  /** The map that takes the three unit vectors to these, and then shifts. */
  public static Affine of(Vector x, Vector y, Vector z, Vector shift) {
    if (x.cross(y).dotSign(z) == 0) {
      throw new IllegalArgumentException("the transform flattens space");
    }
    return new Affine(
        v -> x.times(v.get(0)).plus(y.times(v.get(1))).plus(z.times(v.get(2))), shift);
  }

  public static Affine translation(Vector shift) {
    return new Affine(v -> v, shift);
  }

  /** Scales about the origin by a factor for each axis, none of them zero. */
  public static Affine scaling(Vector factors) {
    if (factors.x.signum() * factors.y.signum() * factors.z.signum() == 0) {
      throw new IllegalArgumentException("a scale factor must not be zero");
    }
    return new Affine(
        v ->
            Vector.of(
                v.get(0).times(factors.get(0)),
                v.get(1).times(factors.get(1)),
                v.get(2).times(factors.get(2))),
        Vector.ZERO);
  }

  public static Affine mirror(Vector point, Vector normal) {
    Rational factor = Rational.of(2).dividedBy(normal.dot(normal));
    return fixing(point, v -> v.minus(normal.times(v.dot(normal).times(factor))));
  }

  /**
   * Turns by the right-hand rule. Only the cosine and the sine over the axis's length are rounded,
   * so the axis stays exactly in place, and so does every plane at right angles to it.
   */
  public static Affine rotation(Vector axis, Rational degrees, Vector about) {
    Vector direction = axis.direction();
    Rational squared = direction.dot(direction);
    Rational length = Irrationals.sqrt(squared);
    Irrationals.Turn turn = Irrationals.turn(degrees);
    Rational quotient = turn.sin().dividedBy(length);
    Rational across =
        length.isInteger() && length.times(length).equals(squared)
            ? quotient
            : Irrationals.rounded(quotient);
    Rational along = Rational.ONE.minus(turn.cos()).dividedBy(squared);
    return fixing(
        about,
        v ->
            v.times(turn.cos())
                .plus(direction.cross(v).times(across))
                .plus(direction.times(direction.dot(v).times(along))));
  }

  private static Affine fixing(Vector point, UnaryOperator<Vector> linear) {
    return new Affine(linear, point.minus(linear.apply(point)));
  }

  /** This map followed by another. */
  public Affine then(Affine next) {
    return new Affine(v -> next.apply(apply(v)).minus(next.apply(shift)), next.apply(shift));
  }

  public Affine inverse() {
    Rational scale = determinant().inverse();
    Vector a = columns.get(0);
    Vector b = columns.get(1);
    Vector c = columns.get(2);
    UnaryOperator<Vector> back =
        v -> Vector.of(b.cross(c).dot(v), c.cross(a).dot(v), a.cross(b).dot(v)).times(scale);
    return new Affine(back, back.apply(shift).negate());
  }

  /** The factor by which volumes change: negative for a mirror image. */
  public Rational determinant() {
    return columns.get(0).cross(columns.get(1)).dot(columns.get(2));
  }

  public Vector apply(Vector point) {
    return Vector.homogeneous(
        row(0, point), row(1, point), row(2, point), denominator.multiply(point.w));
  }

  public Point apply(Point point) {
    return Point.of(apply(point.exact()));
  }

  /** A box that holds the image of a box. */
  public Box apply(Box box) {
    Box image =
        Box.around(IntStream.range(0, 8).mapToObj(i -> apply(box.corner(i))).toArray(Point[]::new));
    return image.grown(2 * Math.ulp(image.magnitude()));
  }

  private BigInteger row(int axis, Vector point) {
    return rows[axis].dotNumerator(point).add(shifts[axis].multiply(point.w));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Affine other
        && columns.equals(other.columns)
        && shift.equals(other.shift);
  }

  @Override
  public int hashCode() {
    return Objects.hash(columns, shift);
  }
}
