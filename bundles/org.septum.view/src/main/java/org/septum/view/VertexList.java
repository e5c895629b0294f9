package org.septum.view;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.IntBuffer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Vertices as the graphics card takes them: three floats, a packed normal and a piece's number. */
final class VertexList {
  static final int WORDS = 5;

  private final IntArrayList words = new IntArrayList();

  void add(Vector3dc at, Vector3dc normal, int piece) {
    words.add(Float.floatToRawIntBits((float) at.x()));
    words.add(Float.floatToRawIntBits((float) at.y()));
    words.add(Float.floatToRawIntBits((float) at.z()));
    words.add(packed(normal.x()) | packed(normal.y()) << 10 | packed(normal.z()) << 20);
    words.add(piece);
  }

  private static int packed(double component) {
    return (int) Math.round(511 * component) & 1023;
  }

  int size() {
    return words.size() / WORDS;
  }

  Vector3d position(int vertex, Vector3d into) {
    return into.set(coordinate(vertex, 0), coordinate(vertex, 1), coordinate(vertex, 2));
  }

  private float coordinate(int vertex, int axis) {
    return Float.intBitsToFloat(words.getInt(WORDS * vertex + axis));
  }

  IntBuffer buffer() {
    return IntBuffer.wrap(words.elements(), 0, words.size());
  }
}
