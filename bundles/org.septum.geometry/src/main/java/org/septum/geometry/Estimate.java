package org.septum.geometry;

/**
 * A number known to about 30 digits: it is within {@code radius} of the sum of two doubles, of
 * which {@code low} is at most half a unit in the last place of {@code high}. This is the step
 * between a filter in doubles and integers. An overflow leaves something that is not a number,
 * which proves nothing.
 */
record Estimate(double high, double low, double radius) {
  static final Estimate ZERO = of(0);
  private static final Estimate UNKNOWN = new Estimate(0, 0, Double.NaN);

  /** Covers the roundings in working out a radius, and the low halves that it leaves out. */
  private static final double SAFETY = 1 + 0x1p-40;

  private static final double SPLITTER = 0x1p27 + 1;

  static Estimate of(double exact) {
    return new Estimate(exact, 0, 0);
  }

  private static Estimate sum(double first, double second, double radius) {
    double high = first + second;
    double absorbed = high - first;
    return new Estimate(high, (first - (high - absorbed)) + (second - absorbed), radius * SAFETY);
  }

  Estimate plus(Estimate other) {
    return plus(other.high, other.low, other.radius);
  }

  Estimate minus(Estimate other) {
    return plus(-other.high, -other.low, other.radius);
  }

  private Estimate plus(double otherHigh, double otherLow, double otherRadius) {
    double total = high + otherHigh;
    double absorbed = total - high;
    double lost = (high - (total - absorbed)) + (otherHigh - absorbed);
    double rounding = 4 * Rounding.UNIT * (Math.abs(low) + Math.abs(otherLow) + Math.abs(lost));
    return sum(total, lost + (low + otherLow), radius + otherRadius + rounding);
  }

  /** The exact difference of two doubles. */
  static Estimate difference(double first, double second) {
    return first == second ? ZERO : sum(first, -second, 0);
  }

  Estimate times(Estimate other) {
    return ZERO.plusProduct(1, this, other);
  }

  /**
   * Adds a product, or with the sign -1 takes it away. The factors are split in halves, as {@code
   * Math.fma} is very slow on a processor without it.
   */
  Estimate plusProduct(double sign, Estimate a, Estimate b) {
    if (a.isZero() || b.isZero()) {
      return this;
    }
    double product = a.high * b.high;
    double aUpper = SPLITTER * a.high - (SPLITTER * a.high - a.high);
    double aLower = a.high - aUpper;
    double bUpper = SPLITTER * b.high - (SPLITTER * b.high - b.high);
    double bLower = b.high - bUpper;
    double lost = aUpper * bUpper - product + aUpper * bLower + aLower * bUpper + aLower * bLower;
    // The low terms are rounded by eight squared units in all.
    return plus(
        sign * product,
        sign * (lost + (a.high * b.low + a.low * b.high)),
        0x1p-102 * Math.abs(product)
            + a.radius * (Math.abs(b.high) + b.radius)
            + b.radius * Math.abs(a.high)
            + Rounding.UNDERFLOW);
  }

  /** A first quotient, and a second of what that leaves over. */
  Estimate over(Estimate divisor) {
    double size = Math.abs(divisor.high);
    double doubt = Math.abs(divisor.low) + divisor.radius;
    if (!(doubt < size / 4)) {
      return UNKNOWN;
    }
    if (isZero()) {
      return ZERO;
    }
    double first = high / divisor.high;
    Estimate rest = plusProduct(-1, divisor, of(first));
    double second = rest.high / divisor.high;
    return sum(
        first,
        second,
        2 * (rest.radius + Math.abs(rest.low)) / size
            + Math.abs(second) * (2 * doubt / size + Rounding.UNIT)
            + Rounding.UNDERFLOW);
  }

  boolean isZero() {
    return high == 0 && radius == 0;
  }

  /** The sign if it is proved not to be zero, else 0. */
  int sign() {
    return Predicates.certain(high, (Math.abs(low) + radius) * SAFETY);
  }

  /** Whether {@link #high} is proved to be the nearest double. */
  boolean isRounded() {
    double reach = (Math.abs(low) + radius) * SAFETY;
    return high + reach == high && high - reach == high && Double.isFinite(high);
  }
}
