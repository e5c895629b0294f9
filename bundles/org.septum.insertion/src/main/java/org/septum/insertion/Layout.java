package org.septum.insertion;

import java.util.List;
import org.septum.geometry.Internal;
import org.septum.geometry.Point;
import org.septum.geometry.Windings;

/**
 * How some bodies' patches cut each other. Patches are numbered through all the bodies in order.
 */
@Internal
public record Layout(List<Layout.Cut> cuts) {
  /**
   * Some coplanar polygons, or one segment, that are cut. A patch in no cut is one facet, one
   * segment or one point.
   *
   * @param points the nodes; for a segment, in rising order
   * @param corners three indices into the points for each facet, anticlockwise for the first patch
   * @param covers for each facet, how often each patch, by its index here, lies on it; negative if
   *     it faces the other way from the first
   */
  public record Cut(int[] patches, Point[] points, int[] corners, Windings[] covers) {}
}
