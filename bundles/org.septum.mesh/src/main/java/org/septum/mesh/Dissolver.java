package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;

/**
 * Takes out what is too thin for doubles. Where a vertex is within rounding of another, of an edge
 * or of a face, they are joined whatever cells they are of. Only the tetrahedra must stay positive.
 */
final class Dissolver {
  /** Below this quality a tetrahedron may be flat within rounding. */
  static final double FLAT = 1e-9;

  private final Tetrahedra mesh;
  private final Brief brief;
  private final double reach;

  /** Edges between vertices below this may be cut. Cutting at earlier cuts would never end. */
  private final int cuttable;

  Dissolver(Tetrahedra mesh, Brief brief, double reach, boolean cuts) {
    cuttable = cuts ? mesh.vertices.count : 0;
    this.mesh = mesh;
    this.brief = brief;
    this.reach = reach;
  }

  /** Whether it found something to join in a tetrahedron. */
  boolean dissolve(int tet) {
    int[] corners = mesh.tets.corners(tet);
    for (int size = 1; size <= 3; size++) {
      for (int corner = 0; corner < 4; corner++) {
        int[] face = mesh.face(tet, corner);
        for (int i = 0; i < 3; i++) {
          boolean joined =
              size == 1
                  ? joinVertices(corners[corner], face[i])
                  : size == 2
                      ? joinEdge(corners[corner], face[i], face[(i + 1) % 3])
                      : i == 0 && joinFace(tet, corner);
          if (joined) {
            return true;
          }
        }
      }
    }
    return Arrays.stream(corners).allMatch(corner -> corner < cuttable)
        && IntStream.range(0, 3)
            .anyMatch(
                i ->
                    cutCrossing(
                        corners[3], corners[i], corners[(i + 1) % 3], corners[(i + 2) % 3]));
  }

  private Spot at(int vertex) {
    return mesh.vertices.spot(vertex);
  }

  private boolean joinVertices(int from, int to) {
    if (mesh.vertices.distance(from, to) > reach
        || mesh.worstWith(mesh.tets.at(from), from, to, 0) <= 0) {
      return false;
    }
    int dimension = mesh.vertices.dimensions[from];
    mesh.collapse(from, to);
    mend(to, dimension);
    return true;
  }

  private boolean joinEdge(int vertex, int a, int b) {
    if (at(vertex).distance(at(vertex).onSegment(at(a), at(b))) > reach
        || mesh.worstAfterSwap(mesh.tets.on(a, b), a, b, vertex, 0) <= 0) {
      return false;
    }
    int dimension = mesh.dimension(a, b);
    mesh.restar(a, b, vertex);
    mend(vertex, dimension);
    return true;
  }

  private boolean joinFace(int tet, int corner) {
    int vertex = mesh.tets.corner(tet, corner);
    int[] face = mesh.face(tet, corner);
    if (at(vertex).distance(at(vertex).onTriangle(at(face[0]), at(face[1]), at(face[2]))) > reach
        || mesh.worstAfterFlip(tet, corner, 0) <= 0) {
      return false;
    }
    int dimension = mesh.triangles.across(face[0], face[1], face[2], -1) >= 0 ? 2 : 3;
    mesh.restarFace(tet, corner, vertex);
    mend(vertex, dimension);
    return true;
  }

  /**
   * Gives one of two edges that nearly cross an exact vertex there, which can then join the other.
   */
  private boolean cutCrossing(int a, int b, int c, int d) {
    Spot normal = at(b).minus(at(a)).cross(at(d).minus(at(c)));
    double share = at(c).minus(at(a)).cross(at(d).minus(at(c))).dot(normal) / normal.dot(normal);
    Spot near = at(a).toward(at(b), share);
    if (!(share > 0 && share < 1)
        || near.distance(near.onSegment(at(c), at(d))) > reach / 2
        || IntStream.of(a, b, c, d).anyMatch(end -> near.distance(at(end)) <= 4 * reach)) {
      return false;
    }
    Vector start = mesh.vertices.point(a).exact();
    int vertex =
        mesh.vertices.add(
            Point.of(
                start
                    .plus(
                        mesh.vertices
                            .point(b)
                            .exact()
                            .minus(start)
                            .times(Vector.binary(share, 0, 0).get(0)))
                    .reduced()),
            mesh.dimension(a, b));
    mesh.vertices.sizes[vertex] = Math.min(mesh.vertices.sizes[a], mesh.vertices.sizes[b]);
    mesh.restar(a, b, vertex);
    if (joinEdge(vertex, c, d)) {
      return true;
    }
    mesh.collapse(vertex, b);
    mesh.vertices.count--;
    return false;
  }

  /**
   * Restores what the other operations rely on: no simplex twice, and a segment wherever faces
   * meet.
   */
  private void mend(int vertex, int joinedDimension) {
    byte[] dimensions = mesh.vertices.dimensions;
    if (joinedDimension > 2) {
      return;
    }
    if (dimensions[vertex] < 3) {
      mesh.losses.add(at(vertex));
    }
    dimensions[vertex] = (byte) (dimensions[vertex] < 3 ? 0 : joinedDimension);
    for (Simplices layer : List.of(mesh.triangles, mesh.segments)) {
      Set<IntSet> seen = new HashSet<>();
      Arrays.stream(layer.at(vertex))
          .sorted()
          .filter(
              simplex -> !seen.add(IntSet.of(layer.others(new int[] {simplex}, vertex, vertex))))
          .forEach(layer::remove);
    }
    int[] around = mesh.tets.neighbours(vertex);
    for (int a : around) {
      markIfSeam(vertex, a);
      Arrays.stream(around).filter(b -> b > a).forEach(b -> markIfSeam(a, b));
    }
    for (int other : around) {
      if ((dimensions[other] == 1 && mesh.segments.degree(other) != 2)
          || (dimensions[other] == 2
              && (mesh.triangles.degree(other) < 3 || mesh.segments.degree(other) > 0))) {
        dimensions[other] = 0;
      }
    }
  }

  private void markIfSeam(int a, int b) {
    int[] fins = mesh.triangles.on(a, b);
    if (fins.length > 0
        && (fins.length != 2 || mesh.triangles.label(fins[0]) != mesh.triangles.label(fins[1]))
        && mesh.segments.on(a, b).length == 0) {
      mesh.segments.add(brief.seamLabel(), a, b);
    }
  }
}
