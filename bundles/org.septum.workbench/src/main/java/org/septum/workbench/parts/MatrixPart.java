package org.septum.workbench.parts;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.septum.session.Inspector;
import org.septum.session.Overview;
import org.septum.view.Colours;
import org.septum.workbench.actions.Actions;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;

/** The area that each two materials share. A click selects all their contacts. */
public final class MatrixPart {
  private static final int MOST = 30;

  private final Desk desk;
  private final Table table;
  private final Label caption;
  private List<String> groups = List.of();

  @Inject
  public MatrixPart(Composite parent, Desk desk, Actions actions) {
    this.desk = desk;
    Layouts.column(parent);
    Composite bar = Layouts.bar(parent, 2);
    caption = new Label(bar, SWT.NONE);
    caption.setForeground(Desk.muted());
    GridDataFactory.fillDefaults().grab(true, false).align(SWT.FILL, SWT.CENTER).applyTo(caption);
    actions.cells.makeSet.asButton(bar, desk);
    table = Layouts.filling(new Table(parent, SWT.FULL_SELECTION | SWT.HIDE_SELECTION));
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.addListener(SWT.MouseUp, this::choose);
    Desk.follow(table, this::refill, desk.session.changed);
  }

  private void refill() {
    Overview overview = desk.session.overview();
    List<String> all =
        overview.scene().volumes().stream().map(Overview::group).distinct().sorted().toList();
    groups = all.stream().limit(MOST).toList();
    caption.setText(
        all.isEmpty()
            ? "There are no regions yet."
            : "Shared area; 0 is a line or a point. Click a cell to see it."
                + (all.size() > MOST ? " The first " + MOST + " are shown." : ""));
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    Stream.of(List.of(""), groups, List.of(""))
        .flatMap(List::stream)
        .forEach(
            title -> {
              TableColumn column = new TableColumn(table, SWT.RIGHT);
              column.setText(Desk.literal(title));
              column.setWidth(120);
            });
    double largest =
        groups.stream()
            .flatMap(a -> groups.stream().flatMap(b -> overview.area(a, b).stream()))
            .reduce(Double.MIN_VALUE, Math::max);
    for (String row : groups) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(row);
      for (int i = 0; i < groups.size(); i++) {
        Optional<Double> area = overview.area(row, groups.get(i));
        if (area.isPresent()) {
          item.setText(i + 1, Inspector.number(area.get()));
          item.setBackground(
              i + 1,
              Icons.colour(Colours.mix(0xFDF0DC, 0xF5A94B, Math.sqrt(area.get() / largest))));
          item.setForeground(i + 1, Icons.colour(0x23272E));
        }
      }
    }
  }

  private void choose(Event event) {
    for (int row = 0; row < groups.size(); row++) {
      for (int column = 0; column < groups.size(); column++) {
        if (table.getItem(row).getBounds(column + 1).contains(event.x, event.y)) {
          desk.stage.select(
              desk.session.overview().contacts(groups.get(row), groups.get(column)).stream()
                  .map(Overview.Pair::item)
                  .toList());
        }
      }
    }
    table.deselectAll();
  }
}
