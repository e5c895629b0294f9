package org.septum.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.septum.model.Sketch.anything;
import static org.septum.model.Sketch.at;
import static org.septum.model.Sketch.box;
import static org.septum.model.Sketch.build;
import static org.septum.model.Sketch.model;
import static org.septum.model.Sketch.solid;
import static org.septum.model.Sketch.summary;
import static org.septum.model.Sketch.v;
import static org.septum.model.shape.Operators.boundary;
import static org.septum.model.shape.Operators.cellsWhere;
import static org.septum.model.shape.Operators.closure;
import static org.septum.model.shape.Operators.complement;
import static org.septum.model.shape.Operators.difference;
import static org.septum.model.shape.Operators.enclosed;
import static org.septum.model.shape.Operators.interior;
import static org.septum.model.shape.Operators.intersection;
import static org.septum.model.shape.Operators.product;
import static org.septum.model.shape.Operators.regularize;
import static org.septum.model.shape.Operators.simplify;
import static org.septum.model.shape.Operators.subtraction;
import static org.septum.model.shape.Operators.sum;
import static org.septum.model.shape.Operators.union;
import static org.septum.model.shape.Operators.xor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.septum.complex.Cell;
import org.septum.geometry.Affine;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Sum;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.shape.Faceting;
import org.septum.model.shape.Shape;
import org.septum.model.shape.Shapes;

class AlgebraTest {
  private static final Shape ROOM = box(-3, -3, -3, 7, 7, 7);

  /** No cell of their overlay is in one alone. */
  private static void assertSamePoints(Shape left, Shape right) {
    Assembly both = Assembly.of(model(left, right), Workers.SERIAL);
    for (int dimension = 0; dimension < 4; dimension++) {
      assertThat(both.complex().cells(dimension)).allMatch(cell -> both.parts(cell).size() != 1);
    }
  }

  private static void assertSameCells(Shape left, Shape right) {
    assertSamePoints(left, right);
    assertThat(summary(left).cells()).isEqualTo(summary(right).cells());
  }

  private static Shape or(Shape... shapes) {
    return union(List.of(shapes));
  }

  private static Shape and(Shape... shapes) {
    return intersection(List.of(shapes));
  }

  private static Shape not(Shape shape) {
    return difference(List.of(ROOM, shape));
  }

  @Property(tries = 40, seed = "1")
  void regularSolidsFormABooleanAlgebra(@ForAll long seed) {
    Random random = new Random(seed);
    Shape a = solid(random);
    Shape b = solid(random);
    Shape c = solid(random);
    assertSameCells(or(a, a), a);
    assertSameCells(and(a, a), a);
    assertSameCells(or(a, b), or(b, a));
    assertSameCells(and(a, b), and(b, a));
    assertSamePoints(or(or(a, b), c), or(a, or(b, c)));
    assertSamePoints(and(and(a, b), c), and(a, b, c));
    assertSamePoints(and(a, or(b, c)), or(and(a, b), and(a, c)));
    assertSamePoints(or(a, and(b, c)), and(or(a, b), or(a, c)));
    assertSamePoints(or(a, and(a, b)), a);
    assertSamePoints(and(a, or(a, b)), a);
    assertSamePoints(not(or(a, b)), and(not(a), not(b)));
    assertSamePoints(not(and(a, b)), or(not(a), not(b)));
    assertSamePoints(xor(List.of(a, b)), difference(List.of(or(a, b), and(a, b))));
  }

  @Property(tries = 60, seed = "2")
  void flatSolidsWithTheSamePointsGetTheSameCells(@ForAll long seed) {
    Random random = new Random(seed);
    List<Shape> flat =
        Stream.generate(() -> solid(random))
            .filter(shape -> summary(shape).cells().get(0) > 0)
            .limit(3)
            .toList();
    assertSameCells(
        and(flat.get(0), or(flat.get(1), flat.get(2))),
        or(and(flat.get(0), flat.get(1)), and(flat.get(0), flat.get(2))));
    assertSameCells(simplify(regularize(sum(flat))), union(flat));
  }

