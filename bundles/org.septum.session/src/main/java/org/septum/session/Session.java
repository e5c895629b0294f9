package org.septum.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.formats.Inputs;
import org.septum.geometry.Box;
import org.septum.geometry.Point;
import org.septum.geometry.Progress;
import org.septum.geometry.Workers;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.Model;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.spi.Analysis;
import org.septum.model.spi.Registry;
import org.septum.session.text.Edits;
import org.septum.session.text.ModelText;
import org.septum.view.MeshScene;

/**
 * One window's model: keeps the assembly in step with the document. Use it on the display thread.
 */
public final class Session implements AutoCloseable {
  private static final long TYPING_DELAY_MILLIS = 400;

  /** A mesh of the current assembly, and what there is to draw of it. */
  public record Meshed(TetMesh mesh, MeshScene scene) {}

  /** The overview, the mesh or the problems have changed. */
  public final Signal changed = new Signal();

  public final Inputs inputs;
  public final Edits edits;
  public final Document document;
  public final Jobs jobs;
  public final Exports exports;

  private final Executor display;
  private final Engine engine;
  private final ExecutorService reader = Jobs.thread("septum-reader");
  private final ExecutorService previewer = Jobs.thread("septum-preview");
  private final AtomicInteger previews = new AtomicInteger();
  private final Overview nothing = new Overview(Assembly.of(Model.EMPTY), new Registry(List.of()));
  private Overview overview = nothing;
  private List<String> partNames = List.of();
  private List<Diagnostic> meshWarnings = List.of();
  private @Nullable Meshed meshed;
  private @Nullable Problem failure;
  private Jobs.@Nullable Job update;
  private Jobs.@Nullable Job meshing;
  private int requests;
  private int answered;
  private int partCount = -1;
  private boolean afresh;

  /** Makes an empty model. Results come back through the executor, which is the display thread. */
  public Session(Inputs inputs, Executor display) {
    this.inputs = inputs;
    this.display = display;
    edits = new Edits(inputs.registry());
    document = new Document(edits);
    jobs = new Jobs(display);
    engine = new Engine(inputs);
    exports = new Exports(this, engine);
    document.replaced.listen(this::forget);
    document.changed.listen(this::textChanged);
  }

  private void forget() {
    overview = nothing;
    partNames = List.of();
    meshed = null;
    meshWarnings = List.of();
    failure = null;
    afresh = true;
    // The new text is not built yet, and listeners must not take it for a finished empty model.
    requests++;
    changed.fire();
  }

  private void textChanged() {
    partCount = -1;
    if (document.isTyping()) {
      int request = ++requests;
      CompletableFuture.delayedExecutor(TYPING_DELAY_MILLIS, TimeUnit.MILLISECONDS, display)
          .execute(
              () -> {
                if (request == requests) {
                  rebuild();
                }
              });
    } else {
      rebuild();
    }
  }

  /** Reads the text and its files again. Only parts that differ are inserted. */
  public void rebuild() {
    Stream.of(update, meshing).filter(Objects::nonNull).forEach(Jobs.Job::cancel);
    int request = ++requests;
    Path location = document.location();
    ModelText text = document.text();
    int count = partCount;
    boolean clearing = afresh;
    update =
        jobs.start(
            "Updating",
            workers -> {
              if (clearing) {
                engine.clear();
              }
              return engine.follow(location, text, count, workers);
            },
            built -> finish(request, built, null),
            thrown -> finish(request, null, Problem.of(thrown, location)));
  }

  private void finish(int request, Engine.@Nullable Built built, @Nullable Problem problem) {
    if (request != requests) {
      return;
    }
    answered = request;
    failure = problem;
    if (built != null) {
      afresh = false;
      meshed = built.overview() == overview ? meshed : null;
      meshWarnings = built.overview() == overview ? meshWarnings : List.of();
      overview = built.overview();
      partNames = built.partNames();
    }
    changed.fire();
  }

  /** The last state that could be built, which is older than the text while that has an error. */
  public Overview overview() {
    return overview;
  }

  /** Whether the newest text has been built, or has failed. */
  public boolean isSettled() {
    return answered == requests;
  }

  public Optional<Problem> failure() {
    return Optional.ofNullable(failure);
  }

  public Optional<Meshed> meshed() {
    return Optional.ofNullable(meshed);
  }

