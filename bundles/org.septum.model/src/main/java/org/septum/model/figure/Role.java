package org.septum.model.figure;

/** What a patch is to its figure. */
public enum Role {
  /** A polygon with the figure's solid behind it. */
  BOUNDARY,
  /** A polygon between two pieces of one solid. */
  WALL,
  /** A polygon in its own right. Merging never joins regions across it. */
  SHEET,
  /** A segment in its own right. */
  WIRE,
  /** A segment that marks an edge on the figure's polygons. */
  CREASE,
  /** A point in its own right. */
  POINT,
  /** A point that marks a vertex on the figure's polygons or segments. */
  CORNER;

  /** Whether the patch is a sheet, a wire or a point in its own right. */
  public boolean standsAlone() {
    return this == SHEET || this == WIRE || this == POINT;
  }

  /** Whether the patch only marks a place on others, and means nothing without them. */
  public boolean isMark() {
    return this == CREASE || this == CORNER;
  }
}
