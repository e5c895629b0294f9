package org.septum.view;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.mesh.Block;
import org.septum.mesh.TetMesh;

/**
 * A mesh as the graphics card takes it. Every face of every element is there once, with the
 * elements on its sides, so that the card itself can tell which faces a cut lays open.
 */
public final class MeshScene {
  static final int FACE_WORDS = 5;
  private static final int[][] OUTWARD = {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}};

  /** Four floats for each node. */
  final float[] nodes;

  /**
   * For each element its centre as floats, then its region's id and, in the low byte, its angle.
   */
  final IntArrayList elements = new IntArrayList();

  /** For each face three nodes, the element behind it, and the one in front or -1. */
  final IntArrayList faces = new IntArrayList();

  private final TetMesh mesh;

  private MeshScene(TetMesh mesh) {
    this.mesh = mesh;
    Space space = Space.around(mesh.assembly().complex().outside().bounds());
    nodes = new float[4 * mesh.nodeCount()];
    for (int node = 0; node < mesh.nodeCount(); node++) {
      Vector3d at = space.local(mesh.node(node));
      for (int axis = 0; axis < 3; axis++) {
        nodes[4 * node + axis] = (float) at.get(axis);
      }
    }
  }

  /** Call it before the mesh's assembly is edited. It is drawn with that assembly's scene. */
  public static MeshScene of(TetMesh mesh) {
    MeshScene scene = new MeshScene(mesh);
    scene.addTetrahedra();
    scene.addSheets();
    return scene;
  }

  private void addTetrahedra() {
    IntArrayList corners = new IntArrayList(4 * mesh.count(Block.Kind.TETRAHEDRON));
    for (Block block : mesh.blocks(Block.Kind.TETRAHEDRON)) {
      int id = mesh.assembly().id((Region) block.cell());
      for (int element = 0; element < block.size(); element++) {
        addElement(block, element, id << 8 | (int) (2 * mesh.leastAngle(block, element)));
        corners.addElements(corners.size(), block.nodes(), element * block.width(), 4);
      }
    }
    pairFaces(corners.elements(), corners.size());
  }

  /** Equal faces have the same least node, so each is looked for among a few. */
  private void pairFaces(int[] corners, int count) {
    int[] first = new int[mesh.nodeCount()];
    Arrays.fill(first, -1);
    IntArrayList next = new IntArrayList();
    for (int side = 0; side < count; side++) {
      int base = side - side % 4;
      int a = corners[base + OUTWARD[side % 4][0]];
      int b = corners[base + OUTWARD[side % 4][1]];
      int c = corners[base + OUTWARD[side % 4][2]];
      int least = Math.min(a, Math.min(b, c));
      int face = first[least];
      while (face >= 0 && !(has(face, a) && has(face, b) && has(face, c))) {
        face = next.getInt(face);
      }
      if (face >= 0) {
        faces.set(FACE_WORDS * face + 4, side / 4);
      } else {
        next.add(first[least]);
        first[least] = next.size() - 1;
        faces.addElements(faces.size(), new int[] {a, b, c, side / 4, -1});
      }
    }
  }

  private boolean has(int face, int node) {
    int at = FACE_WORDS * face;
    return faces.getInt(at) == node || faces.getInt(at + 1) == node || faces.getInt(at + 2) == node;
  }

  /** Triangles that bound no tetrahedron are elements of their own, of region 0. */
  private void addSheets() {
    Set<Cell> meshed =
        mesh.blocks(Block.Kind.TETRAHEDRON).stream().map(Block::cell).collect(Collectors.toSet());
    for (Block block : mesh.blocks(Block.Kind.TRIANGLE)) {
      boolean alone = block.cell().regions().stream().noneMatch(meshed::contains);
      for (int element = 0; alone && element < block.size(); element++) {
        faces.addElements(
            faces.size(),
            new int[] {
              block.node(element, 0),
              block.node(element, 1),
              block.node(element, 2),
              elements.size() / 4,
              -1
            });
        addElement(block, element, 0);
      }
    }
  }

  private void addElement(Block block, int element, int word) {
    for (int axis = 0; axis < 3; axis++) {
      float sum = 0;
      for (int corner = 0; corner < block.kind().corners(); corner++) {
        sum += nodes[4 * block.node(element, corner) + axis];
      }
      elements.add(Float.floatToRawIntBits(sum / block.kind().corners()));
    }
    elements.add(word);
  }
}
