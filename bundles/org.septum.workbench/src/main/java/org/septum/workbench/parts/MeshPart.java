package org.septum.workbench.parts;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.septum.geometry.Decimals;
import org.septum.mesh.Block;
import org.septum.mesh.Quality;
import org.septum.mesh.TetMesh;
import org.septum.session.Inspector;
import org.septum.session.text.Forms;
import org.septum.view.Colours;
import org.septum.workbench.actions.Actions;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;
import org.septum.workbench.forms.Form;

/** The mesh settings, and the quality of the mesh. */
public final class MeshPart {
  private final Desk desk;
  private final Canvas histogram;

  @Inject
  public MeshPart(Composite parent, Desk desk, Actions actions) {
    this.desk = desk;
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 6).spacing(18, 4).applyTo(parent);
    Form form =
        new Form(
            parent,
            desk.document::folder,
            (field, typed) ->
                desk.edit("change the mesh settings", text -> field.written(text, typed)));
    GridDataFactory.fillDefaults().hint(270, SWT.DEFAULT).applyTo(form);
    histogram = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(histogram);
    histogram.addListener(SWT.Paint, event -> paint(event.gc));
    Composite buttons = Layouts.bar(parent, 3);
    GridDataFactory.fillDefaults().applyTo(buttons);
    actions.cells.mesh.asButton(buttons, desk);
    actions.files.exportMesh.asButton(buttons, desk);
    Link summary = new Link(parent, SWT.NONE);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(50, SWT.DEFAULT)
        .applyTo(summary);
    summary.addListener(
        SWT.Selection,
        event ->
            desk.session
                .meshed()
                .ifPresent(
                    meshed -> desk.viewpoint.flyTo(meshed.mesh().quality().worst().get(0).at())));
    Desk.follow(form, form::commit, desk.committing);
    Desk.follow(
        form,
        () -> {
          form.show(
              new Forms(desk.document.text(), desk.document.text())
                  .mesh(desk.session.inputs.registry()),
              desk.document.text());
          summary.setText(desk.session.meshed().map(meshed -> summary(meshed.mesh())).orElse(""));
          histogram.redraw();
        },
        desk.session.changed);
  }

  private static String summary(TetMesh mesh) {
    int count = mesh.count(Block.Kind.TETRAHEDRON);
    return (count > 0
            ? Layouts.count(count, "tetrahedron", "tetrahedra")
            : Layouts.count(mesh.count(Block.Kind.TRIANGLE), "triangle", "triangles"))
        + ", "
        + Layouts.count(mesh.nodeCount(), "node", "nodes")
        + ", size "
        + Inspector.number(mesh.settings().size())
        + mesh.quality().worst().stream()
            .findFirst()
            .map(worst -> "; <a>least angle " + Decimals.brief(worst.degrees(), 3) + "°</a>")
            .orElse("");
  }

  private void paint(GC gc) {
    Rectangle area = histogram.getClientArea();
    gc.setForeground(Desk.muted());
    List<Integer> counts =
        desk.session.meshed().map(meshed -> meshed.mesh().quality().histogram()).orElse(List.of());
    int most = counts.stream().reduce(0, Math::max);
    if (most == 0) {
      gc.drawText(
          counts.isEmpty()
              ? "Mesh the model to see the quality of its elements."
              : "The mesh has no tetrahedra.",
          10,
          area.height / 3,
          true);
      return;
    }
    int line = gc.getFontMetrics().getHeight();
    int floor = area.height - line - 2;
    int step = area.width / counts.size();
    gc.drawText("Tetrahedra by least dihedral angle", 0, 0, true);
    for (int i = 0; i < counts.size(); i++) {
      int height = (int) Math.ceil((floor - line - 4.0) * counts.get(i) / most);
      gc.setBackground(Icons.colour(Colours.quality((i + 0.5) * Quality.STEP_DEGREES)));
      gc.fillRectangle(i * step + 1, floor - height, step - 2, height);
      if (i % 3 == 0) {
        gc.drawText(i * Quality.STEP_DEGREES + "°", i * step, floor + 2, true);
      }
    }
    gc.drawLine(0, floor, step * counts.size(), floor);
  }
}
