package org.septum.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Face;
import org.septum.geometry.Plane;
import org.septum.geometry.Vector;

/** A change to the cells themselves, made after the parts have cut each other. */
public sealed interface CellEdit {
  /** Puts a vertex at a point of an edge or a face. */
  record SplitEdge(Vector point) implements CellEdit {}

  /** Draws edges on faces, along the segments whose ends are listed two by two. */
  record SplitFace(List<Vector> ends) implements CellEdit {
    public SplitFace {
      ends = List.copyOf(ends);
      for (int i = 0; i < Math.max(1, ends.size()); i += 2) {
        if (i + 1 >= ends.size() || ends.get(i).equals(ends.get(i + 1))) {
          throw new IllegalArgumentException(
              "a face is split along segments between different points");
        }
      }
    }

    /** The ends of the segments in which a plane crosses a face. */
    public static List<Vector> crossings(Face face, Plane plane) {
      return DirectEdits.cut(face, plane);
    }

    /** The edit along a path of points. */
    public static SplitFace along(List<Vector> path) {
      return new SplitFace(
          IntStream.range(1, path.size())
              .boxed()
              .flatMap(i -> Stream.of(path.get(i - 1), path.get(i)))
              .toList());
    }
  }

  /** Deletes the face that holds a point, which joins the two bounded regions on its sides. */
  record DeleteFace(Vector point) implements CellEdit {}
}
