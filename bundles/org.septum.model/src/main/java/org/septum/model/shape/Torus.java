package org.septum.model.shape;

import java.util.List;
import org.septum.geometry.Box;
import org.septum.geometry.Irrationals;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** A ring whose tube's centre is the radius away from the axis. */
record Torus(Vector center, Vector axis, Rational radius, Rational tube, Faceting faceting)
    implements Shape {
  Torus {
    Shapes.requirePositive(tube, "the tube");
    if (tube.compareTo(radius) >= 0) {
      throw new IllegalArgumentException("the radius must be larger than the tube");
    }
  }

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Frame frame = new Frame(axis);
    int segments = faceting.around(radius.plus(tube), 2);
    int bands = faceting.around(tube, 2);
    Lathe.requireRoom(bands, segments);
    Figure.Builder builder = new Figure.Builder();
    Lathe lathe = new Lathe(builder, frame.axis, frame.spokes(segments), true);
    Vector up = Irrationals.unit(frame.axis);
    List<Lathe.Ring> profile =
        Frame.circle(bands).stream()
            .map(
                turn ->
                    new Lathe.Ring(
                        center.plus(up.times(tube.times(turn.sin()))).reduced(),
                        radius.plus(tube.times(turn.cos()))))
            .toList();
    int label =
        builder.label(
            Label.of(Role.BOUNDARY).on(frame.tube(center, radius, tube, segments, bands)));
    for (int i = 0; i < bands; i++) {
      lathe.band(profile.get(i), profile.get((i + 1) % bands), label);
    }
    return List.of(builder.build());
  }
}
