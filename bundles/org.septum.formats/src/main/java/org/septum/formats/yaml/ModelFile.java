package org.septum.formats.yaml;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.septum.geometry.Rational;
import org.septum.model.Material;
import org.septum.model.MeshSettings;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.Units;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.shape.Shape;
import org.septum.model.spi.Analysis;
import org.septum.model.spi.Arguments;
import org.septum.model.spi.Parameter;
import org.septum.model.spi.Registry;

/** Reads a model file. */
public final class ModelFile {
  private static final int VERSION = 1;
  private static final List<String> KEYS =
      List.of(
          "septum",
          "units",
          "include",
          "parameters",
          "materials",
          "shapes",
          "parts",
          "sets",
          "edits",
          "merge",
          "mesh",
          "tolerance",
          "analyses");

  private final Fields root;
  private final Numbers numbers;

  private ModelFile(Fields root, Numbers numbers) {
    this.root = root;
    this.numbers = numbers;
  }

  /**
   * The model in a file.
   *
   * @param overrides values in place of those of its parameters
   * @param parameters takes the names of its parameters
   * @param includes is given each file that it includes
   */
  public static Model read(
      Path file,
      String text,
      Registry registry,
      Map<String, String> overrides,
      Set<String> parameters,
      Consumer<Path> includes) {
    Fields root =
        Value.parse(text, file.toString())
            .orElseThrow(
                () ->
                    new ModelException(
                        Place.of(file, 0), "the file is empty; a model needs 'parts'"))
            .fields("a model, with keys such as 'parts'")
            .inAnyCase(KEYS);
    root.find("septum")
        .filter(version -> !version.text("a version").equals(String.valueOf(VERSION)))
        .ifPresent(
            version -> {
              throw version.error(
                  "the file is of format "
                      + version.text("")
                      + ", but this Septum reads format "
                      + VERSION);
            });
    root.only(KEYS);
    for (Value include : root.find("include").map(Value::oneOrMore).orElse(List.of())) {
      include.check(
          () -> {
            includes.accept(file.resolveSibling(include.text("a path")));
            return include;
          });
    }
    Map<String, Value> values = new LinkedHashMap<>();
    root.find("parameters")
        .map(all -> all.fields("names and values"))
        .ifPresent(
            all ->
                all.all()
                    .forEach(
                        (name, value) -> {
                          if (!Expression.NAME.matcher(name).matches()) {
                            throw all.key(name)
                                .error(
                                    "the name of a parameter is made of letters, digits and"
                                        + " underscores, and '"
                                        + name
                                        + "' is not");
                          }
                          values.put(
                              name,
                              overrides.containsKey(name)
                                  ? override(name, overrides.get(name))
                                  : value);
                        }));
    parameters.addAll(values.keySet());
    return new ModelFile(root, new Numbers(values)).model(file, registry);
  }

  private static boolean isSuppressed(Value partOrSet) {
    return partOrSet
        .fields("a part or a set")
        .inAnyCase(ShapeReader.PART_KEYS)
        .find("suppressed")
        .filter(Value::truth)
        .isPresent();
  }

  private static Value override(String name, String text) {
    return Value.parse(text, "--set " + name)
        .orElseThrow(() -> new ModelException("--set " + name + " needs a value"));
  }

  private Model model(Path file, Registry registry) {
    String units =
        root.find("units").map(value -> value.text("a unit").toLowerCase(Locale.ROOT)).orElse(null);
    root.find("units").ifPresent(value -> value.check(() -> Units.metres(requireNonNull(units))));
    ShapeReader shapes = new ShapeReader(file, registry, numbers, units);
    SetReader sets = new SetReader(numbers);
    Model model =
        new Model(
                units,
                named("materials", this::material),
                parts(shapes),
                named(
                        "sets",
                        (key, value) ->
                            Optional.of(sets.set(key.text("a name"), value, key.place()))
                                .filter(set -> !isSuppressed(value)))
                    .stream()
                    .flatMap(Optional::stream)
                    .toList(),
                list("edits").stream().map(sets::edit).toList(),
                root.find("merge")
                    .map(value -> value.choice("way to merge", List.of("none", "material")) == 1)
                    .orElse(false),
                root.find("mesh").map(this::mesh).orElse(MeshSettings.DEFAULT))
            .withUnits(shapes.units)
            .withAnalyses(analyses(registry));
    return root.find("tolerance")
        .map(value -> value.check(() -> model.withTolerance(numbers.real(value))))
        .orElse(model);
  }

