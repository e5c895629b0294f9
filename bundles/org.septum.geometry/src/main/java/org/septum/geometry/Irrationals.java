package org.septum.geometry;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * Rational stand-ins for sines, roots and the like. They are decimals computed in software, so they
 * are the same on every platform, and exact wherever the true value is a short fraction. Angles are
 * in degrees.
 */
public final class Irrationals {
  /** Enough that a vertex is on its true surface to well below the precision of a double. */
  private static final int DIGITS = 20;

  private static final int GUARD_DIGITS = 15;
  private static final Rational RIGHT_ANGLE = Rational.of(90);

  /** A circle asks for each angle of an octant eight times, and models repeat their circles. */
  private static final Map<Rational, Turn> OCTANTS = new ConcurrentHashMap<>();

  private static final int MOST_REMEMBERED = 50_000;

  /** The cosine and sine of an angle. */
  public record Turn(Rational cos, Rational sin) {}

  private Irrationals() {}

  /** Angles that mirror each other in an axis or a diagonal get exactly mirrored values. */
  public static Turn turn(Rational degrees) {
    BigInteger quadrants = degrees.dividedBy(RIGHT_ANGLE).floor();
    Rational rest = degrees.minus(RIGHT_ANGLE.times(Rational.of(quadrants)));
    boolean steep = rest.compareTo(Rational.of(45)) > 0;
    if (OCTANTS.size() > MOST_REMEMBERED) {
      OCTANTS.clear();
    }
    Turn octant =
        OCTANTS.computeIfAbsent(steep ? RIGHT_ANGLE.minus(rest) : rest, Irrationals::firstOctant);
    Rational cos = steep ? octant.sin : octant.cos;
    Rational sin = steep ? octant.cos : octant.sin;
    return switch (quadrants.intValue() & 3) {
      case 0 -> new Turn(cos, sin);
      case 1 -> new Turn(sin.negate(), cos);
      case 2 -> new Turn(cos.negate(), sin.negate());
      default -> new Turn(sin, cos.negate());
    };
  }

  private static Turn firstOctant(Rational degrees) {
    if (degrees.signum() == 0) {
      return new Turn(Rational.ONE, Rational.ZERO);
    }
    // A small angle gets more places, so that its cosine still differs from 1.
    int zeros =
        Math.max(0, degrees.denominator().bitLength() - degrees.numerator().bitLength()) / 3;
    int places = DIGITS + 2 * zeros;
    Apfloat radians = ApfloatMath.toRadians(toApfloat(degrees, places + GUARD_DIGITS));
    return new Turn(
        toPlaces(ApfloatMath.cos(radians), places), toPlaces(ApfloatMath.sin(radians), places));
  }

  /** The square root of a number that is not negative: exact if it is rational. */
  public static Rational sqrt(Rational value) {
    if (value.signum() < 0) {
      throw new ArithmeticException("square root of a negative number");
    }
    Rational root = new Rational(value.numerator().sqrt(), value.denominator().sqrt());
    return root.times(root).equals(value) ? root : toDigits(ApfloatMath.sqrt(toApfloat(value)));
  }

  /** A positive number to any power. */
  public static Rational power(Rational base, Rational exponent) {
    return toDigits(ApfloatMath.pow(toApfloat(base), toApfloat(exponent)));
  }

  /** The angle from the x axis to (x, y), in (-180, 180]. */
  public static Rational atan2(Rational y, Rational x) {
    if (y.signum() == 0) {
      return Rational.of(x.signum() < 0 ? 180 : 0);
    }
    return x.signum() == 0
        ? Rational.of(90L * y.signum())
        : toDigits(ApfloatMath.toDegrees(ApfloatMath.atan2(toApfloat(y), toApfloat(x))));
  }

  /** The angle with the given sine, from -90 to 90. */
  public static Rational asin(Rational sine) {
    if (sine.abs().compareTo(Rational.ONE) > 0) {
      throw new ArithmeticException("a sine or cosine lies between -1 and 1");
    }
    return sine.isInteger()
        ? sine.times(RIGHT_ANGLE)
        : toDigits(ApfloatMath.toDegrees(ApfloatMath.asin(toApfloat(sine))));
  }

  public static Rational pi() {
    return toDigits(ApfloatMath.pi(DIGITS + GUARD_DIGITS));
  }

  /** The nearest decimal of the working precision. */
  public static Rational rounded(Rational value) {
    return Rational.of(
        new BigDecimal(value.numerator())
            .divide(
                new BigDecimal(value.denominator()),
                new MathContext(DIGITS, RoundingMode.HALF_EVEN)));
  }

  private static Apfloat toApfloat(Rational value) {
    return toApfloat(value, DIGITS + GUARD_DIGITS);
  }

  private static Apfloat toApfloat(Rational value, int digits) {
    return new Apfloat(value.numerator(), digits).divide(new Apfloat(value.denominator(), digits));
  }

  private static Rational toPlaces(Apfloat value, int places) {
    return Rational.of(new BigDecimal(value.toString()).setScale(places, RoundingMode.HALF_EVEN));
  }

  private static Rational toDigits(Apfloat value) {
    return Rational.of(
        new BigDecimal(value.toString(), new MathContext(DIGITS, RoundingMode.HALF_EVEN)));
  }

  /**
   * A vector exactly along another, of length 1 exactly if that is possible, and otherwise to
   * twenty digits.
   */
  public static Vector unit(Vector vector) {
    Vector direction = vector.direction();
    Rational squared = direction.dot(direction);
    Rational length = sqrt(squared);
    return direction
        .times(length.times(length).equals(squared) ? length.inverse() : rounded(length.inverse()))
        .reduced();
  }
}
