package org.septum.model.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.Figure;
import org.septum.model.surface.Reading;

/** Reads one kind of geometry file. */
public interface GeometryReader {
  /** In lower case, without the dot. */
  List<String> extensions();

  /** The file's figures. Bad content is a {@link ModelException} that names the file and line. */
  List<Figure> read(Path file, Reading reading, Workers workers) throws IOException;

  /** Whether a file's content is plainly of this format, whatever its extension. */
  default boolean recognizes(FileHead head) {
    return false;
  }

  /** The unit of length that a file states, if it does. */
  default Optional<String> units(Path file) throws IOException {
    return Optional.empty();
  }
}
