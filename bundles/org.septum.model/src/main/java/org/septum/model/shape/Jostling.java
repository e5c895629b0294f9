package org.septum.model.shape;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.geometry.Box;
import org.septum.geometry.BoxTree;
import org.septum.geometry.Spot;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;

/** Scatters grains at random, and then pushes apart any that are too near until none is. */
final class Jostling {
  private static final int MOST_ROUNDS = 3000;

  /** Grains in a row along a wall push each other in vain, so after so many rounds pushes stray. */
  private static final int STRAIGHT_ROUNDS = 200;

  /** Pushing a little too far lets the last overlaps go in a finite number of rounds. */
  private static final double OVERSHOOT = 1.004;

  /**
   * All within the radius of a segment, which for a sphere or a fibre through the box is a point.
   */
  record Grain(Spot centre, Spot half) {}

  private final Packing packing;
  private final Spot size;
  private final double radius;
  private final double apart;
  private final List<Grain> grains = new ArrayList<>();
  private final Random random;

  Jostling(Packing packing, Spot size, int count) {
    this.packing = packing;
    this.size = size;
    radius = packing.radius().doubleValue();
    apart = (2 * radius + packing.gap()) * (1 + 1e-6);
    if (axes().anyMatch(axis -> size.get(axis) < apart + packing.length() + 2 * packing.gap())) {
      throw new ModelException("the box is too small for one of them and its gaps");
    }
    random = new Random(new SplittableRandom(packing.seed()).nextLong());
    while (grains.size() < count) {
      Spot centre =
          new Spot(
              random.nextDouble(size.x()),
              random.nextDouble(size.y()),
              random.nextDouble(size.z()));
      grains.add(
          contained(
              new Grain(
                  packing.axis() < 0 ? centre : centre.with(packing.axis(), 0),
                  new Spot(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                      .unit()
                      .times(packing.length() / 2))));
    }
  }

  private IntStream axes() {
    return IntStream.range(0, 3).filter(axis -> axis != packing.axis());
  }

  /**
   * The multiples of the box's size by which a grain is shifted to have each of its pieces in the
   * box.
   */
  static List<Spot> images(Grain grain, Spot size, double reach, boolean periodic, int along) {
    List<Spot> images = new ArrayList<>(List.of(Spot.ZERO));
    for (int axis = 0; axis < 3 && periodic; axis++) {
      double extent = reach + Math.abs(grain.half.get(axis));
      for (Spot image : axis == along ? List.<Spot>of() : List.copyOf(images)) {
        if (grain.centre.get(axis) < extent) {
          images.add(image.with(axis, 1));
        }
        if (grain.centre.get(axis) > size.get(axis) - extent) {
          images.add(image.with(axis, -1));
        }
      }
    }
    return images;
  }

  /** Within the walls or, if it may cross them, not grazing one, which would leave a sliver. */
  private Grain contained(Grain grain) {
    Spot centre = grain.centre;
    double margin = Math.max(packing.gap(), radius / 20);
    for (int axis : axes().toArray()) {
      double extent = radius + Math.abs(grain.half.get(axis));
      double at =
          packing.periodic()
              ? centre.get(axis) - size.get(axis) * Math.floor(centre.get(axis) / size.get(axis))
              : centre.get(axis);
      double near = Math.min(at, size.get(axis) - at);
      double wanted =
          !packing.periodic()
              ? Math.max(near, extent + margin)
              : Math.abs(near - extent) < margin
                  ? extent + Math.copySign(margin, near - extent)
                  : near;
      centre = centre.with(axis, at < size.get(axis) / 2 ? wanted : size.get(axis) - wanted);
    }
    return new Grain(centre, grain.half);
  }

  List<Grain> run(Workers workers) {
    double reach = apart + packing.length();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      BoxTree tree =
          new BoxTree(grains.size(), i -> Box.around(grains.get(i).centre.point()), workers);
      boolean pushed = false;
      for (int i = 0; i < grains.size(); i++) {
        for (Spot image : images(grains.get(i), size, reach, packing.periodic(), packing.axis())) {
          Spot shift = new Spot(image.x() * size.x(), image.y() * size.y(), image.z() * size.z());
          IntList near = new IntArrayList();
          tree.query(Box.around(grains.get(i).centre.plus(shift).point()).grown(reach), near::add);
          // In the tree's own order, a seed's packing would change whenever the tree does.
          near.sort(null);
          for (int other : near.toIntArray()) {
            pushed |= other != i && push(i, other, shift, round > STRAIGHT_ROUNDS);
          }
        }
      }
      if (!pushed) {
        return grains;
      }
      workers.checkCancelled();
    }
    throw new ModelException(
        "they do not fit at random with that gap; lower the fraction, which spheres seldom pass at"
            + " 0.55 and parallel fibres at 0.75");
  }

  private boolean push(int index, int otherIndex, Spot shift, boolean strays) {
    Grain own = grains.get(index);
    Grain other = grains.get(otherIndex);
    Spot offset = between(own.centre.plus(shift).minus(other.centre), own.half, other.half);
    if (offset.length() >= apart) {
      return false;
    }
    Spot step =
        (offset.length() > 0 ? offset.unit() : Spot.ZERO.with(axes().findFirst().orElseThrow(), 1))
            .times(0.7 * (OVERSHOOT * apart - offset.length()));
    for (int axis : strays ? axes().toArray() : new int[0]) {
      step = step.with(axis, step.get(axis) + 0.2 * step.length() * random.nextGaussian());
    }
    grains.set(index, contained(new Grain(own.centre.plus(step), own.half)));
    grains.set(otherIndex, contained(new Grain(other.centre.minus(step), other.half)));
    return true;
  }

  /**
   * The shortest vector between two segments: that from the origin to the parallelogram of their
   * differences.
   */
  private static Spot between(Spot centres, Spot first, Spot second) {
    Spot a = centres.plus(first).plus(second);
    Spot c = centres.minus(first).minus(second);
    return first.length() == 0
        ? centres
        : Stream.of(centres.plus(first).minus(second), centres.minus(first).plus(second))
            .map(b -> Spot.ZERO.onTriangle(a, b, c))
            .min(Comparator.comparingDouble(Spot::length))
            .orElseThrow();
  }
}
