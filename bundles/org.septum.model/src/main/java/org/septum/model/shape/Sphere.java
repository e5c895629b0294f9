package org.septum.model.shape;

import java.util.List;
import org.septum.geometry.Box;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** A ball, with its poles along z. */
record Sphere(Vector center, Rational radius, Faceting faceting) implements Shape {
  Sphere {
    Shapes.requirePositive(radius, "the radius");
  }

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Frame frame = new Frame(Vector.unit(2));
    int segments = faceting.around(radius, 2);
    // An even number of bands puts a ring on the equator, where a coaxial cylinder meets it.
    int bands = 2 * ((segments + 3) / 4);
    Lathe.requireRoom(bands, segments);
    Figure.Builder builder = new Figure.Builder();
    Lathe lathe = new Lathe(builder, frame.axis, frame.spokes(segments), true);
    List<Lathe.Ring> profile =
        Frame.circle(2 * bands).subList(0, bands + 1).stream()
            .map(
                turn ->
                    new Lathe.Ring(
                        center.minus(frame.axis.times(radius.times(turn.cos()))).reduced(),
                        radius.times(turn.sin())))
            .toList();
    int label =
        builder.label(
            Label.of(Role.BOUNDARY)
                .on(frame.tube(center, Rational.ZERO, radius, segments, 2 * bands)));
    for (int i = 0; i < bands; i++) {
      lathe.band(profile.get(i), profile.get(i + 1), label);
    }
    return List.of(builder.build());
  }
}
