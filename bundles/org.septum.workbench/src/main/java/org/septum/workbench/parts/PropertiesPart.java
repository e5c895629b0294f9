package org.septum.workbench.parts;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.septum.session.Details;
import org.septum.session.Inspector;
import org.septum.session.Item;
import org.septum.session.Overview;
import org.septum.session.text.Field;
import org.septum.session.text.Forms;
import org.septum.session.text.ModelText;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;
import org.septum.workbench.forms.Form;
import org.septum.workbench.forms.FormDialog;

/**
 * A form for the selected part, material or set, or for the model; and the measures of any
 * selection.
 */
public final class PropertiesPart {
  private final Desk desk;
  private final ScrolledComposite scroller;
  private final Composite page;
  private final Label title;
  private final Form form;
  private final RadialDiagram diagram;
  private final Table table;

  /** Whose form is shown, which is the last selection until the form's edits are in. */
  private Item.@Nullable Named subject;

  @Inject
  public PropertiesPart(Composite parent, Desk desk) {
    this.desk = desk;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    page = new Composite(scroller, SWT.NONE);
    scroller.setContent(page);
    GridLayoutFactory.fillDefaults().margins(8, 8).spacing(0, 8).applyTo(page);
    title = new Label(page, SWT.NONE);
    title.setFont(Layouts.bold());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(title);
    form = new Form(page, desk.document::folder, this::change);
    diagram = new RadialDiagram(page, desk);
    diagram.show(List.of());
    table = new Table(page, SWT.FULL_SELECTION | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 110).applyTo(table);
    new TableColumn(table, SWT.NONE).setWidth(115);
    new TableColumn(table, SWT.NONE).setWidth(170);
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.item.getData() instanceof Item link && table.isFocusControl()) {
            desk.displayThread.execute(() -> desk.stage.select(List.of(link)));
          }
        });
    Desk.follow(form, form::commit, desk.committing, desk.stage.selected);
    Desk.follow(page, this::refresh, desk.stage.selected, desk.session.changed, desk.themed);
  }

  private void change(Field field, String typed) {
    Item.Named named = subject;
    if (field.equals(FormDialog.NAME) && named != null) {
      boolean selected = desk.stage.selection().equals(List.of(named));
      if (desk.edit(
              "rename " + named.name(),
              text ->
                  desk.session.edits.renamed(text, named.section(), named.name(), typed.strip()))
          && selected) {
        desk.stage.select(List.of(new Item.Named(named.section(), typed.strip())));
      }
    } else {
      desk.edit(
          "change " + field.label().toLowerCase(Locale.ROOT), text -> field.written(text, typed));
    }
    desk.displayThread.execute(this::showForm);
  }

  private void refresh() {
    showForm();
    List<Item> selection = desk.stage.selection();
    Overview overview = desk.session.overview();
    desk.session.ask(
        assembly -> Inspector.of(assembly, overview, selection),
        details -> {
          if (!page.isDisposed() && selection.equals(desk.stage.selection())) {
            show(details);
          }
        });
    if (desk.session.failure().isPresent() || desk.session.partNames().isEmpty()) {
      show(new Details(subject == null ? "Model" : subject.name(), List.of(), List.of()));
    }
  }

  private void showForm() {
    if (page.isDisposed()) {
      return;
    }
    ModelText text = desk.document.text();
    List<Item> selection = desk.stage.selection();
    Item.Named named =
        selection.size() == 1 && selection.get(0) instanceof Item.Named only ? only : null;
    List<Object> path = named == null ? null : named.path(text).orElse(null);
    subject = named;
    Forms forms = new Forms(text, text);
    List<Field> fields = new ArrayList<>(selection.isEmpty() ? forms.model() : List.of());
    if (named != null && path != null) {
      fields.add(FormDialog.NAME);
      fields.addAll(
          named.isPart()
              ? forms.part(path, desk.session.inputs.registry())
              : named.isSet() ? forms.set(path) : forms.material(path));
    }
    form.show(
        fields,
        field -> field.equals(FormDialog.NAME) && named != null ? named.name() : field.shown(text));
    Layouts.include(form, !fields.isEmpty());
    relayout();
  }

  private void show(Details details) {
    title.setText(Desk.literal(details.title()));
    diagram.show(details.spokes());
    table.setRedraw(false);
    table.removeAll();
    for (Details.Row row : details.rows()) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(new String[] {row.label(), row.value()});
      item.setForeground(0, Desk.muted());
      item.setForeground(
          1, row.link() == null ? null : Icons.colour(desk.isDark() ? 0x7FB4F0 : 0x2568B8));
      item.setData(row.link());
    }
    table.setRedraw(true);
    Layouts.include(table, !details.rows().isEmpty());
    relayout();
  }

  private void relayout() {
    scroller.setMinHeight(
        page.computeSize(Math.max(100, scroller.getClientArea().width), SWT.DEFAULT).y);
    page.layout(true, true);
  }
}
