package org.septum.model.shape;

import java.util.List;
import java.util.stream.Stream;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.figure.Figure;

/** The primitives. Lengths and coordinates are exact, and angles are in degrees. */
public final class Shapes {
  private Shapes() {}

  /** A box with faces xmin, xmax, ymin and so on. */
  public static Shape box(Vector min, Vector max) {
    return new Cuboid(min, max);
  }

  /** A cylinder with faces {@code from}, {@code to} and {@code side}. */
  public static Shape cylinder(Vector from, Vector to, Rational radius, Faceting faceting) {
    return new Cone(from, to, radius, radius, faceting);
  }

  /** A cone or frustum with faces {@code from}, {@code to} and {@code side}. */
  public static Shape cone(
      Vector from, Vector to, Rational radius, Rational toRadius, Faceting faceting) {
    return new Cone(from, to, radius, toRadius, faceting);
  }

  public static Shape sphere(Vector center, Rational radius, Faceting faceting) {
    return new Sphere(center, radius, faceting);
  }

  public static Shape torus(
      Vector center, Vector axis, Rational radius, Rational tube, Faceting faceting) {
    return new Torus(center, axis, radius, tube, faceting);
  }

  /** A swept polygon with faces {@code from}, {@code to} and {@code side}. */
  public static Shape extrude(List<Vector> outline, List<List<Vector>> holes, Vector by) {
    return new Prism(rings(outline, holes), by);
  }

  /** An outline turned about the axis through a point, which must lie in the outline's plane. */
  public static Shape revolve(
      List<Vector> outline, Vector point, Vector axis, Rational degrees, Faceting faceting) {
    return new Revolution(List.copyOf(outline), point, axis, degrees, faceting);
  }

  /** A flat sheet whose front sees the outline anticlockwise. */
  public static Shape polygon(List<Vector> outline, List<List<Vector>> holes) {
    return new Sheet(rings(outline, holes));
  }

  public static Shape disc(Vector center, Vector normal, Rational radius, Faceting faceting) {
    return new Disc(center, normal, radius, faceting);
  }

  /** An unbounded sheet. */
  public static Shape plane(Vector point, Vector normal) {
    return new Convex(List.of(new Extent.Flat(point, normal)), false);
  }

  /** The unbounded solid behind the normal. */
  public static Shape halfspace(Vector point, Vector normal) {
    return new Convex(List.of(new Extent.Flat(point, normal)), true);
  }

  public static Shape polyline(List<Vector> points) {
    return new Dots(List.copyOf(points), true);
  }

  public static Shape points(List<Vector> points) {
    return new Dots(List.copyOf(points), false);
  }

  /** A shape of figures made elsewhere. */
  public static Shape of(List<Figure> figures) {
    return new Given(List.copyOf(figures));
  }

  private static List<List<Vector>> rings(List<Vector> outline, List<List<Vector>> holes) {
    return Stream.concat(Stream.of(outline), holes.stream()).map(List::copyOf).toList();
  }

  static void requirePositive(Rational value, String what) {
    if (value.signum() <= 0) {
      throw new IllegalArgumentException(what + " must be positive");
    }
  }
}
