package org.septum.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.septum.model.Sketch.anything;
import static org.septum.model.Sketch.at;
import static org.septum.model.Sketch.box;
import static org.septum.model.Sketch.build;
import static org.septum.model.Sketch.codes;
import static org.septum.model.Sketch.fingerprint;
import static org.septum.model.Sketch.model;
import static org.septum.model.Sketch.solid;
import static org.septum.model.Sketch.square;
import static org.septum.model.Sketch.v;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.septum.complex.Cell;
import org.septum.complex.Change;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.geometry.Affine;
import org.septum.geometry.Plane;
import org.septum.geometry.Progress;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.shape.Shapes;

class EditorTest {
  private final Assembly assembly = build(box(0, 0, 0, 2, 2, 2), box(10, 0, 0, 11, 1, 1));
  private final Editor editor = new Editor(assembly);

  private Cell cell(double x, double y, double z) {
    return assembly.subdivision().locate(at(x, y, z));
  }

  private static Set<Cell> cells(Assembly of) {
    return IntStream.range(0, 4)
        .boxed()
        .flatMap(dimension -> of.complex().cells(dimension).stream())
        .collect(Collectors.toSet());
  }

  private static void editAtRandom(Editor editor, Random random, int step) {
    List<Part> parts = editor.assembly().model().parts();
    String name = parts.get(random.nextInt(parts.size())).name();
    List<Face> faces = editor.assembly().complex().faces();
    switch (random.nextInt(10)) {
      case 0 -> editor.move(name, Affine.translation(v(random.nextInt(3) - 1, 0.5, 0)));
      case 1 -> editor.replace(Part.of(name, anything(random)).withMaterial("m"));
      case 2 -> editor.assign(name, random.nextBoolean() ? "m" : "n");
      case 3 ->
          editor.apply(
              "merge", editor.assembly().model().withMerging(!editor.assembly().model().merges()));
      case 4, 5 -> editor.undoable().ifPresent(description -> editor.undo());
      case 6 -> editor.redoable().ifPresent(description -> editor.redo());
      case 7 ->
          Optional.of(name)
              .filter(any -> parts.size() > 1 && !faces.isEmpty())
              .ifPresent(editor::remove);
      default -> editor.insert(Part.of("new" + step, anything(random)).withMaterial("m"));
    }
  }

  @Property(tries = 60, seed = "1")
  void anyRunOfEditsEqualsAFreshBuildAndAccountsForEveryCell(@ForAll long seed) {
    Random random = new Random(seed);
    Assembly live =
        build(
            model(solid(random), solid(random))
                .with(Material.of("m", 1))
                .with(Material.of("n", 2)));
    Editor editing = new Editor(live);
    Set<Cell> tracked = new HashSet<>(cells(live));
    editing.addListener(
        event -> {
          Change change = event.change();
          tracked.removeAll(change.deleted());
          tracked.removeAll(change.split().keySet());
          change.merged().values().forEach(tracked::removeAll);
          tracked.addAll(change.created());
          tracked.addAll(change.merged().keySet());
          change.split().values().forEach(tracked::addAll);
        });
    for (int step = 0; step < 10; step++) {
      editAtRandom(editing, random, step);
      assertThat(live.complex().validate()).isEmpty();
      assertThat(tracked).isEqualTo(cells(live));
      assertThat(fingerprint(live))
          .isEqualTo(fingerprint(Assembly.of(live.model(), Workers.SERIAL)));
    }
    assertThat(fingerprint(Assembly.of(live.snapshot(), Workers.SERIAL)))
        .isEqualTo(fingerprint(live));
  }

  /** A new cell inherits from exactly the old cell that holds its points. */
  @Property(tries = 60, seed = "2")
  void attributesFollowPointsThroughAnInsertionAndItsUndo(@ForAll long seed) {
    Random random = new Random(seed);
    Model model = model(solid(random), anything(random), anything(random));
    Assembly before = build(model);
    Assembly live = build(model);
    Editor editing = new Editor(live);
    cells(live)
        .forEach(
            cell ->
                editing.setAttribute(cell, "from", cell.dimension() + " " + live.pointIn(cell)));
    editing.insert(Part.of("new", anything(random)));
    for (int round = 0; round < 2; round++) {
      for (Cell cell : cells(live)) {
        Cell parent = before.subdivision().locate(live.pointIn(cell));
        boolean inherits =
            parent.dimension() == cell.dimension() && parent != before.complex().outside();
        assertThat(live.attributes(cell).get("from"))
            .isEqualTo(inherits ? parent.dimension() + " " + before.pointIn(parent) : null);
      }
      editing.undo();
      editing.redo();
      editing.remove(round == 0 ? "new" : "a");
    }
  }

  @Test
  void anEventListsWhatWasSplitAndCreated() {
    Cell block = cell(1, 1, 0.5);
    Cell bottom = cell(1, 1, 0);
    Cell far = cell(10.5, 0.5, 0.5);
    Change change = editor.insert(Part.of("cut", square(1, -1, 3)));
    assertThat(change.split().get(block))
        .containsExactlyInAnyOrder(cell(1, 1, 0.5), cell(1, 1, 1.5));
    assertThat(change.split()).hasSize(1 + 4 + 4);
    assertThat(change.created()).hasSize(8 + 8 + 2);
    assertThat(change.deleted()).isEmpty();
    assertThat(block.exists()).isFalse();
    assertThat(List.of(bottom, far)).containsExactly(cell(1, 1, 0), cell(10.5, 0.5, 0.5));
    assertThat(editor.undo().merged().get(cell(1, 1, 1))).hasSize(2);
  }

