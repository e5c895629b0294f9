package org.septum.mesh;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.spi.Service;

/**
 * Writes a mesh as one kind of file. Its name is the extension, in lower case and without the dot.
 */
public interface MeshFormat extends Service {
  /** Refuses a model that the format cannot describe, before it is meshed. */
  default void check(Assembly assembly) {}

  /**
   * Writes the file. The caller closes the stream.
   *
   * @param warnings takes what the format could not hold
   */
  void write(TetMesh mesh, OutputStream out, Consumer<Diagnostic> warnings) throws IOException;
}
