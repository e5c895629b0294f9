package org.septum.model.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.septum.geometry.BoxTree;
import org.septum.geometry.Workers;

/**
 * Gathers neighbouring flats of different figures that are to share one plane: the nearest first,
 * and never both sides of a thin part.
 */
final class FlatClusters {
  private static final double LEAST_COSINE = 0.98;

  private record Link(int first, int second, double distance) {}

  private final double tolerance;

  /** Each flat's cluster, whose first member gives the plane. */
  private final Map<Flat, List<Flat>> clusters = new HashMap<>();

  /**
   * The flats of the same figure that lie against each within the tolerance, facing the other way.
   */
  private final Map<Flat, List<Flat>> backs = new HashMap<>();

  FlatClusters(List<Flat> flats, double tolerance, Workers workers) {
    this.tolerance = tolerance;
    flats.forEach(flat -> clusters.put(flat, new ArrayList<>(List.of(flat))));
    BoxTree tree = new BoxTree(flats.size(), i -> flats.get(i).bounds(), workers);
    List<Link> links =
        workers
            .map(
                flats.size(),
                first -> {
                  List<Link> found = new ArrayList<>();
                  tree.query(
                      flats.get(first).bounds().grown(tolerance),
                      second -> {
                        if (second > first
                            && Math.abs(flats.get(first).normal().dot(flats.get(second).normal()))
                                > LEAST_COSINE) {
                          found.add(
                              new Link(
                                  first, second, distance(flats.get(first), flats.get(second))));
                        }
                      });
                  return found;
                })
            .stream()
            .flatMap(List::stream)
            .filter(link -> link.distance <= tolerance)
            .sorted(
                Comparator.comparingDouble(Link::distance)
                    .thenComparingInt(Link::first)
                    .thenComparingInt(Link::second))
            .toList();
    for (Link link : links) {
      Flat first = flats.get(link.first);
      Flat second = flats.get(link.second);
      if (first.figure == second.figure
          && link.distance >= 0
          && first.normal().dot(second.normal()) < 0) {
        backs.computeIfAbsent(first, key -> new ArrayList<>()).add(second);
        backs.computeIfAbsent(second, key -> new ArrayList<>()).add(first);
      }
    }
    links.stream()
        .filter(link -> flats.get(link.first).figure != flats.get(link.second).figure)
        .forEachOrdered(link -> join(of(flats.get(link.first)), of(flats.get(link.second))));
  }

  /** Negative if they are exactly flush, so that those come before all others. */
  private static double distance(Flat first, Flat second) {
    return first.isInPlaneOf(second)
        ? -1
        : Math.min(first.distanceTo(second), second.distanceTo(first));
  }

  List<Flat> of(Flat flat) {
    return requireNonNull(clusters.get(flat));
  }

  /**
   * A thin part stays as it is and the others come to it, since moving one of its sides would
   * change its thickness.
   */
  private void join(List<Flat> one, List<Flat> other) {
    List<Flat> fewer = one.size() < other.size() ? one : other;
    List<Flat> more = fewer == one ? other : one;
    if (one == other
        || fewer.stream()
            .flatMap(flat -> backs.getOrDefault(flat, List.of()).stream())
            .anyMatch(back -> of(back) == more)) {
      return;
    }
    Comparator<Flat> precedence =
        Comparator.comparing((Flat flat) -> !backs.containsKey(flat))
            .thenComparing(flat -> !flat.isExact())
            .thenComparingDouble(flat -> -(float) flat.area())
            .thenComparingInt(flat -> flat.figure);
    Stream.of(one.get(0), other.get(0))
        .sorted(precedence)
        .filter(
            leader ->
                one.get(0).isInPlaneOf(other.get(0))
                    || (of(leader) == one ? other : one)
                        .stream().allMatch(flat -> flat.distanceTo(leader) <= tolerance))
        .findFirst()
        .ifPresent(
            leader -> {
              fewer.forEach(flat -> clusters.put(flat, more));
              more.addAll(fewer);
              Collections.swap(more, 0, more.indexOf(leader));
            });
  }
}