  @Property(tries = 50, seed = "3")
  void interiorClosureAndBoundaryObeyTheirLaws(@ForAll long seed) {
    Random random = new Random(seed);
    Shape x = sum(List.of(subtraction(List.of(solid(random), anything(random))), anything(random)));
    Shape y = anything(random);
    assertSamePoints(interior(interior(x)), interior(x));
    assertSamePoints(closure(closure(x)), closure(x));
    assertSamePoints(boundary(x), subtraction(List.of(closure(x), interior(x))));
    assertSamePoints(closure(sum(List.of(x, y))), sum(List.of(closure(x), closure(y))));
    assertSamePoints(interior(product(List.of(x, y))), product(List.of(interior(x), interior(y))));
    assertSamePoints(complement(closure(complement(x))), interior(x));
    assertSamePoints(boundary(complement(x)), boundary(x));
    assertSamePoints(regularize(x), closure(interior(x)));
    assertSamePoints(simplify(x), x);
    assertSameCells(simplify(simplify(x)), simplify(x));
    assertSamePoints(x.clipped(y), product(List.of(x, closure(y))));
  }

  /** A shape, and a direct test of whether it holds a point. */
  private record Known(Shape shape, Predicate<Point> holds) {}

  private static Known expression(Random random, int depth) {
    if (depth == 0) {
      int[] low = random.ints(3, 0, 3).toArray();
      int[] high = Arrays.stream(low).map(from -> from + 1 + random.nextInt(2)).toArray();
      return switch (random.nextInt(5)) {
        case 0 ->
            new Known(
                Shapes.halfspace(v(low[0], 1, 1), v(1, 1, 0)), p -> p.x() + p.y() <= low[0] + 1);
        case 1 -> new Known(Shapes.plane(v(0, 0, high[2]), v(0, 0, 1)), p -> p.z() == high[2]);
        case 2 ->
            new Known(
                Shapes.polyline(List.of(v(low[0], 0, 1), v(low[0], 3, 1))),
                p -> p.x() == low[0] && p.z() == 1 && p.y() >= 0 && p.y() <= 3);
        default ->
            new Known(
                box(low[0], low[1], low[2], high[0], high[1], high[2]),
                p ->
                    IntStream.range(0, 3).allMatch(i -> p.get(i) >= low[i] && p.get(i) <= high[i]));
      };
    }
    Known a = expression(random, depth - 1);
    Known b = expression(random, random.nextInt(depth));
    return switch (random.nextInt(6)) {
      case 0 -> new Known(product(List.of(a.shape, b.shape)), a.holds.and(b.holds));
      case 1 -> new Known(subtraction(List.of(a.shape, b.shape)), a.holds.and(b.holds.negate()));
      case 2 -> new Known(complement(simplify(a.shape)), a.holds.negate());
      case 3 ->
          new Known(
              cellsWhere(in -> in.in(0) == in.in(1), List.of(a.shape, b.shape)),
              p -> a.holds.test(p) == b.holds.test(p));
      default -> new Known(sum(List.of(a.shape, b.shape)), a.holds.or(b.holds));
    };
  }

  @Property(tries = 100, seed = "4")
  void pointsAgreeWithDirectEvaluation(@ForAll long seed) {
    Random random = new Random(seed);
    Known known = expression(random, 3);
    Assembly assembly = build(product(List.of(known.shape, ROOM)));
    for (int i = 0; i < 400; i++) {
      Point point = at(random.nextInt(9) / 2.0, random.nextInt(9) / 2.0, random.nextInt(9) / 2.0);
      assertThat(assembly.parts(assembly.subdivision().locate(point)).size())
          .as("%s", point)
          .isEqualTo(known.holds.test(point) ? 1 : 0);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 1e-10, 1e-11, 1e-12})
  void aCubeMeetsItsTurnedCopyInTwelveFaces(double radians) {
    Shape cube = box(-1, -1, -1, 1, 1, 1);
    Shape turned = cube;
    for (int axis = 0; axis < 3; axis++) {
      turned =
          turned.transformed(
              Affine.rotation(
                  Vector.unit(axis), Rational.decimal(Math.toDegrees(radians)), Vector.ZERO));
    }
    PartSummary both = summary(and(cube, turned));
    assertThat(both.cells().subList(2, 4)).containsExactly(12, 1);
    assertThat(both.volume()).isBetween(8 - 20 * radians, 8.0);
  }

