package org.septum.session;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.formats.Outputs;
import org.septum.model.spi.Registry;

/**
 * What the workbench remembers between runs, as a properties file. Keys that it does not know are
 * kept.
 */
public final class Settings {
  private static final int MOST_RECENT = 8;

  private final Path folder;
  private final Properties values = new Properties();

  public Settings(Path folder) {
    this.folder = folder;
    load(file(), values);
  }

  /** In {@code septum} under the user's configuration folder. */
  public static Settings ofUser() {
    String base = System.getenv().getOrDefault("XDG_CONFIG_HOME", "");
    return new Settings(
        (base.isEmpty() ? Path.of(System.getProperty("user.home"), ".config") : Path.of(base))
            .resolve("septum"));
  }

  public Path folder() {
    return folder;
  }

  private Path file() {
    return folder.resolve("workbench.properties");
  }

  /** A file that is missing or damaged gives nothing, and is no reason not to start. */
  static boolean load(Path file, Properties into) {
    try (Reader in = Files.newBufferedReader(file)) {
      into.load(in);
      return true;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  static void store(Properties properties, Path file) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    StringWriter text = new StringWriter();
    properties.store(text, null);
    try (Outputs outputs = new Outputs(new Registry(List.of()))) {
      outputs.add(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
      outputs.commit();
    }
  }

  public String get(String key, String otherwise) {
    return values.getProperty(key, otherwise);
  }

  public void put(String key, String value) {
    values.setProperty(key, value);
  }

  public void save() throws IOException {
    store(values, file());
  }

  /** The newest first. */
  public List<Path> recent() {
    return IntStream.range(0, MOST_RECENT)
        .mapToObj(i -> get("recent." + i, ""))
        .filter(path -> !path.isEmpty())
        .map(Path::of)
        .toList();
  }

  public void addRecent(Path file) {
    List<Path> files =
        Stream.concat(Stream.of(file), recent().stream()).distinct().limit(MOST_RECENT).toList();
    IntStream.range(0, files.size()).forEach(i -> put("recent." + i, files.get(i).toString()));
  }
}
