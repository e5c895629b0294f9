package org.septum.model.fit;

import org.septum.geometry.Measures;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Role;

/** The rough measures of a figure, and its polygons as triangles in doubles. */
final class Gauge {
  /** The area of each label's polygons. */
  final double[] areas;

  final double volume;

  /** About that of its solid, if that is a plate; infinite if it has none. */
  final double thickness;

  private final double looseArea;
  private final double length;

  Gauge(Figure figure) {
    areas = new double[figure.labels().size()];
    Spot origin =
        figure.patches().isEmpty() ? Spot.ZERO : Spot.of(figure.patches().get(0).corner(0));
    double[] byRole = new double[3];
    double cones = 0;
    for (Patch patch : figure.patches()) {
      Role role = figure.labels().get(patch.label()).role();
      if (patch.dimension() == 2) {
        Spot area = patch.areaVector();
        double size = area.length();
        areas[patch.label()] += size;
        byRole[role == Role.BOUNDARY ? 0 : 1] += size;
        cones += role == Role.BOUNDARY ? height(patch.corner(0), origin, area) / 3 : 0;
      } else if (role == Role.WIRE) {
        byRole[2] += Measures.distance(patch.corner(0), patch.corner(1));
      }
    }
    volume = cones;
    thickness = byRole[0] > 0 ? 2 * Math.abs(volume) / byRole[0] : Double.POSITIVE_INFINITY;
    looseArea = byRole[1];
    length = byRole[2];
  }

  /** A point's offset from an origin, dotted with a normal. */
  static double height(Point point, Spot origin, Spot normal) {
    return (point.x() - origin.x()) * normal.x()
        + (point.y() - origin.y()) * normal.y()
        + (point.z() - origin.z()) * normal.z();
  }

  /** Whether at least half of each kind of thing that it had is left in another state. */
  boolean survivesIn(Gauge changed) {
    return changed.volume >= volume / 2
        && changed.looseArea >= looseArea / 2
        && changed.length >= length / 2;
  }

  /** Less than doubles can tell apart near a point, with room for some arithmetic. */
  static double noise(Spot near) {
    return 256 * Math.ulp(near.length());
  }
}
