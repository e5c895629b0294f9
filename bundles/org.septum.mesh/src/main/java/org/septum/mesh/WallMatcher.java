package org.septum.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Vector;
import org.septum.model.diagnostic.ModelException;

/**
 * Makes the triangles of opposite walls alike. The walls' facets match if the model is periodic,
 * but recovery may have cut one wall's and not the other's.
 */
final class WallMatcher {
  private static final int MOST_PASSES = 500;

  private final Tetrahedra mesh;
  private final Periodicity periodicity;

  private WallMatcher(Tetrahedra mesh, Periodicity periodicity) {
    this.mesh = mesh;
    this.periodicity = periodicity;
  }

  /** Refuses a model whose walls cannot be matched. */
  static void match(Tetrahedra mesh, Periodicity periodicity, List<Integer> axes) {
    WallMatcher matcher = new WallMatcher(mesh, periodicity);
    int passes = 0;
    while (passes++ < MOST_PASSES + mesh.triangles.count()
        && axes.stream().anyMatch(matcher::mendOne)) {
      periodicity.index();
    }
    for (int axis : axes) {
      String start = "the mesh cannot be periodic in " + "xyz".charAt(axis) + ": ";
      if (!periodicity.hasWalls(axis)) {
        throw new ModelException(start + "the model has no flat walls at both ends");
      }
      Stream.of(mesh.segments, mesh.triangles)
          .flatMap(layer -> periodicity.unmatched(layer, axis).stream())
          .findFirst()
          .ifPresent(
              corners -> {
                throw new ModelException(
                    start
                        + "the opposite wall has no match for what is at "
                        + mesh.vertices.point(corners[0]));
              });
    }
  }

  private Point at(int vertex) {
    return mesh.vertices.point(vertex);
  }

  private boolean mendOne(int axis) {
    List<int[]> unmatched = periodicity.unmatched(mesh.triangles, axis);
    for (boolean vertices : new boolean[] {true, false}) {
      for (int[] own : unmatched) {
        for (int[] other : unmatched) {
          if (at(own[0]).get(axis) != at(other[0]).get(axis)
              && (vertices ? copyVertex(own, other, axis) : uncross(own, other, axis))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private Point onWallOf(int vertex, Point point, int axis) {
    return Point.of(
        point
            .exact()
            .plus(
                Vector.unit(axis)
                    .times(at(vertex).exact().get(axis).minus(point.exact().get(axis))))
            .reduced());
  }

  /**
   * Only recovery's own vertices are copied: a corner without an image is a model that is not
   * periodic.
   */
  private boolean copyVertex(int[] own, int[] other, int axis) {
    int inward = Predicates.orient2d(axis, at(other[0]), at(other[1]), at(other[2]));
    for (int vertex : own) {
      int[] turns =
          IntStream.range(0, 3)
              .map(
                  i ->
                      inward
                          * Predicates.orient2d(
                              axis, at(other[i]), at(other[(i + 1) % 3]), at(vertex)))
              .toArray();
      int grazed = IntStream.range(0, 3).filter(i -> turns[i] == 0).findFirst().orElse(-1);
      if (mesh.vertices.dimensions[vertex] > 0
          && Arrays.stream(turns).allMatch(turn -> turn >= 0)
          && Arrays.stream(turns).sum() >= 2) {
        Point image = onWallOf(other[0], at(vertex), axis);
        if (grazed >= 0) {
          split(other[grazed], other[(grazed + 1) % 3], image);
        } else {
          int tet = mesh.tets.across(other[0], other[1], other[2], -1);
          mesh.restarFace(tet, mesh.cornerOpposite(tet, other), add(image, 2, other[0]));
        }
        return true;
      }
    }
    return false;
  }

  private int add(Point point, int dimension, int neighbour) {
    int vertex = mesh.vertices.add(point, dimension);
    mesh.vertices.sizes[vertex] = mesh.vertices.sizes[neighbour];
    return vertex;
  }

  private void split(int a, int b, Point point) {
    mesh.restar(a, b, add(point, mesh.dimension(a, b), a));
  }

  /**
   * Where two sides cross, one is turned if that gives the other's image, and else both are cut.
   */
  private boolean uncross(int[] own, int[] other, int axis) {
    for (int pair = 0; pair < 9; pair++) {
      int a = own[pair / 3];
      int b = own[(pair / 3 + 1) % 3];
      int c = other[pair % 3];
      int d = other[(pair + 1) % 3];
      if (mesh.dimension(a, b) == 2
          && mesh.dimension(c, d) == 2
          && separates(axis, a, b, c, d)
          && separates(axis, c, d, a, b)) {
        if (!turnToward(a, b, c, axis) && !turnToward(c, d, a, axis)) {
          Point crossing = Point.crossing(at(a), at(b), Plane.along(at(c), at(d), axis)).settled();
          split(a, b, crossing);
          split(c, d, onWallOf(c, crossing, axis));
        }
        return true;
      }
    }
    return false;
  }

  private boolean separates(int axis, int a, int b, int c, int d) {
    return Predicates.orient2d(axis, at(a), at(b), at(c))
            * Predicates.orient2d(axis, at(a), at(b), at(d))
        < 0;
  }

  private boolean turnToward(int a, int b, int end, int axis) {
    int[] ring = mesh.triangles.others(mesh.triangles.on(a, b), a, b);
    int[] images = Arrays.stream(ring).map(vertex -> periodicity.opposite(vertex, axis)).toArray();
    if (Math.min(images[0], images[1]) >= 0
        && (images[0] == end || images[1] == end)
        && mesh.triangles.on(images[0], images[1]).length > 0) {
      for (int centre : ring) {
        if (mesh.worstAfterSwap(mesh.tets.on(a, b), a, b, centre, 0) > 0) {
          mesh.restar(a, b, centre);
          return true;
        }
      }
    }
    return false;
  }
}
