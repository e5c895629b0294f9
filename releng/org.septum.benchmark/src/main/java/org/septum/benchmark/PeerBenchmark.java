package org.septum.benchmark;

import static org.septum.benchmark.Markdown.seconds;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.septum.geometry.Decimals;

/** Times whole processes in turn: ours, writing its full report, and a peer's. */
final class PeerBenchmark {
  private static final int RUNS = 5;

  /** A peer that takes longer than this runs once. */
  private static final double LONG_SECONDS = 60;

  private static final Pattern SOLID =
      Pattern.compile("\"material\": \"\\w+\", \"volume\": ([^,]+)");

  private record Race(Run ours, Run theirs) {
    static Race of(Task task, Peer peer) throws IOException, InterruptedException {
      Run ours = task.run();
      Run theirs = peer.run(task);
      for (int run = 1; run < RUNS && theirs.seconds() < LONG_SECONDS; run++) {
        ours = ours.orFaster(task.run());
        theirs = theirs.orFaster(peer.run(task));
      }
      return new Race(ours, theirs);
    }

    double ratio() {
      return theirs.seconds() / ours.seconds();
    }
  }

  private PeerBenchmark() {}

  static void subdividing() throws IOException, InterruptedException {
    Markdown.head("workload", "Septum", "peer", "times as fast", "target");
    compare(Task.build("rock", 20), Peer.GMSH, 8);
    compare(Task.build("frame", 6), Peer.GMSH, 8);
    compare(Task.build("pair", 7), Peer.MANIFOLD, 2);
    compare(Task.build("tori", 50), Peer.MANIFOLD, 1);
    compare(Task.build("grains", 1000), Peer.MANIFOLD, 1.3);
    compare(Task.build("cubes", 10), Peer.CGAL, 5);
    compare(Task.build("rock", 40).inHeap(2), Peer.GMSH, 30);
  }

  private static void compare(Task task, Peer peer, double target)
      throws IOException, InterruptedException {
    Race race = Race.of(task, peer);
    double ours = race.ours.sum(SOLID);
    double theirs = Double.parseDouble(race.theirs.text());
    if (!(Math.abs(ours / theirs - 1) <= peer.agreement)) {
      throw new IllegalStateException(
          task.title() + ": our volume is " + ours + ", and the peer's " + theirs);
    }
    Markdown.row(
        task.title(),
        seconds(race.ours.seconds()),
        peer.title + " " + seconds(race.theirs.seconds()),
        Decimals.brief(race.ratio(), 3),
        Markdown.bound(target, race.ratio() >= target));
  }

  static void meshing() throws IOException, InterruptedException {
    Markdown.head(
        "workload", "Septum: time, tetrahedra, under 15°", "Gmsh", "times as fast", "target");
    for (Task task : List.of(Task.mesh("frame", 3, "0.12"), Task.mesh("rock", 6, "0.2"))) {
      Race race = Race.of(task, Peer.GMSH);
      Markdown.row(
          task.title(),
          seconds(race.ours.seconds()) + ", " + angles(task, "septum.msh"),
          seconds(race.theirs.seconds()) + ", " + angles(task, "peer.msh"),
          Decimals.brief(race.ratio(), 3),
          Markdown.bound(1, race.ratio() >= 1));
    }
  }

  /** One judge reads the files of both. */
  private static String angles(Task task, String mesh) throws IOException, InterruptedException {
    String[] counts =
        Run.of(
                List.of(Peer.PYTHON, Peer.DRIVERS + "angles.py", task.file(mesh).toString()),
                task.file("angles.out"))
            .text()
            .split(" ", -1);
    return Markdown.count(Long.parseLong(counts[0]))
        + ", "
        + Markdown.count(Long.parseLong(counts[1]));
  }
}
