package org.septum.model.diagnostic;

import java.util.Locale;
import org.septum.geometry.Point;

/**
 * A change that a tolerance made.
 *
 * @param part what was changed, a part or a member
 * @param toward what it was fitted to
 * @param distance the farthest that any point of it moved for this
 */
public record Adjustment(Kind kind, String part, String toward, double distance, Point at) {
  /** What was done. */
  public enum Kind {
    /** A flat face went onto the plane of another. */
    PLANE,
    /** A curved face took another's facets. */
    SURFACE,
    /** A sheet's rim, a wire or a point went onto a face or another rim. */
    EDGE;

    /** The name that reports use. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
