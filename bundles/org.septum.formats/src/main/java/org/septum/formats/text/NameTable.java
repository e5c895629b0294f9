package org.septum.formats.text;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.septum.complex.Cell;
import org.septum.geometry.Internal;
import org.septum.model.Assembly;
import org.septum.model.Part;
import org.septum.model.diagnostic.Diagnostic;

/** Gives each name one that a format can hold and that no other has, and reports each change. */
@Internal
public final class NameTable {
  private final UnaryOperator<String> safe;
  private final int longestBytes;
  private final boolean ignoresCase;
  private final Set<String> wanted = new HashSet<>();
  private final Set<String> taken = new HashSet<>();

  /**
   * A table.
   *
   * @param names all that will be asked for; one that the format can hold is never given to another
   * @param safe replaces what the format cannot hold
   */
  public NameTable(
      Collection<String> names, UnaryOperator<String> safe, int longestBytes, boolean ignoresCase) {
    this.safe = safe;
    this.longestBytes = longestBytes;
    this.ignoresCase = ignoresCase;
    names.forEach(name -> wanted.add(key(name)));
  }

  /** For the names of a Gmsh file, which stand in quotes. */
  public static NameTable forGmsh(Collection<String> names) {
    return new NameTable(names, name -> name.replaceAll("[\"\\\\]", "_"), 127, false);
  }

  /** Makes a warning, at a cell that has the name, of the message that it was changed. */
  public static Consumer<String> warning(
      Assembly assembly, Cell example, Consumer<Diagnostic> warnings) {
    return message ->
        warnings.accept(
            Diagnostic.warning(
                "renamed",
                message,
                assembly.parts(example).stream().map(Part::name).toList(),
                assembly.pointIn(example)));
  }

  private String key(String name) {
    return ignoresCase ? name.toUpperCase(Locale.ROOT) : name;
  }

  /** Keeps a word from ever being given. */
  public NameTable reserve(String word) {
    taken.add(key(word));
    return this;
  }

  /**
   * The name for the next thing.
   *
   * @param changed is told the message if that is not its own
   */
  public String give(String own, String extension, Consumer<String> changed) {
    String name = fitted(own, "");
    for (int suffix = 2;
        taken.contains(key(name)) || (!name.equals(own) && wanted.contains(key(name)));
        suffix++) {
      name = fitted(own, "_" + suffix);
    }
    taken.add(key(name));
    if (!name.equals(own)) {
      changed.accept("'" + own + "' is named '" + name + "' in the ." + extension + " file");
    }
    return name;
  }

  private String fitted(String own, String suffix) {
    String stem = safe.apply(own);
    while (stem.getBytes(StandardCharsets.UTF_8).length + suffix.length() > longestBytes) {
      stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1));
    }
    return stem + suffix;
  }
}
