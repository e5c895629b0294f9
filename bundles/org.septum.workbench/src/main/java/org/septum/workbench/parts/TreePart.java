package org.septum.workbench.parts;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.septum.session.Item;
import org.septum.view.Colouring;
import org.septum.workbench.actions.Actions;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;

/** The tree of parts, materials, sets and regions. */
public final class TreePart {
  private final Desk desk;
  private final Tree tree;
  private final Text filter;
  private final Set<String> open = new HashSet<>(List.of("Parts", "Materials", "Sets", "Regions"));
  private List<TreeRows.Row> roots = List.of();
  private Colouring colouring = Colouring.MATERIAL;
  private boolean selecting;
  private boolean checking;

  @Inject
  public TreePart(Composite parent, Desk desk, Actions actions) {
    this.desk = desk;
    Layouts.column(parent);
    filter = Layouts.filter(Layouts.bar(parent, 1), "Filter");
    tree = Layouts.filling(new Tree(parent, SWT.CHECK | SWT.MULTI));
    tree.setMenu(actions.contextMenu(tree));
    filter.addListener(SWT.Modify, event -> refill());
    tree.addListener(SWT.Expand, event -> unfold((TreeItem) event.item));
    tree.addListener(SWT.Collapse, event -> open.remove(row((TreeItem) event.item).key()));
    tree.addListener(SWT.Selection, this::choose);
    tree.addListener(SWT.DefaultSelection, event -> actions.view.zoom.run(desk));
    Desk.follow(tree, this::refill, desk.session.changed);
    Desk.follow(tree, this::restyle, desk.stage.restyled);
    Desk.follow(tree, this::showSelection, desk.stage.selected);
  }

  @Focus
  void focus() {
    tree.setFocus();
  }

  private static TreeRows.Row row(TreeItem item) {
    return (TreeRows.Row) item.getData();
  }

  private void choose(Event event) {
    if (event.detail == SWT.CHECK) {
      desk.stage.show(row((TreeItem) event.item).items(), ((TreeItem) event.item).getChecked());
    } else {
      selecting = true;
      desk.stage.select(
          Arrays.stream(tree.getSelection())
              .map(item -> row(item).item())
              .filter(Objects::nonNull)
              .toList());
      selecting = false;
    }
  }

  private void refill() {
    colouring = desk.stage.look().colouring();
    List<TreeRows.Row> next = new TreeRows(desk, Layouts.matcher(filter.getText())).roots();
    if (!next.equals(roots)) {
      roots = next;
      tree.setRedraw(false);
      for (int i = 0; i < roots.size(); i++) {
        describe(
            i < tree.getItemCount() ? tree.getItem(i) : new TreeItem(tree, SWT.NONE), roots.get(i));
      }
      tree.setRedraw(true);
      restyle();
      showSelection();
    }
  }

  /** Items are used again, which keeps the tree where it is scrolled to. */
  private void describe(TreeItem item, TreeRows.Row row) {
    item.setData(row);
    item.setText(row.label());
    item.setImage(
        row.icon() instanceof Integer colour
            ? Icons.swatch(colour)
            : Icons.get((String) row.icon()));
    item.setForeground(row.muted() ? Desk.muted() : null);
    if (open.contains(row.key()) && row.item() == null) {
      unfold(item);
      item.setExpanded(true);
    } else {
      item.removeAll();
      if (!row.children().isEmpty()) {
        new TreeItem(item, SWT.NONE);
      }
    }
  }

  private void unfold(TreeItem item) {
    open.add(row(item).key());
    List<TreeRows.Row> rows = row(item).children();
    TreeItem[] old = item.getItems();
    for (int i = 0; i < rows.size(); i++) {
      describe(i < old.length ? old[i] : new TreeItem(item, SWT.NONE), rows.get(i));
    }
    Arrays.stream(old).skip(rows.size()).forEach(TreeItem::dispose);
    checkSoon();
  }

  private void restyle() {
    if (colouring != desk.stage.look().colouring()) {
      refill();
    }
    checkSoon();
  }

  private void checkSoon() {
    // A box depends on every region under it, so they are set in an event of their own, once for
    // many changes.
    if (!checking) {
      checking = true;
      desk.displayThread.execute(
          () -> {
            checking = false;
            check(tree.isDisposed() ? new TreeItem[0] : tree.getItems());
          });
    }
  }

  private void check(TreeItem[] items) {
    for (TreeItem item : items) {
      if (item.getData() != null) {
        boolean any = row(item).holds(desk.stage::isShown);
        boolean some = any && row(item).holds(each -> !desk.stage.isShown(each));
        if (item.getChecked() != any || item.getGrayed() != some) {
          item.setChecked(any);
          item.setGrayed(some);
        }
        check(item.getItems());
      }
    }
  }

  private void showSelection() {
    if (!selecting) {
      List<TreeItem> found = new ArrayList<>();
      find(
          tree.getItems(),
          desk.stage.selection().stream().limit(20).collect(Collectors.toSet()),
          found);
      tree.setSelection(found.toArray(TreeItem[]::new));
    }
  }

  private void find(TreeItem[] items, Set<Item> wanted, List<TreeItem> found) {
    for (TreeItem item : wanted.isEmpty() ? new TreeItem[0] : items) {
      if (row(item).holds(wanted::contains)) {
        if (row(item).item() != null) {
          found.add(item);
        } else {
          if (!item.getExpanded()) {
            unfold(item);
          }
          find(item.getItems(), wanted, found);
        }
      }
    }
  }
}
