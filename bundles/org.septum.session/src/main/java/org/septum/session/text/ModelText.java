package org.septum.session.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.model.diagnostic.ModelException;

/**
 * The text of a model file, with line feeds. Immutable. A path is a list of keys and positions, and
 * a value is YAML on one line.
 */
public final class ModelText {
  private final String text;

  // Racing threads parse to the same immutable nodes, so no lock is needed.
  private volatile @Nullable Node root;

  public ModelText(String text) {
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
  }

  @Override
  public String toString() {
    return text;
  }

  public boolean isYaml() {
    if (root == null) {
      root = Yaml.parse(text).orElse(null);
    }
    return root != null;
  }

  /** Nothing is found in a text that is not YAML. */
  public Optional<Node> find(List<?> path) {
    Optional<Node> node = isYaml() ? Optional.ofNullable(root) : Optional.empty();
    for (Object step : path) {
      node = node.flatMap(parent -> parent.get(step));
    }
    return node;
  }

  /** The text of the scalar at a path; empty if there is none. */
  public String value(Object... path) {
    return find(List.of(path))
        .filter(node -> node.kind() == Node.Kind.SCALAR && !node.isBlank())
        .map(Node::value)
        .orElse("");
  }

  public List<String> keys(Object... path) {
    return find(List.of(path)).map(Node::keys).orElse(List.of());
  }

  /** The line, from 1, on which a node begins. */
  public int line(Node node) {
    return 1 + (int) text.chars().limit(node.start()).filter(unit -> unit == '\n').count();
  }

  public static List<Object> path(List<?> parent, Object... steps) {
    return Stream.concat(parent.stream(), Arrays.stream(steps)).map(Object.class::cast).toList();
  }

  private Node require(List<?> path) {
    return find(path)
        .orElseThrow(
            () -> new ModelException("the model file is not valid YAML; mend its text first"));
  }

  /** Sets a value, and makes the mappings on the way to it. An empty value removes it. */
  public ModelText with(List<?> path, String value) {
    if (value.isEmpty()) {
      return without(path);
    }
    List<?> above = path.subList(0, path.size() - 1);
    Object step = path.get(path.size() - 1);
    if (find(path).isPresent()) {
      return replace(require(above), require(above).indexOf(step), value);
    }
    String entry = Yaml.quoted((String) step) + ": " + value;
    return add(above, Node.Kind.MAPPING, List.of(entry));
  }

  /** Adds a mapping to the end of a list, given its entries. */
  public ModelText withItem(List<?> list, List<String> entries) {
    return add(list, Node.Kind.LIST, entries);
  }

  private ModelText add(List<?> path, Node.Kind kind, List<String> entries) {
    boolean list = kind == Node.Kind.LIST;
    String inline = list ? "{" + String.join(", ", entries) + "}" : entries.get(0);
    Node parent = path.isEmpty() ? require(path) : find(path).orElse(null);
    if (parent == null
        || parent.isBlank()
        || (path.size() == 1 && parent.kind() == kind && parent.children().isEmpty())) {
      if (path.isEmpty()) {
        return spliced(
            text.length(),
            text.length(),
            (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + inline + "\n");
      }
      boolean block = path.size() == 1 && !require(List.of()).flow();
      return with(
          path,
          block
              ? blockEntry(column(require(List.of())) + 2, list, entries)
              : list ? "[" + inline + "]" : "{" + inline + "}");
    }
    if (parent.kind() != kind) {
      throw new ModelException(
          "line "
              + line(parent)
              + " is written in a way that only the model file's own page can change");
    }
    if (parent.isBlock()) {
      int at = lineEnd(parent.end());
      return spliced(at, at, blockEntry(column(parent), list, entries));
    }
    if (parent.children().isEmpty()) {
      return spliced(parent.end() - 1, parent.end() - 1, inline);
    }
    int last = parent.children().get(parent.children().size() - 1).end();
    // A single pair within a list may be written without braces.
    return last == parent.end()
        ? spliced(
            parent.start(), last, "{" + text.substring(parent.start(), last) + ", " + inline + "}")
        : spliced(last, last, ", " + inline);
  }

  private static String blockEntry(int column, boolean list, List<String> entries) {
    String indent = "\n" + " ".repeat(column);
    return indent + (list ? "- " : "") + String.join(indent + "  ", entries);
  }

  /** Where a block's keys or dashes stand. */
  private int column(Node block) {
    if (block.children().isEmpty()) {
      return 0;
    }
    int first =
        block.kind() == Node.Kind.LIST
            ? dash(block.children().get(0))
            : block.children().get(0).start();
    return first - lineStart(first);
  }

  private int dash(Node item) {
    for (int end = item.start(); ; end = lineStart(end) - 1) {
      Matcher dash = Pattern.compile("^[ -]*-(?= |$)").matcher(text.substring(lineStart(end), end));
      if (dash.find()) {
        return lineStart(end) + dash.end() - 1;
      }
    }
  }

  private int lineStart(int at) {
    return text.lastIndexOf('\n', at - 1) + 1;
  }

  private int lineEnd(int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private ModelText replace(Node parent, int index, String value) {
    Node old = parent.children().get(index);
    String anchored = old.anchor().isEmpty() ? value : "&" + old.anchor() + " " + value;
    if (parent.kind() == Node.Kind.MAPPING && value.startsWith("\n")) {
      int end = lineEnd(old.end());
      return spliced(
          parent.children().get(index - 1).end(),
          end,
          ":" + text.substring(old.end(), end) + value);
    }
    return parent.kind() == Node.Kind.MAPPING && (old.isBlock() || old.start() == old.end())
        ? spliced(parent.children().get(index - 1).end(), old.end(), ": " + anchored)
        : spliced(old.start(), old.end(), anchored);
  }

  /** Removes a key and its value, or an item, if it is there. */
  public ModelText without(List<?> path) {
    require(List.of());
    if (find(path).isEmpty()) {
      return this;
    }
    Node parent = require(path.subList(0, path.size() - 1));
    List<Node> children = parent.children();
    int last = parent.indexOf(path.get(path.size() - 1));
    int first = parent.kind() == Node.Kind.MAPPING ? last - 1 : last;
    int start =
        parent.isBlock() && parent.kind() == Node.Kind.LIST
            ? dash(children.get(first))
            : children.get(first).start();
    int end = children.get(last).end();
    if (parent.isBlock() && text.substring(lineStart(start), start).isBlank()) {
      return spliced(lineStart(start), Math.min(text.length(), lineEnd(end) + 1), "");
    }
    return last + 1 < children.size()
        ? spliced(start, children.get(last + 1).start(), "")
        : spliced(first > 0 ? children.get(first - 1).end() : start, end, "");
  }

  /** Gives some scalars, keys among them, other texts. */
  public ModelText withScalars(List<Node> scalars, UnaryOperator<String> change) {
    StringBuilder out = new StringBuilder(text);
    scalars.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Node::start).reversed())
        .filter(node -> !change.apply(node.value()).equals(node.value()))
        .forEach(
            node ->
                out.replace(
                    node.start(),
                    node.end(),
                    (node.anchor().isEmpty() ? "" : "&" + node.anchor() + " ")
                        + Yaml.quoted(change.apply(node.value()))));
    return new ModelText(out.toString());
  }

  private ModelText spliced(int from, int to, String middle) {
    return new ModelText(
        text.substring(0, from) + middle.replace(": \n", ":\n") + text.substring(to));
  }
}
