package org.septum.view;

import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLProfile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws pictures with OpenGL 3.3, off the screen. Use it from one thread. */
public final class Renderer implements AutoCloseable {
  /** The most pixels along a side of a picture. Every OpenGL 3.3 card of today has room for it. */
  public static final int LARGEST = 8192;

  private final GLAutoDrawable drawable;
  private final Passes passes;

  private Renderer() {
    GLProfile profile = GLProfile.get(GLProfile.GL3);
    GLCapabilities capabilities = new GLCapabilities(profile);
    capabilities.setOnscreen(false);
    capabilities.setFBO(true);
    capabilities.setDoubleBuffered(false);
    drawable =
        GLDrawableFactory.getFactory(profile)
            .createOffscreenAutoDrawable(null, capabilities, null, 16, 16);
    drawable.display();
    drawable.getContext().makeCurrent();
    passes = new Passes(drawable.getGL().getGL3());
  }

  /**
   * Starts OpenGL, which on Linux needs an X display.
   *
   * @throws IOException if there is none, with what to install
   */
  public static Renderer open() throws IOException {
    try {
      return new Renderer();
    } catch (RuntimeException | LinkageError e) {
      throw new IOException(
          "OpenGL 3.3 is not available ("
              + String.valueOf(e.getMessage())
                  .lines()
                  .findFirst()
                  .orElse("")
                  .replaceFirst("[:,].*", "")
              + "); on Debian or Ubuntu, install libgl1 and libgl1-mesa-dri",
          e);
    }
  }

  /** A finished picture, with smooth edges, the legend and the axes. */
  public BufferedImage draw(Shot shot) {
    return draw(shot, 2 * Math.max(shot.width(), shot.height()) <= LARGEST / 2 ? 2 : 1);
  }

  /** The same with rough edges, in less time, for while the view moves. */
  public BufferedImage sketch(Shot shot) {
    return draw(shot, 1);
  }

  private BufferedImage draw(Shot shot, int scale) {
    if (Math.max(shot.width(), shot.height()) > LARGEST) {
      throw new IllegalArgumentException("a picture has at most " + LARGEST + " pixels a side");
    }
    BufferedImage image = passes.draw(shot, scale);
    Annotations.draw(shot, image);
    return image;
  }

  /** How many bytes of vertices and elements have been sent to the graphics card so far. */
  public long geometryBytes() {
    return passes.uploads.geometryBytes;
  }

  /** Writes a picture as PNG, and leaves the stream open. */
  public static void writePng(BufferedImage image, OutputStream out) throws IOException {
    try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  @Override
  public void close() {
    drawable.getContext().release();
    drawable.destroy();
  }
}
