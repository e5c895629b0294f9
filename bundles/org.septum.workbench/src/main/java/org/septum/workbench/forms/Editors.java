package org.septum.workbench.forms;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.septum.session.text.Edits;
import org.septum.session.text.Field;
import org.septum.session.text.Yaml;
import org.septum.workbench.desk.Desk;

/** Makes the widgets for one field. */
final class Editors {
  private static final int COMPACT = 30;

  /** The widgets of a field, as what people type. */
  record Binding(Control control, Supplier<String> value, Consumer<String> show) {}

  private final Composite parent;
  private final Field field;
  private final Supplier<Path> folder;
  private final Runnable commit;

  Editors(Composite parent, Field field, Supplier<Path> folder, Runnable commit) {
    this.parent = parent;
    this.field = field;
    this.folder = folder;
    this.commit = commit;
  }

  Binding make() {
    return switch (field.kind()) {
      case VECTOR -> vector();
      case AXES -> axes();
      case CHOICE -> choice();
      case POINTS, RINGS -> lines();
      case PATH -> withButton("…", "Choose a file", this::browse);
      case COLOUR -> withButton("…", "Choose a colour", this::chooseColour);
      case NAMES -> withButton("+", "Add a name", this::addName);
      default -> {
        Text text = text(parent, field.hint());
        yield new Binding(text, text::getText, text::setText);
      }
    };
  }

  private Text text(Composite in, String hint) {
    Text text = new Text(in, SWT.BORDER);
    text.setMessage(hint);
    return committing(text);
  }

  private <T extends Control> T committing(T control) {
    GridDataFactory.fillDefaults().grab(true, false).hint(COMPACT, SWT.DEFAULT).applyTo(control);
    control.addListener(SWT.FocusOut, event -> commit.run());
    control.addListener(SWT.DefaultSelection, event -> commit.run());
    return control;
  }

  private Composite row(int columns, boolean equal) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(equal)
        .spacing(3, 0)
        .applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  private Binding vector() {
    Composite row = row(3, true);
    List<Text> boxes = Stream.of("x", "y", "z").map(axis -> text(row, axis)).toList();
    return new Binding(
        row,
        () ->
            boxes.stream().allMatch(box -> box.getText().isBlank())
                ? ""
                : boxes.stream()
                    .map(box -> box.getText().isBlank() ? "0" : Yaml.quoted(box.getText().strip()))
                    .collect(Collectors.joining(", ")),
        value -> {
          List<String> numbers = Field.split(value);
          IntStream.range(0, 3)
              .forEach(
                  axis ->
                      Form.update(
                          boxes.get(axis),
                          numbers.size() == 3 ? numbers.get(axis).replace("\"", "") : ""));
        });
  }

  private Binding axes() {
    Composite row = row(3, true);
    List<Button> boxes =
        Stream.of("x", "y", "z")
            .map(
                axis -> {
                  Button box = new Button(row, SWT.CHECK);
                  box.setText(axis);
                  box.addListener(SWT.Selection, event -> commit.run());
                  return box;
                })
            .toList();
    return new Binding(
        row,
        () ->
            boxes.stream()
                .filter(Button::getSelection)
                .map(Button::getText)
                .collect(Collectors.joining(", ")),
        value ->
            boxes.forEach(box -> box.setSelection(Field.split(value).contains(box.getText()))));
  }

  private Binding choice() {
    Combo combo = committing(new Combo(parent, SWT.DROP_DOWN));
    combo.setItems(offered().toArray(String[]::new));
    combo.addListener(SWT.Selection, event -> commit.run());
    // Scrolling a form past it must not change the model.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return new Binding(combo, combo::getText, combo::setText);
  }

  /** A list of thousands would take long to make, and any name can still be typed. */
  private List<String> offered() {
    return field.choices().stream().limit(200).toList();
  }

  private Binding lines() {
    Text text = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
    text.setToolTipText(
        "One point on each line, as x, y, z"
            + (field.kind() == Field.Kind.RINGS ? "; an empty line between outlines" : ""));
    ((GridData) committing(text).getLayoutData()).heightHint = 5 * text.getLineHeight();
    return new Binding(text, () -> text.getText().replace("\r", ""), text::setText);
  }

  private Binding withButton(String label, String tip, Consumer<Text> action) {
    Composite row = row(2, false);
    Text text = text(row, field.hint());
    Button button = new Button(row, SWT.PUSH);
    button.setText(label);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.accept(text));
    return new Binding(row, text::getText, text::setText);
  }

  private void set(Text text, String value) {
    text.setText(value);
    commit.run();
  }

  private void browse(Text text) {
    FileDialog dialog = new FileDialog(parent.getShell(), SWT.OPEN);
    dialog.setFilterPath(folder.get().toString());
    dialog.openDialog().ifPresent(file -> set(text, Edits.relative(Path.of(file), folder.get())));
  }

  private void chooseColour(Text text) {
    RGB chosen = new ColorDialog(parent.getShell()).open();
    if (chosen != null) {
      set(text, String.format("#%02x%02x%02x", chosen.red, chosen.green, chosen.blue));
    }
  }

  private void addName(Text text) {
    Menu menu = new Menu(text);
    for (String name : offered()) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(Desk.literal(name));
      item.addListener(
          SWT.Selection,
          event ->
              set(
                  text,
                  (text.getText().isBlank() ? "" : text.getText() + ", ") + Yaml.quoted(name)));
    }
    menu.setVisible(true);
  }
}
