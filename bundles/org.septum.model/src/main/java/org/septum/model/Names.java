package org.septum.model;

/** The rule for the names of parts, materials and sets. */
final class Names {
  private Names() {}

  static void check(String name, String kind) {
    if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "the name of a " + kind + " must be one line of text, and not empty");
    }
  }
}
