package org.septum.session;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.septum.formats.MeshOutput;
import org.septum.formats.Outputs;
import org.septum.formats.Report;
import org.septum.formats.SectionDrawing;
import org.septum.geometry.Workers;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.Section;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.spi.Analysis;
import org.septum.model.spi.Registry;
import org.septum.view.Cut;
import org.septum.view.Renderer;
import org.septum.view.Shot;

/** Writes a session's results as jobs. Each answers with what its format could not hold. */
public final class Exports {
  private final Session session;
  private final Engine engine;
  private final Registry registry;

  Exports(Session session, Engine engine) {
    this.session = session;
    this.engine = engine;
    registry = session.inputs.registry();
  }

  /** Writes the mesh, which is made if need be. */
  public void mesh(Path file, Consumer<List<Diagnostic>> onDone, Consumer<Throwable> onFailure) {
    MeshOutput output = MeshOutput.of(file, registry);
    export(
        file,
        (outputs, workers) -> {
          output.check(engine.complete());
          TetMesh mesh = engine.mesh(workers);
          workers.stage("Writing");
          outputs.add(output, mesh);
        },
        warnings -> {
          onDone.accept(warnings);
          if (session.meshed().isEmpty() && session.isSettled()) {
            session.mesh(() -> {}, thrown -> {});
          }
        },
        onFailure);
  }

  /** Writes the complex, the report as {@code .json}, or a cut as {@code .svg}. */
  public void complex(
      Path file,
      @Nullable Cut cut,
      Consumer<List<Diagnostic>> onDone,
      Consumer<Throwable> onFailure) {
    export(
        file,
        (outputs, workers) -> {
          Assembly assembly = engine.complete();
          if (Registry.extension(file).equals("json")) {
            outputs.add(file, out -> Report.write(assembly, assembly.diagnostics(), Map.of(), out));
          } else if (Registry.extension(file).equals("svg") && cut != null) {
            outputs.add(
                file,
                out -> SectionDrawing.write(assembly, Section.of(assembly, cut.plane()), out));
          } else {
            outputs.add(file, assembly);
          }
        },
        onDone,
        onFailure);
  }

  /** Writes one of an analysis's files. */
  public void analysis(
      Path file,
      Analysis analysis,
      Consumer<List<Diagnostic>> onDone,
      Consumer<Throwable> onFailure) {
    export(
        file,
        (outputs, workers) ->
            outputs.add(
                file,
                requireNonNull(
                        analysis
                            .run(engine.complete(), Map.of(), registry)
                            .files()
                            .get(Registry.extension(file)))
                    ::write),
        onDone,
        onFailure);
  }

  /** Writes a picture as PNG. */
  public void picture(
      Path file, Shot shot, Consumer<List<Diagnostic>> onDone, Consumer<Throwable> onFailure) {
    export(
        file,
        (outputs, workers) -> {
          try (Renderer renderer = Renderer.open()) {
            outputs.add(file, out -> Renderer.writePng(renderer.draw(shot), out));
          }
        },
        onDone,
        onFailure);
  }

  private interface Writing {
    void prepare(Outputs outputs, Workers workers) throws IOException;
  }

  private void export(
      Path file,
      Writing writing,
      Consumer<List<Diagnostic>> onDone,
      Consumer<Throwable> onFailure) {
    Outputs.checkPlace(file);
    if (session.sources().contains(file.toAbsolutePath().normalize())) {
      throw new ModelException(
          Place.of(file, 0), "the model reads it, and it would be overwritten");
    }
    session.catchUp();
    session.jobs.start(
        "Exporting",
        workers -> {
          try (Outputs outputs = new Outputs(registry)) {
            writing.prepare(outputs, workers);
            workers.checkCancelled();
            outputs.commit();
            return outputs.warnings();
          }
        },
        onDone,
        onFailure);
  }
}
