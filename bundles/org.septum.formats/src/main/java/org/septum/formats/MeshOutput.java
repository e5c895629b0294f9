package org.septum.formats;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import org.septum.formats.deck.MeshFormat;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.spi.Registry;

/** A file for a mesh, with its format. */
public final class MeshOutput {
  final Path file;
  final MeshFormat format;

  private MeshOutput(Path file, MeshFormat format) {
    this.file = file;
    this.format = format;
  }

  /** In the format of the file's extension. */
  public static MeshOutput of(Path file) {
    return of(file, Registry.extension(file));
  }

  /** In the format that an extension stands for; {@code msh2} is Gmsh 2.2. */
  public static MeshOutput of(Path file, String extension) {
    MeshFormat format = MeshFormat.all().get(extension);
    if (format == null) {
      throw new ModelException(
          Place.of(file, 0),
          "cannot write a mesh as this kind of file; the known extensions are ."
              + String.join(", .", MeshFormat.all().keySet()));
    }
    return new MeshOutput(file, format);
  }

  /** The extensions that stand for a format. */
  public static Set<String> extensions() {
    return Collections.unmodifiableSet(MeshFormat.all().keySet());
  }

  /** Refuses a model that the format cannot describe, such as a solid without a material. */
  public void check(Assembly assembly) {
    format.check(assembly);
  }
}
