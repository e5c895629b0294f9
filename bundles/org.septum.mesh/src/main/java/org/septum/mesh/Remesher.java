package org.septum.mesh;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.SpatialOrder;
import org.septum.geometry.Spot;
import org.septum.geometry.Workers;

/** Takes a valid mesh to the wanted sizes and good angles, by sweeps of local changes. */
final class Remesher {
  private static final int MOST_SWEEPS = 12;
  private static final double LEVEL_STEP = 1.5;
  private static final int REFINEMENTS = 4;
  private static final int BATCH = 512;

  /** Qualities: the goal with a margin, and those below which polishing and swapping are tried. */
  private static final double POOR = 0.27;

  /** Below this, swaps and collapses have failed because the model itself is thin. */
  private static final double HOPELESS = 0.02;

  private static final double WEAK = 0.36;
  private static final double FAIR = 0.45;

  private final Tetrahedra mesh;
  private final Brief brief;
  private final Workers workers;
  private final Periodicity periodicity;
  private final Fidelity fidelity;
  private final Sizing sizing;
  private final Surgeon surgeon;
  private final Smoother smoother;
  private final Rounder rounder;
  private final IntConsumer roomCheck;
  private final Map<String, Integer> lastRuns = new HashMap<>();
  private final boolean needsVoid;
  private boolean voidDropped;

  private int compacted = 1000;

  /**
   * Prepares the sweeps.
   *
   * @param roomCheck is told before the mesh grows how many tetrahedra it is about to have
   */
  Remesher(Tetrahedra mesh, Brief brief, IntConsumer roomCheck, Workers workers) {
    this.mesh = mesh;
    this.brief = brief;
    this.roomCheck = roomCheck;
    this.workers = workers;
    needsVoid = brief.needsVoid();
    periodicity = new Periodicity(mesh, brief);
    fidelity = new Fidelity(mesh, brief);
    sizing = new Sizing(mesh, brief);
    surgeon = new Surgeon(mesh, fidelity, periodicity, sizing);
    smoother = new Smoother(mesh, brief, fidelity, periodicity);
    rounder = new Rounder(mesh, brief, surgeon, workers.quiet());
  }

  void run() {
    WallMatcher.match(mesh, periodicity, brief.settings.periodic());
    workers.stage("Refining");
    sizing.grade();
    double[] sizes = mesh.vertices.sizes;
    double finest =
        IntStream.range(0, mesh.vertices.count)
            .mapToDouble(vertex -> sizes[vertex])
            .min()
            .orElseThrow();
    // Needless nodes go first; then the mesh gets finer level by level, and is well shaped at each.
    mesh.vertices.setLevel(brief.assembly.complex().outside().bounds().diagonal() / 4);
    for (int sweep = 0; sweep < 8; sweep++) {
      rounder.round();
      int collapsed = coarsen();
      swap(POOR);
      if (collapsed <= mesh.triangles.count() / 50) {
        break;
      }
    }
    for (; mesh.vertices.level > finest; mesh.vertices.setLevel(mesh.vertices.level / LEVEL_STEP)) {
      sweep();
    }
    mesh.vertices.setLevel(0);
    fitSizes();
    workers.stage("Improving");
    polishIfFewArePoor();
    double before = Double.POSITIVE_INFINITY;
    for (int refinement = 0; refinement < REFINEMENTS; refinement++) {
      int[] poor =
          Arrays.stream(below(POOR))
              .filter(tet -> mesh.tets.label(tet) != Tetrahedra.VOID)
              .toArray();
      double shortfall =
          Arrays.stream(poor).mapToDouble(tet -> POOR - mesh.quality(tet)).sum()
              / mesh.tets.count();
      if ((poor.length > 50 && shortfall > 0.7 * before) || !sizing.refineAround(poor)) {
        break;
      }
      before = shortfall;
      fitSizes();
      polishIfFewArePoor();
    }
    polish(6);
    rounder.settle(!voidDropped);
    mesh.compact();
  }

  private void fitSizes() {
    for (int sweep = 0, before = Integer.MAX_VALUE; sweep < MOST_SWEEPS; sweep++) {
      int tets = mesh.tets.count();
      int splits = sweep();
      // Where the geometry keeps edges from their sizes, splits and collapses only undo each other.
      if (splits <= mesh.vertices.count / 25
          || (splits > 0.7 * before && mesh.tets.count() < 1.03 * tets)) {
        break;
      }
      before = splits;
    }
  }

