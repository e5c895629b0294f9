package org.septum.session.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.septum.model.diagnostic.ModelException;

/**
 * One line of a form: a value in the model file, and how people type it.
 *
 * @param hint what holds if it is left empty, or what it is for
 */
public record Field(String label, List<Object> path, Kind kind, List<String> choices, String hint) {
  /** How a value is shown and typed. */
  public enum Kind {
    /** No value, but the title of those that follow. */
    HEADING,
    /** Text, a number or an expression. */
    TEXT,
    VECTOR,
    /** A point on each line. */
    POINTS,
    /** The same, with an empty line between outlines. */
    RINGS,
    PATH,
    COLOUR,
    AXES,
    CHOICE,
    /** Some of the choices, with commas between. */
    NAMES,
    /** YAML as it is. */
    SOURCE
  }

  static Field of(String label, List<Object> path, Kind kind, String hint) {
    return new Field(label, path, kind, List.of(), hint);
  }

  /** The same field as source, if what a text has there is not of the form that its kind shows. */
  Field fitting(ModelText text) {
    int depth =
        switch (kind) {
          case VECTOR, AXES, NAMES -> 1;
          case POINTS -> 2;
          case RINGS -> 3;
          default -> 0;
        };
    boolean fits =
        kind == Kind.HEADING
            || text.find(path).filter(node -> !node.isBlank()).stream()
                .allMatch(
                    node ->
                        hasDepth(node, depth)
                            && (kind != Kind.VECTOR || node.children().size() == 3));
    return fits ? this : new Field(label, path, Kind.SOURCE, choices, hint);
  }

  private static boolean hasDepth(Node node, int depth) {
    return depth == 0
        ? node.kind() == Node.Kind.SCALAR
        : node.kind() == Node.Kind.LIST
            && node.children().stream().allMatch(child -> hasDepth(child, depth - 1));
  }

  /** The value in a text, as people type it; empty if there is none. */
  public String shown(ModelText text) {
    Node node = text.find(path).filter(found -> !found.isBlank()).orElse(null);
    return node == null
        ? ""
        : switch (kind) {
          case VECTOR, AXES, NAMES -> row(node);
          case POINTS -> rows(node);
          case RINGS ->
              node.children().stream().map(Field::rows).collect(Collectors.joining("\n\n"));
          case SOURCE -> node.inline();
          default -> node.value();
        };
  }

  private static String row(Node list) {
    return list.children().stream()
        .map(item -> split(item.value()).size() > 1 ? Yaml.quoted(item.value()) : item.value())
        .collect(Collectors.joining(", "));
  }

  private static String rows(Node list) {
    return list.children().stream().map(Field::row).collect(Collectors.joining("\n"));
  }

  /** A text with what somebody typed as this value. */
  public ModelText written(ModelText text, String typed) {
    String value = typed.strip();
    ModelText next =
        text.with(
            path,
            value.isEmpty()
                ? ""
                : switch (kind) {
                  case VECTOR, AXES, NAMES -> listOf(split(value));
                  case POINTS -> points(value);
                  case RINGS ->
                      Yaml.list(Arrays.stream(value.split("\n\\s*\n")).map(Field::points).toList());
                  case SOURCE -> value;
                  default -> Yaml.quoted(value);
                });
    if (!next.isYaml()) {
      throw new ModelException("'" + value + "' is not valid YAML");
    }
    return next;
  }

  private static String points(String lines) {
    return Yaml.list(
        lines
            .lines()
            .filter(line -> !line.isBlank())
            .map(
                line ->
                    listOf(line.contains(",") ? split(line) : List.of(line.strip().split("\\s+"))))
            .toList());
  }

  private static String listOf(List<String> values) {
    return Yaml.list(
        values.stream()
            .map(value -> value.matches("\"([^\"\\\\]|\\\\.)*\"") ? value : Yaml.quoted(value))
            .toList());
  }

  /** The items between commas that are outside brackets and quotes. */
  public static List<String> split(String typed) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i < typed.length(); i++) {
      char unit = typed.charAt(i);
      quoted ^= unit == '"';
      depth += quoted ? 0 : unit == '(' ? 1 : unit == ')' ? -1 : 0;
      if (unit == ',' && depth == 0 && !quoted) {
        items.add(typed.substring(start, i).strip());
        start = i + 1;
      }
    }
    items.add(typed.substring(start).strip());
    return items;
  }
}