  @Test
  void aMergeTakesTheLatestValueAndUndoBringsBothBack() {
    editor.insert(Part.of("cut", square(1, -1, 3)));
    editor.setAttribute(cell(1, 1, 1.5), "zone", "upper");
    editor.setAttribute(cell(1, 1, 1.5), "wet", "yes");
    editor.setAttribute(cell(1, 1, 0.5), "zone", "lower");
    editor.remove("cut");
    assertThat(assembly.attributes(cell(1, 1, 1))).isEqualTo(Map.of("zone", "lower", "wet", "yes"));
    editor.undo();
    assertThat(assembly.attributes(cell(1, 1, 1.5)))
        .isEqualTo(Map.of("zone", "upper", "wet", "yes"));
    assertThat(assembly.attributes(cell(1, 1, 0.5))).isEqualTo(Map.of("zone", "lower"));
  }

  @Test
  void simplifyingSparesCellsWhoseAttributesDiffer() {
    editor.define(Material.of("m", 0));
    editor.assign("a", "m");
    editor.insert(Part.of("cap", box(0, 0, 2, 2, 2, 3)).withMaterial("m"));
    editor.insert(Part.of("foot", box(0, 0, -1, 2, 2, 0)).withMaterial("m"));
    editor.setAttribute(cell(1, 1, -0.5), "pour", "first");
    editor.simplify();
    assertThat(assembly.regions().stream().map(Region::measure)).containsExactly(4.0, 12.0, 1.0);
    Set<Cell> once = cells(assembly);
    editor.simplify();
    assertThat(cells(assembly)).isEqualTo(once);
    editor.setAttribute(cell(1, 1, 2.5), "pour", "first");
    assertThat(assembly.regions().stream().map(Region::measure)).containsExactly(16.0, 1.0);
    editor.undo();
    assertThat(assembly.attributes(cell(1, 1, 1))).isEmpty();
  }

  @Test
  void cellsCanBeSplitAndFacesDeleted() {
    editor.splitEdge((Edge) cell(1, 0, 0), at(0.5, 0, 0));
    assertThat(assembly.complex().cellCounts()).containsExactly(17, 25, 12, 2);
    Change change = editor.splitFace((Face) cell(1, 1, 2), Plane.of(at(0.5, 0, 0), v(1, 0, 0)));
    assertThat(assembly.complex().cellCounts()).containsExactly(19, 28, 13, 2);
    assertThat(change.split().values())
        .anyMatch(pieces -> pieces.contains(cell(0.2, 1, 2)) && pieces.contains(cell(1, 1, 2)));
    editor.insert(Part.of("c", box(2, 0, 0, 3, 2, 2)));
    assertThat(editor.deleteFace((Face) cell(2, 1, 1)).merged()).containsKey(cell(2, 1, 1));
    assertThat(cell(2, 1, 1).measure()).isEqualTo(12);
    assertThat(fingerprint(build(assembly.model()))).isEqualTo(fingerprint(assembly));
    assertThatThrownBy(() -> editor.deleteFace((Face) cell(3, 1, 1)))
        .hasMessageContaining("two bounded regions");
    editor.remove("c");
    assertThat(codes(assembly)).containsExactly("lost-edit");
  }

  @Test
  void aFailedOrCancelledEditChangesNothing() {
    editor.define(CellSet.of("top", 2, new Filter.Of("a"), new Filter.FaceNamed("zmax")));
    Model model = assembly.model();
    Set<Cell> cells = cells(assembly);
    assertThatThrownBy(() -> editor.insert(Part.of("p", Shapes.plane(Vector.ZERO, v(0, 0, 1)))))
        .isInstanceOf(ModelException.class);
    assertThatThrownBy(() -> editor.insert(Part.of("a", square(1, 0, 1))))
        .hasMessageContaining("two parts named 'a'");
    assertThatThrownBy(() -> editor.remove("a")).hasMessageContaining("set 'top'");
    assertThatThrownBy(() -> editor.define(CellSet.of("none", 3, new Filter.At(v(5, 5, 5)))))
        .hasMessageContaining("selects no regions");
    AtomicBoolean cutting = new AtomicBoolean();
    editor.useWorkers(
        Workers.of(
            1,
            new Progress() {
              @Override
              public void report(String stage, double done) {
                cutting.compareAndSet(false, stage.equals("Cutting"));
              }

              @Override
              public boolean isCancelled() {
                return cutting.get();
              }
            }));
    assertThatThrownBy(() -> editor.replace(Part.of("b", box(1, 1, 1, 3, 3, 3))))
        .isInstanceOf(CancellationException.class);
    assertThat(assembly.model()).isSameAs(model);
    assertThat(cells(assembly)).isEqualTo(cells);
    assertThat(editor.undoable()).contains("define top");
  }

  @Test
  void aRemovedListenerHearsNoMore() {
    Editor editing = new Editor(Assembly.of(Model.EMPTY));
    List<Editor.Event> heard = new ArrayList<>();
    Consumer<Editor.Event> listener = heard::add;
    editing.addListener(listener);
    editing.insert(Part.of("a", Shapes.box(Vector.of(0, 0, 0), Vector.of(1, 1, 1))));
    editing.removeListener(listener);
    editing.undo();
    assertThat(heard).hasSize(1);
  }
}
