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

  static Quality of(List<Block> blocks, double[] coordinates, Workers workers) {
    double[] limits = new double[STEPS];
    Arrays.setAll(limits, step -> StrictMath.cos(Math.toRadians(step * STEP_DEGREES)));
    List<double[]> cosines =
        workers.map(blocks.size(), i -> cosines(blocks.get(i), coordinates, workers));
    int[] counts = new int[STEPS];
    List<Element> worst = new ArrayList<>();
    double listedAbove = -1;
    int number = 0;
    for (int i = 0; i < blocks.size(); i++) {
      double[] own = cosines.get(i);
      for (int element = 0; element < own.length; element++, number++) {
        int step = 0;
        for (int limit = 1; limit < STEPS; limit++) {
          step += own[element] <= limits[limit] ? 1 : 0;
        }
        counts[step]++;
        if (own[element] > listedAbove) {
          Block block = blocks.get(i);
          worst.add(
              new Element(
                  number,
                  (Region) block.cell(),
                  Angles.degrees(own[element]),
                  centre(block, element, coordinates)));
          worst.sort(Comparator.comparingDouble(Element::degrees));
          if (worst.size() > LISTED) {
            listedAbove = StrictMath.cos(Math.toRadians(worst.remove(LISTED).degrees));
          }
        }
      }
    }
    return new Quality(Arrays.stream(counts).boxed().toList(), List.copyOf(worst));
  }

  private static double[] cosines(Block block, double[] coordinates, Workers workers) {
    double[] cosines = new double[block.size()];
    workers.forEach(
        cosines.length, 4096, element -> cosines[element] = cosine(block, element, coordinates));
    return cosines;
  }

  /** Of a tetrahedron's least angle. */
  static double cosine(Block block, int element, double[] coordinates) {
    return Angles.greatestCosine(
        coordinates,
        block.node(element, 0),
        block.node(element, 1),
        block.node(element, 2),
        block.node(element, 3));
  }

  private static Point centre(Block block, int element, double[] coordinates) {
    IntFunction<Spot> at = corner -> TetMesh.spot(coordinates, block.node(element, corner));
    return at.apply(0)
        .toward(at.apply(1), 0.5)
        .toward(at.apply(2).toward(at.apply(3), 0.5), 0.5)
        .point();
  }
}
