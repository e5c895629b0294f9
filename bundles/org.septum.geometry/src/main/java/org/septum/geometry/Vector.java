package org.septum.geometry;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An exact vector: three integers over one positive denominator. Arithmetic does not reduce the
 * fraction, because a greatest common divisor costs more than the longer numbers do.
 */
public final class Vector {
  public static final Vector ZERO = integers(0, 0, 0);

  final BigInteger x;
  final BigInteger y;
  final BigInteger z;
  final BigInteger w;

  private Vector(BigInteger x, BigInteger y, BigInteger z, BigInteger w) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }

  /** The vector (x/w, y/w, z/w). */
  public static Vector homogeneous(BigInteger x, BigInteger y, BigInteger z, BigInteger w) {
    if (w.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    return w.signum() > 0
        ? new Vector(x, y, z, w)
        : new Vector(x.negate(), y.negate(), z.negate(), w.negate());
  }

  public static Vector of(Rational x, Rational y, Rational z) {
    BigInteger w = multiple(multiple(x.denominator(), y.denominator()), z.denominator());
    return new Vector(over(x, w), over(y, w), over(z, w), w);
  }

  /** The vector of the decimals that the doubles print as, so that 0.1 is one tenth. */
  public static Vector of(double x, double y, double z) {
    return of(Rational.decimal(x), Rational.decimal(y), Rational.decimal(z));
  }

  /** The vector of exactly these doubles. */
  public static Vector binary(double x, double y, double z) {
    int lowest = Math.min(0, Math.min(lowestBit(x), Math.min(lowestBit(y), lowestBit(z))));
    return new Vector(
        scaled(x, lowest), scaled(y, lowest), scaled(z, lowest), BigInteger.ONE.shiftLeft(-lowest));
  }

  /** The unit vector along axis 0, 1 or 2. */
  public static Vector unit(int axis) {
    return integers(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
  }

  private static Vector integers(int x, int y, int z) {
    return new Vector(
        BigInteger.valueOf(x), BigInteger.valueOf(y), BigInteger.valueOf(z), BigInteger.ONE);
  }

  private static int lowestBit(double value) {
    int last = Math.getExponent(value) - 52;
    return value == 0 ? 0 : last + Long.numberOfTrailingZeros((long) Math.scalb(value, -last));
  }

  private static BigInteger scaled(double value, int lowest) {
    int own = lowestBit(value);
    return BigInteger.valueOf((long) Math.scalb(value, -own)).shiftLeft(own - lowest);
  }

  private static BigInteger multiple(BigInteger a, BigInteger b) {
    return a.equals(b) ? a : a.divide(a.gcd(b)).multiply(b);
  }

  private static BigInteger over(Rational value, BigInteger denominator) {
    return value.numerator().multiply(denominator.divide(value.denominator()));
  }

  /** A coordinate times {@link #denominator}. */
  public BigInteger numerator(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public BigInteger denominator() {
    return w;
  }

  public Rational get(int axis) {
    return new Rational(numerator(axis), w);
  }

  /** The double nearest to a coordinate. */
  public double approximate(int axis) {
    return Rounding.quotient(numerator(axis), w);
  }

  public Vector plus(Vector other) {
    if (w.equals(other.w)) {
      return new Vector(x.add(other.x), y.add(other.y), z.add(other.z), w);
    }
    if (w.bitCount() == 1 && other.w.bitCount() == 1) {
      int gap = w.bitLength() - other.w.bitLength();
      return gap > 0 ? plus(other.widened(gap)) : widened(-gap).plus(other);
    }
    return new Vector(
        x.multiply(other.w).add(other.x.multiply(w)),
        y.multiply(other.w).add(other.y.multiply(w)),
        z.multiply(other.w).add(other.z.multiply(w)),
        w.multiply(other.w));
  }

  private Vector widened(int bits) {
    return new Vector(x.shiftLeft(bits), y.shiftLeft(bits), z.shiftLeft(bits), w.shiftLeft(bits));
  }

  public Vector minus(Vector other) {
    return plus(other.negate());
  }

  public Vector negate() {
    return new Vector(x.negate(), y.negate(), z.negate(), w);
  }

  public Vector times(Rational factor) {
    BigInteger top = factor.numerator();
    return new Vector(
        x.multiply(top), y.multiply(top), z.multiply(top), w.multiply(factor.denominator()));
  }

  public Rational dot(Vector other) {
    return new Rational(dotNumerator(other), w.multiply(other.w));
  }

  /** The sign of {@link #dot}, found without reducing it. */
  public int dotSign(Vector other) {
    return dotNumerator(other).signum();
  }

  BigInteger dotNumerator(Vector other) {
    return x.multiply(other.x).add(y.multiply(other.y)).add(z.multiply(other.z));
  }

  public Vector cross(Vector other) {
    return new Vector(
        y.multiply(other.z).subtract(z.multiply(other.y)),
        z.multiply(other.x).subtract(x.multiply(other.z)),
        x.multiply(other.y).subtract(y.multiply(other.x)),
        w.multiply(other.w));
  }

  public boolean isZero() {
    return x.signum() == 0 && y.signum() == 0 && z.signum() == 0;
  }

  /** The Euclidean length, to a few units in the last place. */
  public double length() {
    return Math.hypot(Math.hypot(approximate(0), approximate(1)), approximate(2));
  }

  /** The same vector in lowest terms. */
  public Vector reduced() {
    BigInteger common = w.gcd(x).gcd(y).gcd(z);
    return common.equals(BigInteger.ONE)
        ? this
        : new Vector(x.divide(common), y.divide(common), z.divide(common), w.divide(common));
  }

  /** The shortest integer vector that points the same way as this one, which must not be zero. */
  public Vector direction() {
    BigInteger common = x.gcd(y).gcd(z);
    return new Vector(x.divide(common), y.divide(common), z.divide(common), BigInteger.ONE);
  }

  /** The first of the axes along which this vector is longest. */
  public int longestAxis() {
    int axis = y.abs().compareTo(x.abs()) > 0 ? 1 : 0;
    return z.abs().compareTo(numerator(axis).abs()) > 0 ? 2 : axis;
  }

  /** Compares one coordinate of two vectors. */
  public int compare(int axis, Vector other) {
    return w.equals(other.w)
        ? numerator(axis).compareTo(other.numerator(axis))
        : numerator(axis).multiply(other.w).compareTo(other.numerator(axis).multiply(w));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Vector other
        && compare(0, other) == 0
        && compare(1, other) == 0
        && compare(2, other) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(approximate(0), approximate(1), approximate(2));
  }

  @Override
  public String toString() {
    return "[" + get(0) + ", " + get(1) + ", " + get(2) + "]";
  }
}
