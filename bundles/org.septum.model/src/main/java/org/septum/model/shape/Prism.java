package org.septum.model.shape;

import java.util.List;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Vector;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** A polygon swept along a vector. */
record Prism(List<List<Vector>> rings, Vector by) implements Shape {
  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Figure.Builder builder = new Figure.Builder();
    Patch typed = Sheet.polygon(rings, builder.label(Label.of(Role.BOUNDARY, "from")));
    int rise = typed.plane().normal().dotSign(by);
    if (rise == 0) {
      throw new ModelException("'by' must lead out of the outline's plane");
    }
    Patch base = rise > 0 ? typed : typed.flipped();
    Patch top = base.mapped(point -> Point.of(point.exact().plus(by).reduced()));
    builder.add(base.flipped()).add(top.withLabel(builder.label(Label.of(Role.BOUNDARY, "to"))));
    Label side = Label.of(Role.BOUNDARY, "side");
    for (int i = 0; i < base.size(); i++) {
      builder.add(
          Patch.convex(
              builder.label(side),
              base.corner(i),
              base.corner(base.next(i)),
              top.corner(base.next(i)),
              top.corner(i)));
    }
    return List.of(builder.build());
  }
}
