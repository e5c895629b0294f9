package org.septum.mesh;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Vector;

/**
 * Moves a vertex that recovery has made a hair along its segment or facet, onto the coarsest binary
 * grid that keeps its tetrahedra positive. Its numbers are then as long as the room there demands;
 * otherwise each cut of an edge from an earlier cut would multiply their length.
 */
final class Shortener {
  private static final int FIRST_BITS = 52;

  private final Tetrahedra mesh;
  private final int exponent;

  Shortener(Tetrahedra mesh) {
    this.mesh = mesh;
    exponent = Math.getExponent(mesh.magnitude) + 1;
  }

  void alongLine(int vertex, Point start, Point end) {
    Vector along = end.exact().minus(start.exact());
    int axis = along.longestAxis();
    Vector step = along.times(along.get(axis).inverse());
    shorten(vertex, near -> start.exact().plus(step.times(near.minus(start.exact()).get(axis))));
  }

  void alongPlane(int vertex, Plane plane) {
    int axis = plane.axis();
    Vector step = Vector.unit(axis).times(plane.normal().get(axis).inverse());
    shorten(
        vertex,
        near -> near.plus(step.times(plane.normal().dot(plane.anchor().exact().minus(near)))));
  }

  private void shorten(int vertex, UnaryOperator<Vector> backOntoCell) {
    Point exact = mesh.vertices.point(vertex);
    int[] star = mesh.tets.at(vertex);
    for (int bits = FIRST_BITS; bits <= exact.exact().denominator().bitLength(); bits *= 2) {
      mesh.vertices.place(
          vertex, Point.of(backOntoCell.apply(onGrid(exact.exact(), bits - exponent)).reduced()));
      if (Arrays.stream(star)
          .allMatch(tet -> mesh.qualityWith(tet, 0, mesh.tets.corner(tet, 0), 0) > 0)) {
        Arrays.stream(star).forEach(mesh::measure);
        return;
      }
    }
    mesh.vertices.place(vertex, exact.settled());
  }

  private static Vector onGrid(Vector position, int fractionBits) {
    int up = Math.max(0, fractionBits);
    int down = up - fractionBits;
    IntFunction<BigInteger> rounded =
        axis ->
            position
                .numerator(axis)
                .shiftLeft(up)
                .divide(position.denominator().shiftLeft(down))
                .shiftLeft(down);
    return Vector.homogeneous(
        rounded.apply(0), rounded.apply(1), rounded.apply(2), BigInteger.ONE.shiftLeft(up));
  }
}
