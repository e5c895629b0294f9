package org.septum.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.mesh.Mesher;
import org.septum.model.CellSet;
import org.septum.model.Units;
import org.septum.model.spi.Analysis;
import org.septum.model.spi.Parameter;
import org.septum.model.spi.Registry;
import org.septum.model.spi.ShapeType;

/**
 * The JSON Schema of the model file, for editors. Its shapes and analyses are those of a registry.
 */
public final class Schema {
  private static final Map<String, Object> TEXT = Map.of("type", List.of("string", "number"));
  private static final Map<String, Object> FLAG = Map.of("type", "boolean");
  private static final Map<String, Object> NUMBER = ref("number");
  private static final Map<String, Object> VECTOR = ref("vector");
  private static final Map<String, Object> SHAPE = ref("shape");

  private Schema() {}

  /** Writes it, and leaves the stream open. */
  public static void write(Registry registry, OutputStream out) throws IOException {
    Map<String, Object> root = document(registry);
    Map<String, Object> part =
        shape(registry, "material", TEXT, "size", NUMBER, "suppressed", FLAG);
    part.put("required", List.of("name"));
    root.put("$schema", "http://json-schema.org/draft-07/schema#");
    root.put("title", "Septum model");
    root.put(
        "definitions",
        Map.of(
            "number",
            Map.of("type", List.of("number", "string"), "description", "a number or an expression"),
            "vector",
            Map.of(
                "type", List.of("array", "string"), "items", NUMBER, "minItems", 3, "maxItems", 3),
            "shape",
            either(TEXT, shape(registry)),
            "part",
            part));
    try (JsonGenerator json =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .createGenerator(out)
            .useDefaultPrettyPrinter()) {
      write(root, json);
      json.writeRaw('\n');
    }
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : new TreeMap<Object, Object>(map).entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }

  private static Map<String, Object> document(Registry registry) {
    return object(
        "septum",
        Map.of("const", 1),
        "units",
        words(Units.names()),
        "include",
        oneOrMore(TEXT),
        "parameters",
        named(either(NUMBER, VECTOR)),
        "materials",
        named(
            object(
                "dominance",
                NUMBER,
                "young",
                NUMBER,
                "poisson",
                NUMBER,
                "density",
                NUMBER,
                "color",
                TEXT)),
        "shapes",
        named(SHAPE),
        "parts",
        list(ref("part")),
        "sets",
        named(set()),
        "edits",
        list(object("split_edge", VECTOR, "split_face", list(VECTOR), "delete_face", VECTOR)),
        "merge",
        words(List.of("none", "material")),
        "tolerance",
        NUMBER,
        "mesh",
        object(
            "size",
            NUMBER,
            "order",
            NUMBER,
            "deviation",
            NUMBER,
            "periodic",
            axes(),
            "engine",
            words(
                Stream.concat(
                        Stream.of("septum"), registry.services(Mesher.class).keySet().stream())
                    .toList())),
        "analyses",
        object(
            registry.services(Analysis.class).values().stream()
                .flatMap(analysis -> Stream.of(analysis.name(), values(analysis.parameters())))
                .toArray()));
  }

  private static Map<String, Object> set() {
    Map<String, Object> set =
        object(
            "select",
            words(CellSet.KINDS),
            "of",
            TEXT,
            "face",
            TEXT,
            "in",
            oneOrMore(TEXT),
            "not_in",
            oneOrMore(TEXT),
            "between",
            list(either(TEXT, object("part", TEXT, "material", TEXT))),
            "plane",
            object("point", VECTOR, "normal", VECTOR),
            "box",
            object("min", VECTOR, "max", VECTOR),
            "at",
            oneOrMore(VECTOR),
            "within",
            NUMBER,
            "material",
            TEXT,
            "size",
            NUMBER,
            "fix",
            axes(),
            "pressure",
            NUMBER,
            "force",
            VECTOR,
            "thickness",
            NUMBER,
            "area",
            NUMBER,
            "interface",
            words(List.of("bonded", "split", "cohesive")),
            "attributes",
            Map.of("type", "object"),
            "suppressed",
            FLAG);
    set.put("required", List.of("select"));
    return set;
  }

