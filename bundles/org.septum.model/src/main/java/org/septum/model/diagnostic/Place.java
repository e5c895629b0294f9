package org.septum.model.diagnostic;

import java.nio.file.Path;

/**
 * Where something was written.
 *
 * @param line counted from 1, or 0 for the whole file
 */
public record Place(String file, int line) {
  /** For what was made in code. */
  public static final Place NOWHERE = new Place("", 0);

  public static Place of(Path file, int line) {
    return new Place(file.toString(), line);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
