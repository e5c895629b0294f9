package org.septum.formats.deck;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;

/** Writes a mesh as one kind of file. */
public interface MeshFormat {
  /** The formats by extension. Gmsh's own convention makes {@code .msh2} its format 2.2. */
  static Map<String, MeshFormat> all() {
    return new TreeMap<>(
        Map.of(
            "msh",
            new Gmsh4(),
            "msh2",
            new Gmsh2(),
            "inp",
            new Abaqus(),
            "vtu",
            new VolumeVtu(),
            "mesh",
            new Medit(),
            "bdf",
            new Nastran(),
            "exo",
            new Exodus()));
  }

  /** Refuses a model that the format cannot describe, before it is meshed. */
  default void check(Assembly assembly) {}

  void write(TetMesh mesh, OutputStream out, Consumer<Diagnostic> warnings) throws IOException;
}