  public List<Problem> problems() {
    Map<String, Integer> lines = new HashMap<>();
    overview.model().parts().stream()
        .filter(
            part -> failure == null && part.place().file().equals(document.location().toString()))
        .forEach(part -> lines.put(part.name(), part.place().line()));
    return Stream.concat(
            Stream.ofNullable(failure),
            Stream.concat(overview.diagnostics().stream(), meshWarnings.stream())
                .map(each -> Problem.of(each, lines)))
        .toList();
  }

  /** The parts in their order of insertion, however many are shown. */
  public List<String> partNames() {
    return partNames;
  }

  /**
   * Shows the model as it is after so many parts, without its sets. Any edit shows it whole again.
   */
  public void stepTo(int count) {
    partCount = count;
    rebuild();
  }

  /** Makes one undoable change of the text. */
  public void edit(String description, UnaryOperator<ModelText> change) {
    document.change(description, change.apply(document.text()));
  }

  /**
   * Asks the assembly something off the display thread. There is no answer if it has changed
   * meanwhile.
   */
  public <T> void ask(Function<Assembly, T> question, Consumer<T> answer) {
    Overview seen = overview;
    reader.execute(
        () ->
            engine
                .read(seen, question)
                .ifPresent(
                    result ->
                        display.execute(
                            () -> {
                              if (seen == overview) {
                                answer.accept(result);
                              }
                            })));
  }

  /**
   * Reads a text off the display thread. The answer is why it is no model, unless the document has
   * that fault already.
   */
  public void examine(ModelText text, Consumer<Optional<String>> answer) {
    Path location = document.location();
    Optional<String> known = failure().map(Problem::message);
    reader.execute(
        () -> {
          Optional<String> reason = Optional.empty();
          try {
            inputs.model(location, text.toString());
          } catch (ModelException e) {
            reason = Optional.of(e.reason()).filter(found -> !known.equals(Optional.of(found)));
          }
          Optional<String> result = reason;
          display.execute(() -> answer.accept(result));
        });
  }

  /** The files that the text reads. */
  public List<Path> sources() {
    return edits.files(document.text()).stream()
        .filter(path -> !path.contains("\0"))
        .map(path -> document.folder().resolve(path).normalize())
        .toList();
  }

  /** Queues a build of the whole newest text, if it is not the one that was built. */
  void catchUp() {
    if (partCount >= 0 || !isSettled()) {
      stepTo(-1);
    }
  }

  public void mesh(Runnable onDone, Consumer<Throwable> onFailure) {
    catchUp();
    int request = requests;
    meshing =
        jobs.start(
            "Meshing",
            workers -> {
              TetMesh mesh = engine.mesh(workers);
              return Map.entry(new Meshed(mesh, MeshScene.of(mesh)), mesh.diagnostics());
            },
            result -> {
              if (request == requests) {
                meshed = result.getKey();
                meshWarnings = result.getValue();
                changed.fire();
                onDone.run();
              }
            },
            onFailure);
  }

  /** Runs an analysis with the model's values for it. */
  public void analyse(
      Analysis analysis, Consumer<Analysis.Result> onDone, Consumer<Throwable> onFailure) {
    catchUp();
    jobs.start(
        "Analysing",
        workers -> analysis.run(engine.complete(), Map.of(), inputs.registry()),
        onDone,
        onFailure);
  }

  /**
   * The outlines of the last part of a text, within the model if it has no end; none if it cannot
   * be made. Only the newest request is answered.
   */
  public void preview(ModelText text, Consumer<List<List<Point>>> answer) {
    Path location = document.location();
    Box bounds = overview.scene().bounds();
    int request = previews.incrementAndGet();
    Workers workers =
        Workers.of(
            1,
            new Progress() {
              @Override
              public void report(String stage, double done) {}

              @Override
              public boolean isCancelled() {
                return previews.get() != request;
              }
            });
    previewer.execute(
        () -> {
          List<List<Point>> outlines =
              Preview.outlines(() -> inputs.model(location, text.toString()), bounds, workers);
          display.execute(
              () -> {
                if (previews.get() == request) {
                  answer.accept(outlines);
                }
              });
        });
  }

  /** Checks the complex in its links and its geometry. The answer lists what is wrong. */
  public void validate(Consumer<List<String>> onDone, Consumer<Throwable> onFailure) {
    catchUp();
    jobs.start(
        "Validating",
        workers -> engine.complete().subdivision().validate(workers),
        onDone,
        onFailure);
  }

  @Override
  public void close() {
    jobs.close();
    reader.shutdown();
    previewer.shutdown();
  }
}
