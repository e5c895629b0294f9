package org.septum.model.offset;

import java.util.List;
import org.septum.geometry.Rational;
import org.septum.model.shape.Faceting;
import org.septum.model.shape.Operators;
import org.septum.model.shape.Shape;

/** The shapes that are made by sweeping a distance from another, which must be bounded. */
public final class Offsets {
  /** The sides of a sheet that are thickened. */
  public enum Side {
    BOTH,
    FRONT,
    BACK
  }

  private Offsets() {}

  /**
   * Grown or, by a negative distance, shrunk, with round corners whose faces are named {@code
   * round}.
   */
  public static Shape round(Shape shape, Rational by, Faceting faceting) {
    return new Offset(shape, Sweep.offset(by, faceting.around(nonZero(by), 1)));
  }

  /** The same with mitred corners. */
  public static Shape sharp(Shape shape, Rational by) {
    nonZero(by);
    return new Offset(shape, Sweep.offset(by, 0));
  }

  /** Sheets as a solid of a thickness, with faces {@code front}, {@code back} and {@code rim}. */
  public static Shape thicken(Shape sheets, Rational by, Side side) {
    return new Offset(
        sheets,
        new Sweep(
            Sweep.Kind.THICKEN,
            side == Side.BOTH ? positive(by).dividedBy(Rational.of(2)) : positive(by),
            0,
            side != Side.BACK,
            side != Side.FRONT,
            List.of()));
  }

  /**
   * A solid's wall, which is left open at the faces of some names. Its new faces are named {@code
   * inner}.
   */
  public static Shape hollow(Shape solid, Rational wall, List<String> open) {
    return Operators.difference(
        List.of(
            solid,
            new Offset(
                solid,
                new Sweep(Sweep.Kind.CORE, positive(wall), 0, false, true, List.copyOf(open)))));
  }

  /** Wires as rods, with faces {@code side} and {@code end}. */
  public static Shape pipe(Shape wires, Rational radius, Faceting faceting) {
    return new Offset(
        wires,
        new Sweep(
            Sweep.Kind.PIPE,
            positive(radius),
            faceting.around(radius, 1),
            false,
            false,
            List.of()));
  }

  private static Rational nonZero(Rational distance) {
    if (distance.signum() == 0) {
      throw new IllegalArgumentException("the distance must not be zero");
    }
    return distance.abs();
  }

  private static Rational positive(Rational distance) {
    if (distance.signum() <= 0) {
      throw new IllegalArgumentException("the thickness or radius must be positive");
    }
    return distance;
  }
}
