package org.septum.workbench.parts;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.septum.session.Inspector;
import org.septum.session.Item;
import org.septum.session.Problem;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;

/** Every error and warning. A double click goes to its place in space, or else to its line. */
public final class ProblemsPart {
  @PostConstruct
  void create(Composite parent, Desk desk) {
    Layouts.column(parent);
    Composite bar = Layouts.bar(parent, 3);
    Text filter = Layouts.filter(bar, "Filter");
    Label count = new Label(bar, SWT.NONE);
    count.setForeground(Desk.muted());
    RowTable<Problem> rows =
        new RowTable<>(
            parent,
            desk,
            List.of(
                RowTable.Column.of("Kind", 140, Problem::code),
                RowTable.Column.of("Parts", 130, problem -> String.join(", ", problem.parts())),
                RowTable.Column.of("Message", 460, Problem::message),
                RowTable.Column.ofNumbers("Line", 55, Problem::line),
                RowTable.Column.of("Place", 260, problem -> Objects.toString(problem.at(), ""))),
            problem -> Icons.get(problem.error() ? "error" : "problems"));
    addCloser(bar, desk, rows);
    filter.addListener(
        SWT.Modify,
        event -> {
          Predicate<String> matches = Layouts.matcher(filter.getText());
          rows.filter(
              problem ->
                  matches.test(problem.code() + " " + problem.parts() + " " + problem.message()));
        });
    rows.table.addListener(
        SWT.Selection,
        event ->
            rows.selection().stream().limit(1).forEach(problem -> desk.say(problem.message())));
    rows.table.addListener(
        SWT.DefaultSelection,
        event -> rows.selection().stream().limit(1).forEach(problem -> visit(desk, problem)));
    Desk.follow(parent, () -> rows.show(desk.session.problems()), desk.session.changed);
    Desk.follow(
        parent,
        () -> {
          count.setText(
              desk.session.problems().isEmpty()
                  ? "No problems"
                  : Layouts.count(rows.size(), "problem", "problems")
                      + "; double-click one to go there");
          bar.layout();
        },
        rows.refilled);
  }

  /** Closes the selected near contacts or, with none selected, the narrowest. */
  private static void addCloser(Composite bar, Desk desk, RowTable<Problem> rows) {
    Button close = new Button(bar, SWT.PUSH);
    DoubleSupplier tolerance =
        () ->
            rows.selection().isEmpty()
                ? desk.session.problems().stream()
                    .mapToDouble(Problem::tolerance)
                    .filter(each -> each > 0)
                    .min()
                    .orElse(0)
                : rows.selection().stream().mapToDouble(Problem::tolerance).max().orElse(0);
    Runnable refresh =
        () -> {
          close.setText(
              tolerance.getAsDouble() > 0
                  ? "Close Gaps up to " + Inspector.number(tolerance.getAsDouble())
                  : "Close Gaps");
          close.setEnabled(tolerance.getAsDouble() > 0);
          bar.layout();
        };
    close.addListener(
        SWT.Selection,
        event ->
            desk.edit(
                "set the tolerance",
                text ->
                    text.with(List.of("tolerance"), Inspector.number(tolerance.getAsDouble()))));
    rows.table.addListener(SWT.Selection, event -> refresh.run());
    Desk.follow(close, refresh, rows.refilled);
  }

  private static void visit(Desk desk, Problem problem) {
    org.septum.geometry.Point at = problem.at();
    if (at != null) {
      desk.show("scene");
      desk.viewpoint.flyTo(at);
      desk.session.ask(
          assembly -> assembly.subdivision().locate(at),
          cell -> {
            if (cell.dimension() < 3 || desk.session.overview().volume(cell).isPresent()) {
              desk.stage.select(List.of(new Item.Picked(cell)));
              desk.stage.restyle(look -> look.withPin(at));
            }
          });
    } else {
      desk.showLine(Math.max(1, problem.line()));
    }
  }
}
