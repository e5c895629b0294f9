package org.septum.model.shape;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Vector;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** A box with sides along the axes. */
record Cuboid(Vector min, Vector max) implements Shape {
  /** The corners of each face, anticlockwise from outside; bit k is the upper end of axis k. */
  private static final int[][] FACES = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
  };

  private static final List<Label> LABELS =
      Stream.of("xmin", "xmax", "ymin", "ymax", "zmin", "zmax")
          .map(name -> Label.of(Role.BOUNDARY, name))
          .toList();

  Cuboid {
    for (int axis = 0; axis < 3; axis++) {
      if (min.compare(axis, max) >= 0) {
        throw new IllegalArgumentException(
            "a box's max must be above its min, and in " + "xyz".charAt(axis) + " it is not");
      }
    }
  }

  static Cuboid of(Box box) {
    return new Cuboid(box.corner(0).exact(), box.corner(7).exact());
  }

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    return List.of(figure());
  }

  Figure figure() {
    Point[] corners = new Point[8];
    Arrays.setAll(
        corners,
        i ->
            Point.of(
                Vector.of(
                    ((i & 1) == 0 ? min : max).get(0),
                    ((i & 2) == 0 ? min : max).get(1),
                    ((i & 4) == 0 ? min : max).get(2))));
    Figure.Builder builder = new Figure.Builder();
    for (int face = 0; face < 6; face++) {
      builder.add(
          Patch.convex(
              builder.label(LABELS.get(face)),
              Arrays.stream(FACES[face]).mapToObj(i -> corners[i]).toArray(Point[]::new)));
    }
    return builder.build();
  }
}
