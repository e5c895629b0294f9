package org.septum.formats;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.septum.formats.read.FileShape;
import org.septum.formats.saved.SeptumFormat;
import org.septum.formats.text.TextFile;
import org.septum.formats.yaml.ModelFile;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.Editor;
import org.septum.model.Material;
import org.septum.model.MeshSettings;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.Snapshot;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.diagnostic.Spelling;
import org.septum.model.shape.Shape;
import org.septum.model.spi.Registry;
import org.septum.model.surface.Reading;

/** Reads model files, saved complexes and geometry files. Bad input is a {@link ModelException}. */
public final class Inputs {
  private static final long MOST_MODEL_BYTES = 100_000_000;
  private static final int DEEPEST_INCLUDE = 20;
  private static final int MOST_INCLUDES = 10_000;

  private final Registry registry;
  private final Map<String, String> overrides;

  /** A reader with every extension on the class path, and no parameter overridden. */
  public Inputs() {
    this(Registry.seenBy(Inputs.class), Map.of());
  }

  /**
   * A reader.
   *
   * @param overrides values, as a model file would write them, in place of those of its parameters
   */
  public Inputs(Registry registry, Map<String, String> overrides) {
    this.registry = registry;
    this.overrides = new LinkedHashMap<>(overrides);
  }

  public Registry registry() {
    return registry;
  }

  /** A reader that gives a parameter another value. */
  public Inputs with(String parameter, String value) {
    Map<String, String> all = new LinkedHashMap<>(overrides);
    all.put(parameter, value);
    return new Inputs(registry, all);
  }

  /** The shape of a geometry file. The file is read when the shape is evaluated. */
  public Shape shape(Path file, Reading reading) {
    return FileShape.of(file, registry, reading, null);
  }

  /** One model of all the files. A geometry file becomes a part named after it. */
  public Model model(List<Path> files) {
    return withParts(model(files, TextFile::text, Inputs::savedModel), files);
  }

  /**
   * The model that a file would hold if it had this text. The file need not exist, and the model
   * may have no parts yet.
   */
  public Model model(Path file, String text) {
    return model(
        List.of(file), each -> each == file ? text : TextFile.text(each), Inputs::savedModel);
  }

  /** A file's text, in whichever encoding it has. */
  public static String text(Path file) {
    return TextFile.text(file);
  }

  private static Model savedModel(Path file) {
    return SeptumFormat.load(file).model();
  }

  /** The models of some files in order, each after those that it includes. */
  private final class Gathering {
    final List<Model> models = new ArrayList<>();
    final List<Path> files = new ArrayList<>();
    final Set<String> parameters = new HashSet<>();
    private final Deque<Path> including = new ArrayDeque<>();
    private final Function<Path, String> texts;
    private final Function<Path, Model> saved;

    Gathering(Function<Path, String> texts, Function<Path, Model> saved) {
      this.texts = texts;
      this.saved = saved;
    }

    void add(Path file) {
      Model model =
          switch (Registry.extension(file)) {
            case "yaml", "yml" -> modelFile(file);
            case SeptumFormat.EXTENSION -> saved.apply(file);
            default -> Model.EMPTY;
          };
      models.add(model);
      files.add(file);
    }

    /** Geometry files come last, since they are converted to the unit of any model file. */
    void addGeometry() {
      String units =
          models.stream().map(Model::units).filter(Objects::nonNull).findFirst().orElse(null);
      for (int i = 0; i < models.size(); i++) {
        Path file = files.get(i);
        if (models.get(i) == Model.EMPTY) {
          FileShape shape = FileShape.of(file, registry, Reading.DEFAULT, units);
          units = units != null ? units : shape.statedUnits().orElse(null);
          models.set(
              i,
              Model.EMPTY
                  .withUnits(units)
                  .with(
                      ModelException.at(
                          Place.of(file, 0),
                          () -> new Part(stem(file), shape, null, 0, Place.of(file, 0)))));
        }
      }
    }

