package org.septum.workbench.desk;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.septum.formats.BuiltInFormats;
import org.septum.formats.Inputs;
import org.septum.geology.GeologyExtension;
import org.septum.gmsh.GmshExtension;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.spi.BuiltInShapes;
import org.septum.model.spi.Plugin;
import org.septum.model.spi.Registry;
import org.septum.session.Document;
import org.septum.session.Jobs;
import org.septum.session.Session;
import org.septum.session.Settings;
import org.septum.session.Signal;
import org.septum.session.Stage;
import org.septum.session.text.ModelText;

/** The session, the selection, the camera and the window's own services. */
public final class Desk {
  public final Session session;
  public final Document document;
  public final Stage stage;
  public final Viewpoint viewpoint;
  public final Settings settings;
  public final Display display;

  /** Runs work on the display thread, unless the window has gone. */
  public final Executor displayThread;

  /** There is a new message for the status line. */
  public final Signal said = new Signal();

  /** The theme has changed between light and dark. */
  public final Signal themed = new Signal();

  /** What has been typed into a field must go into the text now. */
  public final Signal committing = new Signal();

  /** The model file's page is to show {@link #wantedLine}. */
  public final Signal lineWanted = new Signal();

  /** Loaded apart from OSGi, as on the command line. */
  public final List<Plugin> plugins = Plugin.installed(Desk.class.getClassLoader());

  private final MApplication application;
  private String message = "";
  private int wantedLine;

  public Desk(MApplication application, Display display) {
    this.application = application;
    this.display = display;
    displayThread =
        task -> {
          if (!display.isDisposed()) {
            display.asyncExec(task);
          }
        };
    settings = Settings.ofUser();
    session =
        new Session(
            new Inputs(
                new Registry(
                        List.of(
                            new BuiltInShapes(),
                            new BuiltInFormats(),
                            new GeologyExtension(),
                            new GmshExtension()))
                    .with(plugins),
                Map.of()),
            displayThread);
    document = session.document;
    stage = new Stage(session);
    viewpoint = new Viewpoint(session, stage, displayThread);
    document.changed.listen(() -> say(""));
  }

  public MWindow window() {
    return application.getChildren().get(0);
  }

  public Shell shell() {
    return (Shell) window().getWidget();
  }

  /** Calls a listener now, and at each of some signals for as long as a widget lasts. */
  public static void follow(Widget widget, Runnable listener, Signal... signals) {
    for (Signal signal : signals) {
      Runnable stop =
          signal.listen(
              () -> {
                if (!widget.isDisposed()) {
                  listener.run();
                }
              });
      widget.addListener(SWT.Dispose, event -> stop.run());
    }
    listener.run();
  }

  public void say(String text) {
    message = text;
    said.fire();
  }

  public String message() {
    return message;
  }

  /** Something that the user asked for, and that may be refused. */
  public interface Attempt {
    void run() throws IOException;
  }

  /** Whether it worked. If not, the user has been told why. */
  public boolean attempt(Attempt attempt) {
    try {
      attempt.run();
      return true;
    } catch (IOException | ModelException | InvalidPathException e) {
      complain(
          e instanceof InvalidPathException
              ? new ModelException(String.valueOf(e.getMessage()))
              : e);
      return false;
    }
  }

  public void complain(Throwable failure) {
    if (failure instanceof CancellationException) {
      say("Cancelled");
    } else {
      String reason = Jobs.explain(failure);
      ask(
          MessageDialog.ERROR,
          reason.substring(0, 1).toUpperCase(Locale.ROOT) + reason.substring(1),
          "OK");
    }
  }

  /** The index of the answer that was chosen, or -1 for none. */
  public int ask(int kind, String question, String... answers) {
    return new MessageDialog(shell(), "Septum", null, literal(question), kind, 0, answers).open();
  }

  /** Users' text for a label or a menu, where an ampersand would mark a shortcut. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  public boolean edit(String description, UnaryOperator<ModelText> change) {
    return attempt(() -> session.edit(description, change));
  }

  /** Brings a part of the window to the front, by the last word of its id. */
  public void show(String part) {
    window()
        .getContext()
        .get(EPartService.class)
        .showPart("org.septum." + part, EPartService.PartState.VISIBLE);
    window()
        .getContext()
        .get(EPartService.class)
        .bringToTop(window().getContext().get(EPartService.class).findPart("org.septum." + part));
  }

  public void showLine(int line) {
    show("text");
    wantedLine = line;
    lineWanted.fire();
  }

  public int wantedLine() {
    return wantedLine;
  }

  public boolean isDark() {
    return stage.look().isDark();
  }

  /** A colour for text that matters less. */
  public static Color muted() {
    return Icons.colour(0x858D98);
  }
}
