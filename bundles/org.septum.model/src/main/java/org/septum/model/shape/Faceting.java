package org.septum.model.shape;

import java.util.List;
import org.septum.geometry.Rational;
import org.septum.model.diagnostic.ModelException;

/**
 * How finely a curved primitive is divided. The strictest of the limits that are given holds.
 *
 * @param segments around a full circle, or 0
 * @param chord the largest gap between a facet and the true surface, or 0
 * @param relative the same as a fraction of the radius, or 0
 * @param angle the largest turn from one facet to the next, in degrees, or 0
 */
public record Faceting(int segments, Rational chord, Rational relative, Rational angle) {
  public static final int MOST_SEGMENTS = 100_000;
  public static final Faceting DEFAULT = segments(32);

  public Faceting {
    if (segments != 0 && (segments < 3 || segments > MOST_SEGMENTS)) {
      throw new IllegalArgumentException("segments must be from 3 to " + MOST_SEGMENTS);
    }
    if (chord.signum() < 0
        || relative.signum() < 0
        || angle.signum() < 0
        || segments + chord.signum() + relative.signum() + angle.signum() == 0) {
      throw new IllegalArgumentException("chord, relative and angle must be positive");
    }
  }

  public static Faceting segments(int count) {
    return new Faceting(count, Rational.ZERO, Rational.ZERO, Rational.ZERO);
  }

  /**
   * The segments around a circle.
   *
   * @param directions 2 if the surface curves two ways, so that both gaps add up
   */
  public int around(Rational radius, int directions) {
    double count = Math.max(3, segments);
    for (Rational gap : List.of(chord.dividedBy(radius), relative)) {
      if (gap.signum() > 0) {
        count =
            Math.max(
                count,
                Math.ceil(
                    Math.PI
                        / (2
                            * StrictMath.asin(
                                Math.sqrt(Math.min(1, gap.doubleValue() / directions / 2))))));
      }
    }
    if (angle.signum() > 0) {
      count = Math.max(count, -Rational.of(-360).dividedBy(angle).floor().doubleValue());
    }
    if (count > MOST_SEGMENTS) {
      throw new ModelException(
          "the limits ask for more than " + MOST_SEGMENTS + " segments around a circle");
    }
    return (int) count;
  }
}
