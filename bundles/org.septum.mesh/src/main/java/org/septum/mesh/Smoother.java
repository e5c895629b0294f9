package org.septum.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Spot;

/** Finds better places for vertices, each within its own cell. It only reads the mesh. */
final class Smoother {
  /** Above this quality, evening out lengths matters more than the worst angle. */
  private static final double AMPLE = 0.55;

  private static final int CLIMBS = 6;

  private final Tetrahedra mesh;
  private final Brief brief;
  private final Fidelity fidelity;
  private final Periodicity periodicity;

  Smoother(Tetrahedra mesh, Brief brief, Fidelity fidelity, Periodicity periodicity) {
    this.mesh = mesh;
    this.brief = brief;
    this.fidelity = fidelity;
    this.periodicity = periodicity;
  }

  /** A place for a vertex, and the tetrahedra that move with it and its images. */
  private final class Trial {
    final int vertex;
    final Spot start;
    final List<int[]> images;
    final int[][] stars;
    final @Nullable Guide guide;
    final Simplices layer;

    Trial(int vertex) {
      this.vertex = vertex;
      start = mesh.vertices.spot(vertex);
      images = periodicity.images(vertex);
      stars = new int[images.size()][];
      for (int i = 0; i < stars.length; i++) {
        stars[i] = mesh.tets.at(images.get(i)[0]);
      }
      int dimension = mesh.vertices.dimensions[vertex];
      layer = dimension == 1 ? mesh.segments : dimension == 2 ? mesh.triangles : mesh.tets;
      guide = dimension > 2 ? null : brief.guide(dimension, layer.label(layer.at(vertex)[0]));
    }

    double worstNow() {
      double worst = Double.POSITIVE_INFINITY;
      for (int[] star : stars) {
        worst = Math.min(worst, mesh.worst(star));
      }
      return worst;
    }

    double worstAt(Spot spot, double floor) {
      double worst = Double.POSITIVE_INFINITY;
      for (int i = 0; i < stars.length && worst > floor; i++) {
        worst = Math.min(worst, mesh.worstAt(stars[i], images.get(i)[0], carried(spot, i), floor));
      }
      return worst;
    }

    /** The part of a step that stays in the cell, to first order. */
    Spot tangent(Spot step) {
      if (guide == null) {
        return step;
      }
      Spot axis = guide.axis != null ? guide.axis : localAxis();
      Spot along = axis.times(step.dot(axis));
      return layer == mesh.segments ? along : step.minus(along);
    }

    private Spot localAxis() {
      if (layer == mesh.segments) {
        int[] ends = layer.neighbours(vertex);
        return mesh.vertices.spot(ends[0]).minus(mesh.vertices.spot(ends[1])).unit();
      }
      Spot sum = Spot.ZERO;
      for (int triangle : layer.at(vertex)) {
        Spot a = mesh.vertices.spot(layer.corner(triangle, 0));
        sum =
            sum.plus(
                mesh.vertices
                    .spot(layer.corner(triangle, 1))
                    .minus(a)
                    .cross(mesh.vertices.spot(layer.corner(triangle, 2)).minus(a)));
      }
      return sum.unit();
    }

    @Nullable Spot stepped(Spot from, Spot step) {
      return guide == null
          ? from.plus(step)
          : guide.nearest(from.plus(step), guide.deviation + step.length() / 3);
    }

    boolean keepsShape(Spot spot) {
      for (int i = 0; i < stars.length; i++) {
        if (!fidelity.allowsMove(images.get(i)[0], carried(spot, i), -1)) {
          return false;
        }
      }
      return true;
    }

    Spot carried(Spot spot, int image) {
      return periodicity.carry(spot, images.get(0), images.get(image));
    }

    /** Each image's place is found before any has left its wall. */
    Move moveTo(Spot spot) {
      Spot[] spots = new Spot[stars.length];
      for (int i = 0; i < spots.length; i++) {
        spots[i] = carried(spot, i);
      }
      return () -> {
        for (int i = 0; i < spots.length; i++) {
          mesh.move(images.get(i)[0], spots[i]);
          periodicity.note(images.get(i)[0]);
        }
      };
    }
  }

  private boolean isFree(int vertex) {
    int dimension = mesh.vertices.dimensions[vertex];
    if (dimension < 1 || mesh.tets.degree(vertex) == 0) {
      return false;
    }
    List<int[]> images = periodicity.images(vertex);
    return images.size() == 1
        || (periodicity.areApart(images)
            && images.stream().allMatch(image -> mesh.vertices.dimensions[image[0]] == dimension));
  }

  /** A step toward the mean of the neighbours in its cell, weighted by their sizes. */
  @Nullable Move relax(int vertex) {
    if (!isFree(vertex)) {
      return null;
    }
    Trial trial = new Trial(vertex);
    Spot step = trial.tangent(pull(vertex, trial.layer.neighbours(vertex)));
    double floor = Math.min(AMPLE, trial.worstNow());
    for (double share = 1;
        share > 0.3 && step.length() > 0.03 * mesh.vertices.size(vertex);
        share /= 2) {
      Spot spot = trial.stepped(trial.start, step.times(share));
      if (spot != null && trial.worstAt(spot, floor) > floor && trial.keepsShape(spot)) {
        return trial.moveTo(spot);
      }
    }
    return null;
  }

