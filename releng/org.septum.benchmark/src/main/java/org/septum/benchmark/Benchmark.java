package org.septum.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.septum.geometry.Decimals;

/**
 * Times whole processes: ours, writing its full report, against a peer's, whose volume must agree.
 */
public final class Benchmark {
  private static final int RUNS = 3;
  private static final String FRAGMENT = "releng/org.septum.benchmark/peers/fragment.py";
  private static final Pattern TETRAHEDRA = Pattern.compile("\"tetrahedra\": (\\d+)");
  private static final Pattern SOLID =
      Pattern.compile("\"material\": \"\\w+\", \"volume\": ([^,]+)");

  private record Row(String name, int size, double target) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("rock", 20, 4),
          new Row("frame", 6, 4),
          new Row("pair", 7, 2),
          new Row("grains", 1000, 2),
          new Row("tori", 50, 1.5),
          new Row("cubes", 10, 1));

  private Benchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Predicate<String> wanted = name -> arguments.length == 0 || List.of(arguments).contains(name);
    System.out.println(
        "| workload | Septum | peer | times as fast | target |\n|---|---|---|---|---|");
    for (Row row : ROWS) {
      if (wanted.test(row.name)) {
        compare(row);
      }
    }
    if (wanted.test("meshing")) {
      compareMeshing("frame", 3, "0.12");
      compareMeshing("rock", 6, "0.2");
    }
    if (wanted.test("edits")) {
      EditBenchmark.run();
    }
    if (wanted.test("window")) {
      WindowBenchmark.run();
    }
  }

  private static void compare(Row row) throws IOException, InterruptedException {
    Workload workload = new Workload(row.name, row.size);
    boolean meshes = !workload.meshFiles.isEmpty();
    Path ourOutput = workload.folder.resolve("septum.out");
    Path peerOutput = workload.folder.resolve("peer.out");
    ProcessBuilder ours =
        new ProcessBuilder(
            "./septum", "build", workload.modelFile().toString(), "--quiet", "--report", "-");
    if (row.name.equals("pair")) {
      ours.environment().put("SEPTUM_JAVA_OPTS", "-Xmx1g");
    }
    ProcessBuilder peer =
        new ProcessBuilder(
            meshes
                ? Stream.concat(Stream.of(".build/benchmark/unite"), workload.meshFiles.stream())
                    .toList()
                : List.of(
                    "/usr/bin/python3",
                    FRAGMENT,
                    workload.folder.resolve("shapes.txt").toString()));
    double ourTime = Double.POSITIVE_INFINITY;
    double peerTime = Double.POSITIVE_INFINITY;
    for (int run = 0; run < RUNS; run++) {
      ourTime = Math.min(ourTime, seconds(ours, ourOutput));
      peerTime = Math.min(peerTime, seconds(peer, peerOutput));
    }
    double ourVolume =
        SOLID
            .matcher(Files.readString(ourOutput))
            .results()
            .mapToDouble(match -> Double.parseDouble(match.group(1)))
            .sum();
    double peerVolume = Double.parseDouble(Files.readString(peerOutput).strip());
    if (Math.abs(ourVolume / peerVolume - 1) > 1e-9) {
      throw new IllegalStateException(
          row.name + ": our volume is " + ourVolume + ", and the peer's " + peerVolume);
    }
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %.1f s | %s %.1f s | %.1f | %s%s |%n",
        row.name,
        ourTime,
        meshes ? "CGAL" : "Gmsh",
        peerTime,
        peerTime / ourTime,
        Decimals.brief(row.target, 2),
        peerTime / ourTime < row.target ? ", missed" : "");
  }

  /** Once each, since both take long; subdividing and writing the mesh are included. */
  private static void compareMeshing(String name, int count, String size)
      throws IOException, InterruptedException {
    Workload workload = new Workload(name, count);
    String mesh = workload.folder.resolve("mesh.msh").toString();
    Path output = workload.folder.resolve("mesher.out");
    double ourTime =
        seconds(
            new ProcessBuilder(
                "./septum",
                "mesh",
                workload.modelFile().toString(),
                "--size",
                size,
                "-o",
                mesh,
                "--quiet",
                "--report",
                "-"),
            output);
    String ours =
        TETRAHEDRA.matcher(Files.readString(output)).results().findFirst().orElseThrow().group(1);
    double peerTime =
        seconds(
            new ProcessBuilder(
                "/usr/bin/python3",
                FRAGMENT,
                workload.folder.resolve("shapes.txt").toString(),
                size,
                mesh),
            output);
    System.out.printf(
        Locale.ROOT,
        "| meshing `%s` %d at %s | %.1f s, %s tetrahedra | Gmsh %.1f s, %s | %.1f | 0.5%s |%n",
        name,
        count,
        size,
        ourTime,
        ours,
        peerTime,
        Files.readString(output).strip(),
        peerTime / ourTime,
        peerTime / ourTime < 0.5 ? ", missed" : "");
  }

  private static double seconds(ProcessBuilder process, Path output)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (process
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor()
        != 0) {
      throw new IOException(process.command().get(0) + " failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
