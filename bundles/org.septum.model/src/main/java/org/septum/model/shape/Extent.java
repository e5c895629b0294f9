package org.septum.model.shape;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.septum.geometry.Affine;
import org.septum.geometry.Box;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Vector;

/** A box around all the bounded pieces of a shape, and the planes of its unbounded ones. */
public record Extent(Box box, Set<Extent.Flat> flats) {
  static final Extent NONE = new Extent(Box.EMPTY, Set.of());

  /** A plane, by a point and a normal. */
  public record Flat(Vector point, Vector normal) {
    public Flat {
      if (normal.isZero()) {
        throw new IllegalArgumentException("the normal must not be zero");
      }
    }

    Plane plane() {
      return Plane.of(Point.of(point), normal);
    }

    private Flat mapped(Affine map) {
      Vector across = normal.cross(Vector.unit((normal.longestAxis() + 1) % 3));
      Vector image = map.apply(point);
      return new Flat(
          image,
          map.apply(point.plus(across))
              .minus(image)
              .cross(map.apply(point.plus(normal.cross(across))).minus(image))
              .direction());
    }
  }

  Extent plus(Extent other) {
    Set<Flat> all = new LinkedHashSet<>(flats);
    all.addAll(other.flats);
    return new Extent(box.union(other.box), all);
  }

  Extent mapped(Affine map) {
    return new Extent(
        box.isEmpty() ? box : map.apply(box),
        flats.stream()
            .map(flat -> flat.mapped(map))
            .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  /** A box that holds, well inside, every vertex and a point of every edge and face. */
  Box window() {
    List<Flat> list = List.copyOf(flats);
    List<Plane> planes = list.stream().map(Flat::plane).toList();
    Box.Builder points = new Box.Builder();
    for (int i = 0; i < list.size(); i++) {
      points.add(planes.get(i).anchor());
      for (int j = 0; j < i; j++) {
        Vector line = list.get(i).normal.cross(list.get(j).normal);
        if (!line.isZero()) {
          addCrossings(
              line,
              Point.meeting(planes.get(i), planes.get(j), Plane.of(planes.get(i).anchor(), line)),
              planes.subList(0, j),
              points);
        }
      }
    }
    Box all = box.union(points.build());
    return (all.isEmpty() ? Box.around(Point.binary(0, 0, 0)) : all).roomy();
  }

  /** Doubles serve unless a plane is nearly parallel: the window's margin dwarfs their error. */
  private static void addCrossings(
      Vector line, Point start, List<Plane> planes, Box.Builder points) {
    points.add(start);
    Vector scaled = line.times(line.get(line.longestAxis()).inverse());
    double[] along = {scaled.approximate(0), scaled.approximate(1), scaled.approximate(2)};
    for (Plane plane : planes) {
      double slope = 0;
      double height = 0;
      for (int axis = 0; axis < 3; axis++) {
        slope += plane.unitNormal(axis) * along[axis];
        height += plane.unitNormal(axis) * (plane.anchor().get(axis) - start.get(axis));
      }
      if (Math.abs(slope) > 1e-3) {
        double reach = height / slope;
        points.add(
            Point.binary(
                start.x() + reach * along[0],
                start.y() + reach * along[1],
                start.z() + reach * along[2]));
      } else if (plane.normal().dotSign(line) != 0) {
        points.add(Point.crossing(start, Point.of(start.exact().plus(scaled)), plane));
      }
    }
  }
}
