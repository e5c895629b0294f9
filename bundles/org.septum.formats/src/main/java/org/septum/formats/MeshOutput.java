package org.septum.formats;

import java.nio.file.Path;
import org.septum.mesh.MeshFormat;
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
  public static MeshOutput of(Path file, Registry registry) {
    return of(file, Registry.extension(file), registry);
  }

  /** In the format that an extension stands for; {@code msh2} is Gmsh 2.2. */
  public static MeshOutput of(Path file, String extension, Registry registry) {
    MeshFormat format = registry.services(MeshFormat.class).get(extension);
    if (format == null) {
      throw new ModelException(
          Place.of(file, 0),
          "cannot write a mesh as this kind of file; the known extensions are ."
              + String.join(", .", registry.services(MeshFormat.class).keySet()));
    }
    return new MeshOutput(file, format);
  }

  /** Refuses a model that the format cannot describe, such as a solid without a material. */
  public void check(Assembly assembly) {
    format.check(assembly);
  }
}
