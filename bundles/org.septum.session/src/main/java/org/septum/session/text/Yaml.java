package org.septum.session.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses YAML into nodes with spans, and writes values so that they read back as they were. */
public final class Yaml {
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!null$)([\\p{L}\\p{N}_(./+]|-\\S)([\\p{L}\\p{N}_()./+*^ -]*[\\p{L}\\p{N}_)])?");
  private static final int DEEPEST = 500;

  private final String text;
  private final Iterator<Event> events;

  /** The parser counts code points, and strings and widgets count UTF-16 units. */
  private final int[] offsets;

  private Yaml(String text) {
    this.text = text;
    events =
        new Parse(LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build())
            .parseString(text)
            .iterator();
    offsets =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
            .toArray();
  }

  /** The first document's node: blank if there is none, and absent if the text is not YAML. */
  static Optional<Node> parse(String text) {
    try {
      Yaml yaml = new Yaml(text);
      while (yaml.events.hasNext()) {
        if (yaml.events.next() instanceof NodeEvent event) {
          return Optional.of(yaml.node(event, 0));
        }
      }
      return Optional.of(
          new Node(Node.Kind.SCALAR, "", "", false, text.length(), text.length(), List.of()));
    } catch (YamlEngineException e) {
      return Optional.empty();
    }
  }

  private int offset(Optional<Mark> mark) {
    return offsets[mark.orElseThrow().getIndex()];
  }

  private Node node(NodeEvent event, int depth) {
    int start = offset(event.getStartMark());
    int end = offset(event.getEndMark());
    String anchor = event.getAnchor().map(Anchor::getValue).orElse("");
    if (event instanceof AliasEvent) {
      return new Node(Node.Kind.ALIAS, anchor, "", false, start, end, List.of());
    }
    if (event instanceof ScalarEvent scalar) {
      return new Node(
          Node.Kind.SCALAR,
          scalar.getValue(),
          anchor,
          false,
          start,
          start + text.substring(start, end).stripTrailing().length(),
          List.of());
    }
    if (depth > DEEPEST) {
      throw new YamlEngineException("nested too deeply");
    }
    List<Node> children = new ArrayList<>();
    Event next = events.next();
    for (; !(next instanceof CollectionEndEvent); next = events.next()) {
      children.add(node((NodeEvent) next, depth + 1));
    }
    // Only a bracket has a width. Any other end is marked where the next thing begins.
    boolean bracketed = offset(next.getEndMark()) > offset(next.getStartMark());
    return new Node(
        event instanceof MappingStartEvent ? Node.Kind.MAPPING : Node.Kind.LIST,
        "",
        anchor,
        ((CollectionStartEvent) event).isFlow(),
        start,
        bracketed ? offset(next.getEndMark()) : children.get(children.size() - 1).end(),
        List.copyOf(children));
  }

  /** Text as a scalar that is safe anywhere, in quotes only if it needs them. */
  public static String quoted(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    StringBuilder out = new StringBuilder("\"");
    text.chars()
        .forEach(
            unit ->
                out.append(
                    unit == '"' || unit == '\\'
                        ? "\\" + (char) unit
                        : Character.isISOControl(unit)
                            ? String.format("\\x%02x", unit)
                            : String.valueOf((char) unit)));
    return out.append('"').toString();
  }

  /** A list of values that are YAML already. */
  public static String list(List<String> values) {
    return "[" + String.join(", ", values) + "]";
  }

  /** The same for a mapping, whose keys are plain. */
  public static String mapping(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + entry.getValue())
        .collect(Collectors.joining(", ", "{", "}"));
  }
}
