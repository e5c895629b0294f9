package org.septum.workbench.actions;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.osgi.framework.FrameworkUtil;
import org.septum.formats.Inputs;
import org.septum.mesh.MeshFormat;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.spi.Registry;
import org.septum.session.text.Edits;
import org.septum.view.Cut;
import org.septum.workbench.desk.Desk;

/** Opening, saving, importing and exporting. */
public final class FileActions {
  private static final Map<String, String> TITLES =
      Map.ofEntries(
          Map.entry("inp", "Abaqus and CalculiX"),
          Map.entry("bdf", "Nastran"),
          Map.entry("msh", "Gmsh"),
          Map.entry("msh2", "Gmsh 2.2"),
          Map.entry("vtu", "VTK"),
          Map.entry("mesh", "Medit"),
          Map.entry("exo", "Exodus II"),
          Map.entry("poly", "TetGen"),
          Map.entry("septum", "Saved complex"),
          Map.entry("json", "Report"),
          Map.entry("csv", "Contacts"),
          Map.entry("yaml", "Model"),
          Map.entry("svg", "Section at the cut"));

  public final Action create = Action.of("&New", "new", "M1+N", () -> open(List.of()));
  public final Action open =
      Action.of(
          "&Open…",
          "open",
          "M1+O",
          () ->
              Optional.of(choose("Open")).filter(files -> !files.isEmpty()).ifPresent(this::open));
  public final Action save = Action.of("&Save", "save", "M1+S", () -> save(false));
  public final Action saveAs = Action.of("Save &As…", "", "M1+M2+S", () -> save(true));
  public final Action imports =
      Action.of("&Import…", "import", "M1+I", () -> add(choose("Import")));
  public final Action exportMesh =
      Action.of("Export &Mesh…", "export", "M1+E", this::exportMesh).when(this::hasParts);
  public final Action export =
      Action.of("Export &Geometry or Report…", "", "M1+M2+E", this::export).when(this::hasParts);
  public final Action screenshot =
      Action.of("Save &Picture…", "camera", "M1+P", this::screenshot).when(this::hasParts);

  private final Desk desk;

  public FileActions(Desk desk) {
    this.desk = desk;
  }

  private boolean hasParts() {
    return !desk.session.partNames().isEmpty();
  }

  public List<Action> recent() {
    return desk.settings.recent().stream()
        .map(
            file ->
                Action.of(
                    Desk.literal(file.getFileName() + "  (" + file.getParent() + ")"),
                    "",
                    "",
                    () -> open(List.of(file))))
        .toList();
  }

