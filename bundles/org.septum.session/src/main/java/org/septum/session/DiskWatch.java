package org.septum.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Notices when files change, by their sizes and times. Polling works on network folders too. */
public final class DiskWatch {
  private final Map<Path, List<Long>> stamps = new HashMap<>();

  private static List<Long> stamp(Path file) {
    return List.of(file.toFile().length(), file.toFile().lastModified());
  }

  /** Takes note of those files that it does not know yet. */
  public void add(List<Path> files) {
    files.forEach(file -> stamps.computeIfAbsent(file, DiskWatch::stamp));
  }

  /** Those of some files that have changed since they were last given. */
  public Set<Path> changed(List<Path> files) {
    add(files);
    stamps.keySet().retainAll(new HashSet<>(files));
    return files.stream()
        .filter(file -> !stamp(file).equals(stamps.put(file, stamp(file))))
        .collect(Collectors.toSet());
  }
}
