package org.septum.model.shape;

import java.util.ArrayList;
import java.util.List;
import org.septum.geometry.Box;
import org.septum.geometry.Decimals;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Overlay;

/**
 * Seeded spheres or fibres in a box, each a member.
 *
 * @param fraction of the box's volume, which their faceted volume comes nearest to
 * @param gap the least between any two, and between one and a wall that it does not cross
 * @param periodic whether they cross the walls and come in again opposite
 * @param axis 0 to 2 for fibres through the box along that axis, and else -1
 * @param length of fibres that point any way, and else 0
 */
public record Packing(
    Vector min,
    Vector max,
    Rational radius,
    double fraction,
    double gap,
    boolean periodic,
    int axis,
    double length,
    int seed,
    Faceting faceting)
    implements Shape {
  private static final int MOST = 1_000_000;

  public Packing {
    Shapes.requirePositive(radius, "the radius");
    if (!(fraction > 0 && fraction < 1 && gap >= 0 && length >= 0)) {
      throw new IllegalArgumentException(
          "the fraction must be between 0 and 1, and the gap and the length must not be negative");
    }
  }

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Shape cell = new Cuboid(min, max);
    Spot size = Spot.of(Point.of(max.minus(min)));
    double each =
        Overlay.of(
                evaluator.figures(grain(Vector.ZERO, new Spot(0, 0, length / 2)), window),
                Workers.SERIAL)
            .complex()
            .regions()
            .get(0)
            .measure();
    double count = Math.rint(fraction * size.x() * size.y() * size.z() / each);
    if (count < 1 || count > MOST) {
      throw new ModelException(
          "that would take "
              + Decimals.brief(count, 3)
              + " of them; a packing has from 1 to "
              + MOST);
    }
    List<Jostling.Grain> grains = new Jostling(this, size, (int) count).run(evaluator.workers());
    List<Shape> members = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < grains.size(); i++) {
      Jostling.Grain grain = grains.get(i);
      for (Spot image : Jostling.images(grain, size, radius.doubleValue(), periodic, axis)) {
        Vector shift =
            Vector.of(
                Rational.of((long) image.x()).times(max.minus(min).get(0)),
                Rational.of((long) image.y()).times(max.minus(min).get(1)),
                Rational.of((long) image.z()).times(max.minus(min).get(2)));
        members.add(
            grain(min.plus(shortened(grain.centre())).plus(shift), grain.half()).clipped(cell));
        names.add(String.valueOf(i + 1));
      }
    }
    return Figure.members(
        evaluator.workers().map(members.size(), i -> evaluator.figures(members.get(i), window)),
        names);
  }

  private static Vector shortened(Spot spot) {
    return Vector.of(
        Double.parseDouble(Decimals.brief(spot.x(), 9)),
        Double.parseDouble(Decimals.brief(spot.y(), 9)),
        Double.parseDouble(Decimals.brief(spot.z(), 9)));
  }

  private Shape grain(Vector centre, Spot half) {
    if (axis < 0) {
      return length > 0
          ? Shapes.cylinder(
              centre.minus(shortened(half)), centre.plus(shortened(half)), radius, faceting)
          : Shapes.sphere(centre, radius, faceting);
    }
    Vector foot = centre.plus(Vector.unit(axis).times(min.minus(centre).get(axis)));
    return Shapes.cylinder(
        foot, foot.plus(Vector.unit(axis).times(max.minus(min).get(axis))), radius, faceting);
  }
}
