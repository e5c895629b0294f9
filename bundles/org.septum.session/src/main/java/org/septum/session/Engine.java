package org.septum.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.septum.formats.Inputs;
import org.septum.geometry.Workers;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.Editor;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.diagnostic.ModelException;
import org.septum.session.text.ModelText;

/**
 * The assembly that follows the text, and its mesh. Only the jobs' thread changes them. Another may
 * read them through {@link #read}.
 */
final class Engine {
  private final Inputs inputs;
  private Assembly assembly = Assembly.of(Model.EMPTY);
  private @Nullable Overview overview;
  private @Nullable TetMesh mesh;

  /** Whether the assembly is all of the newest text. Nothing is written from one that is not. */
  private boolean current;

  Engine(Inputs inputs) {
    this.inputs = inputs;
  }

  /** The overview of a text's model, of so many of its first parts if that is not negative. */
  record Built(Overview overview, List<String> partNames) {}

  synchronized Built follow(Path location, ModelText text, int partCount, Workers workers) {
    current = false;
    // The forms need the text's nodes, and the display thread should find them ready.
    text.isYaml();
    Model whole = inputs.model(location, text.toString());
    boolean all = partCount < 0 || partCount >= whole.parts().size();
    Model model =
        all
            ? whole
            : new Model(
                    whole.units(),
                    whole.materials(),
                    whole.parts().subList(0, partCount),
                    List.of(),
                    List.of(),
                    false,
                    whole.mesh())
                .withTolerance(whole.tolerance());
    Overview known = overview;
    if (known == null || !model.equals(assembly.model())) {
      overview = null;
      mesh = null;
      update(model, workers);
      workers.stage("Finding contacts");
      known = new Overview(assembly, inputs.registry());
      overview = known;
    }
    current = all;
    return new Built(known, whole.parts().stream().map(Part::name).toList());
  }

  private void update(Model model, Workers workers) {
    Editor editor = new Editor(assembly);
    editor.useWorkers(workers);
    boolean sound = false;
    try {
      editor.apply("follow the text", model);
      sound = true;
    } catch (ModelException | CancellationException refused) {
      sound = true;
      throw refused;
    } finally {
      // Any other failure may have left it half edited.
      assembly = sound ? assembly : Assembly.of(Model.EMPTY);
    }
  }

  /** Starts afresh, which for another model is quicker than taking this one's parts out. */
  synchronized void clear() {
    assembly = Assembly.of(Model.EMPTY);
    overview = null;
    mesh = null;
    current = false;
  }

  /** Asks the assembly something, unless it has moved on from an overview. */
  synchronized <T> Optional<T> read(Overview seen, Function<Assembly, T> question) {
    return seen == overview ? Optional.of(question.apply(assembly)) : Optional.empty();
  }

  /** For the jobs' thread: the assembly, if it is fit to be meshed or written. */
  Assembly complete() {
    if (!current) {
      throw new ModelException("the model has an error, or is shown only in part; see Problems");
    }
    if (assembly.model().parts().isEmpty()) {
      throw new ModelException("the model has no parts");
    }
    assembly.requireComplete();
    return assembly;
  }

  /** For the jobs' thread: its mesh, made if there is none yet. */
  TetMesh mesh(Workers workers) {
    Assembly whole = complete();
    if (mesh == null) {
      mesh = TetMesh.of(whole, whole.model().mesh(), inputs.registry(), workers);
    }
    return mesh;
  }
}
