package org.septum.model.shape;

import java.util.List;
import org.septum.geometry.Box;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** A round sheet whose front faces along the normal. */
record Disc(Vector center, Vector normal, Rational radius, Faceting faceting) implements Shape {
  Disc {
    Shapes.requirePositive(radius, "the radius");
    if (normal.isZero()) {
      throw new IllegalArgumentException("the normal must not be zero");
    }
  }

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Frame frame = new Frame(normal);
    Figure.Builder builder = new Figure.Builder();
    Lathe.Ring rim = new Lathe.Ring(center, radius);
    Lathe.Ring middle = new Lathe.Ring(center, Rational.ZERO);
    boolean up = frame.axis.dotSign(normal) > 0;
    new Lathe(builder, frame.axis, frame.spokes(faceting.around(radius, 1)), true)
        .band(up ? rim : middle, up ? middle : rim, builder.label(Label.of(Role.SHEET)));
    return List.of(builder.build());
  }
}
