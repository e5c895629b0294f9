package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.septum.geometry.Spot;

/** Puts a node in the middle of every edge: on the true shape, where its elements stay valid. */
final class SecondOrder {
  /** A curved element's Jacobian must stay above this share of the straight one's. */
  private static final double LEAST_JACOBIAN = 0.1;

  private final Assembler parts;
  private final Tetrahedra mesh;
  private final Fidelity fidelity;
  private final Periodicity periodicity;
  private final Long2IntOpenHashMap middles = new Long2IntOpenHashMap();

  /** The nodes that are off their edges' middles, by the edge's vertices, which copies share. */
  private final Long2ObjectMap<IntList> curved = new Long2ObjectOpenHashMap<>();

  private SecondOrder(Assembler parts, Tetrahedra mesh, Brief brief) {
    this.parts = parts;
    this.mesh = mesh;
    fidelity = new Fidelity(mesh, brief);
    periodicity = new Periodicity(mesh, brief);
  }

  static void raise(Assembler parts, Tetrahedra mesh, Brief brief) {
    SecondOrder order = new SecondOrder(parts, mesh, brief);
    parts.blocks.replaceAll(order::raised);
    boolean straightened = !order.curved.isEmpty();
    while (straightened) {
      straightened = false;
      for (Block block : parts.blocks) {
        for (int element = 0;
            block.kind() == Block.Kind.TETRAHEDRON && element < block.size();
            element++) {
          straightened |= order.straightenIfInvalid(block, element);
        }
      }
    }
  }

  private static long key(int a, int b) {
    return ((long) Math.min(a, b) << 32) | Math.max(a, b);
  }

  private Block raised(Block block) {
    int sides = block.width() * (block.width() - 1) / 2;
    int width = block.width() + sides;
    int[] nodes = new int[width * block.size()];
    for (int element = 0; element < block.size(); element++) {
      System.arraycopy(
          block.nodes(), block.width() * element, nodes, width * element, block.width());
      for (int side = 0; side < sides; side++) {
        int a = block.node(element, Tetrahedra.EDGES[side][0]);
        int b = block.node(element, Tetrahedra.EDGES[side][1]);
        nodes[width * element + block.width() + side] =
            middles.computeIfAbsent(
                key(a, b),
                (long key) -> newNode(parts.vertexOf.getInt(a), parts.vertexOf.getInt(b)));
      }
    }
    return new Block(block.cell(), block.kind(), width, nodes, block.behind(), block.inFront());
  }

  private Spot middle(int a, int b) {
    return mesh.vertices.spot(a).plus(mesh.vertices.spot(b)).times(0.5);
  }

  /**
   * Images on periodic walls are all put where the first of them goes, so that they match exactly.
   */
  private int newNode(int a, int b) {
    List<int[]> images = periodicity.images(Math.min(a, b), Math.max(a, b));
    int[] leader = Collections.min(images, Comparator.comparingLong(ends -> key(ends[0], ends[1])));
    Guide guide = fidelity.guide(leader[0], leader[1]);
    Spot foot =
        guide == null || !guide.isCurved()
            ? null
            : guide.nearest(middle(leader[0], leader[1]), 2 * guide.deviation);
    int node = parts.coordinates.size() / 3;
    parts.coordinates.addElements(3 * node, new double[3]);
    place(node, foot == null ? middle(a, b) : periodicity.carry(foot, leader, images.get(0)));
    if (foot != null) {
      curved.computeIfAbsent(key(a, b), (long key) -> new IntArrayList(1)).add(node);
    }
    return node;
  }

  private void place(int node, Spot spot) {
    parts.coordinates.setElements(3 * node, new double[] {spot.x(), spot.y(), spot.z()});
  }

  private boolean straightenIfInvalid(Block block, int element) {
    List<int[]> bent = new ArrayList<>();
    for (int[] edge : Tetrahedra.EDGES) {
      int a = parts.vertexOf.getInt(block.node(element, edge[0]));
      int b = parts.vertexOf.getInt(block.node(element, edge[1]));
      if (curved.containsKey(key(a, b))) {
        bent.addAll(periodicity.images(a, b));
      }
    }
    if (bent.isEmpty()
        || isValid(
            IntStream.range(0, 10)
                .mapToObj(i -> TetMesh.spot(parts.coordinates.elements(), block.node(element, i)))
                .toArray(Spot[]::new))) {
      return false;
    }
    for (int[] ends : bent) {
      curved
          .getOrDefault(key(ends[0], ends[1]), IntList.of())
          .forEach((int node) -> place(node, middle(ends[0], ends[1])));
      curved.remove(key(ends[0], ends[1]));
    }
    return true;
  }

  /** The Jacobian is a cubic, and lies above the least of its Bézier coefficients everywhere. */
  static boolean isValid(Spot[] nodes) {
    Spot[][] controls = new Spot[4][4];
    for (int side = 0; side < 6; side++) {
      int a = Tetrahedra.EDGES[side][0];
      int b = Tetrahedra.EDGES[side][1];
      controls[a][a] = nodes[a].minus(nodes[0]);
      controls[b][b] = nodes[b].minus(nodes[0]);
      controls[a][b] =
          nodes[4 + side]
              .minus(nodes[0])
              .times(2)
              .minus(controls[a][a].toward(controls[b][b], 0.5));
      controls[b][a] = controls[a][b];
    }
    double straight = controls[1][1].cross(controls[2][2]).dot(controls[3][3]);
    // Each coefficient gathers the triples of corners that name the same corners as often.
    double[] excess = new double[256];
    for (int triple = 0; triple < 64; triple++) {
      int i = triple & 3;
      int j = (triple >> 2) & 3;
      int k = triple >> 4;
      double term =
          8
              * controls[i][1]
                  .minus(controls[i][0])
                  .cross(controls[j][2].minus(controls[j][0]))
                  .dot(controls[k][3].minus(controls[k][0]));
      excess[(1 << (2 * i)) + (1 << (2 * j)) + (1 << (2 * k))] += term - LEAST_JACOBIAN * straight;
    }
    return Arrays.stream(excess).allMatch(value -> value >= 0);
  }
}
