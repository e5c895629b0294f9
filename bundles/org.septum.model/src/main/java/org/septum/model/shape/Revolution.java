package org.septum.model.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.septum.geometry.Affine;
import org.septum.geometry.Box;
import org.septum.geometry.Irrationals;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Polygons;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** An outline turned about an axis in its plane, by the right-hand rule. */
record Revolution(
    List<Vector> outline, Vector point, Vector axis, Rational degrees, Faceting faceting)
    implements Shape {
  private static final Rational FULL = Rational.of(360);

  Revolution {
    if (degrees.signum() == 0 || degrees.abs().compareTo(FULL) > 0) {
      throw new IllegalArgumentException("degrees must be from -360 to 360, and not 0");
    }
  }

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Frame frame = new Frame(axis);
    Patch typed = Sheet.polygon(List.of(outline), 0);
    Vector outward = outward(typed);
    List<Point> corners =
        (typed.plane().normal().dotSign(outward.cross(frame.axis)) > 0 ? typed : typed.flipped())
            .rings()
            .get(0);
    boolean closed = degrees.abs().equals(FULL);
    List<Lathe.Ring> profile = new ArrayList<>();
    for (Point corner : corners) {
      Vector radial = radial(corner);
      // An open turn must start on the typed points, so its radii are in units of the first spoke.
      Rational radius =
          closed
              ? Irrationals.sqrt(radial.dot(radial))
              : radial.dot(outward).dividedBy(outward.dot(outward));
      profile.add(new Lathe.Ring(corner.exact().minus(radial).reduced(), radius));
    }
    int segments =
        faceting.around(
            profile.stream().map(Lathe.Ring::radius).max(Comparator.naturalOrder()).orElseThrow(),
            1);
    Lathe.requireRoom(profile.size(), segments);
    List<Vector> spokes = closed ? frame.spokes(segments) : arc(frame, outward, segments);
    return List.of(turn(profile, frame, spokes, segments));
  }

  private Figure turn(List<Lathe.Ring> profile, Frame frame, List<Vector> spokes, int segments) {
    boolean closed = degrees.abs().equals(FULL);
    Figure.Builder builder = new Figure.Builder();
    Lathe lathe = new Lathe(builder, frame.axis, spokes, closed);
    for (int i = 0; i < profile.size(); i++) {
      Lathe.Ring from = profile.get(i);
      Lathe.Ring to = profile.get((i + 1) % profile.size());
      lathe.band(
          from,
          to,
          builder.label(Label.of(Role.BOUNDARY, "side").on(frame.cone(from, to, segments))));
      if (from.radius().signum() != to.radius().signum() && !from.centre().equals(to.centre())) {
        builder.corner(lathe.point(from.radius().signum() == 0 ? from : to, 0));
      }
    }
    for (int end = 0; end < 2 && !closed; end++) {
      int spoke = end * (spokes.size() - 1);
      Patch cap =
          Polygons.of(
              List.of(profile.stream().map(ring -> lathe.point(ring, spoke)).toList()),
              builder.label(
                  Label.of(Role.BOUNDARY, (end == 0) == turnsForward(frame) ? "from" : "to")));
      builder.add(end == 0 ? cap : cap.flipped());
    }
    return builder.build();
  }

  private boolean turnsForward(Frame frame) {
    return frame.axis.dotSign(axis) == degrees.signum();
  }

  private Vector radial(Point corner) {
    Vector offset = corner.exact().minus(point);
    return offset.minus(axis.times(offset.dot(axis).dividedBy(axis.dot(axis)))).reduced();
  }

  /** The unit direction from the axis to the outline. */
  private Vector outward(Patch typed) {
    if (typed.plane().side(Point.of(point)) != 0 || typed.plane().normal().dotSign(axis) != 0) {
      throw new ModelException("the axis must lie in the outline's plane");
    }
    List<Vector> radials =
        typed.rings().get(0).stream().map(this::radial).filter(radial -> !radial.isZero()).toList();
    if (radials.stream().anyMatch(radial -> radial.dotSign(radials.get(0)) < 0)) {
      throw new ModelException("the outline must stay on one side of the axis");
    }
    return Irrationals.unit(radials.get(0));
  }

  /** The two ends, and between them the spokes of the full circle that are not next to an end. */
  private List<Vector> arc(Frame frame, Vector outward, int segments) {
    Vector turned = Affine.rotation(axis, degrees, Vector.ZERO).apply(outward).reduced();
    List<Vector> spokes = new ArrayList<>(List.of(turnsForward(frame) ? outward : turned));
    List<Vector> all = frame.spokes(segments);
    double start = frame.angleOf(spokes.get(0)) * segments / 360;
    double end = start + degrees.abs().doubleValue() * segments / 360;
    for (int i = (int) Math.ceil(start + 0.01); i < end - 0.01; i++) {
      spokes.add(all.get(Math.floorMod(i, segments)));
    }
    spokes.add(turnsForward(frame) ? turned : outward);
    return spokes;
  }
}
