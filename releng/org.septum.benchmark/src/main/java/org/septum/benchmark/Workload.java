package org.septum.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.septum.geometry.Decimals;

/** A seeded model in a folder, with the same geometry in the form that its peer reads. */
final class Workload {
  final Path folder;
  final List<String> meshFiles = new ArrayList<>();
  private final StringBuilder model =
      new StringBuilder("materials: {soft: {dominance: 1}, hard: {dominance: 2}}\nparts:\n");
  private final StringBuilder shapes = new StringBuilder();
  private final Random random = new Random(1);
  private int parts;

  Workload(String name, int size) throws IOException {
    folder = Files.createDirectories(Path.of(".build", "benchmark", name + size));
    switch (name) {
      case "pair" -> pair(size);
      case "tori" ->
          meshes(size, () -> Mesh.torus().scattered(random, 1.5 * Math.cbrt(size / 50.0)));
      case "grains" -> grains(size);
      case "cubes" -> meshes(size, () -> Mesh.cube().turned(random, 1e-9));
      case "rock" -> rock(size);
      case "frame" -> frame(size);
      case "fractures" -> fractures(size);
      default -> throw new IllegalArgumentException("there is no workload " + name);
    }
    Files.writeString(modelFile(), model);
    Files.writeString(folder.resolve("shapes.txt"), shapes);
  }

  Path modelFile() {
    return folder.resolve("model.yaml");
  }

  private void part(String shape) {
    model
        .append("  - {name: p")
        .append(parts)
        .append(", material: ")
        .append(parts % 2 == 0 ? "soft" : "hard")
        .append(", ")
        .append(shape)
        .append("}\n");
    parts++;
  }

  private void meshes(int count, Supplier<Mesh> meshes) throws IOException {
    for (int i = 0; i < count; i++) {
      meshFiles.add(Files.writeString(folder.resolve(i + ".off"), meshes.get().toOff()).toString());
      part("file: " + i + ".off");
    }
  }

  private void pair(int levels) throws IOException {
    Mesh rough =
        Mesh.ball(levels)
            .scaled(p -> 1 + 0.05 * Math.sin(9 * p[0]) * Math.sin(9 * p[1]) * Math.sin(9 * p[2]));
    meshes(
        2,
        () ->
            rough
                .turned(random, random.nextDouble(2 * Math.PI))
                .moved(0.31 * parts, 0.17 * parts, 0.05 * parts));
  }

  private void grains(int count) throws IOException {
    Mesh ball = Mesh.ball(2);
    meshes(
        count,
        () -> {
          double radius = random.nextDouble(0.6, 1);
          return ball.scaled(p -> radius).scattered(random, 1.3 * Math.cbrt(count));
        });
  }

  /** Notes some corners for the peer, and returns them as the model file writes them. */
  private List<String> corners(double[]... corners) {
    List<String> written =
        Arrays.stream(corners)
            .map(
                corner ->
                    Arrays.stream(corner)
                        .mapToObj(value -> Decimals.brief(value, 11))
                        .toList()
                        .toString())
            .toList();
    shapes.append(String.join(" ", written).replaceAll("[\\[\\],]", "")).append('\n');
    return written;
  }

  private void box(double... limits) {
    List<String> corners = corners(Arrays.copyOf(limits, 3), Arrays.copyOfRange(limits, 3, 6));
    part("box: {min: " + corners.get(0) + ", max: " + corners.get(1) + "}");
  }

  private void rock(int joints) {
    box(0, 0, 0, 10, 10, 10);
    for (int i = 0; i < 3 * joints; i++) {
      int axis = i / joints;
      // In thousandths, so that each corner is a short decimal and the sheet is exactly flat.
      int level = (int) ((i % joints + random.nextDouble(0.2, 0.8)) * 10_000 / joints);
      int first = random.nextInt(100, 200);
      int second = random.nextInt(-150, -50);
      double[][] corners = new double[4][3];
      for (int corner = 0; corner < 4; corner++) {
        int u = corner == 1 || corner == 2 ? 6 : -6;
        int v = corner < 2 ? -6 : 6;
        corners[corner][axis] = (level + first * u + second * v) / 1000.0;
        corners[corner][(axis + 1) % 3] = 5 + u;
        corners[corner][(axis + 2) % 3] = 5 + v;
      }
      part("clip: p0, polygon: " + corners(corners));
    }
  }

  /** The block grows with the count, so that the intensity stays the same. */
  private void fractures(int count) {
    double side = Math.cbrt(count);
    box(0, 0, 0, side, side, side);
    part("fractures: {within: p0, count: " + count + ", radius: 1.5}");
  }

  private void frame(int bays) {
    double side = 5 * bays + 0.4;
    for (int i = 0; i <= bays; i++) {
      for (int j = 0; j <= bays; j++) {
        box(5 * i, 5 * j, 0, 5 * i + 0.4, 5 * j + 0.4, 3.1 * bays);
      }
    }
    for (int floor = 1; floor <= bays; floor++) {
      double top = 3.1 * floor;
      box(0, 0, top - 0.15, side, side, top);
      for (int i = 0; i <= bays; i++) {
        box(0, 5 * i, top - 0.6, side, 5 * i + 0.4, top);
        box(5 * i, 0, top - 0.6, 5 * i + 0.4, side, top);
      }
    }
  }
}
