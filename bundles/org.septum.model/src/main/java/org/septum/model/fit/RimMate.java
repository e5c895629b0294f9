package org.septum.model.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.geometry.Sum;
import org.septum.model.figure.Figure;

/** Where a side of a sheet's free rim runs along another figure without lying on it. */
record RimMate(int figure, int other, double length, double gap, Spot at) {
  /** The steepest that a side may slope against a polygon, as a sine, and still run along it. */
  private static final double STEEPEST = 0.25;

  private static final int STEPS = 16;

  /** The mates of a side, one for each figure. */
  static List<RimMate> of(
      int figure,
      Point from,
      Point to,
      Neighbourhood around,
      IntToDoubleFunction reach,
      double farthest) {
    Spot start = Spot.of(from);
    Spot end = Spot.of(to);
    Spot along = end.minus(start).unit();
    Map<Integer, List<Patch>> near = new TreeMap<>();
    for (Neighbourhood.Owned other :
        around.polygons(Box.around(from, to).grown(farthest), each -> each != figure)) {
      Spot normal = other.patch().plane().unitNormal();
      double first = start.minus(Spot.of(other.patch().corner(0))).dot(normal);
      double second = end.minus(Spot.of(other.patch().corner(0))).dot(normal);
      if (Math.abs(along.dot(normal)) <= STEEPEST
          && Math.min(first, second) <= 2 * farthest
          && Math.max(first, second) >= -2 * farthest) {
        near.computeIfAbsent(other.figure(), key -> new ArrayList<>()).add(other.patch());
      }
    }
    List<RimMate> mates = new ArrayList<>();
    near.forEach(
        (other, patches) -> {
          double limit = reach.applyAsDouble(other);
          double[] gaps =
              IntStream.rangeClosed(0, STEPS)
                  .mapToDouble(
                      step ->
                          patches.stream()
                              .mapToDouble(
                                  patch ->
                                      around.distance(
                                          start.toward(end, (double) step / STEPS), patch, limit))
                              .min()
                              .orElseThrow())
                  .toArray();
          int[] steps =
              IntStream.range(0, STEPS)
                  .filter(
                      step ->
                          Double.isFinite(gaps[step] + gaps[step + 1])
                              && Math.max(gaps[step], gaps[step + 1])
                                  > Gauge.noise(start) + Gauge.noise(end))
                  .toArray();
          if (steps.length > 0) {
            mates.add(
                new RimMate(
                    figure,
                    other,
                    start.distance(end) * steps.length / STEPS,
                    Arrays.stream(steps)
                        .mapToDouble(step -> Math.max(gaps[step], gaps[step + 1]))
                        .max()
                        .orElseThrow(),
                    start.toward(end, (steps[steps.length / 2] + 0.5) / STEPS)));
          }
        });
    return mates;
  }

  /** Whether some mates of one pair of figures are more than a rim that crosses a face leaves. */
  static boolean areMeant(List<RimMate> mates, double reach, Figure sheet) {
    return Sum.of(mates, RimMate::length) >= Math.min(20 * reach, sheet.bounds().diagonal() / 4);
  }
}
