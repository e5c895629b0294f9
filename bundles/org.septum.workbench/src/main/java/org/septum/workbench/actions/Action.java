package org.septum.workbench.actions;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;

/**
 * Something that the user can ask for, from a menu, the tool bar or a key.
 *
 * @param icon empty if it has none
 * @param keys as Eclipse writes them, where M1 is Ctrl or Command and M2 is Shift; or empty
 */
public record Action(
    String label, String icon, String keys, BooleanSupplier enabled, Desk.Attempt attempt) {
  /** Stands for a line between groups of actions. */
  public static final Action SEPARATOR = of("", "", "", () -> {});

  static Action of(String label, String icon, String keys, Desk.Attempt attempt) {
    return new Action(label, icon, keys, () -> true, attempt);
  }

  Action when(BooleanSupplier condition) {
    return new Action(label, icon, keys, condition, attempt);
  }

  /** The label without its shortcut's mark. */
  public String name() {
    return label.replaceAll("&(.)", "$1").replace("…", "");
  }

  public void run(Desk desk) {
    desk.committing.fire();
    desk.attempt(attempt);
  }

  public void addTo(Menu menu, Desk desk) {
    MenuItem item = new MenuItem(menu, this == SEPARATOR ? SWT.SEPARATOR : SWT.PUSH);
    if (this != SEPARATOR) {
      item.setText(label);
      item.setImage(icon.isEmpty() ? null : Icons.get(icon));
      item.setEnabled(enabled.getAsBoolean());
      item.addListener(SWT.Selection, event -> run(desk));
    }
  }

  public Button asButton(Composite parent, Desk desk) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label.replaceAll("&([^&])", "$1"));
    button.setImage(icon.isEmpty() ? null : Icons.get(icon));
    button.addListener(SWT.Selection, event -> run(desk));
    Desk.follow(
        button,
        () -> button.setEnabled(enabled.getAsBoolean()),
        desk.session.changed,
        desk.stage.selected,
        desk.session.jobs.changed);
    return button;
  }
}
