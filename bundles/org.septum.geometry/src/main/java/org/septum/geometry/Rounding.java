package org.septum.geometry;

import java.math.BigInteger;

/** Correct rounding of integer quotients to doubles. */
final class Rounding {
  /** The largest relative error of one rounding. */
  static final double UNIT = 0x1p-53;

  /** Added to every error bound, to cover what underflow loses. */
  static final double UNDERFLOW = 0x1p-900;

  private Rounding() {}

  /** The double nearest to a quotient with a positive denominator; never negative zero. */
  static double quotient(BigInteger numerator, BigInteger denominator) {
    if (numerator.bitLength() <= 53 && denominator.bitLength() <= 53) {
      return (double) numerator.longValue() / (double) denominator.longValue();
    }
    if (numerator.signum() == 0) {
      return 0;
    }
    BigInteger size = numerator.abs();
    int shift = 60 - size.bitLength() + denominator.bitLength();
    BigInteger[] division =
        shift >= 0
            ? size.shiftLeft(shift).divideAndRemainder(denominator)
            : size.divideAndRemainder(denominator.shiftLeft(-shift));
    // The lowest of some 60 bits records a remainder, so converting to 53 rounds only once.
    long bits = division[0].longValue() | division[1].signum();
    return Math.scalb((double) (numerator.signum() * bits), -shift) + 0.0;
  }
}
