package org.septum.model.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;

/** Writes an assembly as one kind of file. */
public interface OutputFormat {
  /** In lower case, without the dot. */
  String extension();

  /**
   * Writes the file. The caller closes the stream.
   *
   * @param warnings takes what the format could not hold
   */
  void write(Assembly assembly, OutputStream out, Consumer<Diagnostic> warnings) throws IOException;
}
