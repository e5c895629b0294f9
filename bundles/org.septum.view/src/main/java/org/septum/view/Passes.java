package org.septum.view;

import com.jogamp.opengl.GL3;
import java.awt.image.BufferedImage;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** Draws one picture, pass by pass. */
final class Passes {
  /** Which pieces a pass takes. The shaders have the same numbers. */
  private enum Pass {
    OPAQUE(0),
    GLASS(1),
    XRAY(2),
    SUMS(3),
    TRACE(4);

    final int number;

    Pass(int number) {
      this.number = number;
    }
  }

  final Uploads uploads;

  private final GL3 gl;
  private final Targets targets;
  private final Program surfaces;
  private final Program lines;
  private final Program dots;
  private final Program caps;
  private final Program elements;
  private @Nullable Shot last;
  private @Nullable Painting painting;

  Passes(GL3 gl) {
    this.gl = gl;
    uploads = new Uploads(gl);
    targets = new Targets(gl);
    surfaces = new Program(gl, "piece.vert", "surface.frag");
    lines = new Program(gl, "piece.vert", "line.geom", "line.frag");
    dots = new Program(gl, "piece.vert", "dot.frag");
    caps = new Program(gl, "cap.vert", "cap.frag");
    elements = new Program(gl, "element.vert", "element.geom", "element.frag");
    gl.glEnable(GL3.GL_PROGRAM_POINT_SIZE);
  }

  BufferedImage draw(Shot shot, int scale) {
    uploads.sendGeometry(shot);
    Painting paint = paint(shot);
    targets.resize(shot.width(), shot.height(), scale);
    List.of(surfaces, lines, dots, caps, elements)
        .forEach(program -> prepare(program, shot, scale));
    boolean capped = shot.look().cut() != null && shot.mesh() == null;
    if (capped) {
      sumRegionsAtTheCut();
    }
    targets.drawToPicture();
    Vector4d background = vector(Colours.background(shot.look().isDark()));
    gl.glClearColor((float) background.x, (float) background.y, (float) background.z, 1);
    gl.glDepthMask(true);
    gl.glClear(GL3.GL_COLOR_BUFFER_BIT | GL3.GL_DEPTH_BUFFER_BIT);
    gl.glEnable(GL3.GL_DEPTH_TEST);
    gl.glDepthFunc(GL3.GL_LEQUAL);
    gl.glDisable(GL3.GL_BLEND);
    drawOpaque(shot, capped);
    gl.glDepthMask(false);
    gl.glEnable(GL3.GL_BLEND);
    gl.glBlendFunc(GL3.GL_SRC_ALPHA, GL3.GL_ONE_MINUS_SRC_ALPHA);
    if (paint.anyGlass) {
      drawPieces(Pass.GLASS);
    }
    if (paint.anyLit) {
      gl.glDepthFunc(GL3.GL_GREATER);
      drawPieces(Pass.XRAY);
    }
    return targets.read();
  }

  private Painting paint(Shot shot) {
    if (painting == null
        || last == null
        || last.look() != shot.look()
        || last.scene() != shot.scene()) {
      painting = new Painting(shot.scene(), shot.look());
      uploads.sendTable(
          "pieces",
          GL3.GL_RG32UI,
          IntBuffer.wrap(Arrays.copyOf(painting.pieceWords, painting.pieceWords.length + 4)));
      uploads.sendTable("hosts", GL3.GL_RGBA32F, FloatBuffer.wrap(hostTable(shot, painting)));
    }
    last = shot;
    return painting;
  }

  /** For each region its offset, whether the cut may cross it, and its colour. */
  private static float[] hostTable(Shot shot, Painting paint) {
    Scene scene = shot.scene();
    Vector4d plane = scene.space.plane(shot.look().cut());
    float[] table = new float[8 * paint.hostColours.length];
    for (Scene.Volume volume : scene.volumes()) {
      Vector3d offset = scene.offset(volume.id(), shot.look());
      Vector3d centre = scene.space.local(Space.centre(volume.bounds())).add(offset);
      boolean crossed =
          Math.abs(plane.dot(centre.x, centre.y, centre.z, 1))
              < 0.501 * volume.bounds().diagonal() / scene.space.radius();
      int colour = paint.hostColours[volume.id()];
      float[] row = {
        (float) offset.x,
        (float) offset.y,
        (float) offset.z,
        crossed ? 1 : 0,
        colour >> 16 & 255,
        colour >> 8 & 255,
        colour & 255,
        colour >>> 24
      };
      System.arraycopy(row, 0, table, 8 * volume.id(), row.length);
    }
    return table;
  }

