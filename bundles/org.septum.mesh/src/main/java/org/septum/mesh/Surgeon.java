package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Spot;

/**
 * Judges splits, collapses and swaps. It only reads the mesh, so many threads may ask at once. A
 * move that it returns leaves every tetrahedron positive and every cell what it was.
 */
final class Surgeon {
  /** Of the wanted length, the stretches beyond which an edge is split and collapsed. */
  static final double LONG = 1.7;

  static final double SHORT = 0.78;

  /** A vertex within this share of an edge's length from its middle can stand in for a new one. */
  private static final double CROWDED = 0.33;

  private final Tetrahedra mesh;
  private final Fidelity fidelity;
  private final Periodicity periodicity;
  private final Sizing sizing;

  Surgeon(Tetrahedra mesh, Fidelity fidelity, Periodicity periodicity, Sizing sizing) {
    this.mesh = mesh;
    this.fidelity = fidelity;
    this.periodicity = periodicity;
    this.sizing = sizing;
  }

  /**
   * Gets rid of a long edge. If a vertex is near its middle already, a swap to that one does it; a
   * split there would only crowd the mesh with a vertex for every needle.
   */
  @Nullable Move shorten(int a, int b) {
    int[] shell = mesh.tets.on(a, b);
    int dimension = shell.length == 0 || isOnFrame(a, b) ? 0 : mesh.dimension(a, b);
    if (dimension < 2) {
      return split(a, b, shell);
    }
    int[] ring =
        dimension == 2
            ? mesh.triangles.others(mesh.triangles.on(a, b), a, b)
            : mesh.tets.others(shell, a, b);
    Spot middle = mesh.vertices.spot(a).toward(mesh.vertices.spot(b), 0.5);
    double length = mesh.vertices.distance(a, b);
    double crowded = Math.min(CROWDED * length, SHORT * length / mesh.vertices.stretch(a, b));
    double floor = Math.max(Tetrahedra.BARELY, Math.min(0.15, mesh.worst(shell) / 2));
    for (int centre : ring) {
      if (mesh.vertices.spot(centre).distance(middle) < crowded
          && mesh.worstAfterSwap(shell, a, b, centre, floor) > floor
          && isWithin(centre, ring, 0.9 * length)) {
        Move swap =
            dimension == 2
                ? swapOnFace(a, b, centre, ring[0] + ring[1] - centre, floor)
                : () -> mesh.restar(a, b, centre);
        if (swap != null) {
          return swap;
        }
      }
    }
    return split(a, b, shell);
  }

