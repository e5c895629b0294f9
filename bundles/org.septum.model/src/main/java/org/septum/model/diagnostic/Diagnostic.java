package org.septum.model.diagnostic;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.septum.geometry.Point;

/**
 * Something that the user should know about a model.
 *
 * @param code a short, stable name for the kind, such as {@code overlap}
 * @param measures the numbers in the message that a program may want, by name
 */
public record Diagnostic(
    Severity severity,
    String code,
    String message,
    List<String> parts,
    Point at,
    Map<String, Double> measures) {
  /** One without measures. */
  public Diagnostic(Severity severity, String code, String message, List<String> parts, Point at) {
    this(severity, code, message, parts, at, Map.of());
  }

  /** An error makes the model unfit to write; a warning does not. */
  public enum Severity {
    WARNING,
    ERROR;

    /** The name that reports use. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Diagnostic {
    parts = List.copyOf(parts);
    measures = Collections.unmodifiableMap(new TreeMap<>(measures));
  }

  public static Diagnostic warning(String code, String message, List<String> parts, Point at) {
    return new Diagnostic(Severity.WARNING, code, message, parts, at);
  }

  public Diagnostic withParts(List<String> names) {
    return new Diagnostic(severity, code, message, names, at, measures);
  }

  public Diagnostic withPlace(Point point) {
    return new Diagnostic(severity, code, message, parts, point, measures);
  }
}
