package org.septum.view;

import java.util.function.Consumer;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A view of a turntable whose axis is z. It is in the model's own coordinates, as doubles.
 *
 * @param yaw where the eye is around the z axis, in degrees from x
 * @param pitch how far the eye is above the level, in degrees
 * @param span half of what the picture's height covers at the target
 */
public record Camera(Vector3dc target, double yaw, double pitch, double span, boolean perspective) {
  public static final Camera INITIAL = new Camera(new Vector3d(), 0, 0, 1, false).from(Side.ISO);

  /** The eye's distance in spans, for a field of 30 degrees. */
  private static final double DISTANCE = 3.732;

  private static final double MARGIN = 1.18;

  /** A standard view. */
  public enum Side {
    ISO(-55, 27),
    FRONT(-90, 0),
    BACK(90, 0),
    LEFT(180, 0),
    RIGHT(0, 0),
    TOP(-90, 90),
    BOTTOM(-90, -90);

    private final double yaw;
    private final double pitch;

    Side(double yaw, double pitch) {
      this.yaw = yaw;
      this.pitch = pitch;
    }
  }

  public Camera from(Side side) {
    return new Camera(target, side.yaw, side.pitch, span, perspective);
  }

  /** With the eye in a direction from the target. */
  public Camera from(Vector3dc direction) {
    double level = Math.hypot(direction.x(), direction.y());
    return new Camera(
        target,
        level == 0 ? Side.TOP.yaw : Math.toDegrees(Math.atan2(direction.y(), direction.x())),
        Math.toDegrees(Math.atan2(direction.z(), level)),
        span,
        perspective);
  }

  public Camera withPerspective(boolean on) {
    return new Camera(target, yaw, pitch, span, on);
  }

  public Camera orbited(double around, double upward) {
    return new Camera(
        target, yaw + around, Math.max(-90, Math.min(90, pitch + upward)), span, perspective);
  }

  /** Moves the picture by shares of its height, to the right and down. */
  public Camera panned(double right, double down) {
    return at(right().mul(-2 * span * right).fma(2 * span * down, up()).add(target), span);
  }

  /** Scales what is seen about a point, which keeps its place in the picture. */
  public Camera zoomed(double factor, Vector3dc about) {
    double next = span * factor;
    return next < 1e-13 * target.length() || next < 1e-100 || next > 1e110
        ? this
        : at(new Vector3d(target).sub(about).mul(factor).add(about), next);
  }

  public Camera at(Vector3dc centre, double halfHeight) {
    return new Camera(centre, yaw, pitch, halfHeight, perspective);
  }

  /** Shows all of some points in a picture of this width over height. */
  Camera fitted(Consumer<Consumer<Vector3dc>> points, double aspect) {
    Matrix3d axes = new Matrix3d(right(), up(), toward());
    Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
    Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
    Vector3d seen = new Vector3d();
    points.accept(
        point -> {
          low.min(axes.transformTranspose(point, seen));
          high.max(seen);
        });
    if (!low.isFinite()) {
      return this;
    }
    Vector3d middle = low.add(high).mul(0.5);
    double[] needed = {MARGIN * Math.max(high.y - middle.y, (high.x - middle.x) / aspect)};
    if (perspective) {
      points.accept(
          point -> {
            axes.transformTranspose(point, seen).sub(middle);
            needed[0] =
                Math.max(
                    needed[0],
                    MARGIN * Math.max(Math.abs(seen.y), Math.abs(seen.x) / aspect)
                        + seen.z / DISTANCE);
          });
    }
    return at(
        axes.transform(middle),
        needed[0] > 1e-9 * span + 1e-12 * middle.length() ? needed[0] : span);
  }

  /** The unit vector from the target to the eye. */
  public Vector3d toward() {
    double level = Math.cos(Math.toRadians(pitch));
    return new Vector3d(
        level * Math.cos(Math.toRadians(yaw)),
        level * Math.sin(Math.toRadians(yaw)),
        Math.sin(Math.toRadians(pitch)));
  }

  public Vector3d right() {
    return new Vector3d(-Math.sin(Math.toRadians(yaw)), Math.cos(Math.toRadians(yaw)), 0);
  }

  public Vector3d up() {
    return toward().cross(right());
  }

  double distance() {
    return DISTANCE * span;
  }

  /** The point at the target's depth that a pixel shows. */
  public Vector3d under(double x, double y, int width, int height) {
    return right()
        .mul(span * (2 * x - width) / height)
        .fma(span * (height - 2 * y) / height, up())
        .add(target);
  }

  /** A point's pixel, and as z how far it is behind the target. Behind the eye, x and y are NaN. */
  public Vector3d project(Vector3dc point, int width, int height) {
    Vector3d offset = new Vector3d(point).sub(target);
    double depth = -offset.dot(toward());
    double reach = perspective ? span * (1 + depth / distance()) : span;
    double scale = reach > 0 ? height / (2 * reach) : Double.NaN;
    return new Vector3d(
        width / 2.0 + scale * offset.dot(right()), height / 2.0 - scale * offset.dot(up()), depth);
  }
}