  @Test
  void numbersDoNotGrowWithDepth() {
    Shape rest = box(-9, -9, -9, 9, 9, 9);
    List<Integer> bits = new ArrayList<>();
    for (int i = 1; i <= 20; i++) {
      rest =
          difference(
              List.of(
                  rest,
                  box(8, -20, -20, 20, 20, 20)
                      .transformed(
                          Affine.rotation(v(1, 3, 7), Rational.of(17L * i), Vector.ZERO))));
      if (i % 10 == 0) {
        bits.add(
            build(rest).complex().vertices().stream()
                .mapToInt(vertex -> vertex.point().exact().denominator().bitLength())
                .max()
                .orElseThrow());
      }
    }
    assertThat(bits.get(1)).isLessThan(bits.get(0) + 50).isLessThan(600);
  }

  @Test
  void unboundedOperandsMayMeetFarFromTheirPoints() {
    Shape wedge =
        and(
            Shapes.halfspace(Vector.ZERO, v(0, 0, -1)),
            Shapes.halfspace(v(0, 0, 1), v(1e-9, 0, 1)),
            Shapes.halfspace(Vector.ZERO, v(-1, 0, 0)),
            Shapes.halfspace(Vector.ZERO, v(0, -1, 0)),
            Shapes.halfspace(v(0, 2, 0), v(0, 1, 0)));
    assertThat(summary(wedge).volume()).isCloseTo(1e9, withinPercentage(1e-9));
    List<Shape> planes =
        Stream.of(v(1, 0, 0), v(0, 1, 0), v(0, 0, 1), v(1, 1, 1))
            .map(
                normal ->
                    Shapes.plane(normal.equals(v(1, 1, 1)) ? v(6, 0, 0) : Vector.ZERO, normal))
            .toList();
    assertThat(summary(enclosed(planes)).cells()).containsExactly(4, 6, 4, 1);
    assertThat(summary(product(planes.subList(0, 3))).cells()).containsExactly(1, 0, 0, 0);
    assertThatThrownBy(() -> build(product(planes.subList(0, 2))))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("'a'")
        .hasMessageContaining("clip");
  }

  @Test
  void curvedFacesAndEdgesAreWholeAgainAfterAUnion() {
    Shape rod = Shapes.cylinder(v(0, 0, 0), v(0, 0, 2), Rational.ONE, Faceting.DEFAULT);
    assertThat(summary(or(rod, and(rod, box(0, 0, 1, 2, 2, 3)))).cells())
        .containsExactly(0, 2, 3, 1);
    assertThat(summary(or(rod, rod.transformed(Affine.translation(v(0, 0, 1))))).cells())
        .containsExactly(0, 2, 3, 1);
  }

  @Test
  void facesKeepTheirNamesThroughOperators() {
    Shape plate = difference(List.of(box(0, 0, 0, 4, 4, 1), box(1, 1, -1, 2, 2, 2).named("slot")));
    Assembly assembly = build(simplify(closure(interior(plate))).clipped(box(0, 0, 0, 3, 4, 1)));
    BiFunction<String, String, Double> area =
        (part, face) ->
            Sum.of(
                assembly.cells(
                    CellSet.of("set", 2, new Filter.Of(part), new Filter.FaceNamed(face))),
                Cell::measure);
    assertThat(area.apply("a", "zmax")).isEqualTo(11);
    assertThat(area.apply("a", "slot.xmin")).isEqualTo(1);
    assertThat(area.apply("a", "slot")).isEqualTo(4);
  }

  @Test
  void anOpenSolidsBoundaryIsInactiveButKnowsItsOrigin() {
    Assembly assembly = build(interior(box(0, 0, 0, 1, 1, 1)));
    Cell top = assembly.subdivision().locate(at(0.5, 0.5, 1));
    assertThat(assembly.parts(top)).isEmpty();
    assertThat(assembly.origins(top))
        .singleElement()
        .matches(origin -> !origin.label().active() && origin.label().isNamed("zmax"));
  }
}
