package org.septum.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.septum.complex.Face;
import org.septum.complex.Vertex;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Triangles;
import org.septum.geometry.Vector;
import org.septum.insertion.Subdivision;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;

/** Turns a model's cell edits into marks, and checks that each still has its cell. */
final class DirectEdits {
  private DirectEdits() {}

  /** The figure that splits faces and edges; it has no patches if no edit does. */
  static Figure marks(List<CellEdit> edits) {
    Figure.Builder builder = new Figure.Builder();
    for (CellEdit edit : edits) {
      if (edit instanceof CellEdit.SplitEdge split) {
        builder.corner(Point.of(split.point()));
      } else if (edit instanceof CellEdit.SplitFace split) {
        int label = builder.label(Label.of(Role.CREASE));
        for (int i = 0; i < split.ends().size(); i += 2) {
          builder.add(
              Patch.segment(
                  Point.of(split.ends().get(i)), Point.of(split.ends().get(i + 1)), label));
        }
      }
    }
    return builder.build();
  }

  /** The face that an edit deletes, if its point is in one between two bounded regions. */
  static Optional<Face> target(CellEdit.DeleteFace edit, Subdivision subdivision) {
    return subdivision
        .boundaryAt(Point.of(edit.point()))
        .filter(Face.class::isInstance)
        .map(Face.class::cast)
        .filter(face -> face.front().isBounded() && face.back().isBounded());
  }

  /** An error if the edit has nothing to act on. */
  static Optional<Diagnostic> fault(CellEdit edit, Placement placement) {
    Subdivision subdivision = placement.overlay.subdivision();
    if (edit instanceof CellEdit.DeleteFace delete) {
      return target(delete, subdivision).isPresent()
          ? Optional.empty()
          : lost(
              "no face between two bounded regions is there to delete", Point.of(delete.point()));
    }
    if (edit instanceof CellEdit.SplitEdge split) {
      Point point = Point.of(split.point());
      boolean held =
          subdivision
              .boundaryAt(point)
              .filter(
                  cell ->
                      !(cell instanceof Vertex)
                          || !cell.edges().isEmpty()
                          || !cell.faces().isEmpty())
              .isPresent();
      return held ? Optional.empty() : lost("no edge or face is there to split", point);
    }
    List<Vector> ends = ((CellEdit.SplitFace) edit).ends();
    for (int i = 0; i < ends.size(); i += 2) {
      List<Point> stops =
          new ArrayList<>(subdivision.stops(Point.of(ends.get(i)), Point.of(ends.get(i + 1))));
      stops.add(Point.of(ends.get(i + 1)));
      for (int j = 1; j < stops.size(); j++) {
        Point middle = Point.centroid(stops.get(j - 1), stops.get(j));
        if (subdivision
            .boundaryAt(middle)
            .filter(cell -> cell instanceof Face || !cell.faces().isEmpty())
            .isEmpty()) {
          return lost("the line that should split a face is not on one", middle);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> lost(String message, Point at) {
    return Optional.of(
        new Diagnostic(Diagnostic.Severity.ERROR, "lost-edit", message, List.of(), at));
  }

  /** The segments, by their ends, in which a plane crosses a face. */
  static List<Vector> cut(Face face, Plane plane) {
    Set<List<Point>> segments = new LinkedHashSet<>();
    Triangles triangles = face.triangles();
    for (int triangle = 0; triangle < triangles.size(); triangle++) {
      SortedSet<Point> ends = new TreeSet<>();
      for (int corner = 0; corner < 3; corner++) {
        Point from = triangles.corner(triangle, corner);
        Point to = triangles.corner(triangle, (corner + 1) % 3);
        if (plane.side(from) == 0 || plane.side(from) == -plane.side(to)) {
          ends.add(Section.meeting(from, to, plane));
        }
      }
      if (ends.size() == 2) {
        segments.add(List.copyOf(ends));
      }
    }
    return segments.stream().flatMap(List::stream).map(point -> point.exact().reduced()).toList();
  }
}
