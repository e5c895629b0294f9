package org.septum.workbench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.septum.model.spi.Workspace;
import org.septum.session.Document;
import org.septum.workbench.actions.Actions;
import org.septum.workbench.actions.FileActions;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.SharedWorkspace;

/** Sets the window up before it is shown, and sees it out. */
public final class LifeCycle {
  private @Nullable IEclipseContext context;
  private @Nullable Desk desk;
  private @Nullable Actions actions;
  private @Nullable Safekeeping safekeeping;

  @ProcessAdditions
  void prepare(
      MApplication application,
      EModelService models,
      IEclipseContext applicationContext,
      IEventBroker events) {
    context = applicationContext;
    Desk made = new Desk(application, Display.getCurrent());
    desk = made;
    actions = new Actions(made, () -> setTheme(!made.isDark()), () -> made.shell().close());
    safekeeping = new Safekeeping(made);
    context.set(Desk.class, made);
    context.set(Actions.class, actions);
    context.set(Workspace.class, new SharedWorkspace(made));
    setTheme(made.settings.get("theme", "light").equals("dark"));
    Rectangle screen = made.display.getPrimaryMonitor().getClientArea();
    made.window().setWidth(Math.min(screen.width, size(made.settings.get("width", ""), 1440)));
    made.window().setHeight(Math.min(screen.height, size(made.settings.get("height", ""), 900)));
    new Contributions(application, models, made).add(actions);
    Runnable refresh =
        () -> events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
    List.of(made.document.changed, made.session.changed, made.stage.selected)
        .forEach(signal -> signal.listen(refresh));
    events.subscribe(
        UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
        event -> made.display.asyncExec(() -> start(made)));
  }

  private static int size(String stored, int otherwise) {
    return stored.matches("[1-9]\\d{2,4}") ? Integer.parseInt(stored) : otherwise;
  }

  private void setTheme(boolean dark) {
    String theme = dark ? "org.septum.dark" : "org.septum.light";
    IThemeEngine engine = requireNonNull(context).get(IThemeEngine.class);
    if (engine == null) {
      // The engine comes with the window, and starts with this theme.
      context.set("cssTheme", theme);
    } else {
      engine.setTheme(theme, false);
    }
    requireNonNull(desk).settings.put("theme", dark ? "dark" : "light");
    desk.stage.restyle(look -> look.withDark(dark));
    desk.themed.fire();
  }

  private void start(Desk started) {
    FileActions files = requireNonNull(actions).files;
    Document document = started.document;
    started
        .window()
        .getContext()
        .set(IWindowCloseHandler.class, window -> files.mayDiscard() && end(started));
    Desk.follow(
        started.shell(),
        () ->
            started
                .window()
                .setLabel(
                    (document.isDirty() ? "*" : "")
                        + document.location().getFileName()
                        + " - Septum"),
        document.changed);
    DropTarget target = new DropTarget(started.shell(), DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
    target.addListener(
        DND.Drop,
        event -> {
          if (event.data instanceof String[] names) {
            started.display.asyncExec(
                () -> files.drop(Arrays.stream(names).map(Path::of).toList()));
          }
        });
    List<Path> inputs =
        IntStream.iterate(0, i -> i + 1)
            .mapToObj(i -> System.getProperty("septum.input." + i))
            .takeWhile(Objects::nonNull)
            .map(Path::of)
            .toList();
    if (!inputs.isEmpty()) {
      files.open(inputs);
    }
    started.plugins.stream()
        .filter(plugin -> !plugin.isLoaded())
        .forEach(
            plugin ->
                started.ask(
                    MessageDialog.WARNING,
                    "The plug-in " + plugin.name() + " is skipped: " + plugin.fault() + ".",
                    "OK"));
    requireNonNull(safekeeping).start();
  }

  private boolean end(Desk ending) {
    ending.settings.put("width", String.valueOf(ending.shell().getSize().x));
    ending.settings.put("height", String.valueOf(ending.shell().getSize().y));
    ending.session.close();
    ending.attempt(
        () -> {
          requireNonNull(safekeeping).end();
          ending.settings.save();
        });
    return true;
  }
}
