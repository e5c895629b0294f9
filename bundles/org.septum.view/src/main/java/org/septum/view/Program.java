package org.septum.view;

import static java.util.Objects.requireNonNull;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.util.glsl.ShaderUtil;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.joml.Matrix4dc;
import org.joml.Vector4dc;

/** A linked shader program. Every stage begins with {@code common.glsl}. */
final class Program {
  private final GL3 gl;
  private final int id;

  Program(GL3 gl, String... files) {
    this.gl = gl;
    id = gl.glCreateProgram();
    for (String file : files) {
      int shader =
          gl.glCreateShader(
              file.endsWith(".vert")
                  ? GL3.GL_VERTEX_SHADER
                  : file.endsWith(".geom") ? GL3.GL_GEOMETRY_SHADER : GL3.GL_FRAGMENT_SHADER);
      gl.glShaderSource(shader, 2, new String[] {source("common.glsl"), source(file)}, null);
      gl.glCompileShader(shader);
      if (!ShaderUtil.isShaderStatusValid(gl, shader, GL3.GL_COMPILE_STATUS, null)) {
        throw new GLException(file + ": " + ShaderUtil.getShaderInfoLog(gl, shader));
      }
      gl.glAttachShader(id, shader);
      gl.glDeleteShader(shader);
    }
    gl.glLinkProgram(id);
    if (!ShaderUtil.isProgramStatusValid(gl, id, GL3.GL_LINK_STATUS)) {
      throw new GLException(files[0] + ": " + ShaderUtil.getProgramInfoLog(gl, id));
    }
  }

  private static String source(String file) {
    try (InputStream in = requireNonNull(Program.class.getResourceAsStream(file))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Program use() {
    gl.glUseProgram(id);
    return this;
  }

  Program set(String name, int value) {
    gl.glUniform1i(gl.glGetUniformLocation(id, name), value);
    return this;
  }

  Program set(String name, Vector4dc value) {
    gl.glUniform4f(
        gl.glGetUniformLocation(id, name),
        (float) value.x(),
        (float) value.y(),
        (float) value.z(),
        (float) value.w());
    return this;
  }

  Program set(String name, Matrix4dc value) {
    gl.glUniformMatrix4fv(gl.glGetUniformLocation(id, name), 1, false, value.get(new float[16]), 0);
    return this;
  }
}
