package org.septum.model.spi;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.shape.Shape;

/** The values given for a shape type's parameters, already of the declared types. */
public final class Arguments {
  private final Map<String, Object> values;
  private final Registry registry;

  private final @Nullable String units;

  public Arguments(Map<String, Object> values, Registry registry, @Nullable String units) {
    this.units = units;
    this.values = Map.copyOf(values);
    this.registry = registry;
  }

  /** From numbers, integers, texts and flags as people write them. */
  public static Arguments parse(
      List<Parameter> parameters, Map<String, String> written, Registry registry) {
    Map<String, Object> values = new HashMap<>();
    for (Parameter parameter : parameters) {
      String text = written.get(parameter.name());
      if (text == null && parameter.required()) {
        throw new ModelException("'" + parameter.name() + "' is missing");
      }
      if (text != null) {
        values.put(parameter.name(), parse(parameter, text));
      }
    }
    return new Arguments(values, registry, null);
  }

  private static Object parse(Parameter parameter, String text) {
    String form =
        switch (parameter.type()) {
          case FLAG -> "(?i)true|false";
          case INTEGER -> "[-+]?\\d{1,9}";
          case NUMBER -> "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?";
          default -> "(?s).*";
        };
    if (!text.matches(form)
        || !(parameter.choices().isEmpty() || parameter.choices().contains(text))) {
      throw new ModelException("'" + parameter.name() + "' cannot be '" + text + "'");
    }
    return switch (parameter.type()) {
      case FLAG -> Boolean.valueOf(text);
      case INTEGER -> Integer.valueOf(text);
      case NUMBER -> Rational.of(new BigDecimal(text));
      default -> text;
    };
  }

  public Registry registry() {
    return registry;
  }

  /** The model's unit of length, if it states one. */
  public @Nullable String units() {
    return units;
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public Rational number(String name) {
    return get(name, Rational.class);
  }

  public Rational number(String name, Rational otherwise) {
    return has(name) ? number(name) : otherwise;
  }

  public int integer(String name) {
    return get(name, Integer.class);
  }

  public Vector vector(String name) {
    return get(name, Vector.class);
  }

  public String text(String name) {
    return get(name, String.class);
  }

  /** The word that was chosen, or another if it was left out. */
  public String choice(String name, String otherwise) {
    return has(name) ? text(name) : otherwise;
  }

  /** None if the parameter was left out. */
  public List<String> texts(String name) {
    return list(values.getOrDefault(name, List.of()), String.class);
  }

  /** None if the parameter was left out. */
  public List<Rational> numbers(String name) {
    return list(values.getOrDefault(name, List.of()), Rational.class);
  }

  /** A number as a double, or another if it was left out. */
  public double real(String name, double otherwise) {
    return has(name) ? number(name).doubleValue() : otherwise;
  }

  public int integer(String name, int otherwise) {
    return has(name) ? integer(name) : otherwise;
  }

  /** False if it was left out. */
  public boolean flag(String name) {
    return has(name) && get(name, Boolean.class);
  }

  public Path path(String name) {
    return get(name, Path.class);
  }

  public Shape shape(String name) {
    return get(name, Shape.class);
  }

  /** The points; none if the parameter was left out. */
  public List<Vector> points(String name) {
    return list(values.getOrDefault(name, List.of()), Vector.class);
  }

  /** The rings; none if the parameter was left out. */
  public List<List<Vector>> rings(String name) {
    return list(values.getOrDefault(name, List.of()), Object.class).stream()
        .map(ring -> list(ring, Vector.class))
        .toList();
  }

  public List<Shape> shapes(String name) {
    return list(get(name, Object.class), Shape.class);
  }

  private <T> T get(String name, Class<T> type) {
    return type.cast(requireNonNull(values.get(name), name));
  }

  private static <T> List<T> list(Object value, Class<T> type) {
    return ((List<?>) value).stream().map(type::cast).toList();
  }
}