  /** One pass of each kind of change. Returns how many long edges it took out. */
  private int sweep() {
    rounder.settle(!voidDropped);
    dropVoidIfPossible();
    sizing.grade();
    int splits = refine();
    if (mesh.vertices.count > 2 * compacted) {
      mesh.compact();
      periodicity.index();
      compacted = mesh.vertices.count;
    }
    snap();
    coarsen();
    swap(WEAK);
    smooth(
        IntStream.range(0, mesh.vertices.count).filter(changedSince("relax")).toArray(),
        smoother::relaxed);
    return splits;
  }

  private void dropVoidIfPossible() {
    if (!voidDropped
        && !needsVoid
        && mesh.vertices.unrounded.isEmpty()
        && mesh.losses.isEmpty()
        && below(Dissolver.FLAT).length == 0) {
      voidDropped = true;
      Arrays.stream(
              mesh.tets.all().filter(tet -> mesh.tets.label(tet) == Tetrahedra.VOID).toArray())
          .forEach(mesh.tets::remove);
    }
  }

  /**
   * The vertices around which anything has changed since a pass of this name; it is no use
   * elsewhere.
   */
  private IntPredicate changedSince(String pass) {
    int last = lastRuns.getOrDefault(pass, 0);
    lastRuns.put(pass, ++mesh.vertices.clock);
    return vertex -> mesh.vertices.changes[vertex] >= last;
  }

  private interface EdgeJudge {
    /** A rank, the lowest first; or not a number to pass the edge over. */
    double rank(int a, int b);
  }

  /** The ends of the edges that a judge ranks, two by two and in its order. */
  private int[] edges(String pass, EdgeJudge judge) {
    IntPredicate changed = changedSince(pass);
    int count = mesh.vertices.count;
    List<DoubleArrayList> found =
        workers
            .quiet()
            .map(
                (count + BATCH - 1) / BATCH,
                batch -> {
                  DoubleArrayList own = new DoubleArrayList();
                  for (int a = batch * BATCH; a < Math.min(count, (batch + 1) * BATCH); a++) {
                    for (int b :
                        changed.test(a) ? mesh.tets.neighbours(a) : IntArrays.EMPTY_ARRAY) {
                      double rank = b > a || !changed.test(b) ? judge.rank(a, b) : Double.NaN;
                      if (!Double.isNaN(rank)) {
                        own.addElements(own.size(), new double[] {rank, a, b});
                      }
                    }
                  }
                  return own;
                });
    DoubleArrayList all = new DoubleArrayList();
    found.forEach(all::addAll);
    long[] keys = new long[all.size() / 3];
    // Ranks are coarse, so that edges of one rank stay in their order in space and in the cache.
    Arrays.setAll(
        keys, i -> ((long) Math.floor(8 * StrictMath.log(all.getDouble(3 * i))) << 32) + i);
    return Arrays.stream(SpatialOrder.sortedLowHalves(keys))
        .flatMap(i -> IntStream.of((int) all.getDouble(3 * i + 1), (int) all.getDouble(3 * i + 2)))
        .toArray();
  }

  private static int applied(@Nullable Move move) {
    if (move == null) {
      return 0;
    }
    move.apply();
    return 1;
  }

  private int snap() {
    return (int)
        IntStream.range(0, mesh.vertices.count)
            .filter(changedSince("snap"))
            .filter(smoother::snap)
            .count();
  }

  private int refine() {
    int[] ends =
        edges(
            "split",
            (a, b) ->
                mesh.vertices.stretch(a, b) > Surgeon.LONG
                        || (mesh.vertices.level == 0 && cutsAcrossCurve(a, b))
                    ? 1 / mesh.vertices.stretch(a, b)
                    : Double.NaN);
    roomCheck.accept(mesh.tets.count() + ends.length);
    int splits = 0;
    for (int i = 0; i < ends.length; i += 2) {
      splits += applied(surgeon.shorten(ends[i], ends[i + 1]));
    }
    return splits;
  }

  /** A primitive's facets can be further from its true surface than the deviation allows. */
  private boolean cutsAcrossCurve(int a, int b) {
    Guide guide =
        mesh.vertices.dimensions[a] > 2 || mesh.vertices.dimensions[b] > 2
            ? null
            : fidelity.guide(a, b);
    double length = mesh.vertices.distance(a, b);
    return guide != null
        && guide.isTrulyRound()
        && length > 8 * guide.deviation
        && mesh.vertices.dimensions[a] > 0
        && mesh.vertices.dimensions[b] > 0
        && guide.strain(mesh.vertices.spot(a).toward(mesh.vertices.spot(b), 0.5), length) > 1.3;
  }

