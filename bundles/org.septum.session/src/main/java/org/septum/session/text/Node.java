package org.septum.session.text;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A YAML node and its span in the text. An alias is a node of its own, so that an edit of it never
 * reaches its anchor.
 *
 * @param children of a mapping, its keys and values by turns
 */
public record Node(
    Kind kind, String value, String anchor, boolean flow, int start, int end, List<Node> children) {
  /** What a node is. */
  public enum Kind {
    SCALAR,
    ALIAS,
    LIST,
    MAPPING
  }

  /** Whether nothing, or YAML's null, is written. */
  public boolean isBlank() {
    return kind == Kind.SCALAR
        && (value.isEmpty()
            || (end - start == value.length() && Set.of("~", "null").contains(value)));
  }

  boolean isBlock() {
    return !flow && !children.isEmpty();
  }

  /** The index among the children of the value for a key, or of the item at a position; else -1. */
  int indexOf(Object step) {
    if (step instanceof Integer position) {
      return kind == Kind.LIST && position >= 0 && position < children.size() ? position : -1;
    }
    int key = keys().indexOf(step);
    return key < 0 ? -1 : 2 * key + 1;
  }

  public Optional<Node> get(Object step) {
    return Optional.of(indexOf(step)).filter(index -> index >= 0).map(children::get);
  }

  public List<String> keys() {
    return IntStream.range(0, kind == Kind.MAPPING ? children.size() / 2 : 0)
        .mapToObj(i -> children.get(2 * i).value)
        .toList();
  }

  /** A list's items, or anything else as the only one. */
  public List<Node> items() {
    return kind == Kind.LIST ? children : isBlank() ? List.of() : List.of(this);
  }

  /** The same value on one line, without its comments and anchors. */
  public String inline() {
    return switch (kind) {
      case SCALAR -> Yaml.quoted(value);
      case ALIAS -> "*" + value + " ";
      case LIST -> Yaml.list(children.stream().map(Node::inline).toList());
      case MAPPING -> "{" + String.join(", ", entries()) + "}";
    };
  }

  /** Each of a mapping's keys with its value, on one line. */
  public List<String> entries() {
    return IntStream.range(0, keys().size())
        .mapToObj(i -> children.get(2 * i).inline() + ": " + children.get(2 * i + 1).inline())
        .toList();
  }
}
