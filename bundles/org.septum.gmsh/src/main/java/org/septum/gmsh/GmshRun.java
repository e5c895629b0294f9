package org.septum.gmsh;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.formats.msh.MshFile;
import org.septum.formats.text.TextFile;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;

/**
 * One run of Gmsh in a folder of its own. Files there have fixed names, so no user's text reaches a
 * script or a command.
 */
final class GmshRun implements AutoCloseable {
  private static final long POLL_MILLIS = 50;

  final Path folder;
  private final Thread cleanUp = new Thread(this::discard);
  private volatile @Nullable Process process;

  GmshRun() throws IOException {
    folder = Files.createTempDirectory("septum-gmsh");
    Runtime.getRuntime().addShutdownHook(cleanUp);
  }

  /** Runs a script, meshes up to a dimension, and reads the mesh. */
  MshFile mesh(String script, int dimension, Workers workers) throws IOException {
    Files.writeString(folder.resolve("job.geo"), script + "\nMesh.SaveAll = 1;\n");
    String program = System.getProperty("septum.gmsh", "gmsh");
    ProcessBuilder builder =
        new ProcessBuilder(
                program,
                "job.geo",
                "-" + dimension,
                "-format",
                "msh41",
                "-bin",
                "-o",
                "job.msh",
                "-v",
                "2")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    // It would else take the user's own options from their home folder.
    builder.environment().put("GMSH_HOME", folder.toString());
    Process started;
    try {
      started = builder.start();
    } catch (IOException e) {
      throw new ModelException(
          Place.NOWHERE,
          "this needs Gmsh, and '"
              + program
              + "' would not start; on Debian or Ubuntu, run 'sudo apt-get install gmsh'",
          e);
    }
    process = started;
    started.getOutputStream().close();
    await(started, workers);
    List<String> errors =
        TextFile.text(folder.resolve("log"))
            .lines()
            .filter(line -> line.startsWith("Error"))
            .map(line -> line.replaceFirst("Error\\s*:\\s*", "").replaceAll("\\p{Cntrl}", " "))
            .toList();
    if (started.exitValue() != 0 || !errors.isEmpty() || !Files.exists(folder.resolve("job.msh"))) {
      throw new ModelException(
          "Gmsh failed: "
              + (errors.isEmpty() ? "it ended with status " + started.exitValue() : errors.get(0)));
    }
    return new MshFile(folder.resolve("job.msh"));
  }

  private static void await(Process running, Workers workers) {
    long seconds = Long.getLong("septum.gmsh.seconds", 1800);
    try {
      for (long start = System.nanoTime(); !running.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS); ) {
        workers.checkCancelled();
        if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(seconds)) {
          throw new ModelException(
              "Gmsh had not finished after "
                  + seconds
                  + " s; allow more with SEPTUM_JAVA_OPTS=-Dseptum.gmsh.seconds=N");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private void discard() {
    Optional.ofNullable(process).ifPresent(running -> running.destroyForcibly().onExit().join());
    Stream.ofNullable(folder.toFile().listFiles()).flatMap(Arrays::stream).forEach(File::delete);
    folder.toFile().delete();
  }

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
