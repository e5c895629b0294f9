package org.septum.session;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.septum.formats.Inputs;
import org.septum.formats.Outputs;
import org.septum.model.spi.Registry;
import org.septum.session.text.Edits;
import org.septum.session.text.ModelText;

/** The text that is being edited, its history, and the file that it is kept in. */
public final class Document {
  private static final String EMPTY = "septum: 1\n";
  private static final int MOST_STEPS = 1000;
  private static final String TYPING = "typing";
  private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private record Step(String description, ModelText text) {}

  /** The text or the file has changed. */
  public final Signal changed = new Signal();

  /** Another model has taken this one's place; it fires before {@link #changed}. */
  public final Signal replaced = new Signal();

  private final Edits edits;
  private final Deque<Step> past = new ArrayDeque<>();
  private final Deque<Step> future = new ArrayDeque<>();
  private ModelText text = new ModelText(EMPTY);
  private String saved = EMPTY;
  private @Nullable Path file;
  private Path location = untitled("untitled");
  private String lineEnd = "\n";
  private long typedAt;

  Document(Edits edits) {
    this.edits = edits;
  }

  private static Path untitled(String name) {
    return Path.of(name + ".yaml").toAbsolutePath();
  }

  public ModelText text() {
    return text;
  }

  /** The file that it is kept in, if it has one yet. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** That file, or else where it would be. Its paths start from there. */
  public Path location() {
    return location;
  }

  public Path folder() {
    return requireNonNull(location.getParent());
  }

  public boolean isDirty() {
    return !text.toString().equals(saved);
  }

  /** Opens a model file, or makes a new model of any other files, or of none. */
  public void open(List<Path> files) {
    if (files.size() == 1 && Set.of("yaml", "yml").contains(Registry.extension(files.get(0)))) {
      Path whole = files.get(0).toAbsolutePath().normalize();
      start(Inputs.text(whole), whole, whole);
    } else {
      Path place =
          files.isEmpty()
              ? untitled("untitled")
              : files.get(0).toAbsolutePath().normalize().resolveSibling("untitled.yaml");
      start(
          Edits.imported(new ModelText(EMPTY), files, requireNonNull(place.getParent())).toString(),
          null,
          place);
    }
  }

  /** Starts from a copy of a text that has no file, such as an example's. */
  public void openCopy(String name, String content) {
    start(content, null, untitled(name));
  }

  /** Takes up unsaved work. Whatever its file holds now is one step back. */
  public void recover(Autosave.Rescue rescue) {
    boolean kept = rescue.hasFile() && Files.isRegularFile(rescue.location());
    start(
        kept ? Inputs.text(rescue.location()) : EMPTY,
        kept ? rescue.location() : null,
        rescue.location());
    change("recover", new ModelText(rescue.text()));
  }

  private void start(String content, @Nullable Path kept, Path place) {
    text = new ModelText(content);
    saved = text.toString();
    lineEnd = content.contains("\r\n") ? "\r\n" : "\n";
    file = kept;
    location = place;
    past.clear();
    future.clear();
    replaced.fire();
    changed.fire();
  }

  /** Goes over to another text, as one step of the history. */
  public void change(String description, ModelText next) {
    if (!next.toString().equals(text.toString())) {
      boolean goesOn =
          description.equals(TYPING)
              && undoable().filter(TYPING::equals).isPresent()
              && future.isEmpty()
              && isDirty()
              && System.nanoTime() - typedAt < PAUSE_NANOS;
      typedAt = System.nanoTime();
      if (!goesOn) {
        past.push(new Step(description, text));
      }
      if (past.size() > MOST_STEPS) {
        past.removeLast();
      }
      future.clear();
      text = next;
      changed.fire();
    }
  }

  /** The same for keys that were typed. Those without a pause between them are one step. */
  public void type(String content) {
    change(TYPING, new ModelText(content));
  }

  /** Whether the last change was typed, and more may well follow. */
  boolean isTyping() {
    return undoable().filter(TYPING::equals).isPresent()
        && future.isEmpty()
        && System.nanoTime() - typedAt < PAUSE_NANOS;
  }

  public Optional<String> undoable() {
    return Optional.ofNullable(past.peek()).map(Step::description);
  }

  public Optional<String> redoable() {
    return Optional.ofNullable(future.peek()).map(Step::description);
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  private void travel(Deque<Step> from, Deque<Step> to) {
    Step step = from.poll();
    if (step != null) {
      to.push(new Step(step.description, text));
      text = step.text;
      changed.fire();
    }
  }

  /**
   * Writes the text as one step. In another folder, its paths are changed to lead to the same
   * files.
   */
  public void save(Path target) throws IOException {
    Path whole = target.toAbsolutePath().normalize();
    UnaryOperator<ModelText> rebase =
        each -> edits.rebased(each, folder(), requireNonNull(whole.getParent()));
    ModelText next = rebase.apply(text);
    try (Outputs outputs = new Outputs(new Registry(List.of()))) {
      outputs.add(
          whole,
          out ->
              out.write(next.toString().replace("\n", lineEnd).getBytes(StandardCharsets.UTF_8)));
      outputs.commit();
    }
    for (Deque<Step> steps : List.of(past, future)) {
      List<Step> moved =
          steps.stream().map(step -> new Step(step.description, rebase.apply(step.text))).toList();
      steps.clear();
      steps.addAll(moved);
    }
    text = next;
    saved = next.toString();
    file = whole;
    location = whole;
    changed.fire();
  }

  /** What another program has put in the file since it was opened or saved, if it has. */
  public Optional<ModelText> foreignText() {
    return file()
        .map(kept -> new ModelText(Files.isReadable(kept) ? Inputs.text(kept) : ""))
        .filter(found -> !found.toString().equals(saved));
  }

  /**
   * Takes note of what the file now holds and, if wanted, goes over to it as a step that can be
   * undone.
   */
  public void acknowledge(ModelText foreign, boolean adopt) {
    saved = foreign.toString();
    if (adopt) {
      change("reload", foreign);
    }
    changed.fire();
  }
}
