package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.geometry.Box;
import org.septum.geometry.Decimals;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Spot;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.Conditions;
import org.septum.model.MeshSettings;
import org.septum.model.Part;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Spelling;
import org.septum.model.spi.Registry;

/**
 * A conforming mesh of an assembly as it was when meshed. Every tetrahedron is exactly positive.
 */
public final class TetMesh {
  /** The bytes that meshing needs for each first-order tetrahedron, at its peak. */
  private static final int BYTES_EACH = 230;

  private final Assembly assembly;
  private final MeshSettings settings;
  private final double[] coordinates;
  private final List<Block> blocks;
  private final Quality quality;

  private final List<Spot> losses;
  private final double reach;

  private TetMesh(
      Brief brief, double[] coordinates, List<Block> blocks, Tetrahedra source, Workers workers) {
    losses = List.copyOf(source.losses);
    reach = source.reach;
    assembly = brief.assembly;
    settings =
        new MeshSettings(
            brief.size,
            brief.settings.order(),
            brief.settings.deviation(),
            brief.settings.periodic(),
            brief.settings.engine());
    this.coordinates = coordinates;
    this.blocks = List.copyOf(blocks);
    List<Block> solid = blocks(Block.Kind.TETRAHEDRON);
    List<Point> nodes = workers.map(nodeCount(), this::node);
    workers.forEach(
        solid.size(),
        1,
        i ->
            workers.forEach(
                solid.get(i).size(),
                4096,
                element -> requirePositive(solid.get(i), element, nodes)));
    quality = Quality.of(solid, coordinates, workers);
  }

  /** Meshes an assembly by its model's own settings. */
  public static TetMesh of(Assembly assembly) {
    return of(assembly, assembly.model().mesh(), assembly.workers());
  }

  /**
   * Meshes an assembly.
   *
   * @throws ModelException if the mesh would not fit in memory, cannot be periodic, or would need
   *     finer coordinates than doubles
   */
  public static TetMesh of(Assembly assembly, MeshSettings settings, Workers workers) {
    return of(
        assembly,
        settings,
        settings.engine().isEmpty() ? new Registry(List.of()) : Registry.onClassPath(),
        workers);
  }

  /** The same, where any other engine that the settings name is among some extensions. */
  public static TetMesh of(
      Assembly assembly, MeshSettings settings, Registry registry, Workers workers) {
    Mesher engine = registry.services(Mesher.class).get(settings.engine());
    if (engine == null && !settings.engine().isEmpty()) {
      throw new ModelException(
          Spelling.unknown(
              "engine",
              settings.engine(),
              Stream.concat(Stream.of("septum"), registry.services(Mesher.class).keySet().stream())
                  .toList()));
    }
    if (assembly.complex().outside().bounds().isEmpty()) {
      throw new ModelException("there is nothing to mesh");
    }
    Brief brief = new Brief(assembly, settings, workers.quiet());
    requireRoom(brief, brief.estimate());
    Assembler parts =
        assemble(
            brief, engine == null ? fill(brief, workers) : Adoption.of(engine, brief, workers));
    addCohesive(assembly, parts.blocks);
    return new TetMesh(
        brief, parts.coordinates.toDoubleArray(), parts.blocks, parts.mesh, workers.quiet());
  }

  private static Tetrahedra fill(Brief brief, Workers workers) {
    Tetrahedra mesh = Seeding.of(brief, workers);
    new Remesher(mesh, brief, count -> requireRoom(brief, count), workers).run();
    mesh.vertices.unrounded.values().stream()
        .sorted()
        .findFirst()
        .ifPresent(
            point -> {
              throw new ModelException(
                  "cannot mesh near "
                      + point
                      + ": the model there is too thin for the 16 digits of a solver's"
                      + " coordinates; a tolerance would close what is that thin");
            });
    return mesh;
  }

  private static Assembler assemble(Brief brief, Tetrahedra mesh) {
    Assembler parts = new Assembler(mesh, brief);
    if (brief.hasVolume()
        && parts.blocks.stream().noneMatch(block -> block.kind() == Block.Kind.TETRAHEDRON)) {
      throw new ModelException(
          "every region is too thin for the 16 digits of a solver's coordinates");
    }
    if (brief.settings.order() == 2) {
      SecondOrder.raise(parts, mesh, brief);
    }
    return parts;
  }

  private static void requireRoom(Brief brief, double count) {
    double needed = count * BYTES_EACH * (brief.settings.order() == 2 ? 1.6 : 1);
    double heap = (double) Runtime.getRuntime().maxMemory();
    if (needed > heap || count > Integer.MAX_VALUE / 12.0) {
      throw new ModelException(
          "the mesh size is too small: it would make about "
              + Decimals.brief(count, 2)
              + " tetrahedra and need "
              + Decimals.brief(needed / 1e9, 2)
              + " GB, and there are "
              + Decimals.brief(heap / 1e9, 2)
              + " GB");
    }
  }

