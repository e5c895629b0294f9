package org.septum.workbench.parts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.septum.session.Inspector;
import org.septum.session.Jobs;
import org.septum.session.Signal;
import org.septum.workbench.desk.Desk;

/**
 * A table of any number of rows, sorted and filtered off the display thread. The native table is
 * told of them a page at a time as it is scrolled, since it takes time for every row that it knows
 * of.
 */
final class RowTable<T> {
  private static final int PAGE = 500;

  /** A column, which is aligned to the right if it has an order of its own. */
  record Column<T>(
      String title, int width, Function<T, String> text, @Nullable Comparator<T> order) {
    static <T> Column<T> of(String title, int width, Function<T, String> text) {
      return new Column<>(title, width, text, null);
    }

    static <T> Column<T> ofNumbers(String title, int width, ToDoubleFunction<T> value) {
      return new Column<>(
          title,
          width,
          row -> value.applyAsDouble(row) == 0 ? "" : Inspector.number(value.applyAsDouble(row)),
          Comparator.comparingDouble(value));
    }
  }

  final Table table;

  /** The rows that pass the filter have changed. */
  final Signal refilled = new Signal();

  private final Desk desk;
  private final List<Column<T>> columns;
  private final ExecutorService thread = Jobs.thread("septum-table");
  private final AtomicInteger requests = new AtomicInteger();
  private List<T> all = List.of();
  private List<T> rows = List.of();
  private Predicate<T> filter = row -> true;
  private @Nullable Comparator<T> order;

  RowTable(
      Composite parent, Desk desk, List<Column<T>> columns, Function<T, @Nullable Image> icon) {
    this.desk = desk;
    this.columns = columns;
    table = Layouts.filling(new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION));
    table.setHeaderVisible(true);
    for (Column<T> column : columns) {
      TableColumn made =
          new TableColumn(
              table, column.order == null || table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
      made.setText(column.title);
      made.setWidth(column.width);
      made.addListener(SWT.Selection, event -> sort(made, column));
    }
    new TableColumn(table, SWT.NONE).setWidth(1);
    table.addListener(SWT.SetData, event -> describe((TableItem) event.item, event.index, icon));
    table.addListener(SWT.Dispose, event -> thread.shutdown());
  }

  private void describe(TableItem item, int index, Function<T, @Nullable Image> icon) {
    // GTK asks about rows that are being removed, which have no index any more.
    if (index < 0) {
      return;
    }
    T row = rows.get(index);
    item.setText(columns.stream().map(column -> column.text.apply(row)).toArray(String[]::new));
    item.setImage(icon.apply(row));
    if (index > table.getItemCount() - PAGE / 5 && table.getItemCount() < rows.size()) {
      desk.displayThread.execute(
          () -> {
            if (!table.isDisposed() && index > table.getItemCount() - PAGE / 5) {
              table.setItemCount(Math.min(rows.size(), table.getItemCount() + PAGE));
            }
          });
    }
  }

  private void sort(TableColumn clicked, Column<T> column) {
    boolean falling = table.getSortColumn() == clicked && table.getSortDirection() == SWT.UP;
    table.setSortColumn(clicked);
    table.setSortDirection(falling ? SWT.DOWN : SWT.UP);
    Comparator<T> rising = column.order != null ? column.order : Comparator.comparing(column.text);
    order = falling ? rising.reversed() : rising;
    arrange();
  }

  void show(List<T> others) {
    if (others != all) {
      all = others;
      arrange();
    }
  }

  void filter(Predicate<T> test) {
    filter = test;
    arrange();
  }

  private void arrange() {
    int request = requests.incrementAndGet();
    Stream<T> passing = all.stream().filter(filter);
    Stream<T> arranged = order == null ? passing : passing.sorted(order);
    thread.execute(
        () -> {
          List<T> result = requests.get() == request ? arranged.toList() : List.of();
          desk.displayThread.execute(
              () -> {
                if (requests.get() == request && !table.isDisposed()) {
                  table.removeAll();
                  rows = result;
                  table.setItemCount(Math.min(PAGE, rows.size()));
                  refilled.fire();
                }
              });
        });
  }

  int size() {
    return rows.size();
  }

  List<T> selection() {
    return Arrays.stream(table.getSelectionIndices()).mapToObj(rows::get).toList();
  }

  /** Selects the rows that pass a test, among those that have been scrolled to. */
  void select(Predicate<T> test) {
    int[] wanted =
        IntStream.range(0, table.getItemCount())
            .filter(index -> test.test(rows.get(index)))
            .toArray();
    if (!Arrays.equals(wanted, table.getSelectionIndices())) {
      table.setSelection(wanted);
    }
  }
}
