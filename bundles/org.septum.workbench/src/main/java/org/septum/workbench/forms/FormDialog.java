package org.septum.workbench.forms;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.septum.model.diagnostic.ModelException;
import org.septum.session.text.Edits;
import org.septum.session.text.Field;
import org.septum.session.text.ModelText;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;

/** A form on a draft. It closes only once the model that the draft makes can be read. */
public class FormDialog extends Dialog {
  public static final Field NAME =
      new Field("Name", List.of("name"), Field.Kind.TEXT, List.of(), "");

  protected final Desk desk;

  private final String title;
  private final BinaryOperator<ModelText> merge;
  private ModelText draft;
  private List<Field> fields;
  private @Nullable Form form;
  private @Nullable Label complaint;

  /**
   * Prepares the dialog.
   *
   * @param merge from the model's text and the draft, the model's next text
   */
  public FormDialog(
      Desk desk,
      String title,
      ModelText draft,
      List<Field> fields,
      BinaryOperator<ModelText> merge) {
    super(desk.shell());
    this.desk = desk;
    this.title = title;
    this.draft = draft;
    this.fields = fields;
    this.merge = merge;
  }

  /** Opens it, and returns the draft as it was accepted. */
  public final Optional<ModelText> run() {
    return open() == OK ? Optional.of(draft) : Optional.empty();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    createForm(area);
    return area;
  }

  protected final void createForm(Composite area) {
    form =
        new Form(
            area,
            desk.document::folder,
            (field, typed) ->
                checked(
                    () -> {
                      draft = field.written(draft, typed);
                      drafted(draft);
                    }));
    ((GridData) form.getLayoutData()).widthHint = 400;
    complaint = new Label(area, SWT.WRAP);
    complaint.setForeground(Icons.colour(0xD9534F));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(400, convertHeightInCharsToPixels(2))
        .applyTo(complaint);
    show(draft, fields);
  }

  protected final void show(ModelText otherDraft, List<Field> otherFields) {
    draft = otherDraft;
    fields = otherFields;
    requireNonNull(form).show(fields, draft);
    complain("");
    checked(() -> drafted(draft));
  }

  /** The draft has changed. */
  protected void drafted(ModelText changed) {}

  private void complain(String reason) {
    requireNonNull(complaint).setText(Desk.literal(reason));
  }

  private void checked(Runnable step) {
    try {
      complain("");
      step.run();
    } catch (ModelException e) {
      complain(e.reason());
    }
  }

  /** The model's next text. */
  protected ModelText merged(ModelText text, ModelText accepted) {
    return merge.apply(text, accepted);
  }

  @Override
  protected void okPressed() {
    requireNonNull(form).commit();
    checked(
        () -> {
          String name = draft.value("name");
          if (fields.contains(NAME)
              && (name.isEmpty() || !Edits.freeName(desk.document.text(), name).equals(name))) {
            throw new ModelException(
                name.isEmpty() ? "it needs a name" : "there is a '" + name + "' already");
          }
          ModelText next = merged(desk.document.text(), draft);
          desk.session.examine(
              next,
              reason -> {
                if (getShell() != null && !getShell().isDisposed()) {
                  reason.ifPresentOrElse(
                      this::complain,
                      () -> {
                        desk.document.change(title.toLowerCase(Locale.ROOT), next);
                        super.okPressed();
                      });
                }
              });
        });
  }
}
