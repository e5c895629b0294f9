package org.septum.workbench.forms;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.septum.model.spi.Parameter;
import org.septum.model.spi.ShapeType;
import org.septum.session.text.Edits;
import org.septum.session.text.Forms;
import org.septum.session.text.ModelText;
import org.septum.workbench.desk.Desk;

/** Adds any primitive or operator, through a form that follows from its parameters. */
public final class AddPartDialog extends FormDialog {
  private final List<String> operands;
  private ShapeType type;
  private boolean suppressing = true;

  public AddPartDialog(Desk desk) {
    super(
        desk,
        "Add part",
        new ModelText(""),
        List.of(),
        (text, draft) ->
            text.withItem(List.of("parts"), draft.find(List.of()).orElseThrow().entries()));
    operands = desk.stage.parts();
    type =
        requireNonNull(
            desk.session.inputs.registry().shapeTypes().get(operands.size() > 1 ? "union" : "box"));
  }

  private static boolean isOperator(ShapeType type) {
    return type.parameters().stream()
        .limit(2)
        .filter(parameter -> parameter.required() && !parameter.name().equals("within"))
        .map(Parameter::type)
        .anyMatch(Set.of(Parameter.Type.SHAPE, Parameter.Type.SHAPES)::contains);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 620).applyTo(area);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 12).spacing(14, 6).applyTo(area);
    Tree types = new Tree(area, SWT.BORDER | SWT.SINGLE);
    GridDataFactory.fillDefaults().grab(false, true).hint(160, 300).applyTo(types);
    ScrolledComposite scroller = new ScrolledComposite(area, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(380, 300).applyTo(scroller);
    Composite right = new Composite(scroller, SWT.NONE);
    scroller.setContent(right);
    GridLayoutFactory.fillDefaults().applyTo(right);
    Label summary = new Label(right, SWT.NONE);
    summary.setForeground(Desk.muted());
    createForm(right);
    Button suppress = new Button(right, SWT.CHECK);
    suppress.setText("Suppress the parts that it is made from");
    suppress.setSelection(true);
    suppress.addListener(SWT.Selection, event -> suppressing = suppress.getSelection());
    Consumer<ShapeType> choose =
        chosen -> {
          type = chosen;
          summary.setText(chosen.key() + ": " + chosen.summary());
          suppress.setVisible(isOperator(chosen));
          ModelText model = desk.document.text();
          ModelText draft = Forms.draft(chosen, Edits.freeName(model, chosen.key()), operands);
          show(
              draft,
              Stream.concat(
                      Stream.of(NAME),
                      new Forms(draft, model)
                          .part(List.of(), desk.session.inputs.registry()).stream())
                  .toList());
          scroller.setMinHeight(right.computeSize(380, SWT.DEFAULT).y);
          right.layout(true, true);
        };
    fill(types);
    types.addListener(
        SWT.Selection,
        event -> {
          if (event.item.getData() instanceof ShapeType chosen) {
            choose.accept(chosen);
          }
        });
    choose.accept(type);
    return area;
  }

  @Override
  protected void drafted(ModelText changed) {
    desk.session.preview(
        merged(desk.document.text(), changed),
        outlines ->
            desk.stage.showDraft(
                getShell() == null || getShell().isDisposed() ? List.of() : outlines));
  }

  /** At the window's right, so that the 3D view can show the draft. */
  @Override
  protected org.eclipse.swt.graphics.Point getInitialLocation(org.eclipse.swt.graphics.Point size) {
    Rectangle window = desk.shell().getBounds();
    return new org.eclipse.swt.graphics.Point(
        window.x + window.width - size.x, window.y + Math.max(0, (window.height - size.y) / 2));
  }

  @Override
  public boolean close() {
    desk.stage.showDraft(List.of());
    return super.close();
  }

  private void fill(Tree types) {
    for (boolean operators : new boolean[] {false, true}) {
      TreeItem group = new TreeItem(types, SWT.NONE);
      group.setText(operators ? "Operators" : "Primitives");
      for (ShapeType each : desk.session.inputs.registry().shapeTypes().values()) {
        if (isOperator(each) == operators) {
          TreeItem item = new TreeItem(group, SWT.NONE);
          item.setText(each.key());
          item.setData(each);
          if (each.equals(type)) {
            types.setSelection(item);
          }
        }
      }
      group.setExpanded(true);
    }
  }

  @Override
  protected ModelText merged(ModelText text, ModelText draft) {
    ModelText next = super.merged(text, draft);
    for (String part :
        suppressing && isOperator(type)
            ? desk.session.edits.operands(draft, type)
            : List.<String>of()) {
      next = Edits.partNames(text).contains(part) ? Edits.suppressed(next, part, true) : next;
    }
    return next;
  }
}
