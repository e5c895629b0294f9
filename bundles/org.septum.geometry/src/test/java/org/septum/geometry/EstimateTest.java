package org.septum.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EstimateTest {
  private record Known(Estimate estimate, Rational value) {}

  private static Rational exactly(double value) {
    return Rational.of(new BigDecimal(value));
  }

  /** Each step takes earlier results, so cancellation and doubt build up. */
  @Property(tries = 200, seed = "1")
  void theTrueValueIsWithinTheRadius(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = List.of(1.0, 1e-9, 1e40, 1e-150).get(random.nextInt(4));
    List<Known> known = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      double value = scale * (1 + random.nextDouble() * Math.pow(10, -random.nextInt(16)));
      known.add(new Known(Estimate.of(value), exactly(value)));
    }
    for (int step = 0; step < 12; step++) {
      Known a = known.get(random.nextInt(known.size()));
      Known b = known.get(random.nextInt(known.size()));
      Known c = known.get(random.nextInt(known.size()));
      Known next =
          switch (b.value.signum() == 0 ? 0 : random.nextInt(4)) {
            case 0 -> new Known(a.estimate.plus(b.estimate), a.value.plus(b.value));
            case 1 -> new Known(a.estimate.minus(b.estimate), a.value.minus(b.value));
            case 2 -> new Known(a.estimate.over(b.estimate), a.value.dividedBy(b.value));
            default ->
                new Known(
                    c.estimate.plusProduct(-1, a.estimate, b.estimate),
                    c.value.minus(a.value.times(b.value)));
          };
      Estimate found = next.estimate;
      assertThat(found.sign()).isIn(0, next.value.signum());
      if (Double.isFinite(found.high() + found.low() + found.radius())) {
        assertThat(next.value.minus(exactly(found.high())).minus(exactly(found.low())).abs())
            .isLessThanOrEqualTo(exactly(found.radius()));
        known.add(next);
      }
    }
  }

  @Property(tries = 300, seed = "2")
  void aConstructedPointHasTheNearestDoublesHoweverIllConditioned(@ForAll long seed) {
    Random random = new Random(seed);
    double tilt = Math.pow(10, -random.nextInt(16));
    double offset = random.nextBoolean() ? 0 : 4.5e6;
    Supplier<Point> point =
        () ->
            random.nextBoolean()
                ? Point.binary(
                    offset + random.nextDouble(), random.nextDouble(), tilt * random.nextDouble())
                : Point.decimal(
                    offset + random.nextInt(99999) / 1e5,
                    random.nextInt(99999) / 1e5,
                    tilt * random.nextInt(1, 99999));
    Supplier<Plane> plane = () -> Plane.through(point.get(), point.get(), point.get());
    for (Point made :
        List.of(
            Point.crossing(point.get(), point.get(), plane.get()),
            Point.meeting(
                plane.get(), plane.get().flipped(), Plane.along(point.get(), point.get(), 2)),
            Point.meeting(plane.get(), plane.get(), plane.get()))) {
      for (int axis = 0; axis < 3; axis++) {
        assertThat(made.get(axis)).isEqualTo(made.exact().approximate(axis));
      }
    }
  }

  @Test
  void aCrossingHalfwayBetweenTwoDoublesGoesToTheEvenOne() {
    Plane level = Plane.of(Point.binary(0, 0, 0), Vector.unit(2));
    double odd = Math.nextUp(1.0);
    assertThat(Point.crossing(Point.binary(1, 0, -1), Point.binary(odd, 0, 1), level).x())
        .isEqualTo(1);
    assertThat(
            Point.crossing(Point.binary(odd, 0, -1), Point.binary(Math.nextUp(odd), 0, 1), level)
                .x())
        .isEqualTo(Math.nextUp(odd));
  }

  @Test
  void aSideThatDoublesCannotTellNeedsNoIntegers() {
    Plane plane =
        Plane.through(Point.binary(1, 0, 0), Point.binary(0, 1, 0), Point.binary(0, 0, 1));
    long before = Fallbacks.SIDE.total();
    // The doubles nearest to these add up to just under 1.
    assertThat(plane.side(Point.binary(0.1, 0.2, 0.7))).isEqualTo(-1);
    assertThat(Fallbacks.SIDE.total()).isEqualTo(before);
    assertThat(plane.side(Point.decimal(0.1, 0.2, 0.7))).isZero();
    assertThat(Fallbacks.SIDE.total()).isEqualTo(before + 1);
  }
}
