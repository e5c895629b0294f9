package org.septum.benchmark;

import static org.septum.benchmark.Markdown.gigabytes;
import static org.septum.benchmark.Markdown.seconds;

import java.io.IOException;
import java.util.List;
import org.septum.geometry.Decimals;

/** How time and peak memory follow the size of a model, and the number of threads. */
final class ScaleBenchmark {
  private static final double GROWTH_LIMIT = 12;
  private static final double TWO_THREADS = 1.6;
  private static final double LARGEST_BYTES = 16e9;

  private ScaleBenchmark() {}

  static void growth() throws IOException, InterruptedException {
    Markdown.head("from", "to", "for ten times the output: time", "memory", "limit");
    grow(Task.build("tori", 50), Task.build("tori", 500));
    grow(Task.build("grains", 1000), Task.build("grains", 10_000));
    grow(Task.build("rock", 20), Task.build("rock", 44));
    grow(Task.build("fractures", 500), Task.build("fractures", 5000));
    grow(Task.mesh("frame", 3, "0.12"), Task.mesh("frame", 3, "0.052"));
  }

  /** The output seldom grows exactly tenfold, so each ratio is raised to the power that does. */
  private static void grow(Task small, Task large) throws IOException, InterruptedException {
    Run before = small.run().orFaster(small.run());
    long count = small.outputCount(before);
    String from = describe(small, before);
    Run after = large.run().orFaster(large.run());
    double power = 1 / Math.log10((double) large.outputCount(after) / count);
    double time = Math.pow(after.seconds() / before.seconds(), power);
    double memory = Math.pow(after.peakBytes() / before.peakBytes(), power);
    Markdown.row(
        from,
        describe(large, after),
        Decimals.brief(time, 3),
        Decimals.brief(memory, 3),
        Markdown.bound(GROWTH_LIMIT, Math.max(time, memory) <= GROWTH_LIMIT));
  }

  private static String describe(Task task, Run run) throws IOException {
    return task.title()
        + ": "
        + String.join(
            ", ",
            Markdown.count(task.outputCount(run)) + task.outputUnit(),
            seconds(run.seconds()),
            gigabytes(run.peakBytes()));
  }

  static void threads() throws IOException, InterruptedException {
    Markdown.head("workload", "one thread", "two", "times as fast", "target");
    for (Task task :
        List.of(
            Task.build("tori", 500),
            Task.build("grains", 10_000),
            Task.build("pair", 8),
            Task.build("rock", 60),
            Task.mesh("frame", 3, "0.07"))) {
      double one = Double.POSITIVE_INFINITY;
      double two = Double.POSITIVE_INFINITY;
      for (int run = 0; run < 2; run++) {
        one = Math.min(one, task.run("--threads", "1").seconds());
        two = Math.min(two, task.run("--threads", "2").seconds());
      }
      Markdown.row(
          task.title(),
          seconds(one),
          seconds(two),
          Decimals.brief(one / two, 3),
          Markdown.bound(TWO_THREADS, one / two >= TWO_THREADS));
    }
  }

  /** A task that does not fit fails, and ends the benchmark. */
  static void heaps() throws IOException, InterruptedException {
    Markdown.head("workload: output, time, peak memory");
    for (Task task :
        List.of(Task.build("pair", 7).inHeap(1), Task.mesh("frame", 3, "0.05").inHeap(4))) {
      Markdown.row(describe(task, task.run()));
    }
  }

  static void largest() throws IOException, InterruptedException {
    Markdown.head("workload", "time", "peak memory", "limit in GB");
    for (Task task : List.of(Task.build("pair", 9), Task.build("grains", 100_000))) {
      Run run = task.run();
      Markdown.row(
          task.title(),
          seconds(run.seconds()),
          gigabytes(run.peakBytes()),
          Markdown.bound(LARGEST_BYTES / 1e9, run.peakBytes() <= LARGEST_BYTES));
    }
  }
}
