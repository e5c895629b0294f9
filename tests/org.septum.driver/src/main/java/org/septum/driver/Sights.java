package org.septum.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;

/** The texts on the screen, and where they are. A field reads as {@code LABEL=VALUE}. */
final class Sights {
  private static final int MOST_ROWS = 40;

  record Sight(String text, Rectangle at) {}

  private final List<Sight> found = new ArrayList<>();

  private Sights() {}

  /** Those of a dialog come before those of the window under it. */
  static List<Sight> of(Display display) {
    Sights sights = new Sights();
    Arrays.stream(display.getShells())
        .sorted(Comparator.comparing(shell -> shell.getParent() == null))
        .forEach(shell -> sights.visit(shell, ""));
    return sights.found;
  }

  static Optional<Rectangle> find(Display display, String pattern) {
    Predicate<String> matches = Pattern.compile(pattern, Pattern.DOTALL).asMatchPredicate();
    return of(display).stream()
        .filter(sight -> matches.test(sight.text))
        .map(Sight::at)
        .findFirst();
  }

  private void add(@Nullable String text, Control control, Rectangle within) {
    if (text != null && !text.isBlank()) {
      found.add(
          new Sight(
              text.replace("&", "").strip(), control.getDisplay().map(control, null, within)));
    }
  }

  private void visit(Control control, String label) {
    if (!control.isVisible()) {
      return;
    }
    add(
        text(control, label),
        control,
        new Rectangle(0, 0, control.getSize().x, control.getSize().y));
    if (control instanceof ToolBar bar) {
      Arrays.stream(bar.getItems())
          .forEach(item -> add(item.getToolTipText(), bar, item.getBounds()));
    } else if (control instanceof CTabFolder folder) {
      Arrays.stream(folder.getItems())
          .forEach(item -> add("tab " + item.getText(), folder, item.getBounds()));
    } else if (control instanceof org.eclipse.swt.widgets.List list) {
      Arrays.stream(list.getItems()).forEach(item -> add(item, list, list.getClientArea()));
    } else if (control instanceof Tree tree) {
      visit(tree.getItems());
    } else if (control instanceof Table table) {
      for (int row = table.getTopIndex();
          row < Math.min(table.getItemCount(), table.getTopIndex() + MOST_ROWS);
          row++) {
        TableItem item = table.getItem(row);
        add(
            IntStream.range(0, table.getColumnCount())
                .mapToObj(item::getText)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" ; ")),
            table,
            item.getBounds(1));
      }
    }
    String last = label;
    for (Control child :
        control instanceof Composite composite ? composite.getChildren() : new Control[0]) {
      last = child instanceof Label before ? before.getText() : last;
      visit(child, last);
    }
  }

  private void visit(TreeItem[] items) {
    for (TreeItem item : items) {
      add(
          (item.getChecked() ? "[x] " : "[ ] ") + item.getText(),
          item.getParent(),
          item.getBounds());
      visit(item.getExpanded() ? item.getItems() : new TreeItem[0]);
    }
  }

  private static @Nullable String text(Control control, String label) {
    if (control instanceof Text text) {
      return ((text.getStyle() & SWT.SEARCH) != 0 ? text.getMessage() : label)
          + "="
          + text.getText();
    } else if (control instanceof Combo combo) {
      return label + "=" + combo.getText();
    } else if (control instanceof StyledText text) {
      return "source=" + text.getText();
    } else if (control instanceof Scale) {
      return "slider " + label;
    } else if (control instanceof Canvas
        && !(control instanceof CLabel)
        && !(control instanceof Shell)) {
      return control.getClass().getSimpleName() + Objects.toString(control.getToolTipText(), "");
    }
    return control instanceof Label plain
        ? plain.getText()
        : control instanceof CLabel fancy
            ? fancy.getText()
            : control instanceof Link link
                ? link.getText()
                : control instanceof Button button
                    ? button.getText()
                    : control instanceof Shell shell ? shell.getText() : null;
  }
}
