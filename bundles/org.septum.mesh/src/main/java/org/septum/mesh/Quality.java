package org.septum.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.septum.complex.Region;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.geometry.Workers;

/**
 * How good the tetrahedra are, by the least dihedral angle of each, in degrees.
 *
 * @param histogram how many fall in each step of {@link #STEP_DEGREES}, from 0
 * @param worst the few worst, the very worst first
 */
public record Quality(List<Integer> histogram, List<Element> worst) {
  public static final int STEP_DEGREES = 5;
  public static final int GOAL_DEGREES = 15;
  private static final int STEPS = 15;
  private static final int LISTED = 5;

  /** A tetrahedron, by its number from 0 through all their blocks. */
  public record Element(int number, Region region, double degrees, Point at) {}

  /** How many are below the goal. */
  public int poor() {
    return histogram.stream().limit(GOAL_DEGREES / STEP_DEGREES).mapToInt(Integer::intValue).sum();
  }

  static Quality of(List<Block> blocks, IntFunction<Spot> nodes, Workers workers) {
    int[] counts = new int[STEPS];
    List<Element> worst = new ArrayList<>();
    int number = 0;
    for (Block block : blocks) {
      IntFunction<Spot[]> corners =
          element ->
              new Spot[] {
                nodes.apply(block.node(element, 0)),
                nodes.apply(block.node(element, 1)),
                nodes.apply(block.node(element, 2)),
                nodes.apply(block.node(element, 3))
              };
      double[] angles = new double[block.size()];
      workers.forEach(
          angles.length,
          4096,
          element -> angles[element] = Angles.leastDegrees(corners.apply(element)));
      for (int element = 0; element < angles.length; element++, number++) {
        counts[(int) (angles[element] / STEP_DEGREES)]++;
        if (worst.size() < LISTED || angles[element] < worst.get(LISTED - 1).degrees) {
          Spot[] at = corners.apply(element);
          worst.add(
              new Element(
                  number,
                  (Region) block.cell(),
                  angles[element],
                  at[0].toward(at[1], 0.5).toward(at[2].toward(at[3], 0.5), 0.5).point()));
          worst.sort(Comparator.comparingDouble(Element::degrees));
          worst.subList(Math.min(LISTED, worst.size()), worst.size()).clear();
        }
      }
    }
    return new Quality(Arrays.stream(counts).boxed().toList(), List.copyOf(worst));
  }
}
