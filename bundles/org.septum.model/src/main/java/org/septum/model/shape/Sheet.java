package org.septum.model.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Polygons;
import org.septum.geometry.Vector;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** A flat polygon: an outline, then any holes. */
record Sheet(List<List<Vector>> rings) implements Shape {
  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Figure.Builder builder = new Figure.Builder();
    Patch polygon = polygon(rings, builder.label(Label.of(Role.SHEET)));
    builder.add(polygon);
    polygon.rings().forEach(ring -> ring.forEach(builder::corner));
    return List.of(builder.build());
  }

  /** A checked polygon. A point that repeats the one before, or closes its ring, is left out. */
  static Patch polygon(List<List<Vector>> rings, int label) {
    List<List<Point>> points = new ArrayList<>();
    for (List<Vector> ring : rings) {
      points.add(
          IntStream.range(0, ring.size())
              .filter(i -> !ring.get(i).equals(ring.get((i + 1) % ring.size())))
              .mapToObj(i -> Point.of(ring.get(i)))
              .toList());
    }
    return Polygons.of(points, label);
  }
}
