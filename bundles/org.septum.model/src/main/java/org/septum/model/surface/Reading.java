package org.septum.model.surface;

/**
 * How to read a geometry file.
 *
 * @param creaseDegrees the fold or bend beyond which a face or an edge ends
 * @param fillsHoles whether open surfaces are closed
 * @param segments around a full circle, for a file of true curved surfaces
 */
public record Reading(Kind kind, double creaseDegrees, boolean fillsHoles, int segments) {
  public static final Reading DEFAULT = new Reading(Kind.GUESS, 30);

  /** What the surfaces are. */
  public enum Kind {
    /** A solid where closed, and a sheet where open. */
    GUESS,
    SOLID,
    SHEET
  }

  public Reading {
    if (!(creaseDegrees >= 0 && creaseDegrees <= 180)) {
      throw new IllegalArgumentException("crease must be from 0 to 180 degrees");
    }
    if (segments < 3 || segments > 1000 || (fillsHoles && kind == Kind.SHEET)) {
      throw new IllegalArgumentException(
          fillsHoles && kind == Kind.SHEET
              ? "'fill_holes' makes a solid, so it cannot go with 'as: sheet'"
              : "segments must be from 3 to 1000");
    }
  }

  /** One that fills no holes. */
  public Reading(Kind kind, double creaseDegrees) {
    this(kind, creaseDegrees, false, 32);
  }
}
