package org.septum.workbench.actions;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.septum.view.Camera;
import org.septum.view.Look;
import org.septum.workbench.desk.Desk;

/** What is shown, and from where. */
public final class ViewActions {
  public final Action fit = Action.of("&Fit", "fit", "M1+0", this::fit);
  public final Action zoom =
      Action.of("&Zoom to Selection", "", "M1+9", this::zoom).when(this::hasSelection);
  public final Action hide =
      Action.of("&Hide", "hide", "M1+H", this::hide).when(this::hasSelection);
  public final Action isolate =
      Action.of("&Isolate", "isolate", "M1+L", this::isolate).when(this::hasSelection);
  public final Action ghost =
      Action.of("&Transparent or Opaque", "ghost", "M1+K", this::ghost).when(this::hasSelection);
  public final Action showAll = Action.of("Show &All", "show", "M1+M2+H", this::showAll);

  private final Desk desk;

  public ViewActions(Desk desk) {
    this.desk = desk;
  }

  private boolean hasSelection() {
    return !desk.stage.selection().isEmpty();
  }

  public List<Action> sides() {
    return Arrays.stream(Camera.Side.values())
        .map(
            side ->
                Action.of(
                    side == Camera.Side.ISO
                        ? "Corner"
                        : side.name().charAt(0) + side.name().substring(1).toLowerCase(Locale.ROOT),
                    "",
                    "M1+" + (List.of(Camera.Side.values()).indexOf(side) + 1),
                    () -> desk.viewpoint.fit(desk.viewpoint.camera().from(side))))
        .toList();
  }

  private void fit() {
    desk.viewpoint.fit(desk.viewpoint.camera());
  }

  private void zoom() {
    desk.show("scene");
    desk.viewpoint.flyTo(desk.stage.cells());
  }

  private void hide() {
    desk.stage.show(desk.stage.selection(), false);
    desk.stage.select(List.of());
  }

  private void isolate() {
    desk.stage.isolate(desk.stage.selection());
  }

  private void ghost() {
    desk.stage.toggleGhosts(desk.stage.selection());
  }

  private void showAll() {
    desk.stage.restyle(Look::withAllShown);
  }
}
