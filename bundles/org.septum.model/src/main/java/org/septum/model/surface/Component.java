package org.septum.model.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Connected triangles of a file that are treated alike. */
final class Component {
  /** What the triangles make. */
  enum Kind {
    /** A closed surface with a consistent winding. */
    CLOSED,
    /** Walls without a rim, whose inside only the kernel can tell. */
    WALLS,
    OPEN
  }

  final IntArrayList triangles;
  Kind kind;

  /** The group that it is a member of, or 0. */
  int member;

  /** For an open component, a half-edge on its rim. */
  int rim;

  /** For a closed component, the volume behind it. */
  double volume;

  Component(IntArrayList triangles, Kind kind) {
    this.triangles = triangles;
    this.kind = kind;
  }
}
