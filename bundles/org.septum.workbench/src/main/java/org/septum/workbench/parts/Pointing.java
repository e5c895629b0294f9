package org.septum.workbench.parts;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.septum.session.Item;
import org.septum.session.Jobs;
import org.septum.view.Picker;
import org.septum.view.Shot;
import org.septum.workbench.desk.Desk;

/** Picks under the pointer, off the display thread: for hovering, selecting and stepping behind. */
final class Pointing implements AutoCloseable {
  private final Desk desk;
  private final Runnable onHover;
  private final ExecutorService thread = Jobs.thread("septum-picker");
  private final AtomicInteger moves = new AtomicInteger();
  private Picker.@Nullable Hit hovered;

  Pointing(Desk desk, Runnable onHover) {
    this.desk = desk;
    this.onHover = onHover;
  }

  Optional<Picker.Hit> hovered() {
    return Optional.ofNullable(hovered);
  }

  private void pick(int x, int y, BooleanSupplier stillWanted, Consumer<List<Picker.Hit>> answer) {
    Shot shot = desk.viewpoint.shot();
    int dimension = desk.viewpoint.pickDimension();
    thread.execute(
        () -> {
          if (stillWanted.getAsBoolean()) {
            List<Picker.Hit> hits = Picker.pick(shot, dimension, x + 0.5, y + 0.5);
            desk.displayThread.execute(
                () -> {
                  if (stillWanted.getAsBoolean()
                      && shot.scene() == desk.session.overview().scene()) {
                    answer.accept(hits);
                  }
                });
          }
        });
  }

  void hover(int x, int y) {
    int move = moves.incrementAndGet();
    pick(x, y, () -> moves.get() == move, hits -> setHovered(hits.isEmpty() ? null : hits.get(0)));
  }

  void leave() {
    moves.incrementAndGet();
    setHovered(null);
  }

  private void setHovered(Picker.@Nullable Hit hit) {
    boolean same =
        hovered().map(Picker.Hit::cell).equals(Optional.ofNullable(hit).map(Picker.Hit::cell));
    hovered = hit;
    if (!same) {
      onHover.run();
    }
  }

  /**
   * Selects what is in front or, if something under the pointer is selected, what lies behind that.
   */
  void click(int x, int y, boolean adding) {
    pick(
        x,
        y,
        () -> true,
        hits -> {
          List<Item> items = items(hits);
          List<Item> selection = desk.stage.selection();
          int index =
              items.isEmpty() || adding || selection.size() != 1
                  ? 0
                  : (items.indexOf(selection.get(0)) + 1) % items.size();
          leave();
          if (adding) {
            items.stream().limit(1).forEach(desk.stage::toggle);
          } else {
            desk.stage.select(items.stream().skip(index).limit(1).toList());
            desk.say(
                items.size() > 1
                    ? (index + 1)
                        + " of "
                        + items.size()
                        + " under the pointer; click again for the next"
                    : "");
          }
        });
  }

  /** Selects what is in front, unless the selection is under the pointer, and then goes on. */
  void ensureSelected(int x, int y, Runnable then) {
    pick(
        x,
        y,
        () -> true,
        hits -> {
          if (hits.stream()
              .map(Picker.Hit::cell)
              .noneMatch(new HashSet<>(desk.stage.cells())::contains)) {
            desk.stage.select(items(hits).stream().limit(1).toList());
          }
          then.run();
        });
  }

  private static List<Item> items(List<Picker.Hit> hits) {
    return hits.stream().<Item>map(hit -> new Item.Picked(hit.cell())).toList();
  }

  @Override
  public void close() {
    thread.shutdown();
  }
}
