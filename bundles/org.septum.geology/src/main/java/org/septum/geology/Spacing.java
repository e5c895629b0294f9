package org.septum.geology;

import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.septum.geometry.Rational;
import org.septum.model.diagnostic.ModelException;

/**
 * Where the planes of a joint set are along its normal.
 *
 * @param offsets if they are listed
 * @param mean else the distance between neighbours, on average
 * @param deviation the standard deviation of a uniform or log-normal one
 */
record Spacing(List<Rational> offsets, Rational mean, String distribution, double deviation) {
  static final int MOST = 100_000;

  Spacing {
    if (offsets.isEmpty() == (mean.signum() == 0) || mean.signum() < 0) {
      throw new IllegalArgumentException(
          "joints have either a positive 'spacing' or a list of 'offsets'");
    }
    if (deviation < 0
        || (distribution.equals("uniform") && deviation * Math.sqrt(3) > mean.doubleValue())) {
      throw new IllegalArgumentException(
          "'deviation' must not be negative, nor let a uniform spacing be so");
    }
    if (!offsets.isEmpty() && !distribution.equals("regular")) {
      throw new IllegalArgumentException("listed 'offsets' have no 'distribution'");
    }
  }

  /**
   * Those from one offset to another, by their numbers: the place in the list, or else the count
   * from offset 0.
   */
  NavigableMap<Integer, Rational> between(double low, double high, long seed) {
    NavigableMap<Integer, Rational> found = new TreeMap<>();
    IntStream.range(0, offsets.size()).forEach(i -> found.put(i + 1, offsets.get(i)));
    double step = mean.doubleValue();
    if (offsets.isEmpty()
        && ((high - low) / step > MOST
            || Math.max(high, -low) / step
                > (distribution.equals("regular") ? 1e9 : 10.0 * MOST))) {
      throw new ModelException(
          "there would be more than "
              + MOST
              + " joints; widen the spacing, or put 'through' near the rock");
    }
    if (offsets.isEmpty() && distribution.equals("regular")) {
      IntStream.rangeClosed((int) Math.floor(low / step), (int) Math.ceil(high / step))
          .forEach(number -> found.put(number, mean.times(Rational.of(number))));
    } else if (offsets.isEmpty()) {
      for (int way : new int[] {1, -1}) {
        Random random = Draws.stream(seed, way);
        double at = 0;
        for (int number = 0;
            way > 0 ? at <= high : at >= low;
            number += way, at += way * draw(random)) {
          if (at >= low && at <= high) {
            found.put(number, Draws.shortened(at));
          }
        }
      }
    }
    return found;
  }

  private double draw(Random random) {
    return Math.max(
        1e-3 * mean.doubleValue(),
        switch (distribution) {
          case "uniform" ->
              mean.doubleValue() + Math.sqrt(3) * deviation * (2 * random.nextDouble() - 1);
          case "exponential" -> -mean.doubleValue() * StrictMath.log1p(-random.nextDouble());
          default -> Draws.logNormal(random, mean.doubleValue(), deviation);
        });
  }
}
