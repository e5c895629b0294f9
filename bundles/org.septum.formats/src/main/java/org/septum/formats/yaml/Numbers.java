package org.septum.formats.yaml;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.septum.geometry.Decimals;
import org.septum.geometry.Irrationals;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Spelling;

/** Reads numbers and vectors, which may be expressions over the parameters, in any order. */
final class Numbers {
  private static final Pattern PLAIN = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");

  private final Map<String, Value> parameters;
  private final Map<String, Rational> known = new HashMap<>();
  private final Set<String> pending = new LinkedHashSet<>();

  Numbers(Map<String, Value> parameters) {
    this.parameters = parameters;
    parameters.forEach(
        (name, value) -> {
          if (value.isList()) {
            vector(value);
          } else {
            value.check(() -> parameter(name));
          }
        });
  }

  private Rational parameter(String name) {
    Value value = parameters.get(name);
    if (value == null) {
      if (name.equals("pi")) {
        return Irrationals.pi();
      }
      throw new ModelException(Spelling.unknown("parameter", name, parameters.keySet()));
    }
    if (value.isList()) {
      throw new ModelException("the parameter '" + name + "' is a vector, but a number is needed");
    }
    Rational result = known.get(name);
    if (result == null) {
      if (!pending.add(name)) {
        throw value.error(
            "the parameters depend on each other in a circle: "
                + String.join(" -> ", pending)
                + " -> "
                + name);
      }
      result = number(value);
      pending.remove(name);
      known.put(name, result);
    }
    return result;
  }

  Rational number(Value value) {
    String text = value.text("a number");
    return PLAIN.matcher(text).matches()
        ? Rational.of(new BigDecimal(text))
        : value.check(() -> Expression.evaluate(text, this::parameter));
  }

  double real(Value value) {
    double real = number(value).doubleValue();
    if (!Double.isFinite(real)) {
      throw value.error("the number is too large");
    }
    return real;
  }

  /** A positive number under a key, or 0 if the key is absent. */
  double positive(Fields fields, String key) {
    return fields
        .find(key)
        .map(
            value -> {
              if (real(value) <= 0) {
                throw value.error("'" + key + "' must be positive");
              }
              return real(value);
            })
        .orElse(0.0);
  }

  int integer(Value value) {
    Rational number = number(value);
    if (!number.isInteger() || number.numerator().bitLength() > 31) {
      throw value.error(
          "expected a whole number below two billion, but found "
              + Decimals.brief(number.doubleValue(), 12));
    }
    return number.numerator().intValue();
  }

  boolean isVector(Value value) {
    return resolved(value).isList();
  }

  private Value resolved(Value value) {
    return value.isText() && !value.isBlank()
        ? parameters.getOrDefault(value.text("a vector"), value)
        : value;
  }

  Vector vector(Value value) {
    List<Value> items =
        (isVector(value) ? resolved(value) : value).list("three numbers, as [x, y, z]");
    List<Rational> numbers = items.stream().map(this::number).toList();
    if (items.size() != 3) {
      throw value.error("expected three numbers, as [x, y, z], but found " + items.size());
    }
    if (numbers.stream().anyMatch(number -> Math.abs(number.doubleValue()) > 1e100)) {
      throw value.error("a coordinate is beyond 1e100");
    }
    return Vector.of(numbers.get(0), numbers.get(1), numbers.get(2));
  }

  /** A vector that is not zero. */
  Vector direction(Value value) {
    Vector direction = vector(value);
    if (direction.isZero()) {
      throw value.error("a normal or an axis must not be zero");
    }
    return direction;
  }

  List<Vector> points(Value value) {
    return value.list("a list of points").stream().map(this::vector).toList();
  }

  /** Axes written as x, y and z. */
  static List<Integer> axes(Optional<Value> value) {
    return value.stream()
        .flatMap(each -> each.oneOrMore().stream())
        .map(axis -> axis.choice("axis", List.of("x", "y", "z")))
        .toList();
  }
}
