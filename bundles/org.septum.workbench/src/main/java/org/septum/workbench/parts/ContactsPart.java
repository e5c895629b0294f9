package org.septum.workbench.parts;

import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.septum.complex.Cell;
import org.septum.session.Item;
import org.septum.session.Overview;
import org.septum.view.Scene;
import org.septum.workbench.actions.Actions;
import org.septum.workbench.desk.Desk;

/** The table of the pairs of regions that touch. */
public final class ContactsPart {
  private final Desk desk;
  private final RowTable<Overview.Pair> rows;
  private final Text filter;
  private final Button narrow;

  @Inject
  public ContactsPart(Composite parent, Desk desk, Actions actions) {
    this.desk = desk;
    Layouts.column(parent);
    Composite bar = Layouts.bar(parent, 4);
    filter = Layouts.filter(bar, "Filter by id, part, material, or face, line or point");
    narrow = new Button(bar, SWT.CHECK);
    narrow.setText("Of the selected regions");
    Label count = new Label(bar, SWT.NONE);
    count.setForeground(Desk.muted());
    actions.cells.makeSet.asButton(bar, desk);
    rows =
        new RowTable<>(
            parent,
            desk,
            List.of(
                RowTable.Column.ofNumbers("Region", 85, pair -> pair.first().id()),
                RowTable.Column.of("Of", 170, pair -> madeOf(pair.first())),
                RowTable.Column.ofNumbers("Touches", 80, pair -> pair.second().id()),
                RowTable.Column.of("Of", 170, pair -> madeOf(pair.second())),
                RowTable.Column.ofNumbers("Area", 110, Overview.Pair::area),
                RowTable.Column.ofNumbers("Length", 110, Overview.Pair::length),
                RowTable.Column.ofNumbers("Points", 65, Overview.Pair::points)),
            pair -> null);
    rows.table.setMenu(actions.contextMenu(rows.table));
    rows.table.addListener(
        SWT.Selection,
        event -> desk.stage.select(rows.selection().stream().map(Overview.Pair::item).toList()));
    rows.table.addListener(SWT.DefaultSelection, event -> actions.view.zoom.run(desk));
    filter.addListener(SWT.Modify, event -> refilter());
    narrow.addListener(SWT.Selection, event -> refilter());
    Desk.follow(parent, () -> rows.show(desk.session.overview().contacts()), desk.session.changed);
    Desk.follow(
        parent,
        () -> {
          if (narrow.getSelection()
              && desk.stage.selection().stream().noneMatch(Item.Touch.class::isInstance)) {
            refilter();
          }
        },
        desk.stage.selected);
    Desk.follow(
        parent,
        () -> {
          Set<Item> selection = new HashSet<>(desk.stage.selection());
          rows.select(pair -> selection.contains(pair.item()));
        },
        desk.stage.selected,
        rows.refilled);
    Desk.follow(
        parent,
        () -> {
          count.setText(
              desk.session.overview().contacts().isEmpty()
                  ? "No regions touch"
                  : Layouts.count(rows.size(), "contact", "contacts"));
          bar.layout();
        },
        rows.refilled);
  }

  private static String madeOf(Scene.Volume volume) {
    return Overview.title(volume).substring(Overview.title(volume).indexOf(' ')).strip();
  }

  private void refilter() {
    Predicate<String> matches =
        Layouts.matcher(filter.getText().replaceAll("(?<!\\S)(\\d+)(?!\\S)", "#$1#"));
    Set<Cell> regions = new HashSet<>(narrow.getSelection() ? desk.stage.cells() : List.of());
    rows.filter(
        pair ->
            (regions.isEmpty()
                    || regions.contains(pair.first().region())
                    || regions.contains(pair.second().region()))
                && matches.test(
                    "#"
                        + pair.first().id()
                        + "#"
                        + pair.second().id()
                        + "#"
                        + madeOf(pair.first())
                        + " "
                        + madeOf(pair.second())
                        + (pair.area() > 0 ? " face" : "")
                        + (pair.length() > 0 ? " line" : "")
                        + (pair.points() > 0 ? " point" : "")));
  }
}
