package org.septum.geometry;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A closed flat piece of input: a point, a segment, or a polygon that may be concave and have
 * holes. A polygon lies to the left of its sides, as its front sees them; rings may touch but not
 * cross. The label tells which face, edge or corner of its body the patch belongs to. Immutable.
 */
public final class Patch {
  /** Polygons with more corners than this search their sides through a tree. */
  private static final int MANY_CORNERS = 64;

  /** The corners of a patch, and how they follow each other. */
  private static final class Outline {
    final Point[] corners;

    /** The corner that follows each; null for one ring. */
    final int @Nullable [] successors;

    final boolean convex;
    volatile @Nullable BoxTree sides;

    Outline(Point[] corners, int @Nullable [] successors, boolean convex) {
      this.corners = corners;
      this.successors = successors;
      this.convex = convex;
    }
  }

  /** Null for a triangle of the three points of its plane, which most patches are. */
  private final @Nullable Outline outline;

  private final @Nullable Plane plane;
  private final int label;

  private Patch(@Nullable Outline outline, @Nullable Plane plane, int label) {
    this.outline = outline;
    this.plane = plane;
    this.label = label;
  }

  private Patch(
      Point[] corners,
      int @Nullable [] successors,
      @Nullable Plane plane,
      int label,
      boolean convex) {
    this(
        plane != null
                && corners.length == 3
                && corners[0] == plane.anchor
                && corners[1] == plane.second
                && corners[2] == plane.third
            ? null
            : new Outline(corners, successors, convex),
        plane,
        label);
  }

  private Point[] corners() {
    return outline != null
        ? outline.corners
        : new Point[] {plane().anchor, plane().second, plane().third};
  }

  public static Patch point(Point point, int label) {
    return new Patch(new Point[] {point}, null, null, label, false);
  }

  public static Patch segment(Point from, Point to, int label) {
    if (from.equals(to)) {
      throw new IllegalArgumentException("a segment has both ends at " + from);
    }
    return new Patch(new Point[] {from, to}, null, null, label, false);
  }

  /** A triangle, or null if its corners are collinear. */
  public static @Nullable Patch triangle(Point a, Point b, Point c, int label) {
    Plane plane = Plane.through(a, b, c);
    return plane == null ? null : new Patch(new Point[] {a, b, c}, null, plane, label, true);
  }

  /** A polygon that the caller knows to be flat, strictly convex and of three corners or more. */
  public static Patch convex(int label, Point... corners) {
    return new Patch(
        corners,
        null,
        requireNonNull(Plane.through(corners[0], corners[1], corners[2])),
        label,
        true);
  }

  /**
   * A polygon that the caller knows to lie in the plane and to be strictly convex from its front.
   */
  public static Patch convex(Plane plane, int label, Point... corners) {
    return new Patch(corners, null, plane, label, true);
  }

