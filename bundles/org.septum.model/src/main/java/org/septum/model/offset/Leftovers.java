package org.septum.model.offset;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.geometry.BoxTree;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.geometry.Workers;
import org.septum.model.figure.Cells;
import org.septum.model.figure.Overlay;
import org.septum.model.figure.Patchwork;

/**
 * The regions that no piece covers although the sweep reaches them. Each is known by a point that
 * is too near the source.
 */
final class Leftovers {
  /** Below this share of the distance, a region may be a crack between pieces. */
  private static final double THIN = 0.01;

  private final List<Spot> corners;
  private final BoxTree tree;

  private Leftovers(Patchwork source) {
    corners =
        IntStream.range(0, source.rings.size())
            .filter(patch -> source.patch(patch).dimension() == 2)
            .flatMap(patch -> Arrays.stream(source.triangles(patch)))
            .mapToObj(node -> Spot.of(source.nodes.get(node)))
            .toList();
    tree =
        new BoxTree(
            corners.size() / 3,
            i ->
                Box.around(
                    corners.get(3 * i).point(),
                    corners.get(3 * i + 1).point(),
                    corners.get(3 * i + 2).point()),
            Workers.SERIAL);
  }

  /**
   * Finds where a slab has cancelled itself beyond a centre of curvature, and the cracks between
   * faceted pieces.
   *
   * @param distance within which all space is swept; 0 if that holds for none
   */
  static Set<Cell> of(Overlay overlay, Slabs slabs, Patchwork source, double distance) {
    Leftovers finder = new Leftovers(source);
    Set<Cell> regions = new HashSet<>();
    slabs.overturned.forEach(
        (middle, height) ->
            overlay
                .subdivision()
                .boundaryAt(middle)
                .filter(cell -> finder.isWithin(middle, 0.99 * height))
                .ifPresent(
                    cell ->
                        cell.regions().stream().filter(Region::isBounded).forEach(regions::add)));
    overlay.complex().regions().stream()
        .filter(
            region ->
                region.windings().size() == (region.windings().get(0) == 0 ? 0 : 1)
                    && 2 * region.measure() < THIN * distance * region.boundaryArea()
                    && region.faces().stream()
                        .anyMatch(
                            face -> finder.isWithin(Cells.pointOn(face), (1 - 1e-6) * distance)))
        .forEach(regions::add);
    return regions;
  }

  private boolean isWithin(Point point, double distance) {
    Spot spot = Spot.of(point);
    AtomicBoolean near = new AtomicBoolean();
    tree.query(
        Box.around(point).grown(distance),
        i ->
            near.set(
                near.get()
                    || spot.distance(
                            spot.onTriangle(
                                corners.get(3 * i), corners.get(3 * i + 1), corners.get(3 * i + 2)))
                        < distance));
    return near.get();
  }
}
