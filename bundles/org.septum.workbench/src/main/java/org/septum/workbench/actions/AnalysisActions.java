package org.septum.workbench.actions;

import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.septum.model.spi.Analysis;
import org.septum.session.Item;
import org.septum.session.text.Forms;
import org.septum.session.text.ModelText;
import org.septum.session.text.Node;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.forms.FormDialog;

/** An action for each analysis: a form, then its answer, with the cells that it names selected. */
final class AnalysisActions {
  private final Desk desk;

  AnalysisActions(Desk desk) {
    this.desk = desk;
  }

  List<Action> all() {
    return desk.session.inputs.registry().services(Analysis.class).values().stream()
        .map(
            analysis ->
                Action.of(Desk.literal(title(analysis)) + "…", "", "", () -> start(analysis))
                    .when(() -> !desk.session.partNames().isEmpty()))
        .toList();
  }

  private static String title(Analysis analysis) {
    return analysis.name().substring(0, 1).toUpperCase(Locale.ROOT) + analysis.name().substring(1);
  }

  /** The values go into the model file, so that the command line repeats the analysis. */
  private void start(Analysis analysis) {
    List<Object> path = List.of("analyses", analysis.name());
    ModelText draft =
        new ModelText(
            desk.document
                    .text()
                    .find(path)
                    .filter(node -> !node.isBlank())
                    .map(node -> String.join("\n", node.entries()))
                    .orElse("")
                + "\n");
    if (analysis.parameters().isEmpty()
        || new FormDialog(
                desk,
                title(analysis),
                draft,
                new Forms(draft, desk.document.text()).analysis(analysis),
                (text, filled) ->
                    text.with(
                        path,
                        filled
                            .find(List.of())
                            .filter(node -> !node.isBlank())
                            .map(Node::inline)
                            .orElse("{}")))
            .run()
            .isPresent()) {
      desk.session.analyse(analysis, result -> show(analysis, result), desk::complain);
    }
  }

  private void show(Analysis analysis, Analysis.Result result) {
    desk.stage.select(result.cells().stream().map(Item.Picked::new).toList());
    MessageDialog answer =
        new MessageDialog(
            desk.shell(),
            title(analysis),
            null,
            Desk.literal(analysis.summary()),
            MessageDialog.NONE,
            0,
            analysis.extensions().isEmpty()
                ? new String[] {"Close"}
                : new String[] {"Close", "&Export…"}) {
          @Override
          protected Control createCustomArea(Composite parent) {
            Label table = new Label(parent, SWT.NONE);
            table.setFont(JFaceResources.getTextFont());
            table.setText(Desk.literal(result.text()));
            return table;
          }
        };
    if (answer.open() == 1) {
      FileActions files = new FileActions(desk);
      files
          .target(
              "Export",
              List.copyOf(new TreeSet<>(analysis.extensions().keySet())),
              analysis.extensions())
          .ifPresent(
              file ->
                  desk.attempt(
                      () ->
                          desk.session.exports.analysis(
                              file,
                              analysis,
                              warnings -> files.wrote(file, warnings),
                              desk::complain)));
    }
  }
}
