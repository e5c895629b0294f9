package org.septum.model.fit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.geometry.Sum;

/**
 * Where a polygon nearly lies on one of another figure.
 *
 * @param least the smallest height of the other over it, which is negative where the other is
 *     behind it
 * @param most the greatest
 * @param facing whether their fronts look at each other
 */
record FaceMate(
    int figure,
    Patch own,
    Neighbourhood.Owned other,
    double area,
    double least,
    double most,
    boolean facing,
    Spot at) {
  /** Two facetings of one cylinder, with eight segments or more, differ by less than this. */
  private static final double LEAST_COSINE = 0.85;

  /**
   * The share of the smaller of two faces that must be near the other. Balls that nearly touch have
   * far less.
   */
  private static final double LEAST_SHARE = 0.02;

  /** Two faces, by their figures and labels. */
  record Pair(int figure, int label, int otherFigure, int otherLabel) {}

  Pair pair() {
    return new Pair(figure, own.label(), other.figure(), other.patch().label());
  }

  /** As one of a sample. */
  FaceMate standingFor(int count) {
    return new FaceMate(figure, own, other, count * area, least, most, facing, at);
  }

  double width() {
    return Math.max(Math.max(most, -least), Math.ulp(at.length()));
  }

  /** Whether some mates of one pair of faces are enough of them to be meant to touch. */
  static boolean areMeant(List<FaceMate> mates, Neighbourhood around, double reach) {
    double level = Sum.of(mates, mate -> mate.isLevel() ? mate.area : 0);
    return !mates.isEmpty()
        && (level > 16 * reach * reach
            || Sum.of(mates, FaceMate::area)
                >= LEAST_SHARE
                    * Math.min(
                        mates.get(0).ownFaceArea(around), mates.get(0).otherFaceArea(around)));
  }

  private boolean isLevel() {
    return Math.abs(own.plane().unitNormal().dot(other.patch().plane().unitNormal())) > 1 - 1e-6;
  }

  double ownFaceArea(Neighbourhood around) {
    return around.gauge(figure).areas[own.label()];
  }

  double otherFaceArea(Neighbourhood around) {
    return around.gauge(other.figure()).areas[other.patch().label()];
  }

  /**
   * The mates of a polygon. Where it touches some figure exactly it has none, since what lies
   * beyond is not its neighbour.
   *
   * @param reach how far it may be from each other figure; not positive for one that is to be
   *     passed over
   * @param farthest the most of those
   */
  static List<FaceMate> of(
      int figure, Patch own, Neighbourhood around, IntToDoubleFunction reach, double farthest) {
    Spot normal = own.plane().unitNormal();
    List<Patch> touching = new ArrayList<>();
    List<FaceMate> mates = new ArrayList<>();
    for (Neighbourhood.Owned other :
        around.polygons(own.bounds().grown(farthest), each -> each != figure)) {
      Plane plane = other.patch().plane();
      double cosine = normal.dot(plane.unitNormal());
      if (Math.abs(cosine) < LEAST_COSINE) {
        continue;
      }
      if (Math.abs(cosine) > 1 - 1e-9
          && own.plane().coincides(cosine > 0 ? plane : plane.flipped())) {
        touching.add(other.patch());
      } else if (comesWithin(own, other.patch(), farthest)
          && comesWithin(other.patch(), own, farthest)) {
        measure(figure, own, other, around, reach.applyAsDouble(other.figure()))
            .ifPresent(mates::add);
      }
    }
    mates.removeIf(
        mate ->
            touching.stream()
                .anyMatch(
                    patch ->
                        Double.isFinite(around.distance(mate.at, patch, Gauge.noise(mate.at)))));
    return mates;
  }

  private static boolean comesWithin(Patch patch, Patch ofPlane, double distance) {
    Spot normal = ofPlane.plane().unitNormal();
    Spot origin = Spot.of(ofPlane.corner(0));
    boolean below = false;
    boolean above = false;
    for (int i = 0; i < patch.size(); i++) {
      Point corner = patch.corner(i);
      double x = corner.x() - origin.x();
      double y = corner.y() - origin.y();
      double z = corner.z() - origin.z();
      double slack = distance + 1e-5 * Math.sqrt(x * x + y * y + z * z);
      double height = Gauge.height(corner, origin, normal);
      below |= height <= slack;
      above |= height >= -slack;
    }
    return below && above;
  }

  /** Seen along the polygon's normal, all that the two have in common must be within reach. */
  private static Optional<FaceMate> measure(
      int figure, Patch own, Neighbourhood.Owned other, Neighbourhood around, double reach) {
    Spot normal = own.areaVector().unit();
    Spot theirs = other.patch().areaVector().unit();
    List<Spot> mine = around.tiles(own);
    List<Spot> others = around.tiles(other.patch());
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    double area = 0;
    double largest = 0;
    Spot at = Spot.ZERO;
    for (int i = 0; i < mine.size() * others.size() / 9; i++) {
      int first = 3 * (i % (mine.size() / 3));
      int second = 3 * (i / (mine.size() / 3));
      List<Spot> common =
          shadow(others.subList(second, second + 3), mine.subList(first, first + 3), normal);
      double piece =
          IntStream.range(2, common.size())
              .mapToDouble(
                  k ->
                      common
                              .get(k - 1)
                              .minus(common.get(0))
                              .cross(common.get(k).minus(common.get(0)))
                              .length()
                          / 2)
              .sum();
      if (piece > 0
          && piece
              > 4
                  * Gauge.noise(common.get(0))
                  * Spot.of(own.corner(0)).distance(Spot.of(own.corner(own.size() / 2)))) {
        common.forEach(corner -> heights.accept(corner.minus(mine.get(0)).dot(normal)));
        area += piece;
        if (piece > largest) {
          largest = piece;
          Spot middle = common.stream().reduce(Spot.ZERO, Spot::plus).times(1.0 / common.size());
          at = middle.minus(normal.times(middle.minus(mine.get(0)).dot(normal)));
        }
      }
    }
    return area > 0 && Math.max(heights.getMax(), -heights.getMin()) <= reach
        ? Optional.of(
            new FaceMate(
                figure,
                own,
                other,
                area,
                heights.getMin(),
                heights.getMax(),
                normal.dot(theirs) < 0,
                at))
        : Optional.empty();
  }

  /** The part of a triangle that is over another, along the second's normal. */
  private static List<Spot> shadow(List<Spot> triangle, List<Spot> base, Spot normal) {
    List<Spot> kept = triangle;
    for (int side = 0; side < 3 && !kept.isEmpty(); side++) {
      Spot inward = normal.cross(base.get((side + 1) % 3).minus(base.get(side)));
      List<Spot> ring = kept;
      kept = new ArrayList<>();
      for (int i = 0; i < ring.size(); i++) {
        Spot next = ring.get((i + 1) % ring.size());
        double here = ring.get(i).minus(base.get(side)).dot(inward);
        double there = next.minus(base.get(side)).dot(inward);
        if (here > 0) {
          kept.add(ring.get(i));
        }
        if ((here > 0) != (there > 0)) {
          kept.add(ring.get(i).toward(next, here / (here - there)));
        }
      }
    }
    return kept;
  }
}
