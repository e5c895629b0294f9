package org.septum.model.spi;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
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
