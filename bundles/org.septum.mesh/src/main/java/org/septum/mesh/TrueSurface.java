package org.septum.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.model.figure.Round;

/** A plane or a primitive's curved surface, onto which positions can be put. */
final class TrueSurface {
  private static final int ROUNDS = 30;

  /** The farthest that its facets are from it. */
  final double sag;

  private final UnaryOperator<Spot> projection;

  TrueSurface(Spot point, Spot normal) {
    sag = 0;
    projection = spot -> spot.minus(normal.times(spot.minus(point).dot(normal)));
  }

  TrueSurface(Round round) {
    Spot origin = Spot.of(round.frame().get(0));
    Spot[] axes =
        round.frame().stream()
            .skip(1)
            .map(end -> Spot.of(Point.of(end.exact().minus(round.frame().get(0).exact()))))
            .toArray(Spot[]::new);
    double volume = axes[0].cross(axes[1]).dot(axes[2]);
    Spot[] duals =
        IntStream.range(0, 3)
            .mapToObj(i -> axes[(i + 1) % 3].cross(axes[(i + 2) % 3]).times(1 / volume))
            .toArray(Spot[]::new);
    double[] profile = round.profile().stream().mapToDouble(Double::doubleValue).toArray();
    sag = round.sag() * Arrays.stream(axes).mapToDouble(Spot::length).max().orElseThrow();
    projection =
        spot -> {
          Spot offset = spot.minus(origin);
          Spot radial = new Spot(offset.dot(duals[0]), offset.dot(duals[1]), 0);
          Spot foot =
              onProfile(new Spot(radial.length(), offset.dot(duals[2]), 0), round.arc(), profile);
          Spot outward = radial.unit().times(foot.x());
          return origin.plus(
              axes[0]
                  .times(outward.x())
                  .plus(axes[1].times(outward.y()))
                  .plus(axes[2].times(foot.y())));
        };
  }

  double distance(Spot spot) {
    return spot.distance(projection.apply(spot));
  }

  /** In the plane of radius and height. */
  private static Spot onProfile(Spot spot, boolean arc, double[] profile) {
    Spot base = new Spot(profile[0], 0, 0);
    if (arc) {
      return base.plus(spot.minus(base).unit().times(profile[1]));
    }
    Spot along = new Spot(profile[1] - profile[0], profile[2], 0).unit();
    return base.plus(along.times(spot.minus(base).dot(along)));
  }

  /**
   * A position on all of some surfaces, near one on their facets; that one if they meet nowhere
   * near.
   */
  static Spot meeting(List<TrueSurface> surfaces, Spot start, double sag) {
    Spot spot = start;
    for (int round = 0; round < (surfaces.size() == 1 ? 1 : ROUNDS); round++) {
      Spot before = spot;
      for (TrueSurface surface : surfaces) {
        spot = surface.projection.apply(spot);
      }
      if (spot.distance(before) <= 1e-9 * sag) {
        break;
      }
    }
    return spot.distance(start) <= 3 * sag ? spot : start;
  }
}
