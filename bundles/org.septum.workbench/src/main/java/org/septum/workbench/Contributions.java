package org.septum.workbench;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommand;
import org.eclipse.e4.ui.model.application.commands.MHandler;
import org.eclipse.e4.ui.model.application.commands.MKeyBinding;
import org.eclipse.e4.ui.model.application.ui.MUILabel;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledToolItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuSeparator;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBar;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBarSeparator;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.septum.workbench.actions.Action;
import org.septum.workbench.actions.Actions;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;

/** Puts the actions into the application model, as commands with handlers and keys. */
final class Contributions {
  /** Runs one action for e4. */
  public static final class Handler {
    private final Desk desk;
    private final Action action;

    Handler(Desk desk, Action action) {
      this.desk = desk;
      this.action = action;
    }

    @CanExecute
    public boolean canExecute() {
      return action.enabled().getAsBoolean();
    }

    @Execute
    public void execute() {
      action.run(desk);
    }
  }

  private final MApplication application;
  private final EModelService models;
  private final Desk desk;
  private final IdentityHashMap<Action, MCommand> commands = new IdentityHashMap<>();

  Contributions(MApplication application, EModelService models, Desk desk) {
    this.application = application;
    this.models = models;
    this.desk = desk;
  }

  void add(Actions actions) {
    Map<String, List<Actions.Entry>> menus = actions.menus();
    for (MMenuElement menu : desk.window().getMainMenu().getChildren()) {
      menus
          .getOrDefault(menu.getElementId().replace("org.septum.menu.", ""), List.of())
          .forEach(entry -> ((MMenu) menu).getChildren().add(item(entry)));
    }
    MToolBar bar = (MToolBar) models.find("org.septum.toolbar", application);
    for (Action action : actions.toolBar()) {
      if (action == Action.SEPARATOR) {
        bar.getChildren().add(models.createModelElement(MToolBarSeparator.class));
      } else {
        MHandledToolItem item =
            described(models.createModelElement(MHandledToolItem.class), action);
        item.setLabel(null);
        item.setTooltip(action.name());
        item.setCommand(command(action));
        bar.getChildren().add(item);
      }
    }
  }

  private static <T extends MUILabel> T described(T element, Action action) {
    element.setLabel(action.label());
    element.setIconURI(action.icon().isEmpty() ? null : Icons.uri(action.icon()));
    return element;
  }

  private MMenuElement item(Actions.Entry entry) {
    Supplier<List<Action>> submenu = entry.submenu();
    if (submenu != null) {
      MMenu menu = described(models.createModelElement(MMenu.class), entry.action());
      fill(menu, submenu.get());
      desk.session.changed.listen(() -> fill(menu, submenu.get()));
      return menu;
    }
    if (entry.action() == Action.SEPARATOR) {
      return models.createModelElement(MMenuSeparator.class);
    }
    MHandledMenuItem item =
        described(models.createModelElement(MHandledMenuItem.class), entry.action());
    item.setCommand(command(entry.action()));
    return item;
  }

  private void fill(MMenu menu, List<Action> actions) {
    List<Action> lines =
        actions.isEmpty()
            ? List.of(new Action("None yet", "", "", () -> false, () -> {}))
            : actions;
    if (!menu.getChildren().stream()
        .map(MMenuElement::getLabel)
        .toList()
        .equals(lines.stream().map(Action::label).toList())) {
      List.copyOf(menu.getChildren()).forEach(models::deleteModelElement);
      for (Action action : lines) {
        MDirectMenuItem item = described(models.createModelElement(MDirectMenuItem.class), action);
        item.setObject(new Handler(desk, action));
        menu.getChildren().add(item);
      }
    }
  }

  private MCommand command(Action action) {
    return commands.computeIfAbsent(
        action,
        key -> {
          MCommand command = models.createModelElement(MCommand.class);
          command.setElementId(
              "org.septum.command." + action.name().toLowerCase(Locale.ROOT).replace(' ', '-'));
          command.setCommandName(action.name());
          application.getCommands().add(command);
          MHandler handler = models.createModelElement(MHandler.class);
          handler.setCommand(command);
          handler.setObject(new Handler(desk, action));
          application.getHandlers().add(handler);
          if (!action.keys().isEmpty()) {
            MKeyBinding binding = models.createModelElement(MKeyBinding.class);
            binding.setCommand(command);
            binding.setKeySequence(action.keys());
            application.getBindingTables().get(0).getBindings().add(binding);
          }
          return command;
        });
  }
}