  /** Solvers' cohesive elements are of first order, so a second-order triangle takes four. */
  private static void addCohesive(Assembly assembly, List<Block> blocks) {
    Set<Cell> faces = new HashSet<>();
    assembly.model().sets().stream()
        .filter(set -> set.conditions().bond() == Conditions.Bond.COHESIVE)
        .forEach(set -> faces.addAll(assembly.cells(set)));
    for (int i = 1; i < blocks.size(); i++) {
      List<Block> sides = List.of(blocks.get(i - 1), blocks.get(i));
      if (sides.get(1).kind() == Block.Kind.FRONT && faces.contains(sides.get(1).cell())) {
        int[] order =
            sides.get(1).isQuadratic()
                ? new int[] {0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5}
                : new int[] {0, 1, 2};
        int each = 2 * order.length;
        int[] nodes =
            IntStream.range(0, each * sides.get(1).size())
                .map(at -> sides.get(at / 3 % 2).node(at / each, order[at % each / 6 * 3 + at % 3]))
                .toArray();
        blocks.add(new Block(sides.get(1).cell(), Block.Kind.COHESIVE, 6, nodes));
      }
    }
  }

  private void requirePositive(Block block, int element, List<Point> nodes) {
    if (Predicates.orient3d(
            nodes.get(block.node(element, 0)),
            nodes.get(block.node(element, 1)),
            nodes.get(block.node(element, 2)),
            nodes.get(block.node(element, 3)))
        <= 0) {
      throw new IllegalStateException(
          "a tetrahedron is not positive at " + node(block.node(element, 0)));
    }
  }

  static Spot spot(double[] coordinates, int node) {
    return new Spot(coordinates[3 * node], coordinates[3 * node + 1], coordinates[3 * node + 2]);
  }

  public Assembly assembly() {
    return assembly;
  }

  /** The settings, with the size that was chosen if none was given. */
  public MeshSettings settings() {
    return settings;
  }

  public int nodeCount() {
    return coordinates.length / 3;
  }

  /** A node's position, which is exactly its doubles. */
  public Point node(int node) {
    return spot(coordinates, node).point();
  }

  /**
   * By rising dimension: the vertices and edges that are lone points, wires or in a set, every
   * face, the regions that are meshed, and last any cohesive elements.
   */
  public List<Block> blocks() {
    return blocks;
  }

  public List<Block> blocks(Block.Kind kind) {
    return blocks.stream().filter(block -> block.kind() == kind).toList();
  }

  public int count(Block.Kind kind) {
    return blocks(kind).stream().mapToInt(Block::size).sum();
  }

  /**
   * An element's length, area or volume by its corners; 1 for a point, and 0 for a cohesive one.
   */
  public double measure(Block block, int element) {
    IntFunction<Spot> side =
        corner ->
            spot(coordinates, block.node(element, corner))
                .minus(spot(coordinates, block.node(element, 0)));
    return switch (block.kind()) {
      case POINT -> 1;
      case LINE -> side.apply(1).length();
      case TETRAHEDRON -> side.apply(1).cross(side.apply(2)).dot(side.apply(3)) / 6;
      case COHESIVE -> 0;
      default -> side.apply(1).cross(side.apply(2)).length() / 2;
    };
  }

  /** A tetrahedron's least dihedral angle, in degrees. */
  public double leastAngle(Block block, int element) {
    return Angles.degrees(Quality.cosine(block, element, coordinates));
  }

  /** For a periodic axis, each node on the lower wall followed by its image on the upper. */
  public int[] periodicPairs(int axis) {
    Box walls = assembly.complex().outside().bounds();
    Map<Spot, Deque<Integer>> upper = new HashMap<>();
    IntFunction<Spot> flat = node -> spot(coordinates, node).with(axis, 0);
    IntStream.range(0, nodeCount())
        .filter(node -> coordinates[3 * node + axis] == walls.max(axis))
        .forEach(
            node -> upper.computeIfAbsent(flat.apply(node), key -> new ArrayDeque<>()).add(node));
    IntArrayList pairs = new IntArrayList();
    for (int node = 0; node < nodeCount() && settings.periodic().contains(axis); node++) {
      Deque<Integer> images =
          coordinates[3 * node + axis] == walls.min(axis) ? upper.get(flat.apply(node)) : null;
      if (images != null && !images.isEmpty()) {
        pairs.addElements(pairs.size(), new int[] {node, images.pop()});
      }
    }
    return pairs.toIntArray();
  }

  public Quality quality() {
    return quality;
  }

  /** Warnings if anything was too thin for doubles, or some tetrahedra are below the goal. */
  public List<Diagnostic> diagnostics() {
    return Stream.concat(losses.stream().limit(1).map(this::loss), poorElements().stream())
        .toList();
  }

  private Diagnostic loss(Spot at) {
    Box near = Box.around(at.point()).grown(16 * reach);
    List<String> parts =
        assembly.complex().faces().stream()
            .filter(face -> face.bounds().touches(near))
            .flatMap(face -> assembly.origins(face).stream())
            .map(origin -> origin.part().name())
            .distinct()
            .toList();
    return Diagnostic.warning(
        "precision-loss",
        "cells that doubles cannot keep apart are joined in the mesh, across up to "
            + Decimals.brief(reach, 2)
            + ", and any between them is left out",
        parts,
        at.point());
  }

  private List<Diagnostic> poorElements() {
    return quality.worst().stream()
        .limit(quality.poor() > 0 ? 1 : 0)
        .map(
            worst ->
                Diagnostic.warning(
                    "poor-element",
                    quality.poor()
                        + " of "
                        + count(Block.Kind.TETRAHEDRON)
                        + " tetrahedra have an angle under "
                        + Quality.GOAL_DEGREES
                        + " degrees, as sharp or thin places force; the least is "
                        + Decimals.brief(worst.degrees(), 2),
                    assembly.parts(worst.region()).stream().map(Part::name).toList(),
                    worst.at()))
        .toList();
  }
}
