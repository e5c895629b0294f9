package org.septum.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.septum.geometry.Point;
import org.septum.mesh.Quality;

/** Draws the legend, the axes and the pin over a picture. */
final class Annotations {
  private static final int ROW = 20;
  private static final int MOST_ROWS = 12;
  private static final int LONGEST_NAME = 32;
  private static final int MARGIN = 12;

  private final Shot shot;
  private final Graphics2D graphics;
  private final Color ink;

  private Annotations(Shot shot, Graphics2D graphics) {
    this.shot = shot;
    this.graphics = graphics;
    ink = new Color(Colours.ink(shot.look().isDark()));
  }

  static void draw(Shot shot, BufferedImage image) {
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    Annotations annotations = new Annotations(shot, graphics);
    annotations.drawLegend();
    annotations.drawAxes();
    annotations.drawPin();
    graphics.dispose();
  }

  /** The names of what is shown, with their colours. */
  private Map<String, Integer> legend() {
    Map<String, Integer> entries = new LinkedHashMap<>();
    Look look = shot.look();
    if (shot.mesh() != null && look.colouring() == Colouring.QUALITY) {
      for (int step = Colours.QUALITY.size() - 1; step >= 0; step--) {
        entries.put(
            (entries.isEmpty() ? "least angle " : "") + step * Quality.GOAL_DEGREES + "°",
            Colours.QUALITY.get(step));
      }
      return entries;
    }
    for (Scene.Volume volume : shot.scene().volumes()) {
      String name =
          look.colouring() == Colouring.REGION
              ? ""
              : look.colouring() == Colouring.PART || volume.material().isEmpty()
                  ? volume.part()
                  : volume.material();
      if (look.focus().isEmpty() ? look.shows(volume) : look.focus().contains(volume.region())) {
        entries.putIfAbsent(
            name.isEmpty() ? "region " + volume.id() : name,
            shot.scene().colour(volume, look.colouring()));
      }
    }
    for (Piece piece : shot.scene().pieces) {
      String part = piece.part();
      if (part != null
          && piece.around().length == 1
          && look.showsPart(part)
          && look.focus().isEmpty()) {
        entries.putIfAbsent(part, shot.scene().partColours.getOrDefault(part, 0));
      }
    }
    return entries;
  }

  private void drawLegend() {
    List<Map.Entry<String, Integer>> entries = List.copyOf(legend().entrySet());
    int rows = Math.min(entries.size(), Math.min(MOST_ROWS, shot.height() / 2 / ROW));
    boolean more = rows < entries.size();
    List<String> names =
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    more && row == rows - 1
                        ? (entries.size() - row) + " more"
                        : shortened(entries.get(row).getKey()))
            .toList();
    int width = names.stream().mapToInt(graphics.getFontMetrics()::stringWidth).max().orElse(0);
    graphics.setColor(new Color(0xD0 << 24 | Colours.background(shot.look().isDark()), true));
    graphics.fillRoundRect(MARGIN - 6, MARGIN - 6, width + 34, rows > 0 ? ROW * rows + 6 : 0, 8, 8);
    for (int row = 0; row < rows; row++) {
      if (!more || row < rows - 1) {
        graphics.setColor(new Color(entries.get(row).getValue()));
        graphics.fillRoundRect(MARGIN, MARGIN + ROW * row, 14, 14, 4, 4);
      }
      graphics.setColor(ink);
      graphics.drawString(names.get(row), MARGIN + 21, MARGIN + ROW * row + 12);
    }
  }

  private static String shortened(String name) {
    return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name;
  }

  private void drawAxes() {
    int[] colours = {0xD9534F, 0x3FA45B, 0x3D84D6};
    double x = 46;
    double y = shot.height() - 46.0;
    graphics.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (int axis = 0; axis < 3; axis++) {
      double right = shot.camera().right().get(axis);
      double down = -shot.camera().up().get(axis);
      graphics.setColor(new Color(colours[axis]));
      graphics.draw(new Line2D.Double(x, y, x + 28 * right, y + 28 * down));
      if (Math.hypot(right, down) > 0.2) {
        graphics.drawString(
            "xyz".substring(axis, axis + 1),
            (float) (x + 37 * right - 4),
            (float) (y + 37 * down + 4));
      }
    }
  }

  private void drawPin() {
    Point pin = shot.look().pin();
    if (pin != null) {
      Vector3d at = shot.project(Space.of(pin));
      graphics.setColor(new Color(0xE0302A));
      graphics.draw(new Ellipse2D.Double(at.x - 13, at.y - 13, 26, 26));
      graphics.fill(new Ellipse2D.Double(at.x - 3, at.y - 3, 6, 6));
    }
  }
}
