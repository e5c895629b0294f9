package org.septum.view;

import com.jogamp.opengl.GL3;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;

/**
 * The frame buffers: the picture, the sums that caps are made of, and the picture at its final
 * size.
 */
final class Targets {
  /** The texture unit of the first sum. */
  static final int SUMS = Uploads.TABLES.size();

  private final GL3 gl;
  private final int[] buffers = new int[3];
  private final int[] textures = new int[5];
  private int width;
  private int height;
  private int scale;

  Targets(GL3 gl) {
    this.gl = gl;
    gl.glGenFramebuffers(buffers.length, buffers, 0);
    gl.glGenTextures(textures.length, textures, 0);
  }

  /** Makes room for a picture that is drawn so many times as large, which smooths its edges. */
  void resize(int newWidth, int newHeight, int newScale) {
    if (width == newWidth && height == newHeight && scale == newScale) {
      return;
    }
    width = newWidth;
    height = newHeight;
    scale = newScale;
    gl.glBindFramebuffer(GL3.GL_FRAMEBUFFER, buffers[1]);
    attach(0, GL3.GL_COLOR_ATTACHMENT0, GL3.GL_RGBA32F, scale);
    attach(1, GL3.GL_COLOR_ATTACHMENT1, GL3.GL_R32F, scale);
    gl.glDrawBuffers(2, new int[] {GL3.GL_COLOR_ATTACHMENT0, GL3.GL_COLOR_ATTACHMENT1}, 0);
    gl.glBindFramebuffer(GL3.GL_FRAMEBUFFER, buffers[0]);
    attach(2, GL3.GL_COLOR_ATTACHMENT0, GL3.GL_RGBA8, scale);
    attach(3, GL3.GL_DEPTH_ATTACHMENT, GL3.GL_DEPTH_COMPONENT24, scale);
    gl.glBindFramebuffer(GL3.GL_FRAMEBUFFER, buffers[2]);
    attach(4, GL3.GL_COLOR_ATTACHMENT0, GL3.GL_RGBA8, 1);
    gl.glViewport(0, 0, scale * width, scale * height);
  }

  private void attach(int index, int attachment, int format, int times) {
    gl.glActiveTexture(GL3.GL_TEXTURE0 + SUMS + index);
    gl.glBindTexture(GL3.GL_TEXTURE_2D, textures[index]);
    gl.glTexImage2D(
        GL3.GL_TEXTURE_2D,
        0,
        format,
        times * width,
        times * height,
        0,
        attachment == GL3.GL_DEPTH_ATTACHMENT ? GL3.GL_DEPTH_COMPONENT : GL3.GL_RGBA,
        GL3.GL_FLOAT,
        null);
    gl.glTexParameteri(GL3.GL_TEXTURE_2D, GL3.GL_TEXTURE_MIN_FILTER, GL3.GL_NEAREST);
    gl.glFramebufferTexture2D(
        GL3.GL_FRAMEBUFFER, attachment, GL3.GL_TEXTURE_2D, textures[index], 0);
  }

  void drawToPicture() {
    gl.glBindFramebuffer(GL3.GL_FRAMEBUFFER, buffers[0]);
  }

  void drawToSums() {
    gl.glBindFramebuffer(GL3.GL_FRAMEBUFFER, buffers[1]);
  }

  BufferedImage read() {
    gl.glBindFramebuffer(GL3.GL_READ_FRAMEBUFFER, buffers[0]);
    gl.glBindFramebuffer(GL3.GL_DRAW_FRAMEBUFFER, buffers[2]);
    // The copy also turns the picture over, since an image's first row is its top.
    gl.glBlitFramebuffer(
        0,
        0,
        scale * width,
        scale * height,
        0,
        height,
        width,
        0,
        GL3.GL_COLOR_BUFFER_BIT,
        GL3.GL_LINEAR);
    gl.glBindFramebuffer(GL3.GL_READ_FRAMEBUFFER, buffers[2]);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    gl.glReadPixels(
        0,
        0,
        width,
        height,
        GL3.GL_BGRA,
        GL3.GL_UNSIGNED_INT_8_8_8_8_REV,
        IntBuffer.wrap(((DataBufferInt) image.getRaster().getDataBuffer()).getData()));
    return image;
  }
}
