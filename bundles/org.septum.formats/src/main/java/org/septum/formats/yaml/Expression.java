package org.septum.formats.yaml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Irrationals;
import org.septum.geometry.Rational;
import org.septum.model.diagnostic.Spelling;

/**
 * Evaluates arithmetic exactly. Roots, and functions of angles in degrees, are good to 20 digits.
 */
final class Expression {
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final int MOST_BITS = 8192;
  private static final int DEEPEST = 200;
  private static final List<String> FUNCTIONS =
      List.of(
          "abs", "sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "floor", "ceil",
          "round", "min", "max");

  private final String text;
  private final Function<String, Rational> names;
  private int at;
  private int depth;

  private Expression(String text, Function<String, Rational> names) {
    this.text = text;
    this.names = names;
  }

  /** The value, or an {@link IllegalArgumentException} that says what is wrong. */
  static Rational evaluate(String text, Function<String, Rational> names) {
    Expression expression = new Expression(text.strip(), names);
    try {
      Rational value = expression.sum();
      if (expression.at < expression.text.length()) {
        throw expression.unexpected("an operator");
      }
      return value;
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(e.getMessage() + " in '" + expression.quoted() + "'", e);
    }
  }

  private String quoted() {
    return text.length() > 60 ? text.substring(0, 60) + "..." : text;
  }

  private IllegalArgumentException unexpected(String wanted) {
    boolean ended = at == text.length();
    return new IllegalArgumentException(
        "'"
            + quoted()
            + "' is not a number or an expression: expected "
            + wanted
            + (ended ? " at its end" : " at '" + text.charAt(at) + "'")
            + (ended && wanted.equals("')'")
                ? "; within [ ] or { }, put quotes around an expression that has a comma"
                : ""));
  }

  private boolean take(String symbol) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  private @Nullable String take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher.group();
  }

  private static Rational bounded(Rational value) {
    if (Math.max(value.numerator().bitLength(), value.denominator().bitLength()) > MOST_BITS) {
      throw tooLong();
    }
    return value;
  }

  private static ArithmeticException tooLong() {
    return new ArithmeticException("a number needs more than " + MOST_BITS + " bits");
  }

  private Rational sum() {
    Rational value = product();
    for (boolean plus = take("+"); plus || take("-"); plus = take("+")) {
      value = bounded(plus ? value.plus(product()) : value.minus(product()));
    }
    return value;
  }

  private Rational product() {
    Rational value = signed();
    for (boolean times = take("*"); times || take("/"); times = take("*")) {
      value = bounded(times ? value.times(signed()) : value.dividedBy(signed()));
    }
    return value;
  }

  private Rational signed() {
    if (++depth > DEEPEST) {
      throw new ArithmeticException("more than " + DEEPEST + " levels of nesting");
    }
    Rational value = take("-") ? signed().negate() : take("+") ? signed() : raised(atom());
    depth--;
    return value;
  }

  private Rational raised(Rational base) {
    if (!take("^") && !take("**")) {
      return base;
    }
    Rational exponent = signed();
    if (exponent.abs().doubleValue()
            * Math.max(base.numerator().bitLength(), base.denominator().bitLength())
        > 2 * MOST_BITS) {
      throw tooLong();
    }
    if (!exponent.isInteger()) {
      if (base.signum() < 0 || (base.signum() == 0 && exponent.signum() < 0)) {
        throw new ArithmeticException("a fractional power of a number that is not positive");
      }
      return base.signum() == 0 ? base : Irrationals.power(base, exponent);
    }
    int times = exponent.numerator().abs().intValueExact();
    Rational power = new Rational(base.numerator().pow(times), base.denominator().pow(times));
    return bounded(exponent.signum() < 0 ? power.inverse() : power);
  }

  private Rational atom() {
    if (take("(")) {
      return closed(sum());
    }
    String number = take(NUMBER);
    if (number != null) {
      if (number.length() > MOST_BITS / 4
          || number.replaceFirst("^[^eE]*[eE]?[-+]?0*", "").length() > 3) {
        throw tooLong();
      }
      return Rational.of(new BigDecimal(number));
    }
    String name = take(NAME);
    if (name == null) {
      throw unexpected("a number or a name");
    }
    if (!take("(")) {
      return names.apply(name);
    }
    List<Rational> arguments = new ArrayList<>(List.of(sum()));
    while (take(",")) {
      arguments.add(sum());
    }
    return call(name, closed(arguments));
  }

  private <T> T closed(T value) {
    if (!take(")")) {
      throw unexpected("')'");
    }
    return value;
  }

  private static Rational call(String name, List<Rational> arguments) {
    if (!FUNCTIONS.contains(name)) {
      throw new IllegalArgumentException(Spelling.unknown("function", name, FUNCTIONS));
    }
    if (!name.equals("min")
        && !name.equals("max")
        && arguments.size() != (name.equals("atan2") ? 2 : 1)) {
      throw new IllegalArgumentException(
          name + " takes " + (name.equals("atan2") ? "two numbers" : "one number"));
    }
    Rational x = arguments.get(0);
    return switch (name) {
      case "abs" -> x.abs();
      case "sqrt" -> Irrationals.sqrt(x);
      case "sin" -> Irrationals.turn(x).sin();
      case "cos" -> Irrationals.turn(x).cos();
      case "tan" -> Irrationals.turn(x).sin().dividedBy(Irrationals.turn(x).cos());
      case "asin" -> Irrationals.asin(x);
      case "acos" -> Rational.of(90).minus(Irrationals.asin(x));
      case "atan" -> Irrationals.atan2(x, Rational.ONE);
      case "atan2" -> Irrationals.atan2(x, arguments.get(1));
      case "floor" -> Rational.of(x.floor());
      case "ceil" -> Rational.of(x.negate().floor().negate());
      case "round" ->
          Rational.of(x.abs().plus(Rational.of(1, 2)).floor()).times(Rational.of(x.signum()));
      case "min" -> Collections.min(arguments);
      default -> Collections.max(arguments);
    };
  }
}