    private Model modelFile(Path file) {
      Path whole = file.toAbsolutePath().normalize();
      if (including.contains(whole)) {
        throw new ModelException("'" + file + "' includes itself");
      }
      if (including.size() > DEEPEST_INCLUDE
          || (!including.isEmpty() && files.size() > MOST_INCLUDES)) {
        throw new ModelException(
            "a model includes at most " + MOST_INCLUDES + " files, " + DEEPEST_INCLUDE + " deep");
      }
      if (file.toFile().length() > MOST_MODEL_BYTES) {
        throw new ModelException(
            Place.of(file, 0), "a model file has at most 100 MB; put geometry in files of its own");
      }
      including.push(whole);
      Model model =
          ModelFile.read(file, texts.apply(file), registry, overrides, parameters, this::add);
      including.pop();
      return model;
    }
  }

  private Model model(List<Path> files, Function<Path, String> texts, Function<Path, Model> saved) {
    Gathering all = new Gathering(texts, saved);
    files.forEach(all::add);
    all.addGeometry();
    Set<String> parameters = all.parameters;
    overrides.keySet().stream()
        .filter(name -> !parameters.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new ModelException(
                  "cannot set " + Spelling.unknown("parameter", name, parameters));
            });
    return all.models.size() == 1 ? all.models.get(0) : combine(all.models, all.files);
  }

  private static Model withParts(Model all, List<Path> files) {
    if (all.parts().isEmpty()) {
      throw new ModelException(
          files.isEmpty() ? Place.NOWHERE : Place.of(files.get(0), 0), "the model has no parts");
    }
    return all;
  }

  /** What a part is called that comes from a file: its name without the extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private static Model combine(List<Model> models, List<Path> files) {
    Map<String, Material> materials = new LinkedHashMap<>();
    String units = null;
    MeshSettings mesh = MeshSettings.DEFAULT;
    for (int i = 0; i < models.size(); i++) {
      Model model = models.get(i);
      if (units != null && model.units() != null && !units.equals(model.units())) {
        throw new ModelException(
            Place.of(files.get(i), 0),
            "its unit is " + model.units() + ", but an earlier input's is " + units);
      }
      units = units != null ? units : model.units();
      mesh = model.mesh().equals(MeshSettings.DEFAULT) ? mesh : model.mesh();
      for (Material material : model.materials()) {
        if (!materials.computeIfAbsent(material.name(), name -> material).equals(material)) {
          throw new ModelException(
              Place.of(files.get(i), 0),
              "the material '" + material.name() + "' differs from that of an earlier input");
        }
      }
    }
    return new Model(
        units,
        List.copyOf(materials.values()),
        gather(models, Model::parts),
        gather(models, Model::sets),
        gather(models, Model::edits),
        models.stream().anyMatch(Model::merges),
        mesh,
        models.stream().mapToDouble(Model::tolerance).max().orElse(0),
        models.stream()
            .flatMap(model -> model.analyses().entrySet().stream())
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey, Map.Entry::getValue, (earlier, later) -> later)));
  }

  private static <T> List<T> gather(List<Model> models, Function<Model, List<T>> items) {
    return models.stream().map(items).flatMap(List::stream).toList();
  }

  /**
   * Reads the files and subdivides them. The first saved complex among them is not subdivided
   * again.
   */
  public Assembly open(List<Path> files, Workers workers) {
    return open(files, model -> model, workers);
  }

  /** The same, with a change to the model before it is built, such as another tolerance. */
  public Assembly open(List<Path> files, UnaryOperator<Model> change, Workers workers) {
    Map<Path, Snapshot> snapshots = new LinkedHashMap<>();
    Model model =
        withParts(
            model(
                files,
                TextFile::text,
                file -> snapshots.computeIfAbsent(file, SeptumFormat::load).model()),
            files);
    model = change.apply(model);
    if (snapshots.isEmpty()) {
      return Assembly.of(model, workers);
    }
    Assembly assembly = Assembly.of(snapshots.values().iterator().next(), workers);
    if (model != assembly.model()) {
      new Editor(assembly).apply("open", model);
    }
    return assembly;
  }
}
