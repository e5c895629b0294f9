package org.septum.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.septum.formats.Inputs;
import org.septum.geometry.Affine;
import org.septum.geometry.Decimals;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.Editor;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.shape.Evaluator;
import org.septum.model.shape.Operators;
import org.septum.model.shape.Shape;
import org.septum.model.shape.Shapes;

/** Times edits against full builds, on a warm JVM. The grains are read before any clock starts. */
final class EditBenchmark {
  private static final int BALLS = 200;
  private static final int JOINTS = 100;

  private EditBenchmark() {}

  static void run() throws IOException {
    Markdown.head("edit", "time", "compared with", "ratio", "limit");
    Model grains = loaded("grains", 1000);
    double build = median(5, () -> seconds(() -> Assembly.of(grains)));
    ballTimes(grains);
    double[] small = ballTimes(grains);
    double[] large = ballTimes(loaded("grains", 10_000));
    List<String> verbs = List.of("insert", "remove");
    for (int i = 0; i < 2; i++) {
      print(verbs.get(i) + " a ball in `grains`", small[i], "a full build", build, 0.02);
      print("the same among 10,000", large[i], "among 1,000", small[i], 1.5);
    }
    jointTimes();
    turnedCopy(1e-9);
    print(
        "intersect 250 faces with a copy turned by 1e-9",
        turnedCopy(1e-9),
        "by 1e-2",
        turnedCopy(1e-2),
        3);
  }

  /** Each run reads and builds the model, and inserts a joint like those of its first set. */
  private static void jointTimes() throws IOException {
    List<Path> file = List.of(new Workload("rock", 20).modelFile());
    double[][] times = new double[2][JOINTS];
    for (int run = -JOINTS; run < JOINTS; run++) {
      long start = System.nanoTime();
      Assembly rock = new Inputs().open(file, Workers.allCores());
      times[0][Math.max(0, run)] = (System.nanoTime() - start) / 1e9;
      Part joint =
          Part.of(
              "joint",
              Shapes.plane(
                      Vector.of(10 * (Math.floorMod(run, JOINTS) + 0.5) / JOINTS, 5, 5),
                      Vector.of(1, -0.17, 0.12))
                  .clipped(rock.model().parts().get(0).shape()));
      times[1][Math.max(0, run)] = seconds(() -> new Editor(rock).insert(joint));
    }
    print(
        "one more joint through `rock`", median(times[1]), "a full build", median(times[0]), 0.15);
  }

  private static Model loaded(String name, int size) throws IOException {
    Model model = new Inputs().model(List.of(new Workload(name, size).modelFile()));
    Evaluator evaluator = new Evaluator(Workers.allCores());
    return model.withParts(
        model.parts().stream()
            .map(
                part ->
                    part.withShape(Shapes.of(evaluator.boundedFigures(part.shape()).orElseThrow())))
            .toList());
  }

  /** The median times to insert and to remove one of the model's own balls. */
  private static double[] ballTimes(Model model) {
    Editor editor = new Editor(Assembly.of(model));
    double[][] times = new double[2][BALLS];
    for (int i = 0; i < BALLS; i++) {
      Part ball = model.parts().get(i * model.parts().size() / BALLS);
      times[1][i] = seconds(() -> editor.remove(ball.name()));
      times[0][i] = seconds(() -> editor.insert(ball));
    }
    return Arrays.stream(times).mapToDouble(EditBenchmark::median).toArray();
  }

  private static double turnedCopy(double radians) {
    Random random = new Random(1);
    List<Shape> sides =
        Stream.generate(
                () -> {
                  Vector direction =
                      Vector.of(
                          random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
                  Vector normal =
                      Vector.binary(
                          direction.approximate(0) / direction.length(),
                          direction.approximate(1) / direction.length(),
                          direction.approximate(2) / direction.length());
                  return Shapes.halfspace(normal, normal);
                })
            .limit(250)
            .toList();
    Shape solid =
        Shapes.of(
            new Evaluator(Workers.allCores())
                .boundedFigures(Operators.intersection(sides))
                .orElseThrow());
    Shape both =
        Operators.intersection(
            List.of(
                solid,
                solid.transformed(
                    Affine.rotation(
                        Vector.of(1, 2, 3),
                        Rational.decimal(Math.toDegrees(radians)),
                        Vector.ZERO))));
    return median(7, () -> seconds(() -> Assembly.of(Model.EMPTY.with(Part.of("both", both)))));
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(int runs, DoubleSupplier time) {
    return median(DoubleStream.generate(time).limit(runs).toArray());
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }

  private static void print(
      String edit, double time, String other, double otherTime, double limit) {
    Markdown.row(
        edit,
        Decimals.brief(1000 * time, 3) + " ms",
        other + ", " + Decimals.brief(1000 * otherTime, 3) + " ms",
        Decimals.brief(time / otherTime, 2),
        Markdown.bound(limit, time / otherTime <= limit));
  }
}
