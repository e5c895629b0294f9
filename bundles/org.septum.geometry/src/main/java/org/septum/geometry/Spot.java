package org.septum.geometry;

/** A position or a direction in doubles, for what is measured rather than decided. */
public record Spot(double x, double y, double z) {
  public static final Spot ZERO = new Spot(0, 0, 0);

  public static Spot of(Point point) {
    return new Spot(point.x(), point.y(), point.z());
  }

  public Point point() {
    return Point.binary(x, y, z);
  }

  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Spot with(int axis, double value) {
    return new Spot(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
  }

  public Spot plus(Spot other) {
    return new Spot(x + other.x, y + other.y, z + other.z);
  }

  public Spot minus(Spot other) {
    return new Spot(x - other.x, y - other.y, z - other.z);
  }

  public Spot times(double factor) {
    return new Spot(x * factor, y * factor, z * factor);
  }

  /** A share of the way to another. A coordinate that both have stays exactly as it is. */
  public Spot toward(Spot other, double share) {
    return plus(other.minus(this).times(share));
  }

  /** With each coordinate rounded down. */
  public Spot floor() {
    return new Spot(Math.floor(x) + 0.0, Math.floor(y) + 0.0, Math.floor(z) + 0.0);
  }

  public double dot(Spot other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Spot cross(Spot other) {
    return new Spot(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Spot other) {
    return minus(other).length();
  }

  /** Of length 1, or zero if this is. */
  public Spot unit() {
    double length = length();
    return length == 0 ? this : new Spot(x / length, y / length, z / length);
  }

  /** The nearest position on a segment. */
  public Spot onSegment(Spot from, Spot to) {
    Spot along = to.minus(from);
    double share = minus(from).dot(along) / along.dot(along);
    return share >= 1 ? to : share > 0 ? from.toward(to, share) : from;
  }

  /** The nearest position on a triangle. */
  public Spot onTriangle(Spot a, Spot b, Spot c) {
    Spot normal = b.minus(a).cross(c.minus(a));
    Spot best = null;
    for (int side = 0; side < 3; side++) {
      Spot from = side == 0 ? a : side == 1 ? b : c;
      Spot to = side == 0 ? b : side == 1 ? c : a;
      if (to.minus(from).cross(minus(from)).dot(normal) <= 0) {
        Spot near = onSegment(from, to);
        best = best == null || distance(near) < distance(best) ? near : best;
      }
    }
    return best != null ? best : minus(normal.times(minus(a).dot(normal) / normal.dot(normal)));
  }
}
