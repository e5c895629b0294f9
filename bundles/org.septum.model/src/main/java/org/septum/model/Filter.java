package org.septum.model;

import java.util.List;
import org.septum.geometry.Vector;

/** One condition on the cells of a set. A part's name may also be that of a member. */
public sealed interface Filter {
  /** Cells that belong to a part. */
  record Of(String part) implements Filter {}

  /** Cells on the faces of that name: of the set's part if it names one, else of any. */
  record FaceNamed(String name) implements Filter {}

  /** Cells that lie in all of some parts. */
  record In(List<String> parts) implements Filter {}

  /** Cells that lie in none of some parts. */
  record NotIn(List<String> parts) implements Filter {}

  /** Cells with one thing on one side and the other on another. */
  record Between(Side first, Side second) implements Filter {}

  /** Cells that lie wholly in a plane, within the set's slack. */
  record OnPlane(Vector point, Vector normal) implements Filter {
    public OnPlane {
      if (normal.isZero()) {
        throw new IllegalArgumentException("the normal must not be zero");
      }
    }
  }

  /** Cells that lie wholly in a box, within the set's slack. */
  record InBox(Vector min, Vector max) implements Filter {}

  /** Cells that hold a point or come within the set's slack of it. */
  record At(Vector point) implements Filter {}

  /** Cells that hold any of several points, within the set's slack. */
  record AtAny(List<Vector> points) implements Filter {
    public AtAny {
      points = List.copyOf(points);
    }
  }

  /** A part, a material, or {@code outside} for empty space. */
  record Side(String name, Kind kind) {
    /** What the name stands for. */
    public enum Kind {
      /** Whichever has that name; it is an error if several do. */
      ANY,
      PART,
      MATERIAL
    }

    public static Side of(String name) {
      return new Side(name, Kind.ANY);
    }
  }
}