  private Spot pull(int vertex, int[] neighbours) {
    double[] at = mesh.vertices.coordinates;
    double x = 0;
    double y = 0;
    double z = 0;
    double weights = 0;
    for (int other : neighbours) {
      double weight = 1 / mesh.vertices.size(other);
      x += weight * (at[3 * other] - at[3 * vertex]);
      y += weight * (at[3 * other + 1] - at[3 * vertex + 1]);
      z += weight * (at[3 * other + 2] - at[3 * vertex + 2]);
      weights += weight;
    }
    return new Spot(x / weights, y / weights, z / weights);
  }

  /**
   * A step that betters the worst tetrahedron around, found by climbing where the worst few agree.
   */
  @Nullable Move optimize(int vertex) {
    if (!isFree(vertex)) {
      return null;
    }
    Trial trial = new Trial(vertex);
    double reach =
        Arrays.stream(mesh.tets.neighbours(vertex))
                .mapToDouble(other -> mesh.vertices.distance(vertex, other))
                .average()
                .orElseThrow()
            / 4;
    List<Spot> path = new ArrayList<>(List.of(trial.start));
    double best = trial.worstNow();
    for (int climb = 0; climb < CLIMBS; climb++) {
      Spot from = path.get(0);
      Spot direction = ascent(trial, from, best, 1e-4 * reach);
      for (int halving = 0; halving < 5 && path.get(0) == from; halving++, reach /= 2) {
        Spot spot = trial.stepped(from, direction.times(reach));
        double worst = spot == null ? -1 : trial.worstAt(spot, best);
        if (spot != null && worst > best) {
          path.add(0, spot);
          best = worst;
          reach *= 3;
        }
      }
      if (path.get(0) == from) {
        break;
      }
    }
    // A gain too small to matter would only keep the neighbours being tried again.
    return path.subList(0, best > 1.01 * trial.worstNow() ? path.size() - 1 : 0).stream()
        .filter(trial::keepsShape)
        .findFirst()
        .map(trial::moveTo)
        .orElse(null);
  }

  /**
   * The shortest vector among the gradients of the nearly worst tetrahedra, which raises them all.
   */
  private Spot ascent(Trial trial, Spot from, double worst, double nudge) {
    List<Spot> gradients = new ArrayList<>();
    for (int tet : trial.stars[0]) {
      int[] one = {tet};
      double here = mesh.worstAt(one, trial.vertex, from, Tetrahedra.BARELY);
      if (here <= worst * 1.05 + 0.01) {
        IntToDoubleFunction slope =
            axis ->
                mesh.worstAt(
                        one,
                        trial.vertex,
                        from.with(axis, from.get(axis) + nudge),
                        Tetrahedra.BARELY)
                    - here;
        gradients.add(
            trial
                .tangent(
                    new Spot(slope.applyAsDouble(0), slope.applyAsDouble(1), slope.applyAsDouble(2))
                        .unit())
                .unit());
      }
    }
    Spot shortest = gradients.isEmpty() ? Spot.ZERO : gradients.get(0);
    for (int round = 0; round < 4 * (gradients.size() - 1); round++) {
      Spot current = shortest;
      shortest =
          Spot.ZERO.onSegment(
              current, Collections.min(gradients, Comparator.comparingDouble(current::dot)));
    }
    // Where the gradients cancel, what is left is rounding, and points out of the cell.
    return shortest.length() < 1e-3 ? Spot.ZERO : trial.tangent(shortest.unit());
  }

  /**
   * Puts a vertex on its primitive's true surface, or as far toward it as leaves its tetrahedra
   * half their quality. A split could not always go all the way, and a cut through a facet starts
   * out beside it.
   */
  boolean snap(int vertex) {
    Trial trial = mesh.vertices.dimensions[vertex] < 3 && isFree(vertex) ? new Trial(vertex) : null;
    Spot foot =
        trial == null || trial.guide == null || !trial.guide.isTrulyRound()
            ? null
            : trial.guide.nearest(trial.start, 2 * trial.guide.deviation);
    if (trial == null
        || foot == null
        || foot.distance(trial.start)
            < 1e-12 * mesh.vertices.sizes[vertex] + 16 * Math.ulp(foot.length())) {
      return false;
    }
    double floor = Math.max(trial.worstNow() / 2, Math.min(trial.worstNow(), 0.1));
    for (double share = 1; share > 0.2; share /= 2) {
      Spot spot = trial.start.toward(foot, share);
      if (trial.worstAt(spot, floor) > floor) {
        trial.moveTo(spot).apply();
        return true;
      }
    }
    return false;
  }
}
