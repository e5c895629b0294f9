package org.septum.geology;

import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.geometry.Box;
import org.septum.geometry.Irrationals;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;
import org.septum.model.shape.Evaluator;
import org.septum.model.shape.Extent;
import org.septum.model.shape.Shape;
import org.septum.model.shape.Shapes;
import org.septum.model.spi.Arguments;
import org.septum.model.spi.Parameter;
import org.septum.model.spi.ShapeType;

/**
 * A set of planes without end, each a member.
 *
 * @param persistence the share of each plane that is open, as squares of the side {@code length}
 */
record Joints(
    Attitude attitude,
    Vector through,
    Spacing spacing,
    double persistence,
    Rational length,
    long seed)
    implements Shape {
  static final ShapeType TYPE =
      ShapeType.of(
          "joints",
          "a set of parallel or scattered planes",
          Joints::read,
          Parameter.required("dip", Parameter.Type.NUMBER),
          Parameter.required("dip_direction", Parameter.Type.NUMBER),
          Parameter.optional("through", Parameter.Type.VECTOR),
          Parameter.optional("spacing", Parameter.Type.NUMBER).startingAs("1"),
          Parameter.optional("offsets", Parameter.Type.NUMBERS),
          Parameter.choice("distribution", "regular", "uniform", "exponential", "lognormal"),
          Parameter.optional("deviation", Parameter.Type.NUMBER),
          Parameter.optional("fisher", Parameter.Type.NUMBER),
          Parameter.optional("persistence", Parameter.Type.NUMBER),
          Parameter.optional("length", Parameter.Type.NUMBER),
          Parameter.optional("seed", Parameter.Type.INTEGER),
          Parameter.optional("within", Parameter.Type.SHAPE),
          Parameter.optional("stop", Parameter.Type.SHAPES));

  private static final int MOST_SQUARES = 1_000_000;

  Joints {
    if (!(persistence > 0 && persistence <= 1) || (persistence < 1 && length.signum() <= 0)) {
      throw new IllegalArgumentException(
          "'persistence' is above 0 and at most 1, and below 1 needs a positive 'length' or a"
              + " 'spacing'");
    }
  }

  private static Shape read(Arguments in) {
    Rational mean = in.number("spacing", Rational.ZERO);
    Joints joints =
        new Joints(
            Attitude.of(in, Double.POSITIVE_INFINITY),
            in.has("through") ? in.vector("through") : Vector.ZERO,
            new Spacing(
                in.numbers("offsets"),
                mean,
                in.choice("distribution", "regular"),
                in.real("deviation", mean.doubleValue() / 4)),
            in.real("persistence", 1),
            in.number("length", mean.times(Rational.of(2))),
            in.integer("seed", 1));
    if (in.has("stop") && !in.has("within")) {
      throw new IllegalArgumentException(
          "joints that 'stop' need 'within', the solid that they are in");
    }
    return in.has("stop")
        ? new StoppedJoints(joints, in.shape("within"), in.shapes("stop"))
        : in.has("within") ? joints.clipped(in.shape("within")) : joints;
  }

  /** The same set with other draws and, unless its offsets are listed, another start. */
  Joints redrawn(int number) {
    Random random = Draws.stream(seed, number, 3);
    return new Joints(
        attitude,
        through.plus(
            attitude.normal().times(spacing.mean().times(Draws.shortened(random.nextDouble())))),
        spacing,
        persistence,
        length,
        random.nextLong());
  }

  @Override
  public boolean isBounded() {
    return false;
  }

  @Override
  public Extent extent(Evaluator evaluator) {
    return new Extent(
        Box.EMPTY,
        Stream.concat(Stream.of(Rational.ZERO), spacing.offsets().stream())
            .map(
                offset ->
                    new Extent.Flat(
                        through.plus(attitude.normal().times(offset)), attitude.normal()))
            .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Vector mean = attitude.normal();
    DoubleSummaryStatistics heights =
        IntStream.range(0, 8)
            .mapToDouble(i -> window.corner(i).exact().minus(through).dot(mean).doubleValue())
            .summaryStatistics();
    boolean scattered = Double.isFinite(attitude.fisher());
    // A scattered plane can lean in from outside the window.
    double margin = scattered ? window.diagonal() : 0;
    List<Map.Entry<Integer, Rational>> offsets =
        List.copyOf(
            spacing.between(heights.getMin() - margin, heights.getMax() + margin, seed).entrySet());
    Function<Random, Spot> normals = attitude.sampler();
    return evaluator
        .workers()
        .map(
            offsets.size(),
            i -> {
              Random random = Draws.stream(seed, offsets.get(i).getKey(), 2);
              Vector normal =
                  scattered ? Draws.onGrid(normals.apply(random), -20).point().exact() : mean;
              Vector point = through.plus(mean.times(offsets.get(i).getValue()));
              Figure whole = evaluator.figures(Shapes.plane(point, normal), window).get(0);
              return (persistence == 1 || whole.patches().isEmpty()
                      ? whole
                      : squares(whole, point, normal, random))
                  .asMember(String.valueOf(offsets.get(i).getKey()));
            })
        .stream()
        .filter(figure -> !figure.patches().isEmpty())
        .toList();
  }

  /** The open squares of a grid that lies along the strike, shifted at random. */
  private Figure squares(Figure whole, Vector point, Vector normal, Random random) {
    Vector down = Irrationals.unit(attitude.strike().cross(normal)).times(length);
    Vector level = Irrationals.unit(normal.cross(down)).times(length);
    Vector origin =
        point
            .plus(down.times(Draws.shortened(random.nextDouble())))
            .plus(level.times(Draws.shortened(random.nextDouble())));
    Function<Vector, IntSummaryStatistics> range =
        side ->
            whole.patches().get(0).rings().get(0).stream()
                .mapToInt(
                    corner ->
                        (int)
                            Math.floor(
                                corner
                                    .exact()
                                    .minus(origin)
                                    .dot(side)
                                    .dividedBy(side.dot(side))
                                    .doubleValue()))
                .summaryStatistics();
    IntSummaryStatistics rows = range.apply(down);
    IntSummaryStatistics columns = range.apply(level);
    if ((rows.getMax() + 1.0 - rows.getMin()) * (columns.getMax() + 1.0 - columns.getMin())
        > MOST_SQUARES) {
      throw new ModelException(
          "a joint would have more than " + MOST_SQUARES + " squares; give a larger 'length'");
    }
    long key = random.nextLong();
    Figure.Builder builder = new Figure.Builder();
    int label = builder.label(Label.of(Role.SHEET));
    BiFunction<Integer, Integer, Point> corner =
        (row, column) ->
            Point.of(
                origin
                    .plus(down.times(Rational.of(row)))
                    .plus(level.times(Rational.of(column)))
                    .reduced());
    IntStream.rangeClosed(rows.getMin(), rows.getMax())
        .forEach(
            row ->
                IntStream.rangeClosed(columns.getMin(), columns.getMax())
                    .filter(column -> Draws.stream(key, row, column).nextDouble() < persistence)
                    .forEach(
                        column ->
                            builder.add(
                                Patch.convex(
                                    whole.patches().get(0).plane(),
                                    label,
                                    corner.apply(row, column),
                                    corner.apply(row + 1, column),
                                    corner.apply(row + 1, column + 1),
                                    corner.apply(row, column + 1)))));
    return builder.build();
  }
}
