package org.septum.session.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.septum.mesh.Mesher;
import org.septum.model.CellSet;
import org.septum.model.Units;
import org.septum.model.spi.Analysis;
import org.septum.model.spi.Parameter;
import org.septum.model.spi.Registry;
import org.septum.model.spi.ShapeType;

/** The fields of each form. Those of a shape follow from its type's parameters. */
public final class Forms {
  /** What a new shape starts with, by a parameter's name or else its type. */
  private static final Map<String, String> STARTS =
      Map.ofEntries(
          Map.entry("max", "[1, 1, 1]"),
          Map.entry("to", "[0, 0, 1]"),
          Map.entry("axis", "[0, 0, 1]"),
          Map.entry("normal", "[0, 0, 1]"),
          Map.entry("by", "[0, 1, 0]"),
          Map.entry("radius", "0.5"),
          Map.entry("tube", "0.1"),
          Map.entry("fraction", "0.2"),
          Map.entry("wall", "0.1"),
          Map.entry("VECTOR", "[0, 0, 0]"),
          Map.entry("NUMBER", "1"),
          Map.entry("INTEGER", "2"),
          Map.entry("POINTS", "[[0.5, 0, 0], [1, 0, 0], [1, 0, 1], [0.5, 0, 1]]"));

  private final ModelText text;
  private final List<Field> fields = new ArrayList<>();
  private final List<String> materials;
  private final List<String> parts;
  private List<Object> base = List.of();

  /**
   * Starts a form.
   *
   * @param text holds the values
   * @param model holds the names to choose among
   */
  public Forms(ModelText text, ModelText model) {
    this.text = text;
    materials = model.keys("materials");
    parts = Stream.concat(Edits.partNames(model).stream(), model.keys("shapes").stream()).toList();
  }

  /** Whether a shape's first parameter is written without its name. */
  static boolean isShort(ShapeType type, Node body) {
    return type.parameters().size() == 1
        || (body.kind() != Node.Kind.MAPPING
            && type.parameters().stream().skip(1).noneMatch(Parameter::required));
  }

  /** A new part of a type, as a text of its own, with some operands to start from. */
  public static ModelText draft(ShapeType type, String name, List<String> operands) {
    Map<String, String> values = new LinkedHashMap<>();
    List<String> quoted = operands.stream().map(Yaml::quoted).toList();
    for (Parameter parameter : type.parameters()) {
      String start = STARTS.get(parameter.name());
      String usual = STARTS.getOrDefault(parameter.type().name(), "");
      if (!parameter.start().isEmpty()) {
        values.put(parameter.name(), parameter.start());
      } else if (parameter.required()) {
        values.put(
            parameter.name(),
            switch (parameter.type()) {
              case SHAPES -> Yaml.list(quoted);
              case SHAPE -> quoted.isEmpty() ? "" : quoted.get(0);
              default ->
                  start != null && start.startsWith("[") == usual.startsWith("[") ? start : usual;
            });
      }
    }
    return new ModelText(
        "name: "
            + Yaml.quoted(name)
            + "\n"
            + type.key()
            + ": "
            + (type.parameters().size() == 1
                ? String.join("", values.values())
                : Yaml.mapping(values))
            + "\n");
  }

  private void add(String key, Field.Kind kind, String hint) {
    fields.add(Field.of(label(key), ModelText.path(base, key), kind, hint).fitting(text));
  }

  private void choose(String key, Field.Kind kind, List<String> choices) {
    fields.add(new Field(label(key), ModelText.path(base, key), kind, choices, "").fitting(text));
  }

  private void heading(String title) {
    fields.add(Field.of(title, List.of(), Field.Kind.HEADING, ""));
  }

  private static String label(String key) {
    return key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('_', ' ');
  }

  public List<Field> part(List<Object> path, Registry registry) {
    base = path;
    choose("material", Field.Kind.CHOICE, materials);
    fields.add(
        Field.of("Mesh size", ModelText.path(path, "size"), Field.Kind.TEXT, "the model's")
            .fitting(text));
    text.keys(path.toArray()).stream()
        .map(registry.shapeTypes()::get)
        .filter(Objects::nonNull)
        .forEach(this::shape);
    heading("Placement");
    add("transform", Field.Kind.SOURCE, "[translate: [1, 0, 0]]");
    add("repeat", Field.Kind.SOURCE, "{count: 3, translate: [1, 0, 0]}");
    choose("clip", Field.Kind.CHOICE, parts);
    return fields;
  }

  private void shape(ShapeType type) {
    heading(label(type.key()));
    List<Object> body = ModelText.path(base, type.key());
    Node node = text.find(body).orElseThrow();
    if (node.kind() == Node.Kind.ALIAS) {
      add(type.key(), Field.Kind.SOURCE, "");
    } else if (isShort(type, node)) {
      parameter(type.parameters().get(0), body);
    } else {
      type.parameters()
          .forEach(parameter -> parameter(parameter, ModelText.path(body, parameter.name())));
    }
    type.beside()
        .forEach(parameter -> parameter(parameter, ModelText.path(base, parameter.name())));
  }

