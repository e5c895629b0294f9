package org.septum.model.shape;

import java.util.List;
import org.septum.geometry.Box;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** A cylinder, a cone or a frustum. */
record Cone(Vector from, Vector to, Rational radius, Rational toRadius, Faceting faceting)
    implements Shape {
  Cone {
    if (from.equals(to)) {
      throw new IllegalArgumentException("'from' and 'to' must be different points");
    }
    if (radius.signum() < 0 || toRadius.signum() < 0 || radius.signum() + toRadius.signum() == 0) {
      throw new IllegalArgumentException("the radius must be positive");
    }
  }

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Frame frame = new Frame(to.minus(from));
    Figure.Builder builder = new Figure.Builder();
    int segments = faceting.around(radius.compareTo(toRadius) > 0 ? radius : toRadius, 1);
    Lathe lathe = new Lathe(builder, frame.axis, frame.spokes(segments), true);
    List<Lathe.Ring> profile =
        List.of(
            new Lathe.Ring(from, Rational.ZERO),
            new Lathe.Ring(from, radius),
            new Lathe.Ring(to, toRadius),
            new Lathe.Ring(to, Rational.ZERO));
    int backward = frame.axis.dotSign(to.minus(from)) > 0 ? 0 : 1;
    List<String> names = List.of("from", "side", "to");
    for (int i = 0; i < 3; i++) {
      lathe.band(
          profile.get(i + backward),
          profile.get(i + 1 - backward),
          builder.label(
              Label.of(Role.BOUNDARY, names.get(i))
                  .on(frame.cone(profile.get(i), profile.get(i + 1), segments))));
    }
    profile.subList(1, 3).stream()
        .filter(ring -> ring.radius().signum() == 0)
        .forEach(apex -> builder.corner(lathe.point(apex, 0)));
    return List.of(builder.build());
  }
}
