package org.septum.geometry;

/**
 * A closed box around the doubles of some points. Rounding is monotonic, so if the exact boxes of
 * two sets touch, these do.
 */
public record Box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
  private static final double FAR = Double.POSITIVE_INFINITY;

  public static final Box EMPTY = new Box(FAR, FAR, FAR, -FAR, -FAR, -FAR);

  public static Box around(Point... points) {
    double minX = FAR;
    double minY = FAR;
    double minZ = FAR;
    double maxX = -FAR;
    double maxY = -FAR;
    double maxZ = -FAR;
    for (Point point : points) {
      minX = point.x < minX ? point.x : minX;
      minY = point.y < minY ? point.y : minY;
      minZ = point.z < minZ ? point.z : minZ;
      maxX = point.x > maxX ? point.x : maxX;
      maxY = point.y > maxY ? point.y : maxY;
      maxZ = point.z > maxZ ? point.z : maxZ;
    }
    return new Box(minX, minY, minZ, maxX, maxY, maxZ);
  }

  /** Gathers a box without an object for each step. */
  public static final class Builder {
    private double minX = FAR;
    private double minY = FAR;
    private double minZ = FAR;
    private double maxX = -FAR;
    private double maxY = -FAR;
    private double maxZ = -FAR;

    public void add(Point point) {
      add(point.x, point.y, point.z);
    }

    void add(double x, double y, double z) {
      // Math.min is a call before the optimizing compiler has run, and this is the hottest loop.
      minX = x < minX ? x : minX;
      minY = y < minY ? y : minY;
      minZ = z < minZ ? z : minZ;
      maxX = x > maxX ? x : maxX;
      maxY = y > maxY ? y : maxY;
      maxZ = z > maxZ ? z : maxZ;
    }

    public Box build() {
      return new Box(minX, minY, minZ, maxX, maxY, maxZ);
    }
  }

  public double min(int axis) {
    return axis == 0 ? minX : axis == 1 ? minY : minZ;
  }

  public double max(int axis) {
    return axis == 0 ? maxX : axis == 1 ? maxY : maxZ;
  }

  public boolean isEmpty() {
    return minX > maxX;
  }

  public Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.min(minZ, other.minZ),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY),
        Math.max(maxZ, other.maxZ));
  }

  public boolean touches(Box other) {
    return minX <= other.maxX
        && other.minX <= maxX
        && minY <= other.maxY
        && other.minY <= maxY
        && minZ <= other.maxZ
        && other.minZ <= maxZ;
  }

  public boolean contains(Box other) {
    return minX <= other.minX
        && other.maxX <= maxX
        && minY <= other.minY
        && other.maxY <= maxY
        && minZ <= other.minZ
        && other.maxZ <= maxZ;
  }

  public Box grown(double margin) {
    return new Box(
        minX - margin, minY - margin, minZ - margin, maxX + margin, maxY + margin, maxZ + margin);
  }

  /** A larger box that holds the exact points well inside it, even if this one is flat or tiny. */
  public Box roomy() {
    double margin = diagonal() + magnitude() * 0x1p-20;
    return grown(margin > 0x1p-500 ? margin : 1);
  }

  /** The box swept to infinity along an axis, forwards for a positive direction. */
  public Box swept(int axis, int direction) {
    double[] limits = {minX, minY, minZ, maxX, maxY, maxZ};
    limits[direction > 0 ? axis + 3 : axis] = direction * FAR;
    return new Box(limits[0], limits[1], limits[2], limits[3], limits[4], limits[5]);
  }

  /** One of the eight corners: bit k of the index chooses the upper end of axis k. */
  public Point corner(int index) {
    return Point.binary(
        (index & 1) == 0 ? minX : maxX,
        (index & 2) == 0 ? minY : maxY,
        (index & 4) == 0 ? minZ : maxZ);
  }

  public double diagonal() {
    double x = maxX - minX;
    double y = maxY - minY;
    double z = maxZ - minZ;
    return isEmpty() ? 0 : Math.sqrt(x * x + y * y + z * z);
  }

  /** The largest absolute coordinate. */
  public double magnitude() {
    return isEmpty()
        ? 0
        : Math.max(Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY)), Math.max(-minZ, maxZ));
  }
}
