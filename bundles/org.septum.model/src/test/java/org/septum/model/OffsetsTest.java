package org.septum.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.septum.model.Sketch.box;
import static org.septum.model.Sketch.build;
import static org.septum.model.Sketch.codes;
import static org.septum.model.Sketch.square;
import static org.septum.model.Sketch.summary;
import static org.septum.model.Sketch.v;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.septum.geometry.Affine;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.offset.Offsets;
import org.septum.model.shape.Faceting;
import org.septum.model.shape.Operators;
import org.septum.model.shape.Shape;
import org.septum.model.shape.Shapes;

class OffsetsTest {
  private static final Shape ELL =
      Operators.union(List.of(box(0, 0, 0, 4, 2, 2), box(0, 0, 0, 2, 4, 2)));
  private static final Affine TILT = Affine.rotation(v(1, 2, 3), Rational.of(37), Vector.ZERO);

  private static Rational n(double value) {
    return Rational.decimal(value);
  }

  private static Shape round(Shape shape, double by) {
    return Offsets.round(shape, n(by), Faceting.DEFAULT);
  }

  private static Shape rod(double radius, double height) {
    return Shapes.cylinder(v(0, 0, 0), v(0, 0, height), n(radius), Faceting.DEFAULT);
  }

  private static Shape sheet(Vector... corners) {
    return Shapes.polygon(List.of(corners), List.of());
  }

  /** Checks it as it is and tilted, and returns the cells of the first. */
  private static List<Integer> assertVolume(
      UnaryOperator<Shape> sweep, Shape shape, double volume, double percent) {
    List<Assembly> both =
        Stream.of(shape, shape.transformed(TILT)).map(each -> build(sweep.apply(each))).toList();
    for (Assembly assembly : both) {
      assertThat(assembly.summaries().get(0).volume()).isCloseTo(volume, withinPercentage(percent));
      assertThat(codes(assembly)).isEmpty();
    }
    assertThat(both.get(1).regions()).hasSameSizeAs(both.get(0).regions());
    return both.get(0).complex().cellCounts();
  }

  @Test
  void roundGrowthFollowsSteinersFormulaInEveryDimension() {
    double ball = 4 * Math.PI / 3 / 8;
    assertVolume(shape -> round(shape, 0.5), Shapes.points(List.of(v(1, 2, 3))), ball, 2.5);
    assertVolume(
        shape -> round(shape, 0.5),
        Shapes.polyline(List.of(v(0, 0, 0), v(0, 0, 4))),
        Math.PI + ball,
        1);
    assertVolume(shape -> round(shape, 0.5), square(0, 0, 2), 4 + Math.PI + ball, 1);
    assertThat(
            assertVolume(
                shape -> round(shape, 0.5), box(0, 0, 0, 1, 1, 1), 4 + 0.75 * Math.PI + ball, 0.5))
        .containsExactly(24, 24, 7, 1);
    assertVolume(
        shape -> round(shape, 0.5),
        rod(1, 2),
        2.25 * 2 * Math.PI + Math.PI + Math.PI * Math.PI / 4 + ball,
        1);
  }

  @Test
  void mitresKeepTheFaces() {
    assertThat(assertVolume(shape -> Offsets.sharp(shape, n(0.5)), ELL, 3 * 21, 1e-9))
        .containsExactly(12, 18, 8, 1);
    assertThat(assertVolume(shape -> Offsets.sharp(shape, n(-0.5)), ELL, 5, 1e-9))
        .containsExactly(12, 18, 8, 1);
    assertThat(assertVolume(shape -> Offsets.sharp(shape, n(0.5)), square(0, 0, 2), 9, 1e-9))
        .containsExactly(8, 12, 6, 1);
    assertThat(
            assertVolume(shape -> Offsets.sharp(shape, n(0.5)), rod(1, 2), 2.25 * 3 * Math.PI, 0.7))
        .containsExactly(0, 2, 3, 1);
    assertVolume(
        shape -> Offsets.sharp(shape, n(0.5)),
        Shapes.polyline(List.of(v(0, 0, 0), v(0, 0, 4), v(3, 0, 4))),
        8,
        1e-9);
  }

  @Test
  void aCurvedFaceStaysOneSmoothFace() {
    Shape ball = Shapes.sphere(v(0, 0, 0), n(1), Faceting.DEFAULT);
    double volume = summary(ball).volume();
    assertThat(assertVolume(shape -> round(shape, 1), ball, 8 * volume, 0.01))
        .containsExactly(0, 0, 1, 1);
    assertVolume(shape -> round(shape, -0.5), ball, volume / 8, 0.01);
  }

  @Test
  void holesCloseAndThinLimbsVanish() {
    Shape washer = Operators.difference(List.of(box(-3, -3, 0, 3, 3, 2), rod(0.3, 2)));
    assertThat(assertVolume(shape -> Offsets.sharp(shape, n(0.5)), washer, 147, 1e-6))
        .containsExactly(8, 12, 6, 1);
    assertVolume(
        shape -> Offsets.sharp(shape, n(-0.5)),
        Operators.union(List.of(box(-3, -3, -2, 3, 3, 0), rod(0.3, 5))),
        25,
        1e-6);
    assertVolume(
        shape -> round(shape, 0.6),
        Shapes.torus(v(0, 0, 0), v(0, 0, 1), n(1), n(0.5), Faceting.segments(12)),
        21.9,
        2);
    assertThat(
            assertVolume(
                shape -> round(shape, 0.5), washer, 72 + 60 + 14 * Math.PI / 4 + Math.PI / 6, 0.1))
        .endsWith(1);
  }

