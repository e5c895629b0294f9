package org.septum.geology;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.septum.geometry.Rational;
import org.septum.geometry.Spot;

/** Random numbers that are the same on every platform, and short enough to compute with exactly. */
final class Draws {
  private Draws() {}

  /**
   * A generator of its own for each list of numbers, so that one joint does not depend on how many
   * others are made.
   */
  static Random stream(long... numbers) {
    return new Random(
        Arrays.stream(numbers)
            .reduce(0, (state, number) -> new SplittableRandom(31 * state + number).nextLong()));
  }

  /** With the given mean, and the given standard deviation. */
  static double logNormal(Random random, double mean, double deviation) {
    double variance = StrictMath.log1p(deviation * deviation / (mean * mean));
    return mean * StrictMath.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2);
  }

  /** The nearest multiple of a power of two. */
  static Spot onGrid(Spot spot, int exponent) {
    return new Spot(
        Math.scalb(Math.rint(Math.scalb(spot.x(), -exponent)), exponent),
        Math.scalb(Math.rint(Math.scalb(spot.y(), -exponent)), exponent),
        Math.scalb(Math.rint(Math.scalb(spot.z(), -exponent)), exponent));
  }

  static Rational shortened(double value) {
    return Rational.of(new BigDecimal(value, new MathContext(7)));
  }
}
