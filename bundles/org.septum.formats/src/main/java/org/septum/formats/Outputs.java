package org.septum.formats;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.septum.complex.Region;
import org.septum.formats.text.TextFile;
import org.septum.formats.write.RegionFormat;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.spi.OutputFormat;
import org.septum.model.spi.Registry;

/**
 * Writes files as one step. Each goes to a temporary file beside its place, and only {@link
 * #commit} renames them, so a failed or interrupted run leaves every old file as it was.
 */
public final class Outputs implements AutoCloseable {
  /**
   * In the name of an {@code .stl} or {@code .obj}, it asks for one file for each region, by id.
   */
  public static final String REGION = "{region}";

  /** Writes the content of one file. */
  public interface Content {
    void write(OutputStream out) throws IOException;
  }

  private final Registry registry;
  private final UnaryOperator<Path> naming;
  private final Map<Path, Path> temporaries = new LinkedHashMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Thread cleanUp = new Thread(this::discard);
  private boolean discarded;

  public Outputs(Registry registry) {
    this(registry, file -> file);
  }

  /** With a rule that gives each file its real path. */
  public Outputs(Registry registry, UnaryOperator<Path> naming) {
    this.registry = registry;
    this.naming = naming;
    Runtime.getRuntime().addShutdownHook(cleanUp);
  }

  /**
   * Writes an assembly in the format of each file's extension, and returns what they could not
   * hold.
   */
  public static List<Diagnostic> write(Assembly assembly, Path... files) throws IOException {
    try (Outputs outputs = new Outputs(new Inputs().registry())) {
      for (Path file : files) {
        outputs.add(file, assembly);
      }
      outputs.commit();
      return outputs.warnings();
    }
  }

  /** The same for a mesh. */
  public static List<Diagnostic> write(TetMesh mesh, Path... files) throws IOException {
    try (Outputs outputs = new Outputs(Registry.seenBy(Outputs.class))) {
      for (Path file : files) {
        outputs.add(MeshOutput.of(file, outputs.registry), mesh);
      }
      outputs.commit();
      return outputs.warnings();
    }
  }

  /** Refuses a place that cannot be written, before any work is done for it. */
  public static void checkPlace(Path file) {
    if (Files.isDirectory(file)) {
      throw new ModelException(Place.of(file, 0), "cannot write it, because it is a folder");
    }
    if (!Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
      throw new ModelException(
          Place.of(file, 0), "cannot write it, because its folder does not exist");
    }
  }

  /** Prepares a file in the format of its extension. */
  public void add(Path file, Assembly assembly) throws IOException {
    OutputFormat format = registry.outputFormat(file);
    String name = String.valueOf(file.getFileName());
    if (format instanceof RegionFormat regions && name.contains(REGION)) {
      regions.warn(assembly, this::warn);
      for (Region region : assembly.regions()) {
        add(
            file.resolveSibling(name.replace(REGION, String.valueOf(assembly.id(region)))),
            out -> regions.write(assembly, List.of(region), out));
      }
    } else {
      add(file, out -> format.write(assembly, out, this::warn));
    }
  }

  /** Prepares a file of a mesh. */
  public void add(MeshOutput output, TetMesh mesh) throws IOException {
    output.check(mesh.assembly());
    add(output.file, out -> output.format.write(mesh, out, this::warn));
  }

  public Registry registry() {
    return registry;
  }

  /** Adds to the warnings. */
  public void warn(Diagnostic warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** Prepares any file. A device or a pipe cannot be replaced, and is written at once. */
  public void add(Path pattern, Content content) throws IOException {
    Path file = naming.apply(pattern);
    checkPlace(file);
    try (OutputStream out =
        new BufferedOutputStream(
            Files.exists(file) && !Files.isRegularFile(file)
                ? Files.newOutputStream(file)
                : begin(file),
            1 << 16)) {
      content.write(out);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + TextFile.describe(e), e);
    }
  }

  private synchronized OutputStream begin(Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath().normalize();
    if (discarded || temporaries.containsKey(target)) {
      throw new ModelException(
          Place.of(file, 0),
          discarded ? "the run was interrupted" : "it is named twice as an output");
    }
    Path temporary =
        target.resolveSibling(
            ".septum-"
                + Long.toHexString(new SplittableRandom().nextLong())
                + ProcessHandle.current().pid()
                + ".tmp");
    OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
    temporaries.put(target, temporary);
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
    }
    return out;
  }

  /** What the formats could not hold. */
  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  /** Puts all prepared files in their places. */
  public synchronized void commit() throws IOException {
    for (Map.Entry<Path, Path> entry : temporaries.entrySet()) {
      Files.move(entry.getValue(), entry.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
    temporaries.clear();
  }

  private synchronized void discard() {
    discarded = true;
    temporaries.values().forEach(temporary -> temporary.toFile().delete());
    temporaries.clear();
  }

  /** Deletes whatever was prepared and not committed. */
  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(cleanUp);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
  }
}
