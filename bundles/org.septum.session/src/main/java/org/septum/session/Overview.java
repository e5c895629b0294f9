package org.septum.session;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.model.Assembly;
import org.septum.model.Model;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.spi.Registry;
import org.septum.view.Scene;

/**
 * All that the window shows of one state of an assembly. Immutable, and made off the display
 * thread.
 */
public final class Overview {
  /** A row of the table of contacts. */
  public record Pair(
      Scene.Volume first, Scene.Volume second, double area, double length, int points) {
    public Item.Touch item() {
      return new Item.Touch(first.region(), second.region());
    }
  }

  private final Model model;
  private final Scene scene;
  private final List<Pair> contacts;
  private final List<Diagnostic> diagnostics;
  private final Map<Cell, Scene.Volume> volumes = new HashMap<>();
  private final Map<Item, List<Cell>> cells = new HashMap<>();
  private final Map<String, List<Scene.Volume>> wonByPart;
  private final Set<Cell> all = new HashSet<>();
  private final Map<List<String>, Double> groupAreas = new HashMap<>();
  private final List<Integer> counts;

  Overview(Assembly assembly, Registry registry) {
    model = assembly.model();
    scene = Scene.of(assembly);
    counts = assembly.complex().cellCounts();
    IntStream.range(0, 4).forEach(dimension -> all.addAll(assembly.complex().cells(dimension)));
    scene
        .looseCells()
        .forEach((part, loose) -> cells.put(Item.Named.part(part), new ArrayList<>(loose)));
    for (Scene.Volume volume : scene.volumes()) {
      volumes.put(volume.region(), volume);
      Stream.concat(
              assembly.parts(volume.region()).stream().map(part -> Item.Named.part(part.name())),
              Stream.of(Item.Named.material(volume.material())))
          .forEach(
              item -> cells.computeIfAbsent(item, key -> new ArrayList<>()).add(volume.region()));
    }
    wonByPart =
        scene.volumes().stream()
            .collect(Collectors.groupingBy(Scene.Volume::part, Collectors.toUnmodifiableList()));
    model.sets().forEach(set -> cells.put(Item.Named.set(set.name()), assembly.cells(set)));
    contacts =
        assembly.contacts().stream()
            .map(
                each ->
                    new Pair(
                        requireNonNull(volumes.get(each.first())),
                        requireNonNull(volumes.get(each.second())),
                        each.area(),
                        each.length(),
                        each.points()))
            .toList();
    contacts.forEach(
        pair ->
            groupAreas.merge(
                groups(group(pair.first), group(pair.second)), pair.area, Double::sum));
    diagnostics = registry.diagnose(assembly);
  }

  public Model model() {
    return model;
  }

  public Scene scene() {
    return scene;
  }

  public List<Pair> contacts() {
    return contacts;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Of vertices, edges, faces and bounded regions. */
  public List<Integer> cellCounts() {
    return counts;
  }

  public Optional<Scene.Volume> volume(Cell cell) {
    return Optional.ofNullable(volumes.get(cell));
  }

  /** The regions that hiding an item hides: for a part, those that it wins. */
  Stream<Scene.Volume> volumes(Item item) {
    if (item instanceof Item.Named named && named.isPart()) {
      return wonByPart.getOrDefault(named.name(), List.of()).stream();
    }
    List<Cell> held =
        item instanceof Item.Touch touch
            ? List.of(touch.first(), touch.second())
            : item instanceof Item.Picked picked
                ? List.of(picked.cell())
                : cells.getOrDefault(item, List.of());
    return held.stream().map(volumes::get).filter(Objects::nonNull);
  }

  /** What a region counts as in the matrix: its material, else its part. */
  public static String group(Scene.Volume volume) {
    return !volume.material().isEmpty()
        ? volume.material()
        : !volume.part().isEmpty() ? volume.part() : "empty";
  }

  /** A region's id and what it is made of. */
  public static String title(Scene.Volume volume) {
    return volume.id()
        + "  "
        + (volume.part().isEmpty() || volume.material().isEmpty()
            ? group(volume)
            : volume.part() + ", " + volume.material());
  }

  private static List<String> groups(String first, String second) {
    return first.compareTo(second) < 0 ? List.of(first, second) : List.of(second, first);
  }

  /** The area that two groups share; absent if they do not even touch. */
  public Optional<Double> area(String first, String second) {
    return Optional.ofNullable(groupAreas.get(groups(first, second)));
  }

  public List<Pair> contacts(String first, String second) {
    return contacts.stream()
        .filter(pair -> groups(group(pair.first), group(pair.second)).equals(groups(first, second)))
        .toList();
  }

  /** Whether the cells that an item holds on to are still there. */
  boolean has(Item item) {
    return item instanceof Item.Picked picked
        ? all.contains(picked.cell())
        : !(item instanceof Item.Touch touch)
            || (all.contains(touch.first()) && all.contains(touch.second()));
  }

  /** The cells of some items. Those of a contact are all that its regions share. */
  public List<Cell> cells(List<? extends Item> items) {
    Set<Cell> found = new LinkedHashSet<>();
    Map<Integer, Set<Integer>> pairs = new HashMap<>();
    for (Item item : items) {
      if (item instanceof Item.Touch touch && has(item)) {
        pairs
            .computeIfAbsent(volume(touch.first()).orElseThrow().id(), key -> new HashSet<>())
            .add(volume(touch.second()).orElseThrow().id());
      } else {
        found.addAll(
            item instanceof Item.Picked picked && has(item)
                ? List.of(picked.cell())
                : cells.getOrDefault(item, List.of()));
      }
    }
    found.addAll(scene.shared(pairs));
    return List.copyOf(found);
  }
}
