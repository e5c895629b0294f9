package org.septum.geometry;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator)
    implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  /** Reduces the fraction. */
  public Rational {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (numerator.bitLength() < 63 && denominator.bitLength() < 63) {
      long common = gcd(numerator.longValue(), denominator.longValue()) * denominator.signum();
      if (common != 1) {
        numerator = BigInteger.valueOf(numerator.longValue() / common);
        denominator = BigInteger.valueOf(denominator.longValue() / common);
      }
    } else if (!denominator.equals(BigInteger.ONE)) {
      BigInteger common = numerator.gcd(denominator);
      common = denominator.signum() < 0 ? common.negate() : common;
      numerator = numerator.divide(common);
      denominator = denominator.divide(common);
    }
  }

  private static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(long numerator, long denominator) {
    return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  public static Rational of(BigDecimal value) {
    return value.scale() > 0
        ? new Rational(value.unscaledValue(), BigInteger.TEN.pow(value.scale()))
        : of(value.toBigIntegerExact());
  }

  /** The decimal that the double prints as, so that {@code decimal(0.1)} is one tenth. */
  public static Rational decimal(double value) {
    // At most one decimal of 15 digits rounds to a double, and most are found in a few places.
    for (long power = 1; power <= 1_000_000_000 && Math.abs(value * power) < 1e15; power *= 10) {
      if (Math.rint(value * power) / power == value) {
        return of((long) Math.rint(value * power), power);
      }
    }
    // Double.toString on Java 17 sometimes prints more digits than it needs.
    BigDecimal brief = new BigDecimal(value, new MathContext(15));
    return of(brief.doubleValue() == value ? brief : BigDecimal.valueOf(value));
  }

  public Rational plus(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational times(Rational other) {
    return new Rational(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Rational dividedBy(Rational other) {
    return times(other.inverse());
  }

  public Rational inverse() {
    return new Rational(denominator, numerator);
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  public BigInteger floor() {
    return numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  /** The nearest double. */
  public double doubleValue() {
    return Rounding.quotient(numerator, denominator);
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
