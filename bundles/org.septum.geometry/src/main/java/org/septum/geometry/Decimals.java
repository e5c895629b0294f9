package org.septum.geometry;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people read them, in every locale. */
public final class Decimals {
  private Decimals() {}

  /** The value to at most so many significant digits, with an exponent only if it is extreme. */
  public static String brief(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -5 && exponent < 12
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
