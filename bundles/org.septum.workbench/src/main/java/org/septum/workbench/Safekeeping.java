package org.septum.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.septum.model.diagnostic.ModelException;
import org.septum.session.Autosave;
import org.septum.session.DiskWatch;
import org.septum.session.text.ModelText;
import org.septum.workbench.desk.Desk;

/**
 * Every few seconds, keeps a copy of unsaved work and looks for files that other programs changed.
 */
final class Safekeeping {
  private static final int PERIOD_MILLIS = 2000;

  private final Desk desk;
  private final Autosave autosave;
  private final DiskWatch watch = new DiskWatch();
  private List<Path> sources = List.of();

  Safekeeping(Desk desk) {
    this.desk = desk;
    autosave = new Autosave(desk.settings);
    desk.session.changed.listen(
        () -> {
          sources = desk.session.isSettled() ? desk.session.sources() : sources;
          tick(false);
        });
  }

  /** Offers what a crash left behind, and starts watching. */
  void start() {
    autosave
        .orphan()
        .ifPresent(
            rescue ->
                desk.attempt(
                    () -> {
                      int answer =
                          desk.ask(
                              MessageDialog.QUESTION,
                              "Septum ended with unsaved changes to "
                                  + rescue.location().getFileName()
                                  + ".",
                              "&Recover",
                              "&Discard",
                              "&Later");
                      if (answer == 0) {
                        desk.document.recover(rescue);
                        autosave.update(desk.document);
                      }
                      if (answer == 0 || answer == 1) {
                        Files.deleteIfExists(rescue.copy());
                      }
                    }));
    tick(true);
  }

  private void tick(boolean timed) {
    try {
      if (timed) {
        autosave.update(desk.document);
      }
      look(timed);
    } catch (IOException | ModelException e) {
      desk.say("Unsaved work is not being kept safe: " + e.getMessage());
    }
    if (timed && !desk.display.isDisposed()) {
      desk.display.timerExec(PERIOD_MILLIS, () -> tick(true));
    }
  }

  private void look(boolean timed) {
    List<Path> files = Stream.concat(desk.document.file().stream(), sources.stream()).toList();
    if (!timed) {
      watch.add(files);
      return;
    }
    // While a dialog is open, the user is working on the text as it is.
    if (desk.shell() == null
        || Arrays.stream(desk.shell().getShells()).anyMatch(Shell::isVisible)) {
      return;
    }
    Set<Path> changed = watch.changed(files);
    if (sources.stream().anyMatch(changed::contains)) {
      desk.session.rebuild();
      desk.say("A file that the model reads has changed");
    }
    if (desk.document.file().filter(changed::contains).isPresent()) {
      desk.document.foreignText().ifPresent(this::meet);
    }
  }

  private void meet(ModelText foreign) {
    String name = String.valueOf(desk.document.location().getFileName());
    boolean gone = foreign.toString().isEmpty();
    boolean adopt =
        !gone
            && (!desk.document.isDirty()
                || desk.ask(
                        MessageDialog.WARNING,
                        "Another program has changed "
                            + name
                            + ". Reload it? Undo would bring your changes back.",
                        "&Reload",
                        "&Keep Mine")
                    == 0);
    desk.document.acknowledge(foreign, adopt);
    desk.say(
        name
            + (gone
                ? " is gone from the disk; saving writes it again"
                : adopt ? " changed on disk, and was read again" : " differs on disk"));
  }

  /** The user has saved the work or given it up. */
  void end() throws IOException {
    autosave.discard();
  }
}
