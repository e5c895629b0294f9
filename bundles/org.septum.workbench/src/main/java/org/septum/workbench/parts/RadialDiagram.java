package org.septum.workbench.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.septum.geometry.Decimals;
import org.septum.session.Details;
import org.septum.session.Item;
import org.septum.view.Colours;
import org.septum.view.Scene;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;

/** The faces and regions around an edge, as seen along it. A click selects a region. */
final class RadialDiagram extends Canvas {
  /** A wedge is drawn at least this share of an even one, so that a sliver can be seen. */
  private static final double THINNEST = 0.35;

  private final Desk desk;
  private List<Details.Spoke> spokes = List.of();
  private double[] starts = {0};

  RadialDiagram(Composite parent, Desk desk) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.desk = desk;
    GridDataFactory.fillDefaults().grab(true, false).hint(50, 230).applyTo(this);
    setToolTipText("The faces around the edge, in radial order");
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.MouseUp,
        event -> {
          double degrees =
              (Math.toDegrees(Math.atan2(getSize().y / 2.0 - event.y, event.x - getSize().x / 2.0))
                      + 315)
                  % 360;
          IntStream.range(0, spokes.size())
              .filter(i -> starts[i] <= degrees && degrees < starts[i + 1])
              .mapToObj(i -> spokes.get(i).region())
              .filter(region -> desk.session.overview().volume(region).isPresent())
              .findFirst()
              .ifPresent(region -> desk.stage.select(List.of(new Item.Picked(region))));
        });
  }

  void show(List<Details.Spoke> others) {
    spokes = others;
    double[] widths =
        spokes.stream()
            .mapToDouble(spoke -> Math.max(spoke.degrees(), THINNEST * 360 / spokes.size()))
            .toArray();
    starts = new double[widths.length + 1];
    Arrays.setAll(
        starts, i -> 360 * Arrays.stream(widths, 0, i).sum() / Arrays.stream(widths).sum());
    Layouts.include(this, !spokes.isEmpty());
    redraw();
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    int radius = Math.min(getSize().x, getSize().y) / 2 - 30;
    int x = getSize().x / 2;
    int y = getSize().y / 2;
    Color ink = Icons.colour(Colours.ink(desk.isDark()));
    for (int i = 0; i < spokes.size(); i++) {
      Optional<Scene.Volume> volume = desk.session.overview().volume(spokes.get(i).region());
      int colour =
          volume
              .filter(Scene.Volume::solid)
              .map(
                  each ->
                      desk.session.overview().scene().colour(each, desk.stage.look().colouring()))
              .orElse(Colours.background(desk.isDark()));
      gc.setBackground(Icons.colour(colour));
      gc.fillArc(
          x - radius,
          y - radius,
          2 * radius,
          2 * radius,
          45 + (int) starts[i],
          (int) starts[i + 1] - (int) starts[i]);
      gc.setForeground(Icons.colour(Colours.ink((colour >> 8 & 255) < 130)));
      label(
          gc,
          volume.map(each -> String.valueOf(each.id())).orElse("outside")
              + "\n"
              + Decimals.brief(spokes.get(i).degrees(), 3)
              + "°",
          (starts[i] + starts[i + 1]) / 2,
          0.6 * radius);
    }
    gc.setForeground(ink);
    gc.setLineWidth(2);
    for (int i = 0; i < spokes.size(); i++) {
      double angle = Math.toRadians(45 + starts[i]);
      gc.drawLine(
          x,
          y,
          x + (int) ((radius + 6) * Math.cos(angle)),
          y - (int) ((radius + 6) * Math.sin(angle)));
      label(gc, spokes.get(i).name().replace(" + ", "\n"), starts[i], radius + 34);
    }
    gc.setBackground(Icons.colour(0xFF8A00));
    gc.fillOval(x - 5, y - 5, 10, 10);
  }

  private void label(GC gc, String text, double degrees, double distance) {
    org.eclipse.swt.graphics.Point size = gc.textExtent(text);
    double x = getSize().x / 2.0 + distance * Math.cos(Math.toRadians(45 + degrees)) - size.x / 2.0;
    double y = getSize().y / 2.0 - distance * Math.sin(Math.toRadians(45 + degrees)) - size.y / 2.0;
    gc.drawText(
        text,
        (int) Math.max(0, Math.min(getSize().x - size.x, x)),
        (int) Math.max(0, Math.min(getSize().y - size.y, y)),
        true);
  }
}
