package org.septum.formats.yaml;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.diagnostic.Spelling;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/**
 * A YAML node and its file. Scalars stay text, so {@code 0.1} is exact and {@code no} is a name.
 */
record Value(Node node, String file) {
  private static final int MOST_ALIASES = 100_000;

  /** The document in a text, if it has one. */
  static Optional<Value> parse(String text, String file) {
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new FailsafeSchema())
            .setCodePointLimit(Integer.MAX_VALUE)
            .setMaxAliasesForCollections(MOST_ALIASES)
            .build();
    try {
      return new Composer(
              settings,
              new Bounded(
                  new ParserImpl(
                      settings,
                      new StreamReader(settings, text.replace("\r\n", "\n").replace('\r', '\n'))),
                  file))
          .getSingleNode()
          .map(node -> new Value(node, file));
    } catch (MarkedYamlEngineException e) {
      String start =
          e.getContextMark()
              .filter(mark -> e.getContext() != null)
              .map(mark -> " (" + e.getContext() + " from line " + (mark.getLine() + 1) + ")")
              .orElse("");
      throw new ModelException(
          new Place(file, line(e.getProblemMark())),
          "this is not valid YAML: " + e.getProblem().strip() + start,
          e);
    } catch (YamlEngineException e) {
      throw new ModelException(
          new Place(file, 0),
          "this is not valid YAML: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
          e);
    } catch (StackOverflowError e) {
      throw new ModelException(new Place(file, 0), "the file is nested too deeply", e);
    }
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(each -> each.getLine() + 1).orElse(0);
  }

  Place place() {
    return new Place(file, line(node.getStartMark()));
  }

  ModelException error(String reason) {
    return new ModelException(place(), reason);
  }

  /** Runs an action, whose complaints about its input get this value's place. */
  <T> T check(Supplier<T> action) {
    return ModelException.at(place(), action);
  }

  boolean isText() {
    return node instanceof ScalarNode;
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  boolean isMapping() {
    return node instanceof MappingNode;
  }

  /** Whether nothing, or YAML's null, is written. */
  boolean isBlank() {
    return node instanceof ScalarNode scalar
        && scalar.isPlain()
        && Set.of("", "~", "null").contains(scalar.getValue());
  }

  ModelException expected(String what) {
    return error(
        "expected "
            + what
            + ", but found "
            + (isList()
                ? "a list"
                : isMapping() ? "a mapping" : isBlank() ? "nothing" : "'" + text("") + "'"));
  }

  String text(String what) {
    if (node instanceof ScalarNode scalar && !scalar.getValue().isEmpty()) {
      return scalar.getValue();
    }
    throw isText() ? error("expected " + what + ", but found nothing") : expected(what);
  }

  boolean truth() {
    String word = text("true or false").toLowerCase(Locale.ROOT);
    if (!word.equals("true") && !word.equals("false")) {
      throw expected("true or false");
    }
    return word.equals("true");
  }

  /** The position of this text among some words. */
  int choice(String kind, List<String> words) {
    int index = words.indexOf(text("one of " + String.join(", ", words)).toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw error(Spelling.unknown(kind, text(kind), words));
    }
    return index;
  }

  List<Value> list(String what) {
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream().map(item -> new Value(item, file)).toList();
    }
    if (isBlank()) {
      return List.of();
    }
    throw expected(what);
  }

  /** The items of a list, or this value as the only one. */
  List<Value> oneOrMore() {
    return isList() ? list("") : List.of(this);
  }

  Fields fields(String what) {
    if (!isMapping() && !isBlank()) {
      throw expected(what);
    }
    Fields fields = new Fields(this);
    for (NodeTuple tuple :
        node instanceof MappingNode mapping ? mapping.getValue() : List.<NodeTuple>of()) {
      fields.put(new Value(tuple.getKeyNode(), file), new Value(tuple.getValueNode(), file));
    }
    return fields;
  }

  /** A mapping that has no keys but these. */
  Fields fields(String what, String... keys) {
    return fields(what + " as {" + String.join(", ", keys) + "}").only(List.of(keys));
  }
}
