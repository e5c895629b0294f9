package org.septum.formats.yaml;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.septum.geometry.Affine;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;

/** Reads {@code transform} and {@code repeat}. */
final class Placements {
  private static final int MOST_COPIES = 1_000_000;

  private final Numbers numbers;

  Placements(Numbers numbers) {
    this.numbers = numbers;
  }

  Affine transform(Value steps) {
    Affine map = Affine.IDENTITY;
    for (Value step : steps.oneOrMore()) {
      Fields fields = step.fields("a step", "translate", "rotate", "scale", "mirror");
      if (fields.all().size() != 1) {
        throw step.error(
            "each step of a transform has one key; list several steps to fix their order");
      }
      String kind = fields.all().keySet().iterator().next();
      map = map.then(step.check(() -> step(kind, fields.get(kind))));
    }
    return map;
  }

  private Affine step(String kind, Value value) {
    return switch (kind) {
      case "translate" -> Affine.translation(numbers.vector(value));
      case "rotate" -> rotations(value).apply(1);
      case "scale" ->
          Affine.scaling(
              numbers.isVector(value)
                  ? numbers.vector(value)
                  : Vector.of(1, 1, 1).times(numbers.number(value)));
      default -> {
        Fields fields = value.fields("a mirror", "point", "normal");
        yield Affine.mirror(
            fields.find("point").map(numbers::vector).orElse(Vector.ZERO),
            numbers.direction(fields.get("normal")));
      }
    };
  }

  /** The rotation by each multiple of an angle. */
  private IntFunction<Affine> rotations(Value value) {
    Fields fields = value.fields("a rotation", "axis", "degrees", "about");
    Vector axis = numbers.direction(fields.get("axis"));
    Rational degrees = numbers.number(fields.get("degrees"));
    Vector about = fields.find("about").map(numbers::vector).orElse(Vector.ZERO);
    return times -> Affine.rotation(axis, degrees.times(Rational.of(times)), about);
  }

  private static List<Fields> directions(Value repeat) {
    return repeat.oneOrMore().stream()
        .map(direction -> direction.fields("a repeat", "count", "translate", "rotate"))
        .toList();
  }

  /** The number of copies, where each is itself copied so often. */
  long count(Value repeat, long times) {
    long total = times;
    for (Fields fields : directions(repeat)) {
      int count = numbers.integer(fields.get("count"));
      total *= count;
      if (count < 1 || total > MOST_COPIES) {
        throw fields
            .get("count")
            .error(
                "a repeat makes from 1 to "
                    + MOST_COPIES
                    + " copies, with those of any repeats around it");
      }
      if (fields.all().size() != 2) {
        throw fields.key("count").error("a repeat has either 'translate' or 'rotate'");
      }
    }
    return total;
  }

  /** The map of each copy. In a grid the first direction counts fastest. */
  List<Affine> repeat(Value repeat) {
    List<Affine> maps = List.of(Affine.IDENTITY);
    for (Fields fields : directions(repeat)) {
      IntFunction<Affine> steps =
          fields
              .find("rotate")
              .map(this::rotations)
              .orElseGet(() -> translations(numbers.vector(fields.get("translate"))));
      List<Affine> earlier = maps;
      maps =
          IntStream.range(0, numbers.integer(fields.get("count")))
              .mapToObj(steps)
              .flatMap(step -> earlier.stream().map(map -> map.then(step)))
              .toList();
    }
    return maps;
  }

  private static IntFunction<Affine> translations(Vector step) {
    return times -> Affine.translation(step.times(Rational.of(times)));
  }
}
