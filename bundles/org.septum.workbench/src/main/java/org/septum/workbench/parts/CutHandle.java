package org.septum.workbench.parts;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.septum.geometry.Box;
import org.septum.view.Cut;
import org.septum.view.Shot;
import org.septum.workbench.desk.Icons;

/** The outline of the cutting plane, and the knob that drags it. */
record CutHandle(Shot shot, Cut cut) {
  private static final int KNOB = 9;
  private static final int STEM = 46;

  static Optional<CutHandle> of(Shot shot) {
    return Optional.ofNullable(shot.look().cut()).map(cut -> new CutHandle(shot, cut));
  }

  private double pixel() {
    return 2 * shot.camera().span() / shot.height();
  }

  private Vector3d knob() {
    return shot.project(new Vector3d(cut.normal()).mul(STEM * pixel()).add(cut.point()));
  }

  boolean isAt(int x, int y) {
    return Math.hypot(knob().x - x, knob().y - y) <= KNOB + 4;
  }

  /** The cut after a drag along its normal, or up and down if that points at the eye. */
  Cut dragged(int right, int down) {
    double x = cut.normal().dot(shot.camera().right());
    double y = -cut.normal().dot(shot.camera().up());
    double pixels = x * x + y * y > 0.04 ? (right * x + down * y) / (x * x + y * y) : down;
    Box box = shot.scene().bounds();
    return cut.atShare(box, cut.share(box) + pixels * pixel() / cut.depth(box));
  }

  void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.setForeground(Icons.colour(0xE8912D));
    gc.setBackground(Icons.colour(0xE8912D));
    Vector3d across = new Vector3d(0, 0, 1).cross(cut.normal());
    across = across.length() < 1e-6 ? new Vector3d(1, 0, 0) : across.normalize();
    Vector3d along = new Vector3d(cut.normal()).cross(across);
    int[] outline = new int[8];
    for (int corner = 0; corner < 4; corner++) {
      Vector3d at =
          shot.project(
              new Vector3d(cut.point())
                  .fma(reach(across) * (corner < 2 ? 1 : -1), across)
                  .fma(reach(along) * (corner % 3 == 0 ? 1 : -1), along));
      if (!(Math.abs(at.x) + Math.abs(at.y) < 20_000)) {
        outline = new int[0];
        break;
      }
      outline[2 * corner] = (int) at.x;
      outline[2 * corner + 1] = (int) at.y;
    }
    gc.drawPolygon(outline);
    Vector3d foot = shot.project(cut.point());
    gc.setLineWidth(2);
    gc.drawLine((int) foot.x, (int) foot.y, (int) knob().x, (int) knob().y);
    gc.fillOval((int) knob().x - KNOB, (int) knob().y - KNOB, 2 * KNOB, 2 * KNOB);
    gc.setForeground(Icons.colour(0xFFFFFF));
    gc.drawOval((int) knob().x - KNOB, (int) knob().y - KNOB, 2 * KNOB, 2 * KNOB);
  }

  private double reach(Vector3dc direction) {
    return 0.53 * new Cut(cut.point(), direction).depth(shot.scene().bounds());
  }
}
