package org.septum.model.shape;

import java.util.HashSet;
import java.util.List;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Vector;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** Points, alone or joined in order by a wire. */
record Dots(List<Vector> points, boolean joined) implements Shape {
  Dots {
    if (new HashSet<>(points).size() < (joined ? 2 : 1)) {
      throw new IllegalArgumentException(
          joined ? "a polyline needs two different points" : "the list of points is empty");
    }
  }

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Figure.Builder builder = new Figure.Builder();
    List<Point> corners = points.stream().map(Point::of).toList();
    for (int i = 1; joined && i < corners.size(); i++) {
      if (!corners.get(i).equals(corners.get(i - 1))) {
        builder.add(
            Patch.segment(
                corners.get(i - 1), corners.get(i), builder.sharedLabel(Label.of(Role.WIRE))));
      }
    }
    int label = builder.label(Label.of(joined ? Role.CORNER : Role.POINT));
    corners.stream().distinct().forEach(corner -> builder.add(Patch.point(corner, label)));
    return List.of(builder.build());
  }
}
