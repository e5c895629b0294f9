package org.septum.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Property(tries = 500, seed = "1")
  void quotientsRoundToTheNearestDouble(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger top = new BigInteger(1 + random.nextInt(300), random);
    BigInteger bottom = new BigInteger(1 + random.nextInt(300), random).add(BigInteger.ONE);
    String digits =
        new BigDecimal(top).divide(new BigDecimal(bottom), new MathContext(400)).toString();
    assertThat(Rounding.quotient(top, bottom)).isEqualTo(Double.parseDouble(digits));
  }

  @Test
  void aDecimalIsNotItsDouble() {
    assertThat(Point.decimal(0.3, 0, 0))
        .isEqualTo(Point.of(Vector.of(0.1, 0, 0).plus(Vector.of(0.2, 0, 0))))
        .isNotEqualTo(Point.binary(0.3, 0, 0));
  }

  @Test
  void sinesAreExactWhereTheyCanBeAndSymmetric() {
    assertThat(Irrationals.turn(Rational.of(30)).sin()).isEqualTo(Rational.of(1, 2));
    assertThat(Irrationals.turn(Rational.of(-270)))
        .isEqualTo(new Irrationals.Turn(Rational.ZERO, Rational.ONE));
    assertThat(Irrationals.turn(Rational.of(17)).cos())
        .isEqualTo(Irrationals.turn(Rational.of(107)).sin());
    assertThat(Irrationals.sqrt(Rational.of(9, 49))).isEqualTo(Rational.of(3, 7));
  }

  @Test
  void aRotationKeepsItsAxisAndHasAnExactInverse() {
    Affine turn = Affine.rotation(Vector.of(1, 2, 3), Rational.of(17), Vector.of(1, 0, 0));
    assertThat(turn.apply(Vector.of(3, 4, 6))).isEqualTo(Vector.of(3, 4, 6));
    assertThat(turn.then(turn.inverse())).isEqualTo(Affine.IDENTITY);
  }

  @Test
  void aSliverFarFromTheOriginKeepsItsVolume() {
    Vector far = Vector.of(5e6, 5e6, 5e6);
    Point[] p =
        Stream.of(Vector.ZERO, Vector.of(1, 0, 0), Vector.of(0, 1, 0), Vector.of(0, 0, 6e-30))
            .map(corner -> Point.of(far.plus(corner)))
            .toArray(Point[]::new);
    Triangles surface =
        Triangles.of(
            List.of(p[0], p[2], p[1], p[0], p[1], p[3], p[1], p[2], p[3], p[2], p[0], p[3]));
    assertThat(Measures.volume(surface, surface.bounds())).isCloseTo(1e-30, withinPercentage(1e-9));
  }
}
