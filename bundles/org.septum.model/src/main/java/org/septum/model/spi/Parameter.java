package org.septum.model.spi;

/** One input of a shape type. The parser and the help both follow from it. */
public record Parameter(String name, Type type, boolean required) {
  /** What a value is, and so which getter of {@link Arguments} gives it. */
  public enum Type {
    NUMBER,
    INTEGER,
    VECTOR,
    POINTS,
    RINGS,
    TEXT,
    FLAG,
    PATH,
    SHAPE,
    SHAPES
  }

  public static Parameter required(String name, Type type) {
    return new Parameter(name, type, true);
  }

  public static Parameter optional(String name, Type type) {
    return new Parameter(name, type, false);
  }
}
