package org.septum.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Point;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;

/**
 * A row of the list of problems.
 *
 * @param line in the model file, from 1, or 0 if it has none
 * @param at its place in space, if it has one
 * @param tolerance one that would close it, or 0
 */
public record Problem(
    boolean error,
    String code,
    String message,
    List<String> parts,
    int line,
    @Nullable Point at,
    double tolerance) {
  static Problem of(Diagnostic diagnostic, Map<String, Integer> partLines) {
    boolean placed = !Set.of("empty-set", "empty-part", "renamed").contains(diagnostic.code());
    return new Problem(
        diagnostic.severity() == Diagnostic.Severity.ERROR,
        diagnostic.code(),
        diagnostic.message(),
        diagnostic.parts(),
        diagnostic.parts().isEmpty()
            ? 0
            : partLines.getOrDefault(diagnostic.parts().get(diagnostic.parts().size() - 1), 0),
        placed ? diagnostic.at() : null,
        diagnostic.measures().getOrDefault("tolerance", 0.0));
  }

  static Problem of(Throwable failure, Path location) {
    if (failure instanceof ModelException bad && bad.place().file().equals(location.toString())) {
      return new Problem(true, "model file", bad.reason(), List.of(), bad.place().line(), null, 0);
    }
    return new Problem(
        true,
        "model",
        failure instanceof CancellationException
            ? "the update was cancelled; Rebuild takes it up again"
            : Jobs.explain(failure),
        List.of(),
        0,
        null,
        0);
  }
}
