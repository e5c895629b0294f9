package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.septum.complex.Cell;

/**
 * The elements of one cell. Nodes are numbered from 0. Corners come first, then the middles of the
 * sides 0-1, 1-2, 0-2, 0-3, 1-3 and 2-3 as far as the element has them. A tetrahedron's corner 3
 * sees the others anticlockwise. Triangles face as their sheet does, or else out of the solid.
 *
 * @param width the nodes of each element
 * @param behind for each triangle, the tetrahedron behind it times 4 plus its opposite corner, or
 *     -1; tetrahedra are numbered from 0 through all their blocks
 * @param inFront the same for the one in front
 */
public record Block(Cell cell, Kind kind, int width, int[] nodes, int[] behind, int[] inFront) {
  /** What the elements are. */
  public enum Kind {
    POINT(0, 1),
    LINE(1, 2),
    /** Of a face that is not split. */
    TRIANGLE(2, 3),
    /** Of a split face, on the nodes behind it. */
    BACK(2, 3),
    /** The same triangles in the same order, on the nodes in front. */
    FRONT(2, 3),
    TETRAHEDRON(3, 4),
    /** A flat prism of six nodes, from a triangle behind to the one in front. */
    COHESIVE(3, 6);

    private final int dimension;
    private final int corners;

    Kind(int dimension, int corners) {
      this.dimension = dimension;
      this.corners = corners;
    }

    public int dimension() {
      return dimension;
    }

    public int corners() {
      return corners;
    }
  }

  Block(Cell cell, Kind kind, int width, int[] nodes) {
    this(cell, kind, width, nodes, IntArrays.EMPTY_ARRAY, IntArrays.EMPTY_ARRAY);
  }

  public int size() {
    return nodes.length / width;
  }

  public int node(int element, int index) {
    return nodes[width * element + index];
  }

  public boolean isQuadratic() {
    return width > kind.corners;
  }
}