  private Map<String, Map<String, String>> analyses(Registry registry) {
    Map<String, Analysis> known = registry.services(Analysis.class);
    Map<String, Map<String, String>> all = new HashMap<>();
    root.find("analyses")
        .ifPresent(
            given ->
                given
                    .fields("analyses by name")
                    .only(known.keySet())
                    .all()
                    .forEach(
                        (name, body) -> {
                          List<Parameter> parameters = requireNonNull(known.get(name)).parameters();
                          Map<String, String> values = new TreeMap<>();
                          body.fields(
                                  "its values",
                                  parameters.stream().map(Parameter::name).toArray(String[]::new))
                              .all()
                              .forEach(
                                  (key, value) ->
                                      values.put(
                                          key,
                                          parameters.stream()
                                                  .anyMatch(
                                                      parameter ->
                                                          parameter.name().equals(key)
                                                              && parameter.type()
                                                                  == Parameter.Type.NUMBER)
                                              ? String.valueOf(numbers.real(value))
                                              : value.text("a value")));
                          body.check(() -> Arguments.parse(parameters, values, registry));
                          all.put(name, values);
                        }));
    return all;
  }

  private List<Value> list(String key) {
    return root.find(key)
        .map(value -> value.list("a list of " + key + ", each after a dash"))
        .orElse(List.of());
  }

  private <T> List<T> named(String key, BiFunction<Value, Value, T> reader) {
    List<T> items = new ArrayList<>();
    root.find(key)
        .map(all -> all.fields(key + " by name"))
        .ifPresent(
            all ->
                all.all().forEach((name, value) -> items.add(reader.apply(all.key(name), value))));
    return items;
  }

  private Material material(Value key, Value value) {
    Fields fields = value.fields("a material", "dominance", "young", "poisson", "density", "color");
    Map<String, Double> properties = new HashMap<>();
    Stream.of("young", "density")
        .filter(name -> fields.find(name).isPresent())
        .forEach(name -> properties.put(name, numbers.positive(fields, name)));
    fields
        .find("poisson")
        .ifPresent(
            ratio -> {
              if (numbers.real(ratio) <= -1 || numbers.real(ratio) > 0.5) {
                throw ratio.error("'poisson' must be above -1 and at most 0.5");
              }
              properties.put("poisson", numbers.real(ratio));
            });
    return key.check(
        () ->
            new Material(
                key.text("a name"),
                fields.find("dominance").map(numbers::number).orElse(Rational.ZERO),
                properties,
                fields
                    .find("color")
                    .map(color -> color.text("a color, as \"#rrggbb\" with the quotes"))
                    .orElse(null)));
  }

  private List<Part> parts(ShapeReader shapes) {
    List<Value> library =
        named(
            "shapes",
            (key, value) -> {
              shapes.define(key.text("a name"), value, false);
              return value;
            });
    List<Value> values = list("parts");
    values.forEach(
        value ->
            shapes.define(
                value
                    .fields("a part, with a name and a shape")
                    .inAnyCase(ShapeReader.PART_KEYS)
                    .get("name")
                    .text("a name"),
                value,
                true));
    Set<String> materials = new HashSet<>(named("materials", (key, value) -> key.text("a name")));
    List<Part> parts = new ArrayList<>();
    for (Value value : values) {
      if (isSuppressed(value)) {
        continue;
      }
      Shape shape = shapes.shape(value);
      Fields fields = value.fields("a part").inAnyCase(ShapeReader.PART_KEYS);
      Optional<Value> material = fields.find("material").filter(name -> !name.isBlank());
      // A material that this file lacks may come from another input; if not, the error is on its
      // line.
      Place place =
          material
              .filter(name -> !materials.contains(name.text("the name of a material")))
              .orElse(value)
              .place();
      parts.add(
          value.check(
              () ->
                  new Part(
                      fields.get("name").text("a name"),
                      shape,
                      material.map(name -> name.text("")).orElse(null),
                      numbers.positive(fields, "size"),
                      place)));
    }
    library.forEach(shapes::shape);
    return parts;
  }

  private MeshSettings mesh(Value value) {
    Fields fields =
        value.fields("mesh settings", "size", "order", "deviation", "periodic", "engine");
    return value.check(
        () ->
            new MeshSettings(
                    numbers.positive(fields, "size"),
                    fields.find("order").map(numbers::integer).orElse(1),
                    numbers.positive(fields, "deviation"),
                    Numbers.axes(fields.find("periodic")))
                .withEngine(
                    fields
                        .find("engine")
                        .map(engine -> engine.text("a mesher's name").toLowerCase(Locale.ROOT))
                        .orElse("")));
  }
}
