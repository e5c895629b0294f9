package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.septum.geometry.Spot;

/**
 * The wanted edge length at each vertex: what the model asks for, less near small features, graded.
 */
final class Sizing {
  /** How fast the size may grow with distance, in the mesh and in the void. */
  private static final double GROWTH = 0.45;

  private static final double VOID_GROWTH = 1.2;

  /** Small features bring the size down to this share of what was asked for, and no further. */
  private static final double FINEST = 0.1;

  private final Tetrahedra mesh;
  private final Brief brief;

  Sizing(Tetrahedra mesh, Brief brief) {
    this.mesh = mesh;
    this.brief = brief;
  }

  /** The size for the middle of an edge. On a face or an edge, what both ends need it needs too. */
  double between(int a, int b, int dimension) {
    double[] sizes = mesh.vertices.sizes;
    double grown =
        Math.min(sizes[a], sizes[b])
            + (dimension == Vertices.VOID ? VOID_GROWTH : GROWTH)
                * mesh.vertices.distance(a, b)
                / 2;
    if (dimension == Vertices.VOID) {
      return grown;
    }
    Simplices layer = dimension == 1 ? mesh.segments : dimension == 2 ? mesh.triangles : mesh.tets;
    int label = layer.label(layer.anyOn(a, b));
    boolean curved = dimension < 3 && brief.guide(dimension, label).isCurved();
    return Math.min(
        curved ? Math.min(grown, (sizes[a] + sizes[b]) / 2) : grown, brief.size(dimension, label));
  }

  /** Lowers sizes until none grows too fast along an edge. */
  void grade() {
    Vertices vertices = mesh.vertices;
    double[] sizes = vertices.sizes;
    double largest =
        IntStream.range(0, vertices.count)
            .filter(vertex -> mesh.tets.degree(vertex) > 0)
            .mapToDouble(vertex -> sizes[vertex])
            .max()
            .orElse(0);
    IntArrayList queue =
        IntArrayList.wrap(
            IntStream.range(0, vertices.count).filter(vertex -> sizes[vertex] < largest).toArray());
    queue.unstableSort((a, b) -> sizes[a] != sizes[b] ? Double.compare(sizes[a], sizes[b]) : a - b);
    for (int head = 0; head < queue.size(); head++) {
      int vertex = queue.getInt(head);
      for (int other : mesh.tets.neighbours(vertex)) {
        boolean empty =
            vertices.dimensions[other] == Vertices.VOID
                || vertices.dimensions[other] == Vertices.FRAME
                || vertices.dimensions[vertex] == Vertices.VOID;
        double limit =
            sizes[vertex] + (empty ? VOID_GROWTH : GROWTH) * vertices.distance(vertex, other);
        if (limit < 0.98 * sizes[other]) {
          vertices.shrink(other, limit);
          queue.add(other);
        }
      }
    }
  }

  /**
   * Lowers the size at poor tetrahedra to what their thickness needs. That is no use at or next to
   * one that the model's own angle makes poor, or that is thinner than the finest size could
   * follow.
   *
   * @return whether any size changed
   */
  boolean refineAround(int[] poor) {
    BitSet hopeless = new BitSet();
    for (int tet : poor) {
      if (4 * thickness(tet) < finest(tet) || isForced(tet)) {
        Arrays.stream(mesh.tets.corners(tet)).forEach(hopeless::set);
      }
    }
    double[] sizes = mesh.vertices.sizes;
    double[] old = sizes.clone();
    for (int tet : poor) {
      int[] corners = mesh.tets.corners(tet);
      double needed = 3 * thickness(tet);
      for (int vertex :
          Arrays.stream(corners).anyMatch(hopeless::get) ? IntArrays.EMPTY_ARRAY : corners) {
        mesh.vertices.shrink(
            vertex,
            Math.max(
                finest(tet), Math.min(0.8 * old[vertex], Math.max(0.35 * old[vertex], needed))));
      }
    }
    return !Arrays.equals(old, sizes);
  }

  private double finest(int tet) {
    return FINEST * brief.size(3, mesh.tets.label(tet));
  }

  private double thickness(int tet) {
    int[] corners = mesh.tets.corners(tet);
    double thickness = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 4; corner++) {
      Spot[] face =
          Arrays.stream(mesh.face(tet, corner)).mapToObj(mesh.vertices::spot).toArray(Spot[]::new);
      Spot apex = mesh.vertices.spot(corners[corner]);
      thickness = Math.min(thickness, apex.distance(apex.onTriangle(face[0], face[1], face[2])));
    }
    return thickness;
  }

  /** Whether one of its corners is where two faces or two edges meet at less than the goal. */
  private boolean isForced(int tet) {
    double sharp = StrictMath.cos(Math.toRadians(Quality.GOAL_DEGREES));
    for (int vertex : mesh.tets.corners(tet)) {
      Spot at = mesh.vertices.spot(vertex);
      List<Spot> spokes = new ArrayList<>();
      for (int other : mesh.segments.neighbours(vertex)) {
        Spot along = mesh.vertices.spot(other).minus(at).unit();
        spokes.add(along);
        List<Spot> fins =
            Arrays.stream(mesh.triangles.others(mesh.triangles.on(vertex, other), vertex, other))
                .mapToObj(apex -> mesh.vertices.spot(apex).minus(at).cross(along).unit())
                .toList();
        if (hasPairWithin(fins, sharp)) {
          return true;
        }
      }
      if (hasPairWithin(spokes, sharp)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasPairWithin(List<Spot> directions, double cosine) {
    return IntStream.range(0, directions.size())
        .anyMatch(
            i ->
                directions.subList(0, i).stream()
                    .anyMatch(other -> other.dot(directions.get(i)) > cosine));
  }
}
