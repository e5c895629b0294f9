package org.septum.session;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps a copy of unsaved work, one file for each running window, for the next start after a crash.
 */
public final class Autosave {
  /** Work that a window left behind. */
  public record Rescue(Path copy, Path location, boolean hasFile, String text) {}

  private final Path folder;
  private final Path own;
  private String written = "";

  public Autosave(Settings settings) {
    folder = settings.folder().resolve("unsaved");
    own = folder.resolve(identity(ProcessHandle.current()) + ".properties");
  }

  /** A process's number alone may have been given to another since. */
  private static String identity(ProcessHandle process) {
    return process.pid()
        + "-"
        + process.info().startInstant().map(start -> start.getEpochSecond() / 2).orElse(0L);
  }

  /** Brings the copy up to date: writes it while there is unsaved work, and else deletes it. */
  public void update(Document document) throws IOException {
    String text = document.isDirty() ? document.text().toString() : "";
    if (text.isEmpty() && !written.isEmpty()) {
      discard();
    } else if (!text.equals(written)) {
      Properties copy = new Properties();
      copy.putAll(
          Map.of(
              "location",
              document.location().toString(),
              "hasFile",
              String.valueOf(document.file().isPresent()),
              "text",
              text));
      Settings.store(copy, own);
      written = text;
    }
  }

  public void discard() throws IOException {
    Files.deleteIfExists(own);
    written = "";
  }

  /** The newest copy whose window is no longer running. */
  public Optional<Rescue> orphan() {
    Set<String> running =
        ProcessHandle.allProcesses()
            .map(process -> identity(process) + ".properties")
            .collect(Collectors.toSet());
    File[] copies =
        folder
            .toFile()
            .listFiles((parent, name) -> name.endsWith(".properties") && !running.contains(name));
    return Stream.ofNullable(copies)
        .flatMap(Arrays::stream)
        .sorted(Comparator.comparingLong(File::lastModified).reversed())
        .flatMap(file -> read(file.toPath()).stream())
        .findFirst();
  }

  private static Optional<Rescue> read(Path file) {
    Properties copy = new Properties();
    return Settings.load(file, copy) && copy.containsKey("text") && copy.containsKey("location")
        ? Optional.of(
            new Rescue(
                file,
                Path.of(copy.getProperty("location")),
                Boolean.parseBoolean(copy.getProperty("hasFile")),
                copy.getProperty("text")))
        : Optional.empty();
  }
}