  private boolean isWithin(int vertex, int[] others, double distance) {
    for (int other : others) {
      if (!(mesh.vertices.distance(vertex, other) < distance)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Splits an edge, on its cell's true shape if the tetrahedra allow, or else as near as they do.
   */
  @Nullable Move split(int a, int b) {
    return split(a, b, mesh.tets.on(a, b));
  }

  private @Nullable Move split(int a, int b, int[] shell) {
    if (shell.length == 0 || isOnFrame(a, b)) {
      return null;
    }
    Spot middle = mesh.vertices.spot(a).toward(mesh.vertices.spot(b), 0.5);
    Guide guide = fidelity.guide(a, b);
    Spot foot = guide == null ? null : guide.nearest(middle, 2 * guide.deviation);
    List<int[]> images = periodicity.images(a, b);
    boolean straight = foot == null || foot == middle;
    if (straight && !periodicity.isOnWall(a) && mesh.areSturdy(shell)) {
      return () -> splitAt(a, b, middle);
    }
    for (double share : straight ? new double[] {0} : new double[] {1, 0.5, 0}) {
      Spot spot = foot == null ? middle : middle.toward(foot, share);
      if (images.stream()
          .allMatch(
              ends -> allowsSplit(ends, periodicity.carry(spot, images.get(0), ends), share))) {
        return () ->
            images.forEach(
                ends -> splitAt(ends[0], ends[1], periodicity.carry(spot, images.get(0), ends)));
      }
    }
    return null;
  }

  private boolean allowsSplit(int[] ends, Spot spot, double share) {
    int[] shell = mesh.tets.on(ends[0], ends[1]);
    // A tetrahedron too flat to measure would multiply with each split, and could never be mended.
    double floor =
        Math.max(2 * Tetrahedra.BARELY, share == 0 ? 0 : Math.min(0.05, mesh.worst(shell) / 4));
    return mesh.worstAt(shell, ends[0], spot, floor) > floor
        && mesh.worstAt(shell, ends[1], spot, floor) > floor;
  }

  private void splitAt(int a, int b, Spot spot) {
    int dimension = mesh.dimension(a, b);
    int vertex = mesh.vertices.add(spot, dimension, sizing.between(a, b, dimension));
    mesh.restar(a, b, vertex);
    periodicity.note(vertex);
  }

  /** The collapse of one of a tetrahedron's edges, if any betters the worst there. */
  @Nullable Move collapseWithin(int tet) {
    for (int[] edge : Tetrahedra.EDGES) {
      Move move =
          collapse(
              mesh.tets.corner(tet, edge[0]),
              mesh.tets.corner(tet, edge[1]),
              worst -> 1.02 * worst,
              1.3 * LONG);
      if (move != null) {
        return move;
      }
    }
    return null;
  }

  boolean isMirrored(int a, int b) {
    return periodicity.images(a, b).size() > 1;
  }

  private boolean isOnFrame(int a, int b) {
    return mesh.vertices.dimensions[a] == Vertices.FRAME
        && mesh.vertices.dimensions[b] == Vertices.FRAME;
  }

  /**
   * Collapses an edge whichever way is better.
   *
   * @param floor from the worst quality around the vertex that goes, what the new worst must exceed
   * @param longest the greatest stretch that a new edge may have, unless one there has more already
   */
  @Nullable Move collapse(int a, int b, DoubleUnaryOperator floor, double longest) {
    int[] shell = mesh.tets.on(a, b);
    if (shell.length == 0 || isOnFrame(a, b)) {
      return null;
    }
    int dimension = mesh.dimension(a, b);
    double forward =
        mesh.vertices.dimensions[a] == dimension ? afterCollapse(a, b, floor, longest) : -1;
    double backward =
        mesh.vertices.dimensions[b] == dimension ? afterCollapse(b, a, floor, longest) : -1;
    Move move =
        Math.max(forward, backward) <= 0
            ? null
            : forward >= backward ? collapseImages(a, b, floor) : collapseImages(b, a, floor);
    return move != null || Math.min(forward, backward) <= 0
        ? move
        : forward >= backward ? collapseImages(b, a, floor) : collapseImages(a, b, floor);
  }

  private double afterCollapse(int from, int to, DoubleUnaryOperator floor, double longest) {
    int[] star = mesh.tets.at(from);
    double least = Math.max(0, floor.applyAsDouble(mesh.worst(star)));

    double before = longest;
    double after = 0;
    for (int other : mesh.tets.others(star, from, to)) {
      // Edges through the void may be long; they only have to be there.
      double slack =
          mesh.vertices.dimensions[other] == Vertices.VOID
                  || mesh.vertices.dimensions[other] == Vertices.FRAME
              ? 0.5
              : 1;
      before = Math.max(before, 1.05 * slack * mesh.vertices.stretch(from, other) - 1);
      after = Math.max(after, slack * mesh.vertices.stretch(to, other));
    }
    // Lengths cost less than angles, so they come first.
    double worst = after <= before ? mesh.worstWith(star, from, to, least) : -1;
    return worst <= least || Double.isInfinite(worst) ? -1 : worst;
  }

  private @Nullable Move collapseImages(int from, int to, DoubleUnaryOperator floor) {
    List<int[]> images = periodicity.images(from, to);
    if (images.size() != periodicity.images(from).size() || !periodicity.areApart(images)) {
      return null;
    }
    for (int[] ends : images) {
      boolean judged = ends[0] == from;
      if ((!judged
              && (mesh.vertices.dimensions[ends[0]] != mesh.dimension(ends[0], ends[1])
                  || afterCollapse(ends[0], ends[1], floor, Double.POSITIVE_INFINITY) <= 0))
          || pinches(ends[0], ends[1])
          || !fidelity.allowsMove(ends[0], mesh.vertices.spot(ends[1]), ends[1])) {
        return null;
      }
    }
    return () ->
        images.forEach(
            ends -> {
              mesh.vertices.shrink(ends[1], 1.5 * mesh.vertices.sizes[ends[0]]);
              mesh.collapse(ends[0], ends[1]);
            });
  }

  /** Whether a collapse would lay two edges or two faces of the complex's cells on each other. */
  private boolean pinches(int from, int to) {
    if (mesh.vertices.dimensions[from] > 2) {
      return false;
    }
    int[] shell = mesh.tets.on(from, to);
    for (int other : mesh.tets.others(shell, from, to)) {
      int between = mesh.triangles.across(from, to, other, -1) >= 0 ? 2 : 3;
      if (Math.max(mesh.dimension(from, other), mesh.dimension(to, other)) < between) {
        return true;
      }
    }
    for (int tet : shell) {
      int[] far = mesh.tets.others(new int[] {tet}, from, to);
      if (mesh.triangles.across(from, far[0], far[1], -1) >= 0
          && mesh.triangles.across(to, far[0], far[1], -1) >= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * The swap of one of a tetrahedron's edges or faces that most improves the worst there, if any
   * does.
   */
  @Nullable Move swap(int tet) {
    Move best = null;
    double floor = mesh.quality(tet) * 1.01;
    for (int[] edge : Tetrahedra.EDGES) {
      int a = mesh.tets.corner(tet, edge[0]);
      int b = mesh.tets.corner(tet, edge[1]);
      int dimension = isOnFrame(a, b) ? 0 : mesh.dimension(a, b);
      int[] shell = dimension < 2 ? IntArrays.EMPTY_ARRAY : mesh.tets.on(a, b);
      int[] pair = dimension == 2 ? mesh.triangles.on(a, b) : IntArrays.EMPTY_ARRAY;
      int[] ring =
          dimension == 2 ? mesh.triangles.others(pair, a, b) : mesh.tets.others(shell, a, b);
      // A swap must better the worst of all that it replaces, and of the swaps seen so far.
      for (int centre : ring) {
        double worst = mesh.worstAfterSwap(shell, a, b, centre, floor);
        Move move =
            worst <= floor || Double.isInfinite(worst)
                ? null
                : dimension == 2
                    ? swapOnFace(a, b, centre, ring[0] + ring[1] - centre, floor)
                    : () -> mesh.restar(a, b, centre);
        floor = move == null ? floor : worst;
        best = move == null ? best : move;
      }
    }
    for (int corner = 0; corner < 4; corner++) {
      int apex = corner;
      int[] face = mesh.face(tet, corner);
      double worst =
          mesh.triangles.across(face[0], face[1], face[2], -1) >= 0
              ? -1
              : mesh.worstAfterFlip(tet, corner, floor);
      best = worst > floor ? () -> mesh.restarFace(tet, apex, mesh.tets.corner(tet, apex)) : best;
      floor = Math.max(floor, worst);
    }
    return best;
  }

  private @Nullable Move swapOnFace(int a, int b, int p, int q, double floor) {
    List<int[]> images = periodicity.images(a, b, p, q);
    List<int[]> chosen = new ArrayList<>();
    for (int[] each : images) {
      int[] shell = mesh.tets.on(each[0], each[1]);
      if (mesh.dimension(each[0], each[1]) != 2
          || mesh.triangles.anyOn(each[2], each[3]) >= 0
          || mesh.segments.anyOn(each[2], each[3]) >= 0
          || !fidelity.allowsSwap(
              mesh.triangles.on(each[0], each[1]), each[0], each[1], each[2], each[3])) {
        return null;
      }
      int centre =
          mesh.worstAfterSwap(shell, each[0], each[1], each[2], floor) > floor ? each[2] : each[3];
      if (centre == each[3]
          && mesh.worstAfterSwap(shell, each[0], each[1], centre, floor) <= floor) {
        return null;
      }
      chosen.add(new int[] {each[0], each[1], centre});
    }
    return periodicity.areApart(images)
        ? () -> chosen.forEach(each -> mesh.restar(each[0], each[1], each[2]))
        : null;
  }
}