  private void parameter(Parameter parameter, List<Object> path) {
    Field.Kind kind =
        switch (parameter.type()) {
          case NUMBER, INTEGER -> Field.Kind.TEXT;
          case TEXT -> parameter.choices().isEmpty() ? Field.Kind.TEXT : Field.Kind.CHOICE;
          case NUMBERS, TEXTS -> Field.Kind.NAMES;
          case VECTOR -> Field.Kind.VECTOR;
          case POINTS -> Field.Kind.POINTS;
          case RINGS -> Field.Kind.RINGS;
          case PATH -> Field.Kind.PATH;
          case SHAPE, FLAG -> Field.Kind.CHOICE;
          case SHAPES -> Field.Kind.NAMES;
        };
    fields.add(
        new Field(
                label(parameter.name()),
                path,
                kind,
                parameter.type() == Parameter.Type.FLAG
                    ? List.of("true", "false")
                    : parameter.type() == Parameter.Type.SHAPE
                            || parameter.type() == Parameter.Type.SHAPES
                        ? parts
                        : parameter.choices(),
                parameter.required() || !parameter.summary().isEmpty()
                    ? parameter.summary()
                    : "optional")
            .fitting(text));
  }

  public List<Field> material(List<Object> path) {
    base = path;
    add("dominance", Field.Kind.TEXT, "0; the highest wins an overlap");
    add("young", Field.Kind.TEXT, "Young's modulus");
    add("poisson", Field.Kind.TEXT, "Poisson's ratio");
    add("density", Field.Kind.TEXT, "optional");
    add("color", Field.Kind.COLOUR, "automatic");
    return fields;
  }

  /** What a set carries, and then its rule. */
  public List<Field> set(List<Object> path) {
    base = path;
    String kind = text.value(ModelText.path(path, "select").toArray());
    List<String> keys = text.keys(path.toArray());
    heading("Supports and loads");
    add("fix", Field.Kind.AXES, "");
    if (kind.equals("faces") || keys.contains("pressure")) {
      add("pressure", Field.Kind.TEXT, "into the solid");
    }
    add("force", Field.Kind.VECTOR, "");
    heading("Elements");
    choose("material", Field.Kind.CHOICE, materials);
    add("size", Field.Kind.TEXT, "the model's");
    if (kind.equals("faces")) {
      add("thickness", Field.Kind.TEXT, "makes shells");
      choose("interface", Field.Kind.CHOICE, List.of("bonded", "split", "cohesive"));
    } else if (kind.equals("edges")) {
      add("area", Field.Kind.TEXT, "makes bars");
    }
    add("attributes", Field.Kind.SOURCE, "{key: value}");
    heading("Rule");
    choose("select", Field.Kind.CHOICE, CellSet.KINDS);
    choose("of", Field.Kind.CHOICE, parts);
    add("face", Field.Kind.TEXT, "a face's name");
    choose(
        "between",
        Field.Kind.NAMES,
        Stream.of(materials, parts, List.of("outside")).flatMap(List::stream).toList());
    Stream.of("in", "not_in", "plane", "box", "at", "within")
        .filter(keys::contains)
        .forEach(key -> add(key, Field.Kind.SOURCE, ""));
    return fields;
  }

  public List<Field> model() {
    choose("units", Field.Kind.CHOICE, Units.names());
    choose("merge", Field.Kind.CHOICE, List.of("none", "material"));
    add("tolerance", Field.Kind.TEXT, "0; closes narrower gaps");
    if (!text.keys("parameters").isEmpty()) {
      heading("Parameters");
    }
    text.keys("parameters")
        .forEach(
            name ->
                fields.add(
                    Field.of(name, List.of("parameters", name), Field.Kind.TEXT, "")
                        .fitting(text)));
    return fields;
  }

  public List<Field> mesh(Registry registry) {
    base = List.of("mesh");
    add("size", Field.Kind.TEXT, "automatic");
    choose("order", Field.Kind.CHOICE, List.of("1", "2"));
    add("deviation", Field.Kind.TEXT, "a fiftieth of the size");
    add("periodic", Field.Kind.AXES, "");
    choose(
        "engine",
        Field.Kind.CHOICE,
        Stream.concat(Stream.of("septum"), registry.services(Mesher.class).keySet().stream())
            .toList());
    return fields;
  }

  /** An analysis's values, in a text of their own. */
  public List<Field> analysis(Analysis analysis) {
    analysis.parameters().forEach(parameter -> parameter(parameter, List.of(parameter.name())));
    return fields;
  }

  /** A translation and a rotation, under those keys of a text of their own. */
  public List<Field> movement() {
    add("translate", Field.Kind.VECTOR, "");
    heading("Rotate first");
    base = List.of("rotate");
    add("degrees", Field.Kind.TEXT, "");
    add("axis", Field.Kind.VECTOR, "");
    add("about", Field.Kind.VECTOR, "");
    return fields;
  }

  /** One point, under a key of a text of its own. */
  public List<Field> point(String key) {
    add(key, Field.Kind.VECTOR, "");
    return fields;
  }
}
