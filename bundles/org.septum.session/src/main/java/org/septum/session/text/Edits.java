package org.septum.session.text;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.formats.Inputs;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.spi.Registry;
import org.septum.model.spi.ShapeType;

/** The workbench's edits, as changes of a model file's text. */
public final class Edits {
  private static final List<String> OWN_KEYS = List.of("name", "material", "size", "suppressed");

  private final Registry registry;

  public Edits(Registry registry) {
    this.registry = registry;
  }

  /** The names of the parts that a text has itself, suppressed ones too. */
  public static List<String> partNames(ModelText text) {
    return text.find(List.of("parts")).map(Node::items).orElse(List.of()).stream()
        .map(part -> part.get("name").map(Node::value).orElse(""))
        .toList();
  }

  /** The path to a part. */
  public static List<Object> part(ModelText text, String name) {
    int index = partNames(text).indexOf(name);
    if (index < 0) {
      throw new ModelException(
          text.isYaml()
              ? "the part '" + name + "' is not written in this file"
              : "the model file is not valid YAML; mend its text first");
    }
    return List.of("parts", index);
  }

  /** A name like the wanted one that nothing in a text has. */
  public static String freeName(ModelText text, String wanted) {
    Set<String> taken = new HashSet<>(partNames(text));
    Stream.of("materials", "shapes", "sets").forEach(section -> taken.addAll(text.keys(section)));
    String stem = wanted.replaceFirst("(?<=.)_\\d+$", "");
    return Stream.concat(
            Stream.of(wanted), IntStream.iterate(2, n -> n + 1).mapToObj(n -> stem + "_" + n))
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  /** Geometry files become parts, and models and saved complexes are included whole. */
  public static ModelText imported(ModelText text, List<Path> files, Path folder) {
    ModelText all = text;
    for (Path file : files) {
      String path = Yaml.quoted(relative(file.toAbsolutePath().normalize(), folder));
      if (Set.of("yaml", "yml", "septum").contains(Registry.extension(file))) {
        Stream<String> earlier =
            all.find(List.of("include")).map(Node::items).orElse(List.of()).stream()
                .map(Node::inline);
        all =
            all.with(
                List.of("include"), Yaml.list(Stream.concat(earlier, Stream.of(path)).toList()));
      } else {
        all =
            all.withItem(
                List.of("parts"),
                List.of("name: " + Yaml.quoted(freeName(all, Inputs.stem(file))), "file: " + path));
      }
    }
    return all;
  }

  /**
   * From a folder if the file is in it or next to it, so that they can move together; else whole.
   */
  public static String relative(Path file, Path folder) {
    Path above = folder.getParent();
    boolean near =
        file.startsWith(folder)
            || (above != null && above.getNameCount() > 0 && file.startsWith(above));
    return (near ? folder.relativize(file) : file).toString().replace(File.separatorChar, '/');
  }

  /** The same model for a file in another folder. */
  public ModelText rebased(ModelText text, Path from, Path to) {
    return from.equals(to)
        ? text
        : text.withScalars(
            new References(text, registry).files,
            path -> relative(from.resolve(path).normalize(), to));
  }

  /** The paths of the files that a text reads, as it writes them. */
  public List<String> files(ModelText text) {
    return new References(text, registry).files.stream().map(Node::value).toList();
  }

  /** Adds a draft to {@code materials} or {@code sets}, under its {@code name}. */
  public static ModelText withEntry(ModelText text, String section, ModelText draft) {
    Node rest = draft.without(List.of("name")).find(List.of()).orElseThrow();
    return text.with(List.of(section, draft.value("name")), rest.isBlank() ? "{}" : rest.inline());
  }

  /** The names that a draft of a part gives its operator. */
  public List<String> operands(ModelText draft, ShapeType type) {
    ModelText alone =
        new ModelText(
            "parts: [{"
                + type.key()
                + ": "
                + draft.find(List.of(type.key())).map(Node::inline).orElse("")
                + "}]");
    return new References(alone, registry).parts.stream().map(Node::value).toList();
  }

  /** The point under a key of a draft, which is three plain numbers. */
  public static Point point(ModelText draft, String key) {
    List<String> words = IntStream.range(0, 3).mapToObj(axis -> draft.value(key, axis)).toList();
    if (!words.stream()
        .allMatch(word -> word.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?"))) {
      throw new ModelException("a point is three numbers");
    }
    List<Rational> numbers = words.stream().map(word -> Rational.of(new BigDecimal(word))).toList();
    return Point.of(Vector.of(numbers.get(0), numbers.get(1), numbers.get(2)));
  }

  public static ModelText duplicated(ModelText text, String name, String copy) {
    List<String> entries = text.find(part(text, name)).orElseThrow().entries();
    return text.withItem(
        List.of("parts"),
        entries.stream()
            .map(entry -> entry.startsWith("name: ") ? "name: " + Yaml.quoted(copy) : entry)
            .toList());
  }

  /**
   * Adds a step, such as {@code translate: [1, 0, 0]}, that moves the whole of a part as it is now.
   */
  public static ModelText moved(ModelText text, String name, String step) {
    List<Object> path = part(text, name);
    Node part = text.find(path).orElseThrow();
    ModelText plain = text;
    if (part.get("repeat").isPresent() || part.get("clip").isPresent()) {
      // Those apply after a transform, so the shape goes one level down with them.
      List<String> inner = new ArrayList<>();
      for (int i = 0; i < part.keys().size(); i++) {
        if (!OWN_KEYS.contains(part.keys().get(i))) {
          Node value = part.children().get(2 * i + 1);
          inner.add(
              part.keys().get(i)
                  + ": "
                  + (value.anchor().isEmpty() ? "" : "&" + value.anchor() + " ")
                  + value.inline());
          plain = plain.without(ModelText.path(path, part.keys().get(i)));
        }
      }
      plain = plain.with(ModelText.path(path, "shape"), "{" + String.join(", ", inner) + "}");
    }
    List<Object> steps = ModelText.path(path, "transform");
    Node old = plain.find(steps).filter(node -> node.kind() == Node.Kind.MAPPING).orElse(null);
    return (old == null ? plain : plain.with(steps, "[" + old.inline() + "]"))
        .withItem(steps, List.of(step));
  }

  /** The sets whose rules name a part or one of its members. */
  public static List<String> setsOn(ModelText text, String part) {
    return text.keys("sets").stream()
        .filter(
            set ->
                References.namedBy(text.find(List.of("sets", set)).orElseThrow(), "part").stream()
                    .anyMatch(name -> names(name.value(), part)))
        .toList();
  }

  private static boolean names(String written, String part) {
    return written.equals(part) || written.startsWith(part + "/");
  }

  public static boolean isSuppressed(ModelText text, List<?> path) {
    return text.value(ModelText.path(path, "suppressed").toArray()).equalsIgnoreCase("true");
  }

  /** Takes a part out of the model or puts it back, with the sets that cannot do without it. */
  public static ModelText suppressed(ModelText text, String name, boolean out) {
    ModelText all = text.with(ModelText.path(part(text, name), "suppressed"), out ? "true" : "");
    ModelText parts = all;
    for (String set : setsOn(text, name)) {
      boolean lacking =
          out
              || partNames(parts).stream()
                  .anyMatch(
                      other ->
                          isSuppressed(parts, part(parts, other))
                              && setsOn(parts, other).contains(set));
      all = all.with(List.of("sets", set, "suppressed"), lacking ? "true" : "");
    }
    return all;
  }

  /** Deletes a part and the sets that name it. One that other shapes use is kept for them. */
  public ModelText withoutPart(ModelText text, String name) {
    ModelText all = text;
    for (String set : setsOn(text, name)) {
      all = all.without(List.of("sets", set));
    }
    List<Object> path = part(all, name);
    if (new References(all, registry).parts.stream().anyMatch(node -> node.value().equals(name))) {
      throw new ModelException("other shapes are made from '" + name + "'; suppress it instead");
    }
    return all.without(path);
  }

  /** Deletes a material, and takes it from the parts that have it. */
  public static ModelText withoutMaterial(ModelText text, String name) {
    ModelText all = text;
    for (int i = 0; i < partNames(text).size(); i++) {
      all =
          text.value("parts", i, "material").equals(name)
              ? all.without(List.of("parts", i, "material"))
              : all;
    }
    return all.without(List.of("materials", name));
  }

  /**
   * Renames an entry of {@code parts}, {@code materials} or {@code sets}, and all that refer to it.
   */
  public ModelText renamed(ModelText text, String section, String name, String next) {
    if (next.isBlank() || !freeName(text, next).equals(next)) {
      throw new ModelException(
          next.isBlank() ? "a name must not be empty" : "there is a '" + next + "' already");
    }
    References references = new References(text, registry);
    List<Node> scalars =
        new ArrayList<>(
            section.equals("parts")
                ? references.parts
                : section.equals("materials") ? references.materials : List.of());
    Node all = text.find(List.of(section)).orElseThrow();
    scalars.add(
        section.equals("parts")
            ? text.find(ModelText.path(part(text, name), "name")).orElseThrow()
            : all.children().get(all.indexOf(name) - 1));
    return text.withScalars(
        scalars,
        written -> names(written, name) ? next + written.substring(name.length()) : written);
  }
}
