package org.septum.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A closed triangle mesh for a workload. */
record Mesh(List<double[]> points, List<int[]> triangles) {
  /** An icosahedron whose triangles are quartered so many times, on the unit sphere. */
  static Mesh ball(int levels) {
    List<double[]> points =
        new ArrayList<>(List.of(new double[] {0, 0, 1}, new double[] {0, 0, -1}));
    List<int[]> triangles = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      points.add(
          unit(2 * Math.cos(i * Math.PI / 5), 2 * Math.sin(i * Math.PI / 5), i % 2 == 0 ? 1 : -1));
      int here = 2 + i;
      int next = 2 + (i + 1) % 10;
      int after = 2 + (i + 2) % 10;
      triangles.add(i % 2 == 0 ? new int[] {0, here, after} : new int[] {1, after, here});
      triangles.add(i % 2 == 0 ? new int[] {here, next, after} : new int[] {here, after, next});
    }
    Mesh mesh = new Mesh(points, triangles);
    for (int level = 0; level < levels; level++) {
      mesh = mesh.quartered();
    }
    return mesh;
  }

  private Mesh quartered() {
    List<double[]> finer = new ArrayList<>(points);
    Map<Long, Integer> middles = new HashMap<>();
    IntBinaryOperator middle =
        (a, b) ->
            middles.computeIfAbsent(
                (long) Math.min(a, b) * points.size() + Math.max(a, b),
                key -> {
                  finer.add(
                      unit(
                          points.get(a)[0] + points.get(b)[0],
                          points.get(a)[1] + points.get(b)[1],
                          points.get(a)[2] + points.get(b)[2]));
                  return finer.size() - 1;
                });
    List<int[]> quarters = new ArrayList<>();
    // Quarter by quarter, so that neighbours lie far apart in the file, as in many real ones.
    for (int corner = 0; corner < 4; corner++) {
      for (int[] t : triangles) {
        int[] m = {
          middle.applyAsInt(t[0], t[1]),
          middle.applyAsInt(t[1], t[2]),
          middle.applyAsInt(t[2], t[0])
        };
        quarters.add(corner == 3 ? m : new int[] {t[corner], m[corner], m[(corner + 2) % 3]});
      }
    }
    return new Mesh(finer, quarters);
  }

  /** A ring of radius 1 and tube 0.25, of 1,600 triangles. */
  static Mesh torus() {
    Mesh mesh = new Mesh(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < 800; i++) {
      int ring = i / 20;
      double around = ring * Math.PI / 20;
      double across = i % 20 * Math.PI / 10;
      mesh.points.add(
          new double[] {
            (1 + Math.cos(across) / 4) * Math.cos(around),
            (1 + Math.cos(across) / 4) * Math.sin(around),
            Math.sin(across) / 4
          });
      int up = 20 * ring + (i + 1) % 20;
      mesh.addQuad(i, (i + 20) % 800, (up + 20) % 800, up);
    }
    return mesh;
  }

  static Mesh cube() {
    Mesh mesh =
        new Mesh(
            IntStream.range(0, 8)
                .mapToObj(i -> new double[] {(i & 1) - 0.5, (i >> 1 & 1) - 0.5, (i >> 2) - 0.5})
                .toList(),
            new ArrayList<>());
    for (int axis = 0; axis < 3; axis++) {
      int u = 1 << ((axis + 1) % 3);
      int v = 1 << ((axis + 2) % 3);
      mesh.addQuad(0, v, u + v, u);
      mesh.addQuad(7, 7 - u, 7 - u - v, 7 - v);
    }
    return mesh;
  }

  private void addQuad(int a, int b, int c, int d) {
    triangles.add(new int[] {a, b, c});
    triangles.add(new int[] {a, c, d});
  }

  private static double[] unit(double x, double y, double z) {
    double length = Math.sqrt(x * x + y * y + z * z);
    return new double[] {x / length, y / length, z / length};
  }

  private Mesh mapped(UnaryOperator<double[]> map) {
    return new Mesh(points.stream().map(map).toList(), triangles);
  }

  Mesh scaled(ToDoubleFunction<double[]> factor) {
    return mapped(p -> Arrays.stream(p).map(value -> value * factor.applyAsDouble(p)).toArray());
  }

  Mesh moved(double... by) {
    return mapped(p -> new double[] {p[0] + by[0], p[1] + by[1], p[2] + by[2]});
  }

  /** Turned about a random axis. */
  Mesh turned(Random random, double radians) {
    double[] k = unit(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    return mapped(
        p ->
            IntStream.range(0, 3)
                .mapToDouble(
                    i ->
                        p[i] * Math.cos(radians)
                            + (k[(i + 1) % 3] * p[(i + 2) % 3] - k[(i + 2) % 3] * p[(i + 1) % 3])
                                * Math.sin(radians)
                            + k[i]
                                * (k[0] * p[0] + k[1] * p[1] + k[2] * p[2])
                                * (1 - Math.cos(radians)))
                .toArray());
  }

  /** Turned any way and moved anywhere within a cube about the origin. */
  Mesh scattered(Random random, double reach) {
    return turned(random, random.nextDouble(2 * Math.PI))
        .moved(random.doubles(3, -reach, reach).toArray());
  }

  String toOff() {
    StringBuilder text =
        new StringBuilder("OFF\n" + points.size() + " " + triangles.size() + " 0\n");
    points.forEach(
        p -> text.append(p[0]).append(' ').append(p[1]).append(' ').append(p[2]).append('\n'));
    triangles.forEach(
        t ->
            text.append("3 ")
                .append(t[0])
                .append(' ')
                .append(t[1])
                .append(' ')
                .append(t[2])
                .append('\n'));
    return text.toString();
  }
}
