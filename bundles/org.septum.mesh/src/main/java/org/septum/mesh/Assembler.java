package org.septum.mesh;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.complex.Vertex;
import org.septum.geometry.DisjointSets;
import org.septum.geometry.Spot;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Conditions;
import org.septum.model.figure.Role;

/**
 * Turns a finished mesh into blocks of first-order elements, with nodes doubled along split faces.
 */
final class Assembler {
  final DoubleArrayList coordinates = new DoubleArrayList();

  /** For each node, the vertex that it is a copy of. */
  final IntArrayList vertexOf = new IntArrayList();

  final List<Block> blocks = new ArrayList<>();
  final Tetrahedra mesh;
  private final Brief brief;
  private final Set<Cell> split = new HashSet<>();
  private final Set<Cell> inSets = new HashSet<>();

  /** The node at each corner of each tetrahedron, and the first of each vertex. */
  private final int[] nodeAt;

  private final int[] firstNodes;
  private final int[] tetNumbers;

  Assembler(Tetrahedra mesh, Brief brief) {
    this.mesh = mesh;
    this.brief = brief;
    for (CellSet set : brief.assembly.model().sets()) {
      inSets.addAll(brief.assembly.cells(set));
      if (set.conditions().bond() != Conditions.Bond.BONDED) {
        brief.assembly.cells(set).stream()
            .filter(face -> face.regions().stream().allMatch(brief::isMeshed))
            .forEach(split::add);
      }
    }
    nodeAt = new int[4 * mesh.tets.limit()];
    firstNodes = new int[mesh.vertices.count];
    tetNumbers = new int[mesh.tets.limit()];
    Arrays.fill(firstNodes, -1);
    makeNodes();
    addTetrahedra();
    byLabel(mesh.triangles, 2).forEach(this::addTriangles);
    byLabel(mesh.segments, 1).forEach(this::addLines);
    addPoints();
    blocks.sort(
        Comparator.comparingInt(
            block -> block.kind() == Block.Kind.COHESIVE ? 4 : block.kind().dimension()));
  }

  private int newNode(int vertex) {
    coordinates.addElements(coordinates.size(), mesh.vertices.coordinates, 3 * vertex, 3);
    vertexOf.add(vertex);
    firstNodes[vertex] = firstNodes[vertex] < 0 ? vertexOf.size() - 1 : firstNodes[vertex];
    return vertexOf.size() - 1;
  }

  private boolean isSplit(int triangle) {
    return triangle >= 0 && split.contains(brief.cells.get(2).get(mesh.triangles.label(triangle)));
  }

  private void makeNodes() {
    Simplices tets = mesh.tets;
    boolean[] used = new boolean[mesh.vertices.count];
    for (int at = 0; at < nodeAt.length; at++) {
      if (tets.isLive(at / 4) && tets.label(at / 4) != Tetrahedra.VOID) {
        used[tets.corner(at / 4, at % 4)] = true;
      }
    }
    Arrays.fill(nodeAt, -1);
    for (int vertex = 0; vertex < used.length; vertex++) {
      if (!split.isEmpty() && Arrays.stream(mesh.triangles.at(vertex)).anyMatch(this::isSplit)) {
        makeDoubledNodes(vertex);
      } else if (used[vertex]) {
        newNode(vertex);
      }
    }
    for (int at = 0; at < nodeAt.length; at++) {
      if (nodeAt[at] < 0 && tets.isLive(at / 4)) {
        nodeAt[at] = firstNodes[tets.corner(at / 4, at % 4)];
      }
    }
  }

  /**
   * One node for each group of tetrahedra that faces which are not split join, so one at a crack's
   * tip.
   */
  private void makeDoubledNodes(int vertex) {
    int[] star =
        Arrays.stream(mesh.tets.at(vertex))
            .filter(tet -> mesh.tets.label(tet) != Tetrahedra.VOID)
            .sorted()
            .toArray();
    DisjointSets groups = new DisjointSets(star.length);
    for (int i = 0; i < 4 * star.length; i++) {
      int[] face = mesh.face(star[i / 4], i % 4);
      int next =
          Arrays.binarySearch(star, mesh.tets.across(face[0], face[1], face[2], star[i / 4]));
      if (next >= 0 && !isSplit(mesh.triangles.across(face[0], face[1], face[2], -1))) {
        groups.join(i / 4, next);
      }
    }
    int[] nodes = new int[star.length];
    for (int i = 0; i < star.length; i++) {
      int leader = groups.find(i);
      nodes[i] = leader == i ? newNode(vertex) : nodes[leader];
      nodeAt[4 * star[i] + mesh.tets.indexOf(star[i], vertex)] = nodes[i];
    }
  }

  /** The node of a vertex in a tetrahedron, or with -1 its first. */
  private int node(int vertex, int tet) {
    return tet >= 0
        ? nodeAt[4 * tet + mesh.tets.indexOf(tet, vertex)]
        : firstNodes[vertex] >= 0 ? firstNodes[vertex] : newNode(vertex);
  }

