package org.septum.model.spi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.septum.geometry.Point;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;

/** All that some extensions add. Where two claim a key or a file extension, the first keeps it. */
public final class Registry {
  private final Map<String, ShapeType> shapeTypes = new LinkedHashMap<>();
  private final Map<String, GeometryReader> readers = new TreeMap<>();
  private final Map<String, OutputFormat> outputFormats = new TreeMap<>();

  private final List<Map.Entry<String, Service>> services = new ArrayList<>();
  private final List<Extension> all = new ArrayList<>();

  /** Of every extension on the class path. */
  public static Registry onClassPath() {
    return seenBy(Registry.class);
  }

  /** Of every extension that a class can see: under OSGi, those that its own bundle lists. */
  public static Registry seenBy(Class<?> caller) {
    return new Registry(ServiceLoader.load(Extension.class, caller.getClassLoader()));
  }

  /** With those of some plug-ins after its own. */
  public Registry with(List<Plugin> plugins) {
    return new Registry(
        Stream.concat(
                all.stream(), plugins.stream().flatMap(plugin -> plugin.extensions().stream()))
            .toList());
  }

  /**
   * An assembly's own diagnostics, and then what each check finds. A check that fails says so in a
   * warning.
   */
  public List<Diagnostic> diagnose(Assembly assembly) {
    List<Diagnostic> found = new ArrayList<>(assembly.diagnostics());
    services(Check.class)
        .forEach(
            (name, check) -> {
              try {
                found.addAll(check.run(assembly));
              } catch (RuntimeException | LinkageError | AssertionError e) {
                found.add(
                    Diagnostic.warning(
                        "check-failed",
                        "the check '"
                            + name
                            + "' did not finish: "
                            + Plugin.blame(e).orElse(e.toString()),
                        List.of(),
                        Point.binary(0, 0, 0)));
              }
            });
    return found;
  }

  /** A reader that fails on a look must not keep all other files from being read. */
  private static boolean recognizes(GeometryReader reader, FileHead head) {
    try {
      return reader.recognizes(head);
    } catch (RuntimeException | LinkageError e) {
      return false;
    }
  }

  /** The services of a kind, by name. */
  public <T extends Service> Map<String, T> services(Class<T> kind) {
    return services.stream()
        .filter(entry -> kind.isInstance(entry.getValue()))
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                entry -> kind.cast(entry.getValue()),
                (first, later) -> first,
                TreeMap::new));
  }

  /**
   * The reader that recognizes a file's content: that of its extension if it does, or if none does.
   */
  public GeometryReader reader(Path file, FileHead head) {
    return Stream.concat(Stream.ofNullable(readers.get(extension(file))), readers.values().stream())
        .filter(reader -> recognizes(reader, head))
        .findFirst()
        .orElseGet(() -> reader(file));
  }

  public Registry(Iterable<? extends Extension> extensions) {
    for (Extension extension : extensions) {
      all.add(extension);
      extension.services().forEach(service -> services.add(Map.entry(service.name(), service)));
      extension.shapeTypes().forEach(type -> shapeTypes.putIfAbsent(type.key(), type));
      extension
          .readers()
          .forEach(reader -> reader.extensions().forEach(key -> readers.putIfAbsent(key, reader)));
      extension
          .outputFormats()
          .forEach(format -> outputFormats.putIfAbsent(format.extension(), format));
    }
  }

  public Map<String, ShapeType> shapeTypes() {
    return Collections.unmodifiableMap(shapeTypes);
  }

  public Map<String, OutputFormat> outputFormats() {
    return Collections.unmodifiableMap(outputFormats);
  }

  /** The readers, by the extensions that they take. */
  public Map<String, GeometryReader> readers() {
    return Collections.unmodifiableMap(readers);
  }

  /** The reader for a file's extension. */
  public GeometryReader reader(Path file) {
    return find(readers, file, "read");
  }

  /** The output format for a file's extension. */
  public OutputFormat outputFormat(Path file) {
    return find(outputFormats, file, "write");
  }

  /** What follows the last dot of a file's name, in lower case. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  private static <T> T find(Map<String, T> known, Path file, String verb) {
    T found = known.get(extension(file));
    if (found == null) {
      throw new ModelException(
          Place.of(file, 0),
          "cannot "
              + verb
              + " this kind of file; the known extensions are ."
              + String.join(", .", known.keySet()));
    }
    return found;
  }
}
