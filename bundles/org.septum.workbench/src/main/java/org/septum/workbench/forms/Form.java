package org.septum.workbench.forms;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.septum.session.text.Field;
import org.septum.session.text.ModelText;
import org.septum.workbench.desk.Desk;

/** Labelled fields that show values of a text, and report what the user changes. */
public final class Form extends Composite {
  private final Supplier<Path> folder;
  private final BiConsumer<Field, String> onChange;
  private final Map<Field, Editors.Binding> bindings = new LinkedHashMap<>();

  /** What each field held when it was last shown or reported, so that only edits are reported. */
  private final Map<Field, String> known = new HashMap<>();

  private List<Field> fields = List.of();

  public Form(Composite parent, Supplier<Path> folder, BiConsumer<Field, String> onChange) {
    super(parent, SWT.NONE);
    this.folder = folder;
    this.onChange = onChange;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 4).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
  }

  /** Shows a text's values. One that is being typed stays as it is. */
  public void show(List<Field> wanted, ModelText text) {
    show(wanted, field -> field.shown(text));
  }

  /** The same, for values from anywhere. */
  public void show(List<Field> wanted, Function<Field, String> values) {
    if (!wanted.equals(fields)) {
      fields = List.copyOf(wanted);
      bindings.clear();
      known.clear();
      Arrays.stream(getChildren()).forEach(Control::dispose);
      fields.forEach(this::add);
      requestLayout();
    }
    bindings.forEach(
        (field, binding) -> {
          if (!isEdited(field, binding)) {
            known.remove(field);
            if (!binding.value().get().equals(values.apply(field))) {
              binding.show().accept(values.apply(field));
            }
            known.put(field, binding.value().get());
          }
        });
  }

  static void update(Text box, String value) {
    if (!box.getText().equals(value)) {
      box.setText(value);
    }
  }

  private boolean isEdited(Field field, Editors.Binding binding) {
    return known.containsKey(field) && !binding.value().get().equals(known.get(field));
  }

  private void add(Field field) {
    Label label = new Label(this, SWT.NONE);
    label.setText(Desk.literal(field.label()));
    if (field.kind() == Field.Kind.HEADING) {
      label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      GridDataFactory.fillDefaults().span(2, 1).indent(0, 8).applyTo(label);
    } else {
      bindings.put(field, new Editors(this, field, folder, this::commit).make());
    }
  }

  /** Reports every field that the user has changed. */
  public void commit() {
    for (Field field : List.copyOf(bindings.keySet())) {
      Editors.Binding binding = bindings.get(field);
      if (binding != null && !binding.control().isDisposed() && isEdited(field, binding)) {
        known.put(field, binding.value().get());
        onChange.accept(field, binding.value().get());
      }
    }
  }
}
