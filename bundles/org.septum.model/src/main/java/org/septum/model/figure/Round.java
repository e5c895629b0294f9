package org.septum.model.figure;

import java.util.List;
import org.septum.geometry.Affine;
import org.septum.geometry.Point;

/**
 * A true surface of revolution, for a mesher to put its nodes on. It decides no topology.
 *
 * @param frame the images of the origin and of the three unit points; the third gives the axis
 * @param arc whether the profile is a circle, or else a line
 * @param profile in the frame's own units: a circle's distance from the axis and its radius; or a
 *     line's radius at height 0, its radius at another height, and that height
 * @param sag the farthest that its facets are from it, in the same units
 */
public record Round(List<Point> frame, boolean arc, List<Double> profile, double sag) {
  Round mapped(Affine map) {
    return new Round(frame.stream().map(map::apply).toList(), arc, profile, sag);
  }
}
