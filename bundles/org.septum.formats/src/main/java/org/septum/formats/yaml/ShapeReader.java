package org.septum.formats.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.septum.formats.read.FileShape;
import org.septum.model.diagnostic.Spelling;
import org.septum.model.shape.Shape;
import org.septum.model.spi.Arguments;
import org.septum.model.spi.Parameter;
import org.septum.model.spi.Registry;
import org.septum.model.spi.ShapeType;
import org.snakeyaml.engine.v2.nodes.Node;

/** Reads shapes by the descriptions of their types. A shape that is used twice is read once. */
final class ShapeReader {
  private static final List<String> MODIFIERS = List.of("transform", "repeat", "clip");
  static final List<String> PART_KEYS = List.of("name", "material", "size", "suppressed");
  private static final int DEEPEST = 2000;

  private final Path file;
  private final Registry registry;
  private final Numbers numbers;

  /** The model's unit: the one that it states, or else the first that a file does. */
  @Nullable String units;

  private final Map<String, Value> named = new HashMap<>();
  private final Set<Node> parts = new HashSet<>();
  private final Map<Node, Shape> known = new HashMap<>();
  private final Map<String, Shape> operands = new HashMap<>();
  private final Set<Node> pending = new HashSet<>();
  private final List<String> trail = new ArrayList<>();

  /** How often the repeats around the shape that is being read copy it. */
  private long copies = 1;

  ShapeReader(Path file, Registry registry, Numbers numbers, @Nullable String units) {
    this.file = file;
    this.registry = registry;
    this.numbers = numbers;
    this.units = units;
  }

  /** Lets other shapes refer to one. The first of a name keeps it. */
  void define(String name, Value value, boolean isPart) {
    named.putIfAbsent(name, value);
    if (isPart) {
      parts.add(value.node());
    }
  }

  Shape shape(Value value) {
    Shape shape = known.get(value.node());
    if (shape == null) {
      if (!pending.add(value.node())) {
        throw value.error(
            "shapes use each other in a circle"
                + (trail.isEmpty()
                    ? ""
                    : ": " + String.join(" -> ", trail) + " -> " + trail.get(0)));
      }
      if (pending.size() > DEEPEST) {
        throw value.error("shapes are nested more than " + DEEPEST + " deep");
      }
      shape = value.isText() ? reference(value) : written(value, value.fields("a shape"));
      pending.remove(value.node());
      known.put(value.node(), shape);
    }
    return shape;
  }

  private Shape reference(Value value) {
    String name = value.text("a shape");
    Value target = named.get(name);
    if (target == null) {
      throw value.error(Spelling.unknown("shape", name, named.keySet()));
    }
    trail.add(name);
    Shape shape = shape(target);
    trail.remove(trail.size() - 1);
    return operands.computeIfAbsent(name, shape::named);
  }

  private Shape written(Value value, Fields fields) {
    List<ShapeType> types =
        fields.inAnyCase(registry.shapeTypes().keySet()).all().keySet().stream()
            .map(registry.shapeTypes()::get)
            .filter(Objects::nonNull)
            .toList();
    List<String> keys = new ArrayList<>(registry.shapeTypes().keySet());
    keys.addAll(MODIFIERS);
    keys.addAll(parts.contains(value.node()) ? PART_KEYS : List.of("name"));
    (types.isEmpty() ? registry.shapeTypes().values() : types)
        .forEach(type -> type.beside().forEach(parameter -> keys.add(parameter.name())));
    fields.only(keys);
    if (types.size() != 1) {
      throw value.error(
          types.isEmpty()
              ? "a shape needs a key such as 'box', 'file' or 'union'"
              : "a shape has one kind, but this has both '"
                  + types.get(0).key()
                  + "' and '"
                  + types.get(1).key()
                  + "'");
    }
    ShapeType type = types.get(0);
    Value body = fields.get(type.key());
    Placements placements = new Placements(numbers);
    long outer = copies;
    copies = fields.find("repeat").map(repeat -> placements.count(repeat, outer)).orElse(outer);
    Arguments arguments = arguments(type, body, fields);
    copies = outer;
    Shape bare = fields.key(type.key()).check(() -> type.factory().apply(arguments));
    units =
        units == null && bare instanceof FileShape geometry
            ? geometry.statedUnits().orElse(null)
            : units;
    Shape shape = bare.writtenAt(fields.key(type.key()).place());
    shape =
        fields.find("transform").map(placements::transform).map(shape::transformed).orElse(shape);
    shape = fields.find("repeat").map(placements::repeat).map(shape::repeated).orElse(shape);
    shape = fields.find("clip").map(this::shape).map(shape::clipped).orElse(shape);
    shape =
        fields
            .find("name")
            .filter(name -> !parts.contains(value.node()))
            .map(name -> name.text("a name"))
            .map(shape::named)
            .orElse(shape);
    return shape.writtenAt(value.place());
  }

  private Arguments arguments(ShapeType type, Value body, Fields beside) {
    Map<String, Object> values = new HashMap<>();
    List<Parameter> parameters = type.parameters();
    if (parameters.size() == 1
        || (!body.isMapping() && parameters.stream().skip(1).noneMatch(Parameter::required))) {
      values.put(parameters.get(0).name(), argument(parameters.get(0), body));
    } else {
      read(
          parameters,
          body.fields(
              "a " + type.key(), parameters.stream().map(Parameter::name).toArray(String[]::new)),
          values);
    }
    read(type.beside(), beside, values);
    return new Arguments(values, registry, units);
  }

  private void read(List<Parameter> parameters, Fields fields, Map<String, Object> values) {
    for (Parameter parameter : parameters) {
      if (parameter.required() || fields.find(parameter.name()).isPresent()) {
        values.put(parameter.name(), argument(parameter, fields.get(parameter.name())));
      }
    }
  }

  private Object argument(Parameter parameter, Value value) {
    return switch (parameter.type()) {
      case NUMBER -> numbers.number(value);
      case INTEGER -> numbers.integer(value);
      case VECTOR -> numbers.vector(value);
      case POINTS -> numbers.points(value);
      case RINGS -> value.list("a list of outlines").stream().map(numbers::points).toList();
      case TEXT ->
          parameter.choices().isEmpty()
              ? value.text("text")
              : parameter
                  .choices()
                  .get(value.choice("choice of " + parameter.name(), parameter.choices()));
      case TEXTS -> value.oneOrMore().stream().map(item -> item.text("text")).toList();
      case NUMBERS -> value.oneOrMore().stream().map(numbers::number).toList();
      case FLAG -> value.truth();
      case PATH -> value.check(() -> file.resolveSibling(value.text("a path")));
      case SHAPE -> shape(value);
      case SHAPES -> shapes(value);
    };
  }

  // A loop, because a stream would take many frames of the stack for each level of nesting.
  private List<Shape> shapes(Value value) {
    List<Shape> shapes = new ArrayList<>();
    for (Value item : value.oneOrMore()) {
      shapes.add(shape(item));
    }
    return shapes;
  }
}
