package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Workers;

/** Takes a valid mesh to the wanted sizes and good angles, by sweeps of local changes. */
final class Remesher {
  private static final int MOST_SWEEPS = 12;
  private static final double LEVEL_STEP = 1.5;
  private static final int REFINEMENTS = 4;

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
  private final Toolkit whole;
  private final Crew crew;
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
    whole = Toolkit.of(mesh, brief, periodicity);
    crew = new Crew(whole, brief, periodicity, workers.quiet());
    rounder = new Rounder(mesh, brief, whole.surgeon(), workers.quiet());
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
    mesh.compact(workers.quiet());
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
      mesh.compact(workers.quiet());
      periodicity.index();
      compacted = mesh.vertices.count;
    }
    snap();
    coarsen();
    swap(WEAK);
    smooth(
        IntStream.range(0, mesh.vertices.count).filter(changedSince("relax")).toArray(),
        (tools, vertex) -> tools.smoother().relax(vertex));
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

  /** Tries a change at each edge that has a rank. */
  private int atEdges(Pass.Kind kind, int[] ends, EdgeChange change) {
    return crew.run(
        new Pass(
            kind,
            ends.length / 2,
            i -> new int[] {ends[2 * i], ends[2 * i + 1]},
            (tools, i) -> change.move(tools.surgeon(), ends[2 * i], ends[2 * i + 1])));
  }

  private interface EdgeChange {
    @Nullable Move move(Surgeon surgeon, int a, int b);
  }

  private int[] edges(String pass, EdgeSurvey.Judge judge) {
    return EdgeSurvey.ranked(mesh, changedSince(pass), judge, workers.quiet());
  }

  private int snap() {
    return (int)
        IntStream.range(0, brief.isAnyRound() ? mesh.vertices.count : 0)
            .filter(changedSince("snap"))
            .filter(whole.smoother()::snap)
            .count();
  }

  private int refine() {
    boolean curved = mesh.vertices.level == 0 && brief.isAnyRound();
    int[] ends =
        edges(
            "split",
            (a, b) ->
                mesh.vertices.stretch(a, b) > Surgeon.LONG || (curved && cutsAcrossCurve(a, b))
                    ? 1 / mesh.vertices.stretch(a, b)
                    : Double.NaN);
    roomCheck.accept(mesh.tets.count() + ends.length);
    return atEdges(Pass.Kind.SPLITS, ends, Surgeon::shorten);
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
            (a, b) -> {
              double stretch = mesh.vertices.stretch(a, b);
              return stretch < Surgeon.SHORT ? stretch + Double.MIN_NORMAL : Double.NaN;
            });
    return atEdges(
        Pass.Kind.UNLIKELY, ends, (surgeon, a, b) -> surgeon.collapse(a, b, floor, Surgeon.LONG));
  }

  private int[] below(double quality) {
    return mesh.below(quality, workers.quiet());
  }

  /** Tries a change at each tetrahedron that is below a quality when its turn comes. */
  private int mend(String pass, double quality, Pass.Judge judge) {
    IntPredicate changed = changedSince(pass + quality);
    // A swap or a collapse depends on the tetrahedra around an edge, so on two corners at least.
    int[] tets =
        Arrays.stream(below(quality)).filter(tet -> countCorners(tet, changed) > 1).toArray();
    return crew.run(
        new Pass(
            Pass.Kind.UNLIKELY,
            tets.length,
            i -> mesh.tets.isLive(tets[i]) ? mesh.tets.corners(tets[i]) : IntArrays.EMPTY_ARRAY,
            (tools, i) ->
                mesh.tets.isLive(tets[i]) && mesh.quality(tets[i]) < quality
                    ? judge.move(tools, tets[i])
                    : null));
  }

  private int countCorners(int tet, IntPredicate test) {
    int count = 0;
    for (int corner = 0; corner < 4; corner++) {
      count += test.test(mesh.tets.corner(tet, corner)) ? 1 : 0;
    }
    return count;
  }

  private int swap(double quality) {
    return mend("swap", quality, (tools, tet) -> tools.surgeon().swap(tet));
  }

  private int smooth(int[] vertices, Pass.Judge judge) {
    return crew.run(
        new Pass(
            Pass.Kind.LIKELY,
            vertices.length,
            i -> new int[] {vertices[i]},
            (tools, i) -> judge.move(tools, vertices[i])));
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
              + mend("collapse", WEAK, (tools, tet) -> tools.surgeon().collapseWithin(tet))
              + smooth(cornersBelow(quality), (tools, vertex) -> tools.smoother().optimize(vertex));
      for (int tet :
          round % 2 == 1 && isMostlyGood()
              ? Arrays.stream(below(POOR)).filter(each -> mesh.quality(each) > HOPELESS).toArray()
              : IntArrays.EMPTY_ARRAY) {
        moves +=
            mesh.tets.isLive(tet)
                    && mesh.quality(tet) < POOR
                    && mesh.tets.label(tet) != Tetrahedra.VOID
                    && new Grafter(mesh, whole.surgeon(), whole.smoother()).graft(tet)
                ? 1
                : 0;
      }
      if (moves == 0 && round > 0) {
        break;
      }
    }
  }
}
