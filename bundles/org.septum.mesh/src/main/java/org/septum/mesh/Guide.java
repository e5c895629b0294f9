package org.septum.mesh;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;
import org.septum.geometry.BoxTree;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.geometry.Workers;

/** The shape that the mesh of a face or an edge must follow. */
final class Guide {
  /** A chord's gap over its length, at six segments around a circle. No curve gets fewer. */
  private static final double STEEPEST_CHORD = 0.14;

  /** How far the mesh may leave the cell. */
  final double deviation;

  /** The normal of a flat face or the direction of a straight edge; null if it is curved. */
  final @Nullable Spot axis;

  private final int width;
  private final Spot[] corners;
  private final BoxTree tree;
  private final List<TrueSurface> surfaces;
  private final double sag;

  /**
   * A guide.
   *
   * @param corners of its segments or facets, one after another
   * @param surfaces those on which it truly lies, if it is a faceting of them; planes last
   */
  Guide(
      int width,
      List<Point> corners,
      @Nullable Spot axis,
      List<TrueSurface> surfaces,
      double deviation) {
    this.width = width;
    this.corners = corners.stream().map(Spot::of).toArray(Spot[]::new);
    this.axis = axis;
    this.surfaces = surfaces;
    this.deviation = deviation;
    sag = surfaces.stream().mapToDouble(surface -> surface.sag).sum();
    tree =
        new BoxTree(
            corners.size() / width,
            i ->
                Box.around(
                    corners.get(width * i),
                    corners.get(width * i + 1),
                    corners.get(width * i + width - 1)),
            Workers.SERIAL);
  }

  boolean isCurved() {
    return axis == null;
  }

  boolean isTrulyRound() {
    return sag > 0;
  }

  List<TrueSurface> surfaces() {
    return surfaces;
  }

  /** A position on the cell near one that is within a distance of it, or null. */
  @Nullable Spot nearest(Spot spot, double within) {
    if (axis != null) {
      return spot;
    }
    if (width == 3 && sag > 0) {
      return TrueSurface.meeting(surfaces, spot, within + sag);
    }
    Spot[] best = {spot};
    double[] least = {within + 3 * sag};
    tree.query(
        new Box(spot.x(), spot.y(), spot.z(), spot.x(), spot.y(), spot.z()).grown(least[0]),
        i -> {
          Spot near =
              width == 2
                  ? spot.onSegment(corners[2 * i], corners[2 * i + 1])
                  : spot.onTriangle(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
          if (spot.distance(near) <= least[0]) {
            least[0] = spot.distance(near);
            best[0] = near;
          }
        });
    return best[0] == spot ? null : sag > 0 ? TrueSurface.meeting(surfaces, best[0], sag) : best[0];
  }

  /** A flat face must stay flat but for rounding; this is the last check that it has. */
  void requireOnPlane(Spot spot, double slack) {
    if (axis != null && surfaces.get(0).distance(spot) > slack + 4096 * Math.ulp(spot.length())) {
      throw new IllegalStateException("a node has left its flat face at " + spot.point());
    }
  }

  /** How far the middle of a chord of some length is from the cell, over how far it may be. */
  double strain(Spot middle, double length) {
    double allowed = Math.min(deviation, STEEPEST_CHORD * length);
    Spot foot = nearest(middle, 2 * allowed);
    return foot == null || (foot == middle && axis == null)
        ? Double.POSITIVE_INFINITY
        : middle.distance(foot) / allowed;
  }
}
