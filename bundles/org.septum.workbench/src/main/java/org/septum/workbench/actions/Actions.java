package org.septum.workbench.actions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.septum.workbench.desk.Desk;

/** Every action, and the menus that they stand in. */
public final class Actions {
  /** A line of a menu: an action, or a submenu whose actions change. */
  public record Entry(Action action, @Nullable Supplier<List<Action>> submenu) {}

  public final FileActions files;
  public final PartActions parts;
  public final CellActions cells;
  public final ViewActions view;

  private final Desk desk;
  private final Action undo;
  private final Action redo;
  private final Action theme;
  private final Action quit;

  public Actions(Desk desk, Runnable switchTheme, Runnable close) {
    this.desk = desk;
    files = new FileActions(desk);
    parts = new PartActions(desk);
    cells = new CellActions(desk);
    view = new ViewActions(desk);
    undo =
        Action.of(
                "&Undo",
                "undo",
                "M1+Z",
                () -> travel("Undid ", desk.document.undoable(), desk.document::undo))
            .when(() -> desk.document.undoable().isPresent());
    redo =
        Action.of(
                "&Redo",
                "redo",
                "M1+Y",
                () -> travel("Redid ", desk.document.redoable(), desk.document::redo))
            .when(() -> desk.document.redoable().isPresent());
    theme = Action.of("&Dark or Light", "theme", "", switchTheme::run);
    quit = Action.of("&Quit", "", "M1+Q", close::run);
  }

  private void travel(String verb, Optional<String> description, Runnable step) {
    step.run();
    description.ifPresent(what -> desk.say(verb + "'" + what + "'"));
  }

  private static Entry submenu(String label, Supplier<List<Action>> actions) {
    return new Entry(Action.of(label, "", "", () -> {}), actions);
  }

  private static List<Entry> entries(Object... lines) {
    return Arrays.stream(lines)
        .map(line -> line instanceof Entry entry ? entry : new Entry((Action) line, null))
        .toList();
  }

  /** By the last word of each menu's id. */
  public Map<String, List<Entry>> menus() {
    Action line = Action.SEPARATOR;
    return Map.of(
        "file",
            entries(
                files.create,
                files.open,
                submenu("Open &Recent", files::recent),
                submenu("&Examples", files::examples),
                line,
                files.save,
                files.saveAs,
                line,
                files.imports,
                files.exportMesh,
                files.export,
                files.screenshot,
                line,
                quit),
        "edit",
            entries(
                undo,
                redo,
                line,
                parts.move,
                parts.duplicate,
                parts.suppress,
                parts.delete,
                submenu("&Assign Material", parts::assignments),
                line,
                cells.splitEdge,
                cells.splitFace,
                cells.deleteFace,
                line,
                parts.reveal),
        "model",
            entries(
                parts.add,
                parts.addMaterial,
                parts.addParameter,
                line,
                cells.makeSet,
                cells.support,
                cells.load,
                line,
                submenu("A&nalyse", new AnalysisActions(desk)::all),
                cells.probe,
                cells.validate,
                Action.of("Re&build", "", "F5", desk.session::rebuild),
                line,
                cells.mesh),
        "view",
            entries(
                Stream.of(
                        Stream.of(view.fit, view.zoom, line),
                        view.sides().stream(),
                        Stream.of(
                            line, view.hide, view.isolate, view.ghost, view.showAll, line, theme))
                    .flatMap(some -> some)
                    .toArray()),
        "help",
            entries(
                Action.of("&Mouse and Keys", "", "F1", this::explain),
                Action.of("&About", "septum", "", this::about)));
  }

  public List<Action> toolBar() {
    Action line = Action.SEPARATOR;
    return List.of(
        files.create,
        files.open,
        files.save,
        line,
        undo,
        redo,
        line,
        files.imports,
        parts.add,
        parts.addMaterial,
        cells.makeSet,
        line,
        view.hide,
        view.isolate,
        view.ghost,
        view.showAll,
        line,
        cells.mesh,
        files.exportMesh,
        files.screenshot,
        line,
        theme);
  }

  /** Gives a control the menu of what can be done with the selection. */
  public Menu contextMenu(Control control) {
    Menu menu = new Menu(control);
    menu.addListener(
        SWT.Show,
        event -> {
          Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
          List<List<Action>> groups =
              List.of(
                  List.of(view.zoom, view.hide, view.isolate, view.ghost, view.showAll),
                  List.of(cells.makeSet, cells.support, cells.load),
                  List.of(cells.splitEdge, cells.splitFace, cells.deleteFace),
                  List.of(parts.move, parts.duplicate, parts.suppress, parts.delete, parts.reveal),
                  desk.stage.selection().isEmpty()
                      ? List.of(files.imports, parts.add, parts.addMaterial)
                      : List.of());
          for (List<Action> group : groups) {
            List<Action> possible =
                group.stream().filter(action -> action.enabled().getAsBoolean()).toList();
            if (!possible.isEmpty() && menu.getItemCount() > 0) {
              Action.SEPARATOR.addTo(menu, desk);
            }
            possible.forEach(action -> action.addTo(menu, desk));
          }
          if (parts.move.enabled().getAsBoolean()) {
            MenuItem assign = new MenuItem(menu, SWT.CASCADE);
            assign.setText("Assign Material");
            assign.setMenu(new Menu(assign));
            parts.assignments().forEach(action -> action.addTo(assign.getMenu(), desk));
          }
        });
    control.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            desk.stage.select(List.of());
          } else if (event.keyCode == SWT.DEL && parts.delete.enabled().getAsBoolean()) {
            parts.delete.run(desk);
          }
        });
    return menu;
  }

  private void explain() {
    desk.ask(
        MessageDialog.INFORMATION,
        """
        Drag to orbit. Drag with Shift, or with the right or middle button, to pan. The wheel zooms at the pointer.

        Click to select, and click again to select what lies behind. With Ctrl, a click adds to the selection. Esc clears it.

        Drag the round handle to move the cut. Drop files on the window to import them.

        From geometry to a solver: import it, give each part a material, pick faces and make supports and loads of them, then export the mesh.\
        """,
        "OK");
  }

  private void about() {
    desk.ask(
        MessageDialog.INFORMATION,
        "Septum "
            + FrameworkUtil.getBundle(Actions.class).getVersion()
            + "\n\n"
            + "Exact subdivision of space for multi-material finite-element models.\n"
            + "Eclipse Public License 2.0",
        "OK");
  }
}
