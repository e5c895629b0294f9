package org.septum.model.spi;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A jar of the plug-in folders. It lists its extensions in {@code META-INF/services}.
 *
 * @param fault why it is skipped, or empty
 */
public record Plugin(Path jar, String name, List<Extension> extensions, String fault) {
  /** The version of the API's packages. A plug-in's manifest may ask for a range of it. */
  public static final String API = "1.0.0";

  private static final String LOADER = "plug-in ";
  private static final Pattern IMPORT =
      Pattern.compile("org\\.septum[\\w.]*;version=\"?[\\[(]?(\\d{1,6})(?:\\.(\\d{1,6}))?");

  /**
   * Those in the folders of the system property {@code septum.plugins}, in order of their names.
   *
   * @param host which sees the API
   */
  public static List<Plugin> installed(ClassLoader host) {
    return Arrays.stream(System.getProperty("septum.plugins", "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .distinct()
        .flatMap(
            folder ->
                Stream.ofNullable(
                        new File(folder).listFiles((parent, name) -> name.endsWith(".jar")))
                    .flatMap(Arrays::stream)
                    .sorted())
        .map(jar -> load(jar.toPath(), host))
        .toList();
  }

  /** Loads a jar. Whatever is wrong with it becomes its fault. */
  public static Plugin load(Path jar, ClassLoader host) {
    String name = String.valueOf(jar.getFileName());
    try (JarFile file = new JarFile(jar.toFile())) {
      Attributes headers =
          Objects.requireNonNullElse(file.getManifest(), new Manifest()).getMainAttributes();
      Optional<String> wanted =
          IMPORT
              .matcher(Objects.requireNonNullElse(headers.getValue("Import-Package"), ""))
              .results()
              .map(found -> found.group(1) + "." + Objects.requireNonNullElse(found.group(2), "0"))
              .filter(version -> !isOffered(version))
              .findFirst();
      if (wanted.isPresent()) {
        return new Plugin(
            jar,
            name,
            List.of(),
            "it needs version " + wanted.get() + " of the API, and this is " + API);
      }
      ClassLoader loader = new URLClassLoader(LOADER + name, new URL[] {jar.toUri().toURL()}, host);
      List<Extension> extensions =
          ServiceLoader.load(Extension.class, loader).stream()
              .filter(provider -> provider.type().getClassLoader() == loader)
              .map(ServiceLoader.Provider::get)
              .toList();
      // What cannot even list itself must fail here, and not in every command.
      new Registry(extensions)
          .services(Analysis.class)
          .values()
          .forEach(
              analysis ->
                  Objects.requireNonNull(
                      List.of(analysis.summary(), analysis.parameters(), analysis.extensions())));
      return new Plugin(
          jar,
          name,
          extensions,
          extensions.isEmpty() && file.getEntry("plugin.xml") == null
              ? "it lists no extension in META-INF/services"
              : "");
    } catch (IOException | RuntimeException | LinkageError | ServiceConfigurationError e) {
      return new Plugin(
          jar,
          name,
          List.of(),
          e instanceof IOException
              ? "it is no jar, or is damaged"
              : "it would not load: " + Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private static boolean isOffered(String version) {
    int[] asked = Arrays.stream(version.split("\\.", -1)).mapToInt(Integer::parseInt).toArray();
    int[] offered = Arrays.stream(API.split("\\.", -1)).mapToInt(Integer::parseInt).toArray();
    return asked[0] == offered[0] && asked[1] <= offered[1];
  }

  public boolean isLoaded() {
    return fault.isEmpty();
  }

  /** What to tell the user of a failure that came out of a plug-in's code, if it did. */
  public static Optional<String> blame(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .filter(frame -> String.valueOf(frame.getClassLoaderName()).startsWith(LOADER))
        .findFirst()
        .map(
            frame ->
                "the "
                    + frame.getClassLoaderName()
                    + " failed at "
                    + frame.getFileName()
                    + ":"
                    + frame.getLineNumber()
                    + ": "
                    + failure);
  }
}
