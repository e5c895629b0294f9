package org.septum.view;

import com.jogamp.opengl.GL3;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The buffers on the graphics card, and a count of the geometry that has been sent to it. */
final class Uploads {
  /** The samplers of the tables, in the order of their texture units. */
  static final List<String> TABLES = List.of("pieces", "hosts", "nodes", "elements");

  /** The vertex array of a mesh's faces, after those of the scene's three dimensions. */
  static final int MESH = 3;

  long geometryBytes;

  private final GL3 gl;
  private final int[] arrays = new int[MESH + 1];
  private final int[] vertexBuffers = new int[arrays.length];
  private final int[] counts = new int[arrays.length];
  private final int[] tableBuffers = new int[TABLES.size()];
  private final int[] textures = new int[TABLES.size()];
  private @Nullable Scene scene;
  private @Nullable MeshScene mesh;

  Uploads(GL3 gl) {
    this.gl = gl;
    gl.glGenVertexArrays(arrays.length, arrays, 0);
    gl.glGenBuffers(vertexBuffers.length, vertexBuffers, 0);
    gl.glGenBuffers(tableBuffers.length, tableBuffers, 0);
    gl.glGenTextures(textures.length, textures, 0);
  }

  /** Sends whatever geometry the card does not have yet. */
  void sendGeometry(Shot shot) {
    for (int dimension = 0; dimension < 3 && scene != shot.scene(); dimension++) {
      sendVertices(dimension, shot.scene().vertices.get(dimension).buffer(), VertexList.WORDS, 3);
      gl.glVertexAttribPointer(0, 3, GL3.GL_FLOAT, false, 4 * VertexList.WORDS, 0);
      gl.glVertexAttribPointer(1, 4, GL3.GL_INT_2_10_10_10_REV, true, 4 * VertexList.WORDS, 12);
      gl.glVertexAttribIPointer(2, 1, GL3.GL_INT, 4 * VertexList.WORDS, 16);
    }
    scene = shot.scene();
    MeshScene wanted = shot.mesh();
    if (wanted != null && wanted != mesh) {
      mesh = wanted;
      sendVertices(
          MESH,
          IntBuffer.wrap(wanted.faces.elements(), 0, wanted.faces.size()),
          MeshScene.FACE_WORDS,
          2);
      gl.glVertexAttribIPointer(0, 3, GL3.GL_INT, 4 * MeshScene.FACE_WORDS, 0);
      gl.glVertexAttribIPointer(1, 2, GL3.GL_INT, 4 * MeshScene.FACE_WORDS, 12);
      geometryBytes += sendTable("nodes", GL3.GL_RGBA32F, FloatBuffer.wrap(wanted.nodes));
      geometryBytes +=
          sendTable(
              "elements",
              GL3.GL_RGBA32I,
              IntBuffer.wrap(wanted.elements.elements(), 0, wanted.elements.size()));
    }
  }

  private void sendVertices(int array, IntBuffer words, int each, int attributes) {
    gl.glBindVertexArray(arrays[array]);
    gl.glBindBuffer(GL3.GL_ARRAY_BUFFER, vertexBuffers[array]);
    gl.glBufferData(
        GL3.GL_ARRAY_BUFFER,
        Math.max(4, 4L * words.remaining()),
        words.hasRemaining() ? words : null,
        GL3.GL_STATIC_DRAW);
    IntStream.range(0, attributes).forEach(gl::glEnableVertexAttribArray);
    counts[array] = words.remaining() / each;
    geometryBytes += 4L * words.remaining();
  }

  /** Replaces a table of four-byte words, and returns its size. */
  long sendTable(String name, int format, Buffer words) {
    int unit = TABLES.indexOf(name);
    gl.glBindBuffer(GL3.GL_TEXTURE_BUFFER, tableBuffers[unit]);
    gl.glBufferData(
        GL3.GL_TEXTURE_BUFFER,
        Math.max(16, 4L * words.remaining()),
        words.hasRemaining() && words.remaining() >= 4 ? words : null,
        GL3.GL_DYNAMIC_DRAW);
    gl.glActiveTexture(GL3.GL_TEXTURE0 + unit);
    gl.glBindTexture(GL3.GL_TEXTURE_BUFFER, textures[unit]);
    gl.glTexBuffer(GL3.GL_TEXTURE_BUFFER, format, tableBuffers[unit]);
    return 4L * words.remaining();
  }

  void draw(int array, int primitive) {
    gl.glBindVertexArray(arrays[array]);
    gl.glDrawArrays(primitive, 0, counts[array]);
  }
}
