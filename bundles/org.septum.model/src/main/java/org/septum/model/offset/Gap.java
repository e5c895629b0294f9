package org.septum.model.offset;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.septum.geometry.Spot;
import org.septum.model.figure.Patchwork;

/**
 * The space between two polygons that follow each other around a segment. A ply is a side of a
 * polygon: twice its index, plus one for its back.
 *
 * @param first the ply from which it opens, by the right hand about the segment
 * @param angle in radians; a full turn at a free rim
 * @param intoFirst the direction from the segment into that ply
 */
record Gap(int from, int to, int first, int second, double angle, Spot intoFirst, Spot intoSecond) {
  private record Half(int patch, boolean forward, Spot inward) {}

  static List<Gap> all(Patchwork source) {
    Map<Long, List<Half>> around = new LinkedHashMap<>();
    for (int patch = 0; patch < source.rings.size(); patch++) {
      for (IntList ring :
          source.patch(patch).dimension() == 2 ? source.rings.get(patch) : List.<IntList>of()) {
        for (int i = 0; i < ring.size(); i++) {
          int from = ring.getInt(i);
          int to = ring.getInt((i + 1) % ring.size());
          around
              .computeIfAbsent(
                  ((long) Math.min(from, to) << 32) | Math.max(from, to), key -> new ArrayList<>(2))
              .add(
                  new Half(
                      patch,
                      from < to,
                      Plies.normal(source, 2 * patch).cross(way(source, from, to)).unit()));
        }
      }
    }
    List<Gap> gaps = new ArrayList<>();
    around.forEach(
        (key, halves) -> {
          int from = (int) (key >> 32);
          Spot x = halves.get(0).inward;
          Spot y = way(source, from, key.intValue()).cross(x);
          ToDoubleFunction<Half> bearing =
              half -> StrictMath.atan2(half.inward.dot(y), half.inward.dot(x));
          List<Half> sorted = halves.stream().sorted(Comparator.comparingDouble(bearing)).toList();
          for (int i = 0; i < sorted.size(); i++) {
            Half first = sorted.get(i);
            Half second = sorted.get((i + 1) % sorted.size());
            gaps.add(
                new Gap(
                    from,
                    key.intValue(),
                    2 * first.patch + (first.forward ? 0 : 1),
                    2 * second.patch + (second.forward ? 1 : 0),
                    bearing.applyAsDouble(second)
                        - bearing.applyAsDouble(first)
                        + (i + 1 == sorted.size() ? 2 * Math.PI : 0),
                    first.inward,
                    second.inward));
          }
        });
    return gaps;
  }

  /** The direction from one node to another. */
  static Spot way(Patchwork source, int from, int to) {
    return Sweep.rough(source.nodes.get(to).exact().minus(source.nodes.get(from).exact())).unit();
  }

  /** How far the two normals diverge; negative where they converge. */
  double fold() {
    return angle - Math.PI;
  }

  boolean isRim() {
    return first / 2 == second / 2 && angle > 6;
  }
}
