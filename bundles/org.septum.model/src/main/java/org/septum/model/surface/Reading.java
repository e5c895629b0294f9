package org.septum.model.surface;

/**
 * How to read a geometry file.
 *
 * @param creaseDegrees the fold or bend beyond which a face or an edge ends
 */
public record Reading(Kind kind, double creaseDegrees) {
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
  }
}
