package org.septum.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.septum.geometry.Box;
import org.septum.geometry.Rational;
import org.septum.geometry.Spot;
import org.septum.geometry.Sum;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;
import org.septum.model.shape.Evaluator;
import org.septum.model.shape.Faceting;
import org.septum.model.shape.Packing;

class PackingTest {
  private static Packing packing(double fraction, boolean periodic, int axis, double length) {
    return new Packing(
        Vector.ZERO,
        Vector.of(1, 1, 1),
        Rational.decimal(length > 0 ? 0.04 : 0.12),
        fraction,
        0.01,
        periodic,
        axis,
        length,
        1,
        Faceting.segments(8));
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, false, -1, 0",
    "0.35, true, -1, 0",
    "0.6, true, 2, 0",
    "0.4, false, 0, 0",
    "0.08, true, -1, 0.4"
  })
  void theyFillTheirFractionWithoutTouching(
      double fraction, boolean periodic, int axis, double length) {
    Assembly assembly = Sketch.build(packing(fraction, periodic, axis, length));
    assertThat(assembly.summaries().get(0).volume())
        .isCloseTo(fraction, within(axis < 0 ? 0.004 : 0.021));
    assertThat(assembly.contacts()).isEmpty();
    assertThat(new Box(0, 0, 0, 1, 1, 1).contains(assembly.complex().outside().bounds())).isTrue();
    for (int wall = 0; wall < 3; wall++) {
      int across = wall;
      DoubleUnaryOperator area =
          at ->
              Sum.of(
                  assembly.complex().faces(),
                  face ->
                      face.bounds().min(across) == at && face.bounds().max(across) == at
                          ? face.measure()
                          : 0);
      assertThat(area.applyAsDouble(0)).isCloseTo(area.applyAsDouble(1), within(1e-12));
      assertThat(area.applyAsDouble(0) > 0).isEqualTo(periodic || wall == axis);
    }
  }

  @Test
  void spheresKeepTheirGap() {
    List<Spot> centres =
        new Evaluator(Workers.SERIAL)
            .figures(packing(0.2, false, -1, 0), Box.EMPTY).stream()
                .map(
                    ball ->
                        Spot.of(ball.bounds().corner(0))
                            .toward(Spot.of(ball.bounds().corner(7)), 0.5))
                .toList();
    assertThat(centres)
        .hasSizeGreaterThan(30)
        .allMatch(
            one -> centres.stream().allMatch(other -> one == other || one.distance(other) >= 0.25));
  }

  @Test
  void aFractionThatCannotBeReachedIsRefused() {
    assertThatThrownBy(() -> Sketch.build(packing(0.7, true, -1, 0)))
        .hasMessageContaining("lower the fraction");
  }
}
