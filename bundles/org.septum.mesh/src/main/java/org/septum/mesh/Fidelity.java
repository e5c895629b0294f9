package org.septum.mesh;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Spot;

/**
 * Judges whether a change keeps curved faces and edges within their deviation, or at least no
 * worse.
 */
final class Fidelity {
  private final Tetrahedra mesh;
  private final Brief brief;

  Fidelity(Tetrahedra mesh, Brief brief) {
    this.mesh = mesh;
    this.brief = brief;
  }

  /** The guide of the edge or face that holds a mesh edge, if one does. */
  @Nullable Guide guide(int a, int b) {
    int dimension = mesh.dimension(a, b);
    Simplices layer = dimension == 1 ? mesh.segments : mesh.triangles;
    return dimension > 2 ? null : brief.guide(dimension, layer.label(layer.anyOn(a, b)));
  }

  /** Whether a vertex may go to a position, which is another vertex unless that is -1. */
  boolean allowsMove(int vertex, Spot spot, int onto) {
    return mesh.vertices.dimensions[vertex] > 2
        || (allows(mesh.triangles, mesh.triangles.at(vertex), vertex, spot, onto)
            && allows(mesh.segments, mesh.segments.at(vertex), vertex, spot, onto));
  }

  private boolean allows(Simplices layer, int[] star, int vertex, Spot spot, int onto) {
    Spot old = mesh.vertices.spot(vertex);
    double after = 0;
    double left = Double.NaN;
    for (int simplex : star) {
      Guide guide = brief.guide(layer.width - 1, layer.label(simplex));
      if (guide.isCurved() && !layer.has(simplex, onto)) {
        Spot[] corners = corners(layer, simplex, vertex, spot);
        after = Math.max(after, strain(guide, corners));
        // Samples on the new mesh cannot see a bump that it cuts off, but the old vertex can.
        double gap =
            old.distance(
                    layer.width == 2
                        ? old.onSegment(corners[0], corners[1])
                        : old.onTriangle(corners[0], corners[1], corners[2]))
                / guide.deviation;
        left = Double.isNaN(left) ? gap : Math.min(left, gap);
      }
    }
    return !(left > 1) && (after <= 1 || (Double.isFinite(after) && after <= strain(layer, star)));
  }

  /** Whether the edge between two triangles may be turned to join their other corners. */
  boolean allowsSwap(int[] pair, int a, int b, int p, int q) {
    Guide guide = brief.guide(2, mesh.triangles.label(pair[0]));
    if (!guide.isCurved()) {
      return true;
    }
    Vertices at = mesh.vertices;
    Spot across = at.spot(b).minus(at.spot(a)).cross(at.spot(q).minus(at.spot(p))).unit();
    double gap = Math.abs(at.spot(p).minus(at.spot(a)).dot(across)) / guide.deviation;
    double after =
        Math.max(
            strain(guide, at.spot(p), at.spot(q), at.spot(a)),
            strain(guide, at.spot(p), at.spot(q), at.spot(b)));
    return gap <= 2
        && (after <= 1 || (Double.isFinite(after) && after <= strain(mesh.triangles, pair)));
  }

  private Spot[] corners(Simplices layer, int simplex, int vertex, Spot spot) {
    Spot[] corners = new Spot[layer.width];
    for (int i = 0; i < corners.length; i++) {
      corners[i] =
          layer.corner(simplex, i) == vertex ? spot : mesh.vertices.spot(layer.corner(simplex, i));
    }
    return corners;
  }

  private double strain(Simplices layer, int[] simplices) {
    return Arrays.stream(simplices)
        .mapToDouble(
            simplex ->
                strain(
                    brief.guide(layer.width - 1, layer.label(simplex)),
                    corners(layer, simplex, -1, Spot.ZERO)))
        .max()
        .orElse(0);
  }

  /**
   * The largest at the middles of a segment's or a triangle's sides, and at a triangle's centre.
   */
  private static double strain(Guide guide, Spot... corners) {
    double strain = 0;
    double longest = 0;
    for (int i = 0; i < (corners.length == 2 ? 1 : 3) && guide.isCurved(); i++) {
      Spot next = corners[(i + 1) % corners.length];
      longest = Math.max(longest, corners[i].distance(next));
      strain =
          Math.max(strain, guide.strain(corners[i].toward(next, 0.5), corners[i].distance(next)));
    }
    return corners.length == 2 || !guide.isCurved()
        ? strain
        : Math.max(
            strain,
            guide.strain(
                corners[0].toward(corners[1], 0.5).toward(corners[2], 1.0 / 3), 2 * longest));
  }
}
