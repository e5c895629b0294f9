package org.septum.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.septum.complex.Complex;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.geometry.Point;
import org.septum.geometry.Triangles;

/** The bounded regions in an order that depends on nothing but their shapes. */
final class Numbering {
  final List<Region> regions;

  /** By the id that each has as a cell. */
  private final int[] ids;

  Numbering(Complex complex) {
    Map<Region, Point[]> keys = new HashMap<>();
    Comparator<Region> byFacet =
        Comparator.comparing(
            region ->
                keys.computeIfAbsent(
                    region, key -> leastFacet(complex.mesh().triangles(key.boundaryFacets()))),
            Arrays::compare);
    regions =
        complex.regions().stream()
            .sorted(Comparator.comparing(Region::bounds, Numbering::compare).thenComparing(byFacet))
            .toList();
    ids = new int[complex.idLimit()];
    for (int i = 0; i < regions.size(); i++) {
      ids[regions.get(i).id()] = i + 1;
    }
  }

  /** From 1 on; 0 for the unbounded region. */
  int id(Region region) {
    int id = region.id() < ids.length ? ids[region.id()] : 0;
    return id > 0 && regions.get(id - 1) == region ? id : 0;
  }

  private static int compare(Box a, Box b) {
    int order = 0;
    for (int i = 0; i < 6 && order == 0; i++) {
      order =
          i < 3 ? Double.compare(a.min(i), b.min(i)) : Double.compare(a.max(i - 3), b.max(i - 3));
    }
    return order;
  }

  /** No two regions have the same facet facing the same way. */
  private static Point[] leastFacet(Triangles triangles) {
    return IntStream.range(0, 3 * triangles.size())
        .mapToObj(
            i ->
                new Point[] {
                  triangles.corner(i / 3, i % 3),
                  triangles.corner(i / 3, (i + 1) % 3),
                  triangles.corner(i / 3, (i + 2) % 3)
                })
        .min(Arrays::compare)
        .orElseThrow();
  }
}
