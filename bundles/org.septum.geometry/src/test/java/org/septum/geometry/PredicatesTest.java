package org.septum.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apfloat.Apint;
import org.junit.jupiter.api.Test;

/**
 * Each predicate against apfloat's exact fractions, on input within a few roundings of degenerate.
 */
class PredicatesTest {
  /** Fractions over one positive denominator, left unreduced since apfloat reduces slowly. */
  private record Offset(Apint[] numerators, Apint denominator) {
    Apint squares(int axes) {
      return Arrays.stream(numerators, 0, axes)
          .map(part -> part.multiply(part))
          .reduce(Apint.ZERO, Apint::add);
    }
  }

  private static Offset minus(Point a, Point b) {
    Apint over = new Apint(a.exact().denominator());
    Apint under = new Apint(b.exact().denominator());
    assertThat(List.of(over.signum(), under.signum())).containsOnly(1);
    return new Offset(
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    new Apint(a.exact().numerator(axis))
                        .multiply(under)
                        .subtract(new Apint(b.exact().numerator(axis)).multiply(over)))
            .toArray(Apint[]::new),
        over.multiply(under));
  }

  private static int determinant(Offset first, Offset second, Offset third) {
    Apint[] a = first.numerators;
    Apint[] b = second.numerators;
    Apint[] c = third.numerators;
    return IntStream.range(0, 3)
        .mapToObj(
            i ->
                a[i].multiply(
                    b[(i + 1) % 3]
                        .multiply(c[(i + 2) % 3])
                        .subtract(b[(i + 2) % 3].multiply(c[(i + 1) % 3]))))
        .reduce(Apint.ZERO, Apint::add)
        .signum();
  }

  /**
   * A binary, decimal or constructed point, at one of several scales and distances from the origin.
   */
  private static Supplier<Point> points(Random random) {
    double scale = Math.pow(10, List.of(0, 0, -8, 9, -120, 90).get(random.nextInt(6)));
    double offset = random.nextInt(3) == 0 ? 5e6 * scale : 0;
    DoubleSupplier value = () -> offset + scale * random.nextInt(1_000_000) / 1e6;
    Supplier<Point> binary =
        () -> Point.binary(value.getAsDouble(), value.getAsDouble(), value.getAsDouble());
    return () ->
        switch (random.nextInt(3)) {
          case 0 -> binary.get();
          case 1 -> Point.decimal(value.getAsDouble(), value.getAsDouble(), value.getAsDouble());
          default -> Point.centroid(binary.get(), binary.get(), binary.get());
        };
  }

  /**
   * The position itself, its doubles, or those moved by up to a million units in the last place.
   */
  private static Point nearly(Vector position, Random random) {
    Point point = Point.of(position);
    double units =
        random.nextInt(3) == 0 ? 0 : (random.nextInt(5) - 2) * Math.pow(4, random.nextInt(11));
    return random.nextInt(4) == 0
        ? point
        : Point.binary(
            point.x() + units * Math.ulp(point.x()),
            point.y(),
            point.z() - units * Math.ulp(point.z()));
  }

  private static Vector mix(Point from, Vector to, Random random) {
    return from.exact().plus(to.minus(from.exact()).times(Rational.of(random.nextInt(15) - 4, 7)));
  }

  @Property(tries = 300, seed = "1")
  void sideAndOrient3dAgreeWithFractions(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Point> points = points(random);
    Point a = points.get();
    Point b = points.get();
    Point c = points.get();
    Point d = nearly(mix(a, mix(b, c.exact(), random), random), random);
    int expected = determinant(minus(b, a), minus(c, a), minus(d, a));
    assertThat(Predicates.filteredOrient3d(a, b, c, d)).isIn(0, expected);
    assertThat(Predicates.exactOrient3d(a, b, c, d)).isEqualTo(expected);
    assertThat(Predicates.orient3d(b, a, c, d)).isEqualTo(-expected);
    assertThat(Plane.through(a, b, c).side(d)).isEqualTo(expected);
    assertThat(Plane.of(b, Plane.through(a, b, c).normal()).flipped().side(d)).isEqualTo(-expected);
  }

  @Property(tries = 300, seed = "2")
  void orient2dAgreesWithFractions(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Point> points = points(random);
    Point a = points.get();
    Point b = points.get();
    Point c = nearly(mix(a, b.exact(), random), random);
    for (int axis = 0; axis < 3; axis++) {
      int expected =
          determinant(
              minus(b, a), minus(c, a), minus(Point.of(Vector.unit(axis)), Point.binary(0, 0, 0)));
      assertThat(Predicates.filteredOrient2d(axis, a, b, c)).isIn(0, expected);
      assertThat(Predicates.orient2d(axis, a, b, c)).isEqualTo(expected);
    }
  }

  @Property(tries = 200, seed = "3")
  void inCircleAgreesWithFractions(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Point> points = points(random);
    Vector centre = points.get().exact();
    Vector spoke = points.get().exact().minus(centre);
    Point[] p = new Point[4];
    for (int i = 0; i < 4; i++) {
      p[i] = nearly(centre.plus(spoke), random);
      spoke = Vector.unit(2).cross(spoke);
    }
    Offset[] rows = new Offset[3];
    for (int i = 0; i < 3; i++) {
      Offset row = minus(p[i], p[3]);
      Apint scale = row.denominator;
      rows[i] =
          new Offset(
              new Apint[] {
                row.numerators[0].multiply(scale), row.numerators[1].multiply(scale), row.squares(2)
              },
              scale.multiply(scale));
    }
    int expected = determinant(rows[0], rows[1], rows[2]);
    assertThat(Predicates.filteredInCircle(2, p[0], p[1], p[2], p[3])).isIn(0, expected);
    assertThat(Predicates.inCircle(2, p[0], p[1], p[2], p[3])).isEqualTo(expected);
  }

  @Property(tries = 150, seed = "4")
  void inSphereAgreesWithDistancesFromTheCentre(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Point> points = points(random);
    Point centre = points.get();
    Vector spoke = points.get().exact().minus(centre.exact());
    IntFunction<Vector> onSphere =
        flips ->
            centre
                .exact()
                .plus(
                    Affine.scaling(
                            Vector.of(1 - 2 * (flips & 1), 1 - (flips & 2), 1 - (flips & 4) / 2.0))
                        .apply(spoke));
    Point[] corners =
        IntStream.of(0, 3, 5, 6).mapToObj(onSphere).map(Point::of).toArray(Point[]::new);
    Point point = nearly(onSphere.apply(7), random);
    Offset radius = minus(corners[0], centre);
    Offset reach = minus(point, centre);
    int expected =
        radius
                .squares(3)
                .multiply(reach.denominator.multiply(reach.denominator))
                .compareTo(
                    reach.squares(3).multiply(radius.denominator.multiply(radius.denominator)))
            * Predicates.orient3d(corners[0], corners[1], corners[2], corners[3]);
    assertThat(InSphere.filtered(corners, point)).isIn(0, expected);
    assertThat(InSphere.exact(corners, point)).isEqualTo(expected);
  }

  private static void assertTier(
      Fallbacks counter, int fallbacks, int sign, IntSupplier predicate) {
    long before = counter.total();
    assertThat(predicate.getAsInt()).isEqualTo(sign);
    assertThat(counter.total() - before).isEqualTo(fallbacks);
  }

  @Test
  void everyTierIsReached() {
    Point a = Point.decimal(0.1, 0, 0);
    Point b = Point.decimal(0, 0.1, 0);
    Point c = Point.decimal(0, 0, 0.1);
    Point far = Point.decimal(0.3, 0.7, 0.9);
    Point origin = Point.binary(0, 0, 0);
    Point within = Point.decimal(0.02, 0.03, 0.05);
    Plane plane = Plane.through(a, b, c);
    Point built = Point.crossing(origin, far, plane);
    assertTier(Fallbacks.SIDE, 0, 1, () -> plane.side(far));
    assertTier(Fallbacks.SIDE, 0, 0, () -> plane.side(built));
    assertTier(Fallbacks.SIDE, 1, 0, () -> plane.side(within));
    assertTier(Fallbacks.ORIENT_2D, 0, 1, () -> Predicates.orient2d(2, a, b, c));
    assertTier(Fallbacks.ORIENT_2D, 0, 0, () -> Predicates.orient2d(2, origin, built, far));
    assertTier(
        Fallbacks.ORIENT_2D, 1, 0, () -> Predicates.orient2d(2, origin, built.settled(), far));
    assertTier(Fallbacks.ORIENT_3D, 0, 1, () -> Predicates.orient3d(a, b, c, far));
    assertTier(Fallbacks.ORIENT_3D, 1, 0, () -> Predicates.orient3d(a, b, c, within));
    assertTier(Fallbacks.IN_CIRCLE, 0, 1, () -> Predicates.inCircle(2, a, b, c, within));
    assertTier(
        Fallbacks.IN_CIRCLE,
        1,
        0,
        () -> Predicates.inCircle(2, a, b, c, Point.decimal(0.1, 0.1, 0)));
  }
}
