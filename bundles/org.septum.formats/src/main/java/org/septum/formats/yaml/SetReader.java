package org.septum.formats.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.septum.model.CellEdit;
import org.septum.model.CellSet;
import org.septum.model.Conditions;
import org.septum.model.Filter;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;

/** Reads sets and cell edits. */
final class SetReader {
  private static final List<String> KEYS =
      List.of(
          "select",
          "of",
          "face",
          "in",
          "not_in",
          "between",
          "plane",
          "box",
          "at",
          "within",
          "material",
          "size",
          "fix",
          "pressure",
          "force",
          "thickness",
          "area",
          "interface",
          "attributes",
          "suppressed");
  private final Numbers numbers;

  SetReader(Numbers numbers) {
    this.numbers = numbers;
  }

  CellSet set(String name, Value value, Place place) {
    Fields fields = value.fields("a set").only(KEYS);
    List<Filter> filters = new ArrayList<>();
    fields.all().forEach((key, each) -> filter(key, each).ifPresent(filters::add));
    int dimension = fields.get("select").choice("kind of cell", CellSet.KINDS);
    return ModelException.at(
        place,
        () ->
            new CellSet(
                name,
                dimension,
                filters,
                fields.find("within").map(numbers::number).orElse(null),
                conditions(fields),
                place));
  }

  private Optional<Filter> filter(String key, Value value) {
    return Optional.ofNullable(
        switch (key) {
          case "of" -> new Filter.Of(value.text("the name of a part"));
          case "face" -> new Filter.FaceNamed(value.text("the name of a face"));
          case "in" -> new Filter.In(names(value));
          case "not_in" -> new Filter.NotIn(names(value));
          case "between" -> between(value);
          case "plane" -> {
            Fields plane = value.fields("a plane", "point", "normal");
            yield new Filter.OnPlane(
                numbers.vector(plane.get("point")), numbers.direction(plane.get("normal")));
          }
          case "box" -> {
            Fields box = value.fields("a box", "min", "max");
            yield new Filter.InBox(numbers.vector(box.get("min")), numbers.vector(box.get("max")));
          }
          case "at" ->
              value.isList() && value.list("").stream().anyMatch(numbers::isVector)
                  ? new Filter.AtAny(numbers.points(value))
                  : new Filter.At(numbers.vector(value));
          default -> null;
        });
  }

  private static List<String> names(Value value) {
    return value.oneOrMore().stream().map(item -> item.text("the name of a part")).toList();
  }

  private static Filter between(Value value) {
    List<Value> sides = value.list("two parts or materials");
    if (sides.size() != 2) {
      throw value.error("'between' takes two parts or materials, not " + sides.size());
    }
    return new Filter.Between(side(sides.get(0)), side(sides.get(1)));
  }

  private static Filter.Side side(Value value) {
    if (!value.isMapping()) {
      return Filter.Side.of(value.text("a part or a material"));
    }
    Fields fields = value.fields("a side", "part", "material");
    if (fields.all().size() != 1) {
      throw value.error("a side is either {part: NAME} or {material: NAME}");
    }
    return fields
        .find("part")
        .map(part -> new Filter.Side(part.text("a name"), Filter.Side.Kind.PART))
        .orElseGet(
            () ->
                new Filter.Side(fields.get("material").text("a name"), Filter.Side.Kind.MATERIAL));
  }

  private Conditions conditions(Fields fields) {
    Map<String, String> attributes = new HashMap<>();
    fields
        .find("attributes")
        .ifPresent(
            all ->
                all.fields("keys and values")
                    .all()
                    .forEach((key, value) -> attributes.put(key, value.text("text or a number"))));
    return new Conditions(
        fields.find("material").map(value -> value.text("the name of a material")).orElse(null),
        numbers.positive(fields, "size"),
        Numbers.axes(fields.find("fix")),
        fields.find("pressure").map(numbers::real).orElse(0.0),
        fields.find("force").map(numbers::vector).orElse(null),
        numbers.positive(fields, "thickness"),
        numbers.positive(fields, "area"),
        fields.find("interface").map(SetReader::bond).orElse(Conditions.Bond.BONDED),
        attributes);
  }

  private static Conditions.Bond bond(Value value) {
    value.choice("interface", List.of("bonded", "split", "cohesive"));
    return Conditions.Bond.valueOf(value.text("").toUpperCase(Locale.ROOT));
  }

  CellEdit edit(Value value) {
    Fields fields = value.fields("an edit", "split_edge", "split_face", "delete_face");
    if (fields.all().size() != 1) {
      throw value.error("each edit has one key");
    }
    return fields
        .find("split_edge")
        .<CellEdit>map(point -> new CellEdit.SplitEdge(numbers.vector(point)))
        .or(
            () ->
                fields
                    .find("split_face")
                    .map(path -> path.check(() -> CellEdit.SplitFace.along(numbers.points(path)))))
        .orElseGet(() -> new CellEdit.DeleteFace(numbers.vector(fields.get("delete_face"))));
  }
}
