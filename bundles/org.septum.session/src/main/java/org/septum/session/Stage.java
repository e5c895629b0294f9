package org.septum.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Point;
import org.septum.view.Look;
import org.septum.view.MeshScene;
import org.septum.view.Scene;

/** What is selected and how the model is shown, which all views share. */
public final class Stage {
  public final Signal selected = new Signal();

  /** The look, or whether the mesh is shown, has changed. */
  public final Signal restyled = new Signal();

  private final Session session;
  private final Set<Item> shownSets = new HashSet<>();
  private List<Item> selection = List.of();
  private Look look = Look.DEFAULT;
  private List<List<Point>> draft = List.of();
  private boolean meshWanted;

  public Stage(Session session) {
    this.session = session;
    session.document.replaced.listen(
        () -> {
          shownSets.clear();
          meshWanted = false;
          look = Look.DEFAULT.withDark(look.isDark());
          select(List.of());
        });
    session.changed.listen(() -> select(selection.stream().filter(this::exists).toList()));
  }

  private boolean exists(Item item) {
    if (item instanceof Item.Named named
        && session.isSettled()
        && session.document.text().isYaml()) {
      return named.path(session.document.text()).isPresent()
          || !session.overview().cells(List.of(item)).isEmpty();
    }
    return session.overview().has(item);
  }

  public List<Item> selection() {
    return selection;
  }

  /** The names of the selected parts. */
  public List<String> parts() {
    return selection.stream()
        .filter(item -> item instanceof Item.Named named && named.isPart())
        .map(item -> ((Item.Named) item).name())
        .toList();
  }

  public List<Cell> cells() {
    return session.overview().cells(selection);
  }

  public void select(List<? extends Item> items) {
    boolean same = selection.equals(items);
    selection = List.copyOf(items);
    List<Region> focus =
        selection.stream()
            .flatMap(
                item ->
                    item instanceof Item.Touch touch
                        ? Stream.of(touch.first(), touch.second())
                        : Stream.empty())
            .toList();
    restyle(
        old ->
            old.withLit(cells())
                .withFocus(focus)
                .withMarked(session.overview().cells(List.copyOf(shownSets)))
                .withPin(same ? old.pin() : null));
    if (!same) {
      selected.fire();
    }
  }

  /** Adds an item to the selection, or takes it out. */
  public void toggle(Item item) {
    List<Item> items = new ArrayList<>(selection);
    if (!items.remove(item)) {
      items.add(item);
    }
    select(items);
  }

  /** The outlines of a part that is being filled in, and is not yet in the model. */
  public List<List<Point>> draft() {
    return draft;
  }

  public void showDraft(List<List<Point>> outlines) {
    draft = outlines;
    restyled.fire();
  }

  public Look look() {
    return look;
  }

  public void restyle(UnaryOperator<Look> change) {
    look = change.apply(look);
    restyled.fire();
  }

  /** The mesh to draw. A contact is always shown on the faces. */
  public @Nullable MeshScene mesh() {
    return meshWanted && selection.stream().noneMatch(Item.Touch.class::isInstance)
        ? session.meshed().map(Session.Meshed::scene).orElse(null)
        : null;
  }

  public void showMesh(boolean wanted) {
    meshWanted = wanted;
    restyled.fire();
  }

  /** Whether any of an item is shown. A set is shown by marking its cells. */
  public boolean isShown(Item item) {
    if (item instanceof Item.Named named && named.isSet()) {
      return shownSets.contains(item);
    }
    Overview overview = session.overview();
    // The tree asks this of every region at each pick, so that case makes no stream.
    if (item instanceof Item.Picked picked) {
      return overview.volume(picked.cell()).map(look::shows).orElse(true);
    }
    return overview.volumes(item).findAny().isEmpty()
        ? !(item instanceof Item.Named named) || look.showsPart(named.name())
        : overview.volumes(item).anyMatch(look::shows);
  }

  public void show(List<? extends Item> items, boolean shown) {
    Set<String> parts = new HashSet<>();
    List<Cell> regions = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Item.Named named && named.isSet()) {
        Consumer<Item> change = shown ? shownSets::add : shownSets::remove;
        change.accept(item);
      } else if (item instanceof Item.Named named && named.isPart()) {
        parts.add(named.name());
      } else if (item instanceof Item.Picked picked && picked.cell().dimension() < 3) {
        session
            .overview()
            .scene()
            .looseCells()
            .forEach(
                (part, cells) ->
                    parts.addAll(cells.contains(picked.cell()) ? List.of(part) : List.of()));
      } else {
        session.overview().volumes(item).forEach(volume -> regions.add(volume.region()));
      }
    }
    look =
        look.withPartsShown(session.overview().scene(), parts, shown)
            .withRegionsShown(regions, shown);
    select(selection);
  }

  /** Hides all but some items. A part is shown whole, with what it loses to others. */
  public void isolate(List<Item> items) {
    Scene scene = session.overview().scene();
    look =
        look.withPartsShown(scene, Set.copyOf(session.partNames()), false)
            .withRegionsShown(scene.volumes().stream().map(Scene.Volume::region).toList(), false)
            .withRegionsShown(
                session.overview().cells(items).stream()
                    .filter(cell -> cell.dimension() == 3)
                    .toList(),
                true);
    show(items, true);
  }

  /** Makes some items transparent, or opaque if they all are. */
  public void toggleGhosts(List<Item> items) {
    List<Cell> cells = new ArrayList<>(session.overview().cells(items));
    cells.removeIf(cell -> cell.dimension() == 3);
    items.forEach(
        item -> session.overview().volumes(item).forEach(volume -> cells.add(volume.region())));
    restyle(old -> old.withGhosts(cells, !cells.stream().allMatch(old::isGhost)));
  }
}