  private static Vector4d vector(int colour) {
    return new Vector4d(colour >> 16 & 255, colour >> 8 & 255, colour & 255, 255).div(255);
  }

  private static void prepare(Program program, Shot shot, int scale) {
    Camera camera = shot.camera();
    Matrix4d matrix = shot.matrix();
    Vector4d plane = shot.scene().space.plane(shot.look().cut());
    program
        .use()
        .set("view", matrix)
        .set("cut", plane)
        .set("cutInView", new Matrix4d(matrix).invert().transpose().transform(new Vector4d(plane)))
        .set("eye", new Vector4d(camera.toward(), 0))
        .set(
            "light",
            new Vector4d(
                camera.toward().fma(0.75, camera.up()).fma(-0.4, camera.right()).normalize(), 0))
        .set(
            "screen",
            new Vector4d(
                scale * shot.width(), scale * shot.height(), scale, shot.look().explosion()))
        .set("byQuality", shot.look().colouring() == Colouring.QUALITY ? 1 : 0)
        .set("colourSums", Targets.SUMS)
        .set("hostSums", Targets.SUMS + 1);
    IntStream.range(0, Uploads.TABLES.size())
        .forEach(unit -> program.set(Uploads.TABLES.get(unit), unit));
    IntStream.range(0, Colours.QUALITY.size())
        .forEach(step -> program.set("ramp[" + step + "]", vector(Colours.QUALITY.get(step))));
  }

  /**
   * Behind the cut, a ray leaves the region that holds the cut's point once more than it enters it,
   * and every other as often. So adding colours for exits and taking them off for entries leaves
   * that region's colour, exactly, since they are small whole numbers.
   */
  private void sumRegionsAtTheCut() {
    targets.drawToSums();
    gl.glClearColor(0, 0, 0, 0);
    gl.glClear(GL3.GL_COLOR_BUFFER_BIT);
    gl.glDisable(GL3.GL_DEPTH_TEST);
    gl.glEnable(GL3.GL_BLEND);
    gl.glBlendFunc(GL3.GL_ONE, GL3.GL_ONE);
    gl.glEnable(GL3.GL_CLIP_DISTANCE0);
    drawSurfaces(Pass.SUMS);
  }

  private void drawOpaque(Shot shot, boolean capped) {
    gl.glDisable(GL3.GL_CLIP_DISTANCE0);
    if (capped) {
      caps.use();
      gl.glDrawArrays(GL3.GL_TRIANGLES, 0, 3);
    } else if (shot.mesh() != null) {
      elements.use();
      pushBack(1);
      uploads.draw(Uploads.MESH, GL3.GL_POINTS);
    }
    gl.glEnable(GL3.GL_CLIP_DISTANCE0);
    if (shot.mesh() == null) {
      drawSurfaces(Pass.OPAQUE);
    }
    if (capped) {
      drawSurfaces(Pass.TRACE);
    }
    drawLinesAndDots(Pass.OPAQUE);
  }

  private void drawPieces(Pass pass) {
    drawSurfaces(pass);
    drawLinesAndDots(pass);
  }

  /** Surfaces lie a little behind their places, so that the lines on them show whole. */
  private void pushBack(float amount) {
    gl.glEnable(GL3.GL_POLYGON_OFFSET_FILL);
    gl.glPolygonOffset(2 * amount, 8 * amount);
  }

  private void drawSurfaces(Pass pass) {
    surfaces.use().set("pass", pass.number);
    pushBack(pass == Pass.TRACE ? -1 : pass == Pass.OPAQUE ? 1 : 0.5f);
    uploads.draw(2, GL3.GL_TRIANGLES);
  }

  private void drawLinesAndDots(Pass pass) {
    gl.glDisable(GL3.GL_POLYGON_OFFSET_FILL);
    lines.use().set("pass", pass.number);
    uploads.draw(1, GL3.GL_LINES);
    dots.use().set("pass", pass.number);
    uploads.draw(0, GL3.GL_POINTS);
  }
}