  private static Map<String, Object> shape(Registry registry, Object... more) {
    Map<String, Object> rotation = object("axis", VECTOR, "degrees", NUMBER, "about", VECTOR);
    List<Object> keys =
        new ArrayList<>(
            List.of(
                "name",
                TEXT,
                "clip",
                SHAPE,
                "repeat",
                oneOrMore(object("count", NUMBER, "translate", VECTOR, "rotate", rotation)),
                "transform",
                oneOrMore(
                    object(
                        "translate",
                        VECTOR,
                        "rotate",
                        rotation,
                        "scale",
                        either(NUMBER, VECTOR),
                        "mirror",
                        object("point", VECTOR, "normal", VECTOR)))));
    keys.addAll(List.of(more));
    for (ShapeType type : registry.shapeTypes().values()) {
      List<Object> forms =
          new ArrayList<>(
              type.parameters().size() == 1 ? List.of() : List.of(values(type.parameters())));
      type.parameters().stream()
          .limit(type.parameters().stream().skip(1).noneMatch(Parameter::required) ? 1 : 0)
          .forEach(first -> forms.add(value(first)));
      keys.addAll(List.of(type.key(), Map.of("anyOf", forms, "description", type.summary())));
      type.beside().forEach(parameter -> keys.addAll(List.of(parameter.name(), value(parameter))));
    }
    return object(keys.toArray());
  }

  private static Map<String, Object> values(List<Parameter> parameters) {
    Map<String, Object> values =
        object(
            parameters.stream()
                .flatMap(parameter -> Stream.of(parameter.name(), value(parameter)))
                .toArray());
    values.put(
        "required", parameters.stream().filter(Parameter::required).map(Parameter::name).toList());
    return values;
  }

  private static Map<String, Object> value(Parameter parameter) {
    return switch (parameter.type()) {
      case NUMBER, INTEGER -> NUMBER;
      case NUMBERS -> oneOrMore(NUMBER);
      case VECTOR -> VECTOR;
      case POINTS -> list(VECTOR);
      case RINGS -> list(list(VECTOR));
      case TEXT, PATH -> parameter.choices().isEmpty() ? TEXT : words(parameter.choices());
      case TEXTS -> oneOrMore(TEXT);
      case FLAG -> FLAG;
      case SHAPE -> SHAPE;
      case SHAPES -> oneOrMore(SHAPE);
    };
  }

  /** A mapping with no keys but these, each of which is followed by its schema. */
  private static Map<String, Object> object(Object... keys) {
    Map<Object, Object> properties = new HashMap<>();
    IntStream.range(0, keys.length / 2).forEach(i -> properties.put(keys[2 * i], keys[2 * i + 1]));
    return new HashMap<>(
        Map.of("type", "object", "properties", properties, "additionalProperties", false));
  }

  private static Map<String, Object> ref(String name) {
    return Map.of("$ref", "#/definitions/" + name);
  }

  private static Map<String, Object> named(Map<String, Object> each) {
    return Map.of("type", "object", "additionalProperties", each);
  }

  private static Map<String, Object> list(Map<String, Object> each) {
    return Map.of("type", "array", "items", each);
  }

  private static Map<String, Object> either(Map<String, Object> first, Map<String, Object> second) {
    return Map.of("anyOf", List.of(first, second));
  }

  private static Map<String, Object> oneOrMore(Map<String, Object> each) {
    return either(each, list(each));
  }

  private static Map<String, Object> words(Collection<String> all) {
    return Map.of("enum", all);
  }

  private static Map<String, Object> axes() {
    return oneOrMore(words(List.of("x", "y", "z")));
  }
}
