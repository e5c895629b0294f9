package org.septum.view;

import java.util.List;
import org.septum.mesh.Quality;

/** Colours as {@code 0xRRGGBB}. */
public final class Colours {
  public static final int LIT = 0xFF8A00;
  static final int HOVERED = 0xFFE14D;
  static final int MARKED = 0x16B364;

  /** The colours of least dihedral angles, from 0 in steps of 15 degrees. */
  static final List<Integer> QUALITY = List.of(0xC8262C, 0xF29A4A, 0xF3E79B, 0x8FC8DC, 0x3F76B8);

  private Colours() {}

  /** From {@code #rrggbb}. */
  public static int parse(String text) {
    return Integer.parseInt(text.substring(1), 16);
  }

  public static int background(boolean dark) {
    return dark ? 0x1F2227 : 0xF7F8FA;
  }

  public static int ink(boolean dark) {
    return dark ? 0xDDE1E6 : 0x23272E;
  }

  /** The colour of an element with this least dihedral angle. */
  public static int quality(double degrees) {
    double position = Math.max(0, Math.min(QUALITY.size() - 1, degrees / Quality.GOAL_DEGREES));
    int below = Math.min((int) position, QUALITY.size() - 2);
    return mix(QUALITY.get(below), QUALITY.get(below + 1), position - below);
  }

  /** A share of the way from one colour to another. */
  public static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int) Math.round((from >> shift & 255) * (1 - share) + (to >> shift & 255) * share)
              << shift;
    }
    return mixed;
  }
}
