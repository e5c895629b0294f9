package org.septum.formats.msh;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.septum.formats.text.Numerals;

/** A kind of Gmsh element. Its corners come first among its nodes. */
record ElementType(int dimension, int corners, int nodes) {
  /** For each shape its dimension, its corners, and then pairs of a type's number and its nodes. */
  private static final int[][] SHAPES = {
    {0, 1, 15, 1},
    {1, 2, 1, 2, 8, 3, 26, 4, 27, 5, 28, 6},
    {2, 3, 2, 3, 9, 6, 20, 9, 21, 10, 22, 12, 23, 15, 24, 15, 25, 21},
    {2, 4, 3, 4, 10, 9, 16, 8, 36, 16, 37, 25},
    {3, 4, 4, 4, 11, 10, 29, 20, 30, 35, 31, 56},
    {3, 8, 5, 8, 12, 27, 17, 20, 92, 64, 93, 125},
    {3, 6, 6, 6, 13, 18, 18, 15},
    {3, 5, 7, 5, 14, 14, 19, 13}
  };

  private static final Map<Integer, int[][]> SIDES =
      Map.of(
          4, new int[][] {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}},
          5, new int[][] {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}},
          6, new int[][] {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}},
          8,
              new int[][] {
                {0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
              });

  static ElementType of(int number, Numerals data) {
    for (int[] shape : SHAPES) {
      for (int i = 2; i < shape.length; i += 2) {
        if (shape[i] == number) {
          return new ElementType(shape[0], shape[1], shape[i + 1]);
        }
      }
    }
    throw data.error(
        "elements of type " + number + " are not supported; save the mesh at a lower order");
  }

  /** The corners of each side of a solid element. */
  static int[][] sides(int corners) {
    return requireNonNull(SIDES.get(corners));
  }
}