  @Test
  void outAndBackFilletsAndBackAndOutRounds() {
    assertVolume(
        shape -> round(round(shape, -0.5), 0.5),
        box(0, 0, 0, 2, 2, 2),
        4 + 0.75 * Math.PI + Math.PI / 6,
        0.5);
    assertThat(
            assertVolume(shape -> round(round(shape, 0.5), -0.5), box(0, 0, 0, 1, 2, 3), 6, 1e-6))
        .containsExactly(8, 12, 6, 1);
    // A fillet of 0.1073, less the 0.0018 that a ball rolling on the two edges takes from its ends.
    assertVolume(shape -> round(round(shape, 0.5), -0.5), ELL, 24.1055, 0.07);
  }

  @Test
  void aCoatingSharesItsPartsFaces() {
    Assembly assembly =
        build(rod(1, 2), Operators.difference(List.of(round(rod(1, 2), 0.1), rod(1, 2))));
    assertThat(assembly.regions()).hasSize(2);
    assertThat(assembly.contacts().get(0).area())
        .isEqualTo(build(rod(1, 2)).regions().get(0).boundaryArea());
  }

  @Test
  void sheetsAreMitredAtAnyBend() {
    Shape vee =
        Operators.sum(
            List.of(
                sheet(v(0, 0, 0), v(5, 0, 0), v(5, 1, 0), v(0, 1, 0)),
                sheet(v(0, 0, 0), v(0, 1, 0), v(3, 1, 4), v(3, 0, 4))));
    assertVolume(shape -> Offsets.thicken(shape, n(0.2), Offsets.Side.BOTH), vee, 2, 1e-9);
    assertVolume(shape -> Offsets.thicken(shape, n(0.2), Offsets.Side.FRONT), vee, 2 - 0.08, 1e-9);
    assertVolume(shape -> Offsets.thicken(shape, n(0.2), Offsets.Side.BACK), vee, 2 + 0.08, 1e-9);
    assertVolume(
        shape -> Offsets.thicken(Operators.boundary(shape), n(0.2), Offsets.Side.BOTH),
        box(0, 0, 0, 1, 1, 1),
        1.728 - 0.512,
        1e-9);
  }

  @Test
  void aWallReachesASlantedOpening() {
    assertThat(
            assertVolume(
                shape -> Offsets.hollow(shape, n(0.1), List.of("to")),
                rod(1, 2),
                summary(rod(1, 2)).volume() * (1 - 0.81 * 0.95),
                1e-6))
        .containsExactly(0, 4, 5, 1);
    Shape leaning =
        Shapes.extrude(
            List.of(v(0, 0, 0), v(4, 0, 0), v(4, 4, 0), v(0, 4, 0)), List.of(), v(3, 0, 4));
    assertThat(
            assertVolume(
                shape -> Offsets.hollow(shape, n(0.4), List.of("to")),
                leaning,
                64 - 3 * 3.2 * 3.6,
                1e-9))
        .containsExactly(16, 24, 11, 1);
    assertThatThrownBy(() -> build(Offsets.hollow(leaning, n(1), List.of("top"))))
        .hasMessageContaining("'top'");
  }

  @Test
  void aPipeHasItsSectionTimesItsLength() {
    double section = summary(rod(0.1, 1)).volume();
    UnaryOperator<Shape> pipe = shape -> Offsets.pipe(shape, n(0.1), Faceting.DEFAULT);
    assertVolume(
        pipe,
        Shapes.polyline(List.of(v(0, 0, 0), v(2, 0, 0), v(2, 1, 0), v(2, 4, 4))),
        8 * section,
        1e-6);
    assertVolume(
        pipe,
        Shapes.polyline(List.of(v(0, 0, 0), v(2, 0, 0), v(2, 1, 0), v(0, 1, 0), v(0, 0, 0))),
        6 * section,
        1e-6);
    assertVolume(pipe, Operators.skeleton(box(0, 0, 0, 2, 2, 2), 1), 23.3 * section, 2);
  }

  @Test
  void aConesTipIsMitredOrRounded() {
    Shape cone = Shapes.cone(v(0, 0, 0), v(0, 0, 4), n(3), n(0), Faceting.DEFAULT);
    double volume = summary(cone).volume();
    // Its inscribed sphere has the radius 1.5, its surface is 24 pi, and the third term is its mean
    // curvature.
    assertVolume(shape -> Offsets.sharp(shape, n(0.5)), cone, volume * Math.pow(2 / 1.5, 3), 0.5);
    assertVolume(shape -> round(shape, -0.5), cone, volume * Math.pow(1 / 1.5, 3), 0.5);
    assertVolume(
        shape -> round(shape, 0.5),
        cone,
        volume
            + 12 * Math.PI
            + 0.25 * Math.PI * (4 + 3 * (Math.PI - Math.atan2(4, 3)))
            + Math.PI / 6,
        0.6);
  }
}