  public List<Action> examples() {
    return Collections.list(
            FrameworkUtil.getBundle(FileActions.class).findEntries("examples", "*.yaml", false))
        .stream()
        .map(
            url -> {
              String name = Inputs.stem(Path.of(url.getPath()));
              return Action.of(
                  name.substring(0, 1).toUpperCase(Locale.ROOT)
                      + name.substring(1).replace('-', ' '),
                  "",
                  "",
                  () -> {
                    try (InputStream in = url.openStream()) {
                      if (mayDiscard()) {
                        desk.document.openCopy(
                            name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
                      }
                    }
                  });
            })
        .sorted(Comparator.comparing(Action::label))
        .toList();
  }

  /** Asks about unsaved work, and says whether it is all right to go on. */
  public boolean mayDiscard() {
    desk.committing.fire();
    int answer =
        !desk.document.isDirty()
            ? 1
            : desk.ask(
                MessageDialog.QUESTION,
                "Save the changes to " + desk.document.location().getFileName() + "?",
                "&Save",
                "&Don't Save",
                "Cancel");
    return answer == 1 || (answer == 0 && save(false));
  }

  public void open(List<Path> files) {
    if (mayDiscard() && desk.attempt(() -> desk.document.open(files))) {
      // The end of the build refreshes the menu.
      desk.document.file().ifPresent(desk.settings::addRecent);
    }
  }

  /** A model that is dropped is opened, and anything else is imported. */
  public void drop(List<Path> files) {
    if (files.size() == 1 && Set.of("yaml", "yml").contains(Registry.extension(files.get(0)))) {
      open(files);
    } else {
      add(files);
    }
  }

  private void add(List<Path> files) {
    desk.edit("import", text -> Edits.imported(text, files, desk.document.folder()));
  }

  private boolean save(boolean elsewhere) {
    Optional<Path> file =
        desk.document.file().filter(kept -> !elsewhere).or(() -> target("Save", List.of("yaml")));
    if (file.isEmpty()) {
      return false;
    }
    if (file.equals(desk.document.file())
        && Files.exists(file.get())
        && desk.document.foreignText().isPresent()
        && desk.ask(
                MessageDialog.WARNING,
                "Another program has changed "
                    + file.get().getFileName()
                    + ". Write over its changes?",
                "&Write Over",
                "Cancel")
            != 0) {
      return false;
    }
    boolean saved = desk.attempt(() -> desk.document.save(file.get()));
    if (saved) {
      desk.document.file().ifPresent(desk.settings::addRecent);
      desk.session.changed.fire();
      desk.say("Saved " + file.get());
    }
    return saved;
  }

  private FileDialog dialog(String title, int style) {
    FileDialog dialog = new FileDialog(desk.shell(), style);
    dialog.setText(title);
    dialog.setFilterPath(desk.document.folder().toString());
    return dialog;
  }

  private List<Path> choose(String title) {
    FileDialog dialog = dialog(title, SWT.OPEN | SWT.MULTI);
    dialog.setFilterNames("Models and geometry", "All files");
    dialog.setFilterExtensions(
        Stream.concat(
                Stream.of("yaml", "yml"),
                desk.session.inputs.registry().readers().keySet().stream())
            .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
            .collect(Collectors.joining(";")),
        "*");
    return dialog.open() == null
        ? List.of()
        : Arrays.stream(dialog.getFileNames())
            .map(Path.of(dialog.getFilterPath())::resolve)
            .toList();
  }

  /**
   * Asks for a file to write. A name without one of the extensions gets that of the chosen kind.
   */
  private Optional<Path> target(String title, List<String> extensions) {
    return target(title, extensions, TITLES);
  }

  Optional<Path> target(String title, List<String> extensions, Map<String, String> titles) {
    FileDialog dialog = dialog(title, SWT.SAVE);
    dialog.setFilterNames(
        extensions.stream()
            .map(
                each ->
                    titles.getOrDefault(each, each.toUpperCase(Locale.ROOT)) + " (." + each + ")")
            .toArray(String[]::new));
    dialog.setFilterExtensions(extensions.stream().map(each -> "*." + each).toArray(String[]::new));
    dialog.setFileName(Inputs.stem(desk.document.location()));
    return dialog
        .openDialog()
        .map(
            name ->
                extensions.contains(Registry.extension(Path.of(name)))
                    ? Path.of(name)
                    : Path.of(name + "." + extensions.get(Math.max(0, dialog.getFilterIndex()))))
        .filter(
            file ->
                !Files.exists(file)
                    || desk.ask(
                            MessageDialog.QUESTION, "Replace " + file + "?", "&Replace", "Cancel")
                        == 0);
  }

  private void exportMesh() {
    target(
            "Export Mesh",
            Stream.concat(
                    Stream.of("inp"),
                    desk.session.inputs.registry().services(MeshFormat.class).keySet().stream())
                .distinct()
                .toList())
        .ifPresent(
            file ->
                desk.session.exports.mesh(file, warnings -> wrote(file, warnings), desk::complain));
  }

  private void export() {
    Cut cut = desk.stage.look().cut();
    List<String> extensions =
        Stream.of(
                Stream.of("septum"),
                desk.session.inputs.registry().outputFormats().keySet().stream(),
                Stream.of("json"),
                Stream.of("svg").filter(svg -> cut != null))
            .flatMap(some -> some)
            .distinct()
            .toList();
    target("Export", extensions)
        .ifPresent(
            file ->
                desk.session.exports.complex(
                    file, cut, warnings -> wrote(file, warnings), desk::complain));
  }

  private void screenshot() {
    target("Save Picture", List.of("png"))
        .ifPresent(
            file ->
                desk.session.exports.picture(
                    file,
                    desk.viewpoint.shot(),
                    warnings -> wrote(file, warnings),
                    desk::complain));
  }

  void wrote(Path file, List<Diagnostic> warnings) {
    desk.say("Wrote " + file);
    if (!warnings.isEmpty()) {
      desk.ask(
          MessageDialog.WARNING,
          "Wrote "
              + file.getFileName()
              + ", with warnings:\n"
              + warnings.stream()
                  .limit(10)
                  .map(warning -> "\n• " + warning.message())
                  .collect(Collectors.joining()),
          "OK");
    }
  }
}
