package org.septum.model;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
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
  private final Object2IntOpenHashMap<Region> ids = new Object2IntOpenHashMap<>();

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
    regions.forEach(region -> ids.put(region, ids.size() + 1));
  }

  /** From 1 on; 0 for the unbounded region. */
  int id(Region region) {
    return ids.getInt(region);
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