  /**
   * A polygon whose rings the caller knows to lie in the plane and not to cross. {@link Polygons}
   * checks rings from outside.
   */
  public static Patch polygon(List<List<Point>> rings, Plane plane, int label) {
    Point[] corners = rings.stream().flatMap(List::stream).toArray(Point[]::new);
    if (rings.size() == 1) {
      return new Patch(corners, null, plane, label, Polygons.isConvex(rings.get(0), plane));
    }
    int[] successors = new int[corners.length];
    int start = 0;
    for (List<Point> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        successors[start + i] = start + (i + 1) % ring.size();
      }
      start += ring.size();
    }
    return new Patch(corners, successors, plane, label, false);
  }

  /** 0 for a point, 1 for a segment, 2 for a polygon. */
  public int dimension() {
    return plane == null ? size() - 1 : 2;
  }

  public int label() {
    return label;
  }

  /** The number of corners, in all rings. */
  public int size() {
    return outline == null ? 3 : outline.corners.length;
  }

  public Point corner(int index) {
    return outline != null ? outline.corners[index] : triangleCorner(index);
  }

  private Point triangleCorner(int index) {
    Plane own = plane();
    return switch (index) {
      case 0 -> own.anchor;
      case 1 -> own.second;
      case 2 -> own.third;
      default -> throw new IndexOutOfBoundsException(index);
    };
  }

  /** The corner after this one in its ring. Side i runs from corner i to corner next(i). */
  public int next(int index) {
    return outline != null && outline.successors != null
        ? outline.successors[index]
        : index + 1 == size() ? 0 : index + 1;
  }

  /** The corners, ring by ring. */
  public List<List<Point>> rings() {
    List<List<Point>> rings = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < size(); i++) {
      if (next(i) == start) {
        rings.add(List.of(Arrays.copyOfRange(corners(), start, i + 1)));
        start = i + 1;
      }
    }
    return rings;
  }

  /** A polygon's plane, which tells its front. */
  public Plane plane() {
    return requireNonNull(plane, "only a polygon has a plane");
  }

  /** Whether this is one ring that turns strictly anticlockwise, from the front, at each corner. */
  public boolean isConvex() {
    return outline == null || outline.convex;
  }

  /** A polygon's area along its normal, in doubles. */
  public Spot areaVector() {
    Point origin = corner(0);
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 1; i < size(); i++) {
      Point from = corner(i);
      Point to = corner(next(i));
      x += (from.y - origin.y) * (to.z - origin.z) - (from.z - origin.z) * (to.y - origin.y);
      y += (from.z - origin.z) * (to.x - origin.x) - (from.x - origin.x) * (to.z - origin.z);
      z += (from.x - origin.x) * (to.y - origin.y) - (from.y - origin.y) * (to.x - origin.x);
    }
    return new Spot(x / 2, y / 2, z / 2);
  }

  public Box bounds() {
    return Box.around(corners());
  }

  /** Visits at least every side that touches the plane. */
  public void sidesNear(Plane cutter, IntConsumer visitor) {
    if (size() > MANY_CORNERS) {
      sideTree().search(cutter::mayCross, visitor);
    } else {
      for (int side = 0; side < size(); side++) {
        visitor.accept(side);
      }
    }
  }

  /** Whether a side joins the two points, either way; or, given one point twice, ends there. */
  public boolean hasSide(Point from, Point to) {
    if (size() > MANY_CORNERS) {
      IntArrayList near = new IntArrayList();
      sideTree().query(Box.around(from), near::add);
      return near.intStream().anyMatch(side -> joins(side, from, to));
    }
    for (int side = 0; side < size(); side++) {
      if (joins(side, from, to)) {
        return true;
      }
    }
    return false;
  }

  private boolean joins(int side, Point from, Point to) {
    return corner(side).equals(from)
        ? from == to || corner(next(side)).equals(to)
        : corner(side).equals(to) && corner(next(side)).equals(from);
  }

  public boolean hasCorner(Point point) {
    return hasSide(point, point);
  }

  private BoxTree sideTree() {
    Outline own = requireNonNull(outline);
    BoxTree tree = own.sides;
    if (tree == null) {
      tree =
          new BoxTree(size(), side -> Box.around(corner(side), corner(next(side))), Workers.SERIAL);
      own.sides = tree;
    }
    return tree;
  }

  public Patch withLabel(int other) {
    return other == label ? this : new Patch(outline, plane, other);
  }

  /** The same polygon, facing the other way. */
  public Patch flipped() {
    List<List<Point>> rings = new ArrayList<>();
    for (List<Point> ring : rings()) {
      List<Point> reversed = new ArrayList<>(ring);
      Collections.reverse(reversed);
      rings.add(reversed);
    }
    return polygon(rings, plane().flipped(), label);
  }

  /** The image under an invertible affine map; a polygon's front sees the same turn as before. */
  public Patch mapped(UnaryOperator<Point> map) {
    Point[] images = new Point[size()];
    Arrays.setAll(images, i -> map.apply(corner(i)));
    if (plane == null) {
      return new Patch(images, null, null, label, false);
    }
    int axis = plane.axis();
    for (int i = 1; i < size(); i++) {
      int turn =
          isConvex()
              ? 1
              : Predicates.orient2d(axis, corner(0), corner(i), corner(next(i)))
                  * plane.normalSign(axis);
      if (turn > 0) {
        return new Patch(
            images,
            outline == null ? null : outline.successors,
            Plane.through(images[0], images[i], images[next(i)]),
            label,
            isConvex());
      }
    }
    throw new IllegalStateException("a polygon at " + corner(0) + " has no area");
  }
}
