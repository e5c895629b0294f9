package org.septum.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Region;
import org.septum.geometry.Affine;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Polygons;
import org.septum.geometry.Predicates;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;

/** Bodies for tests. Coordinates on a small grid make every kind of degenerate contact common. */
final class Scenes {
  static final int SOLID = 0;
  static final int SHEET = 100;

  private Scenes() {}

  static Point at(double x, double y, double z) {
    return Point.decimal(x, y, z);
  }

  static List<Patch> box(double x0, double y0, double z0, double x1, double y1, double z1) {
    IntFunction<Point> corner =
        i -> at((i & 1) == 0 ? x0 : x1, (i & 2) == 0 ? y0 : y1, (i & 4) == 0 ? z0 : z1);
    int[][] faces = {
      {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
    };
    return IntStream.range(0, 6)
        .mapToObj(
            f -> Patch.convex(f, Arrays.stream(faces[f]).mapToObj(corner).toArray(Point[]::new)))
        .toList();
  }

  static Body body(int id, List<Patch> patches) {
    return new Body(id, patches, label -> label < SHEET);
  }

  @SafeVarargs
  static Subdivision build(List<Patch>... bodies) {
    Subdivision subdivision =
        Subdivision.of(
            IntStream.range(0, bodies.length).mapToObj(i -> body(i, bodies[i])).toList(),
            Workers.SERIAL);
    assertThat(subdivision.validate(Workers.SERIAL)).isEmpty();
    return subdivision;
  }

  static List<Patch> randomBox(Random random, int grid) {
    int[] low = random.ints(3, 0, grid).toArray();
    int[] high = Arrays.stream(low).map(from -> from + 1 + random.nextInt(grid - from)).toArray();
    return box(low[0], low[1], low[2], high[0], high[1], high[2]);
  }

  private static Point gridPoint(Random random) {
    return at(random.nextInt(4), random.nextInt(4), random.nextInt(4));
  }

  static List<Patch> tetrahedron(Random random) {
    while (true) {
      Point[] p = Stream.generate(() -> gridPoint(random)).limit(4).toArray(Point[]::new);
      if (Predicates.orient3d(p[0], p[1], p[2], p[3]) < 0) {
        return List.of(
            Patch.convex(0, p[0], p[1], p[2]),
            Patch.convex(1, p[0], p[3], p[1]),
            Patch.convex(2, p[1], p[3], p[2]),
            Patch.convex(3, p[2], p[3], p[0]));
      }
    }
  }

  /** A concave sheet or one with a hole, in a plane of the grid. */
  private static List<Patch> sheet(Random random) {
    int axis = random.nextInt(3);
    int level = random.nextInt(4);
    int[][] rings =
        random.nextBoolean()
            ? new int[][] {{0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 2, 0, 2}}
            : new int[][] {{0, 0, 3, 0, 3, 3, 0, 3}, {1, 1, 2, 1, 2, 2}};
    List<List<Point>> points = new ArrayList<>();
    for (int[] ring : rings) {
      points.add(
          IntStream.range(0, ring.length / 2)
              .mapToObj(
                  i -> {
                    double[] p = new double[3];
                    p[axis] = level;
                    p[(axis + 1) % 3] = ring[2 * i];
                    p[(axis + 2) % 3] = ring[2 * i + 1];
                    return at(p[0], p[1], p[2]);
                  })
              .toList());
    }
    return List.of(Polygons.of(points, SHEET));
  }

  static List<Patch> anything(Random random) {
    Point a = gridPoint(random);
    Point b = gridPoint(random);
    Patch triangle = Patch.triangle(a, b, gridPoint(random), SHEET);
    return switch (random.nextInt(9)) {
      case 0, 1, 2 -> randomBox(random, 3);
      case 3, 4 -> tetrahedron(random);
      case 5 -> sheet(random);
      case 6 -> triangle == null ? sheet(random) : List.of(triangle);
      default ->
          List.of(
              a.equals(b) || random.nextInt(4) == 0
                  ? Patch.point(a, SHEET)
                  : Patch.segment(a, b, SHEET));
    };
  }

  /** A few bodies; in every third scene some or all are turned about one skew axis. */
  static List<Body> scene(Random random) {
    Affine turn =
        Affine.rotation(
            Vector.of(1, 2, 3), Rational.of(1 + random.nextInt(89)), Vector.of(1, 1, 1));
    int turned = Math.max(0, random.nextInt(6) - 3);
    List<Body> bodies = new ArrayList<>();
    for (int id = 2 + random.nextInt(5); id >= 0; id--) {
      List<Patch> patches = anything(random);
      bodies.add(
          body(
              id,
              random.nextInt(2) < turned
                  ? patches.stream().map(patch -> patch.mapped(turn::apply)).toList()
                  : patches));
    }
    return bodies;
  }

  /** What a complex is, in a form that does not depend on how it came about. */
  static List<String> fingerprint(Complex complex) {
    List<String> lines = new ArrayList<>(List.of("betti " + complex.betti()));
    for (int dimension = 0; dimension < 4; dimension++) {
      for (Cell cell : complex.cells(dimension)) {
        lines.add(
            dimension
                + " "
                + cell.bounds()
                + " "
                + (float) cell.measure()
                + " "
                + cell.owners().hashCode()
                + " "
                + cell.regions().stream()
                    .map(region -> region.windings().toString())
                    .sorted()
                    .toList()
                + (cell instanceof Region region
                    ? region.windings() + " " + region.shells().size()
                    : ""));
      }
    }
    Collections.sort(lines);
    return lines;
  }
}
