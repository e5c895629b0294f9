package org.septum.model.spi;

import java.util.List;

/**
 * One input of a shape type or an analysis. The parser, the help and the forms all follow from it.
 *
 * @param choices the words that a text may be; empty for any
 * @param summary a sentence for the help, or empty
 * @param start what a new form has for it, as the model file writes it, or empty
 */
public record Parameter(
    String name, Type type, boolean required, List<String> choices, String summary, String start) {
  /** What a value is, and so which getter of {@link Arguments} gives it. */
  public enum Type {
    NUMBER,
    NUMBERS,
    INTEGER,
    VECTOR,
    POINTS,
    RINGS,
    TEXT,
    TEXTS,
    FLAG,
    PATH,
    SHAPE,
    SHAPES
  }

  /** One without choices. */
  public Parameter(String name, Type type, boolean required) {
    this(name, type, required, List.of(), "", "");
  }

  public Parameter described(String sentence) {
    return new Parameter(name, type, required, choices, sentence, start);
  }

  public Parameter startingAs(String value) {
    return new Parameter(name, type, required, choices, summary, value);
  }

  public static Parameter required(String name, Type type) {
    return new Parameter(name, type, true);
  }

  public static Parameter optional(String name, Type type) {
    return new Parameter(name, type, false);
  }

  /** An optional text that is one of some words in lower case. */
  public static Parameter choice(String name, String... words) {
    return new Parameter(name, Type.TEXT, false, List.of(words), "", "");
  }
}