  private Map<Cell, IntList> byLabel(Simplices layer, int dimension) {
    List<IntList> lists =
        Stream.<IntList>generate(IntArrayList::new)
            .limit(brief.cells.get(dimension).size() + 1L)
            .toList();
    layer.all().forEach(simplex -> lists.get(layer.label(simplex)).add(simplex));
    Map<Cell, IntList> found = new LinkedHashMap<>();
    for (int label = 0; label < lists.size() - 1; label++) {
      Cell cell = brief.cells.get(dimension).get(label);
      if (!(cell instanceof Region region) || brief.isMeshed(region)) {
        if (!lists.get(label).isEmpty()) {
          found.put(cell, lists.get(label));
        } else if (mesh.losses.isEmpty()) {
          throw new IllegalStateException(
              "the mesh has lost the cell at " + brief.assembly.pointIn(cell));
        }
      }
    }
    return found;
  }

  private void addTetrahedra() {
    AtomicInteger numbers = new AtomicInteger();
    byLabel(mesh.tets, 3)
        .forEach(
            (region, tets) -> {
              int[] nodes = new int[4 * tets.size()];
              for (int i = 0; i < tets.size(); i++) {
                System.arraycopy(nodeAt, 4 * tets.getInt(i), nodes, 4 * i, 4);
                tetNumbers[tets.getInt(i)] = numbers.getAndIncrement();
              }
              blocks.add(new Block(region, Block.Kind.TETRAHEDRON, 4, nodes));
            });
  }

  private void addTriangles(Cell cell, IntList triangles) {
    Face face = (Face) cell;
    boolean turned =
        brief.assembly.origins(face).stream()
            .filter(origin -> origin.label().role() == Role.SHEET)
            .findFirst()
            .map(Assembly.Origin::reversed)
            .orElse(brief.isMeshed(face.front()) && !brief.isMeshed(face.back()));
    int[][] nodes = new int[2][3 * triangles.size()];
    int[][] sides = new int[2][triangles.size()];
    Guide guide = brief.guide(2, brief.label(face));
    double slack = 1e-9 * brief.size(face) + 16 * mesh.reach;
    for (int i = 0; i < triangles.size(); i++) {
      int[] corners = mesh.triangles.corners(triangles.getInt(i));
      IntArrays.reverse(corners, 0, turned ? 3 : 0);
      guide.requireOnPlane(mesh.vertices.spot(corners[0]), slack);
      int[] tets = {-1, -1};
      for (int tet : mesh.tets.on(corners[0], corners[1])) {
        if (mesh.tets.has(tet, corners[2]) && mesh.tets.label(tet) != Tetrahedra.VOID) {
          tets[mesh.isInFront(tet, corners) ? 1 : 0] = tet;
        }
      }
      for (int side = 0; side < 2; side++) {
        sides[side][i] =
            tets[side] < 0
                ? -1
                : 4 * tetNumbers[tets[side]] + mesh.cornerOpposite(tets[side], corners);
        for (int corner = 0; corner < 3; corner++) {
          nodes[side][3 * i + corner] =
              node(corners[corner], tets[side] >= 0 ? tets[side] : tets[1 - side]);
        }
      }
    }
    if (split.contains(face)) {
      blocks.add(new Block(face, Block.Kind.BACK, 3, nodes[0], sides[0], sides[1]));
      blocks.add(new Block(face, Block.Kind.FRONT, 3, nodes[1], sides[0], sides[1]));
    } else {
      blocks.add(new Block(face, Block.Kind.TRIANGLE, 3, nodes[0], sides[0], sides[1]));
    }
  }

  private void addLines(Cell edge, IntList segments) {
    if (inSets.contains(edge)
        || brief.assembly.plays(edge, Role.WIRE)
        || brief.assembly.isIntersection(edge)) {
      blocks.add(
          new Block(
              edge,
              Block.Kind.LINE,
              2,
              segments
                  .intStream()
                  .mapToObj(mesh.segments::corners)
                  .flatMapToInt(
                      ends -> {
                        int tet =
                            Arrays.stream(mesh.tets.on(ends[0], ends[1]))
                                .filter(each -> mesh.tets.label(each) != Tetrahedra.VOID)
                                .min()
                                .orElse(-1);
                        return IntStream.of(node(ends[0], tet), node(ends[1], tet));
                      })
                  .toArray()));
    }
  }

  /** A vertex on a split face is all of its nodes. */
  private void addPoints() {
    Map<Spot, Integer> corners = new HashMap<>();
    IntStream.range(0, mesh.vertices.count)
        .filter(vertex -> mesh.vertices.dimensions[vertex] == 0)
        .forEach(vertex -> corners.put(mesh.vertices.spot(vertex), vertex));
    for (Vertex cell : brief.assembly.complex().vertices()) {
      if (inSets.contains(cell) || brief.assembly.plays(cell, Role.POINT)) {
        Spot at = Spot.of(cell.point());
        int vertex =
            Optional.ofNullable(corners.get(at))
                .orElseGet(
                    () ->
                        Collections.min(
                            new TreeSet<>(corners.values()),
                            Comparator.comparingDouble(
                                other -> at.distance(mesh.vertices.spot(other)))));
        int first = node(vertex, -1);
        blocks.add(
            new Block(
                cell,
                Block.Kind.POINT,
                1,
                IntStream.iterate(
                        first,
                        node -> node < vertexOf.size() && vertexOf.getInt(node) == vertex,
                        node -> node + 1)
                    .toArray()));
      }
    }
  }
}
