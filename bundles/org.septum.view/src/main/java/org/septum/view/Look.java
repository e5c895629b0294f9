package org.septum.view;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.geometry.Point;

/** How a scene is shown. Immutable: each {@code with} method gives a changed copy. */
public final class Look {
  public static final Look DEFAULT = new Look();

  private Colouring colouring = Colouring.MATERIAL;
  private Map<Cell, Boolean> visibility = Map.of();
  private Set<String> hiddenParts = Set.of();
  private Set<Cell> ghosts = Set.of();
  private Set<Cell> focus = Set.of();
  private Set<Cell> lit = Set.of();
  private Set<Cell> marked = Set.of();
  private @Nullable Cell hovered;
  private @Nullable Cut cut;
  private @Nullable Point pin;
  private double explosion;
  private boolean dark;

  private Look() {}

  private Look but(Consumer<Look> change) {
    Look copy = new Look();
    copy.colouring = colouring;
    copy.visibility = visibility;
    copy.hiddenParts = hiddenParts;
    copy.ghosts = ghosts;
    copy.focus = focus;
    copy.lit = lit;
    copy.marked = marked;
    copy.hovered = hovered;
    copy.cut = cut;
    copy.pin = pin;
    copy.explosion = explosion;
    copy.dark = dark;
    change.accept(copy);
    return copy;
  }

  public Colouring colouring() {
    return colouring;
  }

  public Look withColouring(Colouring other) {
    return but(copy -> copy.colouring = other);
  }

  /** Unless it is shown or hidden by itself, a region is seen if it is solid and its part is. */
  public boolean shows(Scene.Volume volume) {
    return visibility.getOrDefault(volume.region(), volume.solid() && showsPart(volume.part()));
  }

  public boolean showsPart(String name) {
    return !hiddenParts.contains(name);
  }

  public Look withRegionsShown(Collection<? extends Cell> regions, boolean shown) {
    Map<Cell, Boolean> all = new HashMap<>(visibility);
    regions.forEach(region -> all.put(region, shown));
    return but(copy -> copy.visibility = all);
  }

  /** Shows or hides the sheets, wires and points of some parts, and the regions that they win. */
  public Look withPartsShown(Scene scene, Set<String> names, boolean shown) {
    Map<Cell, Boolean> others = new HashMap<>(visibility);
    scene.volumes().stream()
        .filter(volume -> names.contains(volume.part()))
        .forEach(volume -> others.remove(volume.region()));
    return but(
        copy -> {
          copy.visibility = others;
          copy.hiddenParts = changed(hiddenParts, names, !shown);
        });
  }

  /** With nothing hidden or transparent. */
  public Look withAllShown() {
    return but(
        copy -> {
          copy.visibility = Map.of();
          copy.hiddenParts = Set.of();
          copy.ghosts = Set.of();
        });
  }

  public boolean isGhost(Cell cell) {
    return ghosts.contains(cell);
  }

  /** Makes regions and sheets transparent, or opaque again. */
  public Look withGhosts(Collection<? extends Cell> cells, boolean transparent) {
    return but(copy -> copy.ghosts = changed(ghosts, cells, transparent));
  }

  private static <T> Set<T> changed(Set<T> old, Collection<? extends T> items, boolean adding) {
    Set<T> all = new HashSet<>(old);
    items.forEach(adding ? all::add : all::remove);
    return all;
  }

  Set<Cell> focus() {
    return focus;
  }

  /**
   * While there are any, only these regions are shown, transparent, within the others' outlines.
   */
  public Look withFocus(Collection<? extends Cell> regions) {
    return but(copy -> copy.focus = new HashSet<>(regions));
  }

  Set<Cell> lit() {
    return lit;
  }

  /** The selected cells, which shine through whatever covers them. */
  public Look withLit(Collection<? extends Cell> cells) {
    return but(copy -> copy.lit = new HashSet<>(cells));
  }

  Set<Cell> marked() {
    return marked;
  }

  /** The cells of the sets that are shown. */
  public Look withMarked(Collection<? extends Cell> cells) {
    return but(copy -> copy.marked = new HashSet<>(cells));
  }

  public @Nullable Cell hovered() {
    return hovered;
  }

  public Look withHovered(@Nullable Cell cell) {
    return but(copy -> copy.hovered = cell);
  }

  public @Nullable Cut cut() {
    return cut;
  }

  public Look withCut(@Nullable Cut other) {
    return but(copy -> copy.cut = other);
  }

  public @Nullable Point pin() {
    return pin;
  }

  /** Rings a place. */
  public Look withPin(@Nullable Point place) {
    return but(copy -> copy.pin = place);
  }

  public double explosion() {
    return explosion;
  }

  /** Moves each region out by this share of its distance from the middle. */
  public Look withExplosion(double share) {
    return but(copy -> copy.explosion = share);
  }

  public boolean isDark() {
    return dark;
  }

  public Look withDark(boolean on) {
    return but(copy -> copy.dark = on);
  }
}
