package org.septum.geology;

import java.util.Random;
import java.util.function.Function;
import org.septum.geometry.Irrationals;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;
import org.septum.model.spi.Arguments;

/**
 * The orientation of some planes, in degrees.
 *
 * @param direction of steepest descent, clockwise from north
 * @param fisher the concentration of their normals about the mean: 0 for any direction, and
 *     infinite for none other
 */
record Attitude(Rational dip, Rational direction, double fisher) {
  Attitude {
    if (dip.signum() < 0 || dip.compareTo(Rational.of(90)) > 0 || fisher < 0) {
      throw new IllegalArgumentException(
          "'dip' is from 0 to 90 degrees, and 'fisher' must not be negative");
    }
  }

  static Attitude of(Arguments in, double otherwise) {
    return new Attitude(
        in.number("dip", Rational.ZERO),
        in.number("dip_direction", Rational.ZERO),
        in.real("fisher", otherwise));
  }

  /** The mean normal, which points up, and for an upright plane along the direction. */
  Vector normal() {
    Irrationals.Turn tilt = Irrationals.turn(dip);
    Irrationals.Turn bearing = Irrationals.turn(direction);
    return Vector.of(tilt.sin().times(bearing.sin()), tilt.sin().times(bearing.cos()), tilt.cos());
  }

  /** A level direction in the mean plane. */
  Vector strike() {
    return Vector.of(
        Irrationals.turn(direction).cos().negate(),
        Irrationals.turn(direction).sin(),
        Rational.ZERO);
  }

  /** Draws normals. */
  Function<Random, Spot> sampler() {
    Spot mean = Spot.of(Point.of(normal()));
    Spot level = Spot.of(Point.of(strike()));
    return random -> {
      double share = random.nextDouble();
      double cosine =
          fisher == 0
              ? 1 - 2 * share
              : Math.max(-1, 1 + StrictMath.log1p(share * StrictMath.expm1(-2 * fisher)) / fisher);
      double around = random.nextDouble(2 * Math.PI);
      return mean.times(cosine)
          .plus(
              level
                  .times(StrictMath.cos(around))
                  .plus(mean.cross(level).times(StrictMath.sin(around)))
                  .times(Math.sqrt(1 - cosine * cosine)));
    };
  }
}
