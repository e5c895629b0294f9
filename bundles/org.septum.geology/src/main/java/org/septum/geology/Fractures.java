package org.septum.geology;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Spot;
import org.septum.geometry.Sum;
import org.septum.geometry.Vector;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Overlay;
import org.septum.model.figure.Role;
import org.septum.model.shape.Evaluator;
import org.septum.model.shape.Shape;
import org.septum.model.shape.Shapes;
import org.septum.model.spi.Arguments;
import org.septum.model.spi.Parameter;
import org.septum.model.spi.ShapeType;

/**
 * Random flat fractures whose centres are uniform in the box around a solid, and which end at its
 * surface.
 *
 * @param count of those that reach the solid, or 0
 * @param intensity else their area within it over its volume, P32
 */
record Fractures(
    Shape within, int count, double intensity, Radii radii, Attitude attitude, int sides, long seed)
    implements Shape {
  static final ShapeType TYPE =
      ShapeType.of(
          "fractures",
          "a random network of discs or polygons",
          Fractures::read,
          Parameter.required("within", Parameter.Type.SHAPE),
          Parameter.required("radius", Parameter.Type.NUMBER),
          Parameter.optional("count", Parameter.Type.INTEGER).startingAs("20"),
          Parameter.optional("intensity", Parameter.Type.NUMBER),
          Parameter.choice("distribution", "fixed", "power", "lognormal"),
          Parameter.optional("max_radius", Parameter.Type.NUMBER),
          Parameter.optional("exponent", Parameter.Type.NUMBER),
          Parameter.optional("deviation", Parameter.Type.NUMBER),
          Parameter.optional("dip", Parameter.Type.NUMBER),
          Parameter.optional("dip_direction", Parameter.Type.NUMBER),
          Parameter.optional("fisher", Parameter.Type.NUMBER),
          Parameter.optional("sides", Parameter.Type.INTEGER),
          Parameter.optional("seed", Parameter.Type.INTEGER));

  private static final int MOST = 1_000_000;
  private static final int BATCH = 64;

  /** With fewer sides its corners are vertices, as a file's bends of over 30 degrees are. */
  private static final int SMOOTH = 12;

  /**
   * How the radius is drawn.
   *
   * @param radius the least of a power law, and else the mean
   * @param exponent the share that is larger than r falls as r to the minus this
   */
  record Radii(
      String distribution, double radius, double largest, double exponent, double deviation) {
    Radii {
      if (!(radius > 0 && largest >= radius && exponent > 0 && deviation >= 0)) {
        throw new IllegalArgumentException(
            "'radius' and 'exponent' must be positive, and 'max_radius' at least 'radius'");
      }
    }

    double draw(Random random) {
      return switch (distribution) {
        case "power" ->
            radius
                * StrictMath.pow(
                    1 - random.nextDouble() * (1 - StrictMath.pow(radius / largest, exponent)),
                    -1 / exponent);
        case "lognormal" -> Math.min(largest, Draws.logNormal(random, radius, deviation));
        default -> radius;
      };
    }
  }

  Fractures {
    if ((count > 0) == (intensity > 0) || count < 0 || intensity < 0 || count > MOST) {
      throw new IllegalArgumentException(
          "fractures have either a 'count' of up to " + MOST + " or a positive 'intensity'");
    }
    if (sides < 3 || sides > 1000) {
      throw new IllegalArgumentException("'sides' is from 3 to 1000");
    }
  }

  private static Shape read(Arguments in) {
    double radius = in.real("radius", 0);
    return new Fractures(
        in.shape("within"),
        in.integer("count", 0),
        in.real("intensity", 0),
        new Radii(
            in.choice("distribution", "fixed"),
            radius,
            in.real("max_radius", 100 * radius),
            in.real("exponent", 2.5),
            in.real("deviation", radius / 4)),
        Attitude.of(in, in.has("dip") ? Double.POSITIVE_INFINITY : 0),
        in.integer("sides", 16),
        in.integer("seed", 1));
  }

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    List<Figure> solid =
        evaluator
            .boundedFigures(within)
            .orElseThrow(() -> new ModelException("'within' must be a bounded solid"));
    double volume =
        Sum.of(
            Overlay.of(solid, evaluator.workers()).complex().regions(),
            region -> region.windings().size() > 0 ? region.measure() : 0);
    if (volume == 0 || intensity * volume / (Math.PI * radii.radius * radii.radius) > MOST) {
      throw new ModelException(
          volume == 0
              ? "'within' must be a solid"
              : "that intensity would take more than " + MOST + " fractures");
    }
    Shape clip = Shapes.of(solid);
    Box box = Figure.bounds(solid);
    Function<Random, Spot> normals = attitude.sampler();
    List<Figure> kept = new ArrayList<>();
    double area = 0;
    for (int first = 0;
        count > 0 ? kept.size() < count : area < intensity * volume;
        first += BATCH) {
      if (first > 20 * MOST || (first > MOST / 10 && kept.isEmpty())) {
        throw new ModelException("too few random fractures reach the solid");
      }
      for (Figure fracture :
          evaluator.figures(
              Shapes.of(
                      IntStream.range(first, first + BATCH)
                          .mapToObj(number -> draw(Draws.stream(seed, number), normals, box))
                          .toList())
                  .clipped(clip),
              window)) {
        if (count > 0 ? kept.size() < count : area < intensity * volume) {
          kept.add(fracture.asMember(String.valueOf(kept.size() + 1)));
          area +=
              Sum.of(
                  fracture.patches(),
                  patch -> patch.dimension() == 2 ? patch.areaVector().length() : 0);
        }
      }
    }
    return kept;
  }

  /**
   * Its centre, axes and their multiples have few enough bits for each corner to be exactly in its
   * plane.
   */
  private Figure draw(Random random, Function<Random, Spot> normals, Box box) {
    // A regular polygon of this radius has the disc's area.
    double radius =
        radii.draw(random) * Math.sqrt(2 * Math.PI / sides / StrictMath.sin(2 * Math.PI / sides));
    int grid = Math.getExponent(radius) - 16;
    Spot low = Spot.of(box.corner(0));
    Spot size = Spot.of(box.corner(7)).minus(low);
    Vector centre =
        Draws.onGrid(
                low.plus(
                    new Spot(
                        random.nextDouble() * size.x(),
                        random.nextDouble() * size.y(),
                        random.nextDouble() * size.z())),
                grid - 8)
            .point()
            .exact();
    Spot normal = normals.apply(random);
    Spot across =
        normal
            .cross(new Spot(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
            .unit();
    Vector first = Draws.onGrid(across.times(radius), grid).point().exact();
    Vector second = Draws.onGrid(normal.cross(across).times(radius), grid).point().exact();
    long unit = sides > 100 ? 1 << 24 : 1 << 14;
    List<Point> corners =
        IntStream.range(0, sides)
            .mapToObj(
                i ->
                    Point.of(
                        centre
                            .plus(
                                first.times(
                                    Rational.of(
                                        Math.round(unit * StrictMath.cos(2 * Math.PI * i / sides)),
                                        unit)))
                            .plus(
                                second.times(
                                    Rational.of(
                                        Math.round(unit * StrictMath.sin(2 * Math.PI * i / sides)),
                                        unit)))
                            .reduced()))
            .toList();
    Figure.Builder builder = new Figure.Builder();
    builder.add(
        Patch.convex(
            Plane.of(corners.get(0), first.cross(second).direction()),
            builder.label(Label.of(Role.SHEET)),
            corners.toArray(Point[]::new)));
    corners.stream().filter(corner -> sides < SMOOTH).forEach(builder::corner);
    return builder.build();
  }
}
