package org.septum.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.septum.model.Sketch.box;
import static org.septum.model.Sketch.build;
import static org.septum.model.Sketch.summary;
import static org.septum.model.Sketch.v;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.septum.geometry.Affine;
import org.septum.geometry.Box;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.shape.Faceting;
import org.septum.model.shape.Operators;
import org.septum.model.shape.Shape;
import org.septum.model.shape.Shapes;

class ShapesTest {
  private static final Faceting TWELVE = Faceting.segments(12);
  private static final List<Vector> RING = List.of(v(1, 0, 0), v(2, 0, 0), v(2, 0, 1), v(1, 0, 1));

  private static void assertPart(Shape shape, double volume, Integer... cells) {
    PartSummary part = summary(shape);
    assertThat(part.cells()).containsExactly(cells);
    assertThat(part.volume()).isCloseTo(volume, within(1e-12));
  }

  /** A regular 12-gon of radius 1 has an area of exactly 3. */
  @Test
  void primitivesHaveTheirCellsAndVolumes() {
    assertPart(Shapes.cylinder(v(0, 0, 0), v(-1, -2, -2), Rational.ONE, TWELVE), 9, 0, 2, 3, 1);
    assertPart(
        Shapes.cone(v(0, 0, 2), v(0, 0, 0), Rational.ONE, Rational.ZERO, TWELVE), 2, 1, 1, 2, 1);
    assertPart(Shapes.sphere(v(1, 1, 1), Rational.ONE, Faceting.segments(4)), 4.0 / 3, 0, 0, 1, 1);
    assertPart(
        Shapes.torus(v(0, 0, 0), v(1, 1, 0), Rational.of(3), Rational.ONE, TWELVE), 54, 0, 0, 1, 1);
    assertPart(
        Shapes.revolve(RING, Vector.ZERO, v(0, 0, 1), Rational.of(360), TWELVE), 9, 0, 4, 4, 1);
    assertPart(
        Shapes.revolve(RING, Vector.ZERO, v(0, 0, -1), Rational.of(270), TWELVE),
        6.75,
        8,
        12,
        6,
        1);
    assertPart(
        Shapes.revolve(
            List.of(v(0, 0, 0), v(1, 0, 0), v(0, 0, 2)),
            Vector.ZERO,
            v(0, 0, 1),
            Rational.of(180),
            TWELVE),
        1,
        4,
        6,
        4,
        1);
    assertPart(
        Shapes.extrude(
            List.of(v(0, 0, 0), v(0, 4, 0), v(4, 4, 0), v(4, 0, 0)),
            List.of(List.of(v(1, 1, 0), v(2, 1, 0), v(1, 2, 0))),
            v(1, 0, 2)),
        31,
        14,
        21,
        9,
        1);
    assertPart(Shapes.disc(v(0, 0, 0), v(1, 2, 3), Rational.ONE, TWELVE), 0, 0, 1, 1, 0);
    assertPart(
        Shapes.polyline(List.of(v(0, 0, 0), v(1, 0, 0), v(2, 0, 0), v(2, 1, 0))), 0, 4, 3, 0, 0);
  }

  @Test
  void aPartialTurnGoesByTheRightHandRule() {
    Box bounds =
        build(Shapes.revolve(RING, Vector.ZERO, v(0, 0, -1), Rational.of(90), TWELVE))
            .complex()
            .outside()
            .bounds();
    assertThat(bounds).isEqualTo(new Box(0, -2, 0, 2, 0, 1));
  }

  @Test
  void coaxialPrimitivesMateWithoutSlivers() {
    Assembly assembly =
        build(
            Shapes.revolve(RING, Vector.ZERO, v(0, 0, 1), Rational.of(360), TWELVE),
            Shapes.cylinder(v(0, 0, 1), v(0, 0, 0), Rational.ONE, TWELVE));
    assertThat(assembly.regions()).hasSize(2);
    assertThat(assembly.contacts().get(0).area())
        .isCloseTo(24 * Math.sin(Math.PI / 12), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.02, 0, 0, 23", "0, 0, 0.01, 0, 23", "0, 0, 0, 7, 52", "60, 0.02, 0, 7, 60"})
  void theStrictestLimitHolds(
      int segments, double chord, double relative, double angle, int expected) {
    Faceting faceting =
        new Faceting(
            segments, Rational.decimal(chord), Rational.decimal(relative), Rational.decimal(angle));
    List<Point> rim =
        build(Shapes.disc(Vector.ZERO, v(1, 1, 1), Rational.of(2), faceting))
            .complex()
            .edges()
            .get(0)
            .points();
    assertThat(rim)
        .hasSize(expected + 1)
        .allMatch(point -> Math.abs(point.exact().length() - 2) < 1e-15);
  }

  @Test
  void aMirroredSolidStaysSolid() {
    Assembly assembly =
        build(box(1, 0, 0, 2, 1, 1).transformed(Affine.mirror(Vector.ZERO, v(1, 0, 0))));
    assertThat(assembly.regions().get(0).windings().get(0)).isEqualTo(1);
  }

  @Test
  void clippingKeepsMembersAndAddsNoStructure() {
    List<Affine> steps =
        IntStream.range(0, 4).mapToObj(i -> Affine.translation(v(2 * i, 0, 0))).toList();
    Assembly assembly =
        build(
            box(0, 0, 0, 1, 1, 1)
                .repeated(steps)
                .clipped(
                    Operators.sum(List.of(box(0, 0, 0, 2.5, 1, 1), box(2.5, 0, 0, 4.5, 1, 1)))));
    assertThat(
            assembly.regions().stream()
                .map(region -> assembly.members(region) + " " + region.measure()))
        .containsExactly("[a/1] 1.0", "[a/2] 1.0", "[a/3] 0.5");
    assertThat(assembly.complex().cellCounts()).containsExactly(24, 36, 18, 3);
  }

  @Test
  void manyMembersAreClippedByALargeShape() {
    Shape ball = Shapes.sphere(Vector.ZERO, Rational.of(2), Faceting.segments(48));
    List<Affine> levels =
        IntStream.range(-3, 4).mapToObj(i -> Affine.translation(v(0, 0, 0.7 * i))).toList();
    Assembly assembly =
        build(ball, Shapes.plane(Vector.ZERO, v(0, 0, 1)).repeated(levels).clipped(ball));
    assertThat(assembly.complex().cellCounts()).containsExactly(0, 5, 11, 6);
  }

  @Test
  void badOutlinesAreRefusedWithTheirPlace() {
    assertThatThrownBy(
            () ->
                build(
                    Shapes.polygon(
                        List.of(v(0, 0, 0), v(1, 0, 0), v(1, 1, 0), v(0, 1, 0.5)), List.of())))
        .hasMessageContainingAll("one plane", "(0, 1, 0.5)");
    assertThatThrownBy(
            () ->
                build(
                    Shapes.polygon(
                        List.of(v(0, 0, 0), v(2, 2, 0), v(2, 0, 0), v(0, 2, 0)), List.of())))
        .hasMessageContainingAll("crosses itself", "(1, 1, 0)");
    assertThatThrownBy(
            () -> build(Shapes.revolve(RING, v(1.5, 0, 0), v(0, 0, 1), Rational.of(360), TWELVE)))
        .hasMessageContaining("one side of the axis");
  }
}
