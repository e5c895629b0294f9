package org.septum.mesh;

import java.util.Arrays;
import java.util.function.Supplier;
import org.septum.geometry.Box;
import org.septum.geometry.Spot;
import org.septum.geometry.Workers;

/**
 * Brings every vertex to doubles. What is within rounding of something else is joined to it; around
 * a vertex that still cannot be rounded, the reach of that grows step by step, up to a limit.
 */
final class Rounder {
  private static final int ULPS = 64;
  private static final int STEP = 16;
  private static final int MOST_ROUNDS = 12;

  /** A cut adds a vertex to round, so with more than this left it does more harm than good. */
  private static final int FEW = 50;

  /** The share of the model's diagonal beyond which joining would be a tolerance in disguise. */
  private static final double WIDEST = 1e-6;

  private final Tetrahedra mesh;
  private final Brief brief;
  private final Surgeon surgeon;
  private final Workers workers;
  private final double narrowest;
  private final double widest;
  private boolean cutsHelp = true;

  Rounder(Tetrahedra mesh, Brief brief, Surgeon surgeon, Workers workers) {
    this.mesh = mesh;
    this.brief = brief;
    this.surgeon = surgeon;
    this.workers = workers;
    Box bounds = brief.assembly.complex().outside().bounds();
    narrowest = ULPS * Math.ulp(bounds.magnitude());
    widest = WIDEST * bounds.diagonal();
    mesh.reach = narrowest;
  }

  /** Gives each vertex its doubles for a position, if its tetrahedra stay positive. */
  void round() {
    for (int vertex : unrounded()) {
      if (mesh.worstAt(mesh.tets.at(vertex), vertex, mesh.vertices.spot(vertex), 0) > 0) {
        mesh.move(vertex, mesh.vertices.spot(vertex));
      }
    }
  }

  /**
   * Joins and rounds. Joining on one periodic wall would not be mirrored, and on a bare hull would
   * leave no tetrahedron.
   */
  void settle(boolean hasVoid) {
    boolean joins = hasVoid && brief.settings.periodic().isEmpty();
    if (joins) {
      int flat = mesh.below(Dissolver.FLAT, workers).length;
      dissolve(narrowest, cutsHelp, () -> mesh.below(Dissolver.FLAT, workers));
      cutsHelp &= flat == 0 || mesh.below(Dissolver.FLAT, workers).length <= flat;
    }
    round();
    for (double reach = STEP * narrowest;
        joins && reach < widest && !mesh.vertices.unrounded.isEmpty();
        reach *= STEP) {
      int losses = mesh.losses.size();
      dissolve(reach, mesh.vertices.unrounded.size() < FEW, this::obstacles);
      round();
      for (int vertex : unrounded()) {
        nudge(vertex, reach);
      }
      mesh.reach = mesh.losses.size() > losses ? Math.max(mesh.reach, reach) : mesh.reach;
    }
  }

  /** Tries the 26 directions of a cube's corners, edges and faces. */
  private void nudge(int vertex, double distance) {
    int[] star = mesh.tets.at(vertex);
    for (int way = 0; way < 27; way++) {
      Spot step = new Spot(way % 3 - 1, Math.floorDiv(way, 3) % 3 - 1, Math.floorDiv(way, 9) - 1);
      Spot spot = mesh.vertices.spot(vertex).plus(step.times(distance / 2));
      if (mesh.worstAt(star, vertex, spot, 0) > 0) {
        mesh.move(vertex, spot);
        mesh.losses.add(spot);
        return;
      }
    }
  }

  private int[] unrounded() {
    return mesh.vertices.unrounded.keySet().intStream().sorted().toArray();
  }

  /** The flat tetrahedra at vertices that cannot be rounded. */
  private int[] obstacles() {
    round();
    return Arrays.stream(unrounded())
        .flatMap(vertex -> Arrays.stream(mesh.tets.at(vertex)))
        .distinct()
        .toArray();
  }

  private void dissolve(double reach, boolean cuts, Supplier<int[]> candidates) {
    Dissolver dissolver = new Dissolver(mesh, brief, reach, cuts);
    boolean[] changed = {true};
    for (int round = 0; changed[0] && round < MOST_ROUNDS; round++) {
      changed[0] = false;
      int[] tets = candidates.get();
      workers.inOrder(tets.length, i -> changed[0] |= takeOut(tets[i], dissolver));
    }
  }

  private boolean takeOut(int tet, Dissolver dissolver) {
    if (!mesh.tets.isLive(tet) || mesh.quality(tet) >= Dissolver.FLAT) {
      return false;
    }
    Move swap = surgeon.swap(tet);
    if (swap == null) {
      return dissolver.dissolve(tet);
    }
    swap.apply();
    return true;
  }
}