  private int coarsen() {
    DoubleUnaryOperator floor = worst -> Math.min(WEAK, 0.6 * worst);
    int[] ends =
        edges(
            "coarsen",
            (a, b) ->
                mesh.vertices.stretch(a, b) < Surgeon.SHORT
                        && surgeon.collapse(a, b, floor, Surgeon.LONG) != null
                    ? mesh.vertices.stretch(a, b) + Double.MIN_NORMAL
                    : Double.NaN);
    int collapses = 0;
    for (int i = 0; i < ends.length; i += 2) {
      collapses += applied(surgeon.collapse(ends[i], ends[i + 1], floor, Surgeon.LONG));
    }
    return collapses;
  }

  private int[] below(double quality) {
    return mesh.below(quality);
  }

  /**
   * Judges the tetrahedra below a quality in parallel, and again in turn those that have a move.
   */
  private int mend(String pass, double quality, IntFunction<@Nullable Move> judge) {
    IntPredicate changed = changedSince(pass + quality);
    // A swap or a collapse depends on the tetrahedra around an edge, so on two corners at least.
    int[] candidates =
        Arrays.stream(below(quality))
            .filter(tet -> Arrays.stream(mesh.tets.corners(tet)).filter(changed).count() > 1)
            .toArray();
    boolean[] promising = new boolean[candidates.length];
    workers
        .quiet()
        .forEach(
            candidates.length, BATCH / 8, i -> promising[i] = judge.apply(candidates[i]) != null);
    int moves = 0;
    for (int i = 0; i < candidates.length; i++) {
      moves +=
          promising[i] && mesh.tets.isLive(candidates[i]) && mesh.quality(candidates[i]) < quality
              ? applied(judge.apply(candidates[i]))
              : 0;
    }
    return moves;
  }

  private int swap(double quality) {
    return mend("swap", quality, surgeon::swap);
  }

  private @Nullable Move collapseWithin(int tet) {
    for (int[] edge : Tetrahedra.EDGES) {
      Move move =
          surgeon.collapse(
              mesh.tets.corner(tet, edge[0]),
              mesh.tets.corner(tet, edge[1]),
              worst -> 1.02 * worst,
              1.3 * Surgeon.LONG);
      if (move != null) {
        return move;
      }
    }
    return null;
  }

  private int smooth(int[] vertices, IntFunction<@Nullable Spot> better) {
    @Nullable Spot[] spots = new Spot[vertices.length];
    workers.quiet().forEach(vertices.length, BATCH / 8, i -> spots[i] = better.apply(vertices[i]));
    int moves = 0;
    for (int i = 0; i < vertices.length; i++) {
      Spot spot = spots[i];
      moves += spot != null && smoother.place(vertices[i], spot) ? 1 : 0;
    }
    return moves;
  }

  private int[] cornersBelow(double quality) {
    BitSet corners = new BitSet();
    Arrays.stream(below(quality))
        .forEach(tet -> Arrays.stream(mesh.tets.corners(tet)).forEach(corners::set));
    return corners.stream().filter(changedSince("optimize" + quality)).toArray();
  }

  /**
   * Where many are poor the size is to blame, and polishing would be lost in the next refinement.
   */
  private void polishIfFewArePoor() {
    polish(isMostlyGood() ? 3 : 0);
  }

  private boolean isMostlyGood() {
    return below(POOR).length < Math.max(1000, mesh.tets.count() / 10);
  }

  private void polish(int rounds) {
    for (int round = 0; round < rounds; round++) {
      double quality = round == 0 ? FAIR : WEAK;
      int moves =
          (round < 3 ? snap() : 0)
              + swap(quality)
              + mend("collapse", WEAK, this::collapseWithin)
              + smooth(cornersBelow(quality), smoother::optimized);
      for (int tet :
          round % 2 == 1 && isMostlyGood()
              ? Arrays.stream(below(POOR)).filter(each -> mesh.quality(each) > HOPELESS).toArray()
              : IntArrays.EMPTY_ARRAY) {
        moves +=
            mesh.tets.isLive(tet)
                    && mesh.quality(tet) < POOR
                    && mesh.tets.label(tet) != Tetrahedra.VOID
                    && new Grafter(mesh, surgeon, smoother).graft(tet)
                ? 1
                : 0;
      }
      if (moves == 0 && round > 0) {
        break;
      }
    }
  }
}
