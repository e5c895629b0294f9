package org.septum.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.formats.Inputs;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.diagnostic.ModelException;
import org.septum.session.text.Edits;
import org.septum.view.Scene;

class SessionTest {
  private static final String MODEL =
      """
      parts:
        - {name: a, box: {min: [0, 0, 0], max: [2, 2, 2]}}
        - {name: b, box: {min: [1, 1, 1], max: [3, 3, 3]}}
        - {name: far, box: {min: [8, 0, 0], max: [9, 1, 1]}}
      """;

  @TempDir Path folder;
  private final BlockingQueue<Runnable> display = new LinkedBlockingQueue<>();
  private final Session session = new Session(new Inputs(), display::add);

  @AfterEach
  void close() {
    session.close();
  }

  private List<Region> settle() throws InterruptedException {
    while (!session.isSettled()) {
      display.poll(1, TimeUnit.MINUTES).run();
    }
    return session.overview().scene().volumes().stream().map(Scene.Volume::region).toList();
  }

  private List<Region> open() throws Exception {
    session.document.open(
        List.of(Files.writeString(folder.resolve("model.yaml"), MODEL.replace("\n", "\r\n"))));
    return settle();
  }

  @Test
  void anEditKeepsTheCellsThatItDoesNotTouchAndCanBeUndone() throws Exception {
    Region far =
        open().stream().filter(region -> region.bounds().min(0) == 8).findFirst().orElseThrow();
    session.edit("delete", text -> session.edits.withoutPart(text, "b"));
    assertThat(settle()).hasSize(2).contains(far);
    session.document.undo();
    assertThat(settle()).hasSize(4).contains(far);
    assertThat(session.document.isDirty()).isFalse();
  }

  @Test
  void anErrorKeepsTheLastModelInViewButNothingIsWrittenFromIt() throws Exception {
    open();
    session.document.type(MODEL.replace("max: [3", "mx: [3"));
    assertThat(settle()).hasSize(4);
    assertThat(session.failure().orElseThrow().line()).isEqualTo(3);
    List<Object> outcome = new ArrayList<>();
    session.exports.complex(folder.resolve("stale.vtu"), null, outcome::add, outcome::add);
    while (outcome.isEmpty()) {
      display.poll(1, TimeUnit.MINUTES).run();
    }
    assertThat(outcome.get(0)).isInstanceOf(ModelException.class);
    assertThat(folder.resolve("stale.vtu")).doesNotExist();
  }

  @Test
  void aModelThatIsBeingOpenedIsNeverTakenForAFinishedEmptyOne() throws Exception {
    List<Integer> settledCounts = new ArrayList<>();
    session.changed.listen(
        () -> {
          if (session.isSettled()) {
            settledCounts.add(session.partNames().size());
          }
        });
    open();
    assertThat(settledCounts).containsExactly(3);
  }

  @Test
  void steppingShowsTheRegionsForm() throws Exception {
    open();
    List<Integer> counts = new ArrayList<>();
    for (int parts = 1; parts <= 3; parts++) {
      session.stepTo(parts);
      counts.add(settle().size());
    }
    assertThat(counts).containsExactly(1, 3, 4);
  }

  @Test
  void savingKeepsLineEndsAndLeadsPathsToTheSameFiles() throws Exception {
    open();
    session.edit(
        "import", text -> Edits.imported(text, List.of(folder.resolve("my part.stl")), folder));
    Path copy = Files.createDirectory(folder.resolve("below")).resolve("copy.yaml");
    session.document.save(copy);
    assertThat(copy).content().startsWith(MODEL.replace("\n", "\r\n")).contains("../my part.stl");
  }

  @Test
  void anySelectionBecomesARuleThatSelectsJustIt() {
    Path file = folder.resolve("model.yaml");
    Assembly assembly = Assembly.of(session.inputs.model(file, MODEL));
    Random random = new Random(3);
    for (List<? extends Cell> all :
        List.of(
            assembly.regions(),
            assembly.complex().faces(),
            assembly.complex().edges(),
            assembly.complex().vertices())) {
      for (int count = 1; count <= 3; count++) {
        List<Cell> cells =
            random.ints(0, all.size()).distinct().limit(count).<Cell>mapToObj(all::get).toList();
        CellSet set =
            session
                .inputs
                .model(
                    file,
                    MODEL + "sets: {picked: " + SetRules.of(assembly, cells).orElseThrow() + "}")
                .sets()
                .get(0);
        assertThat(assembly.cells(set)).containsExactlyInAnyOrderElementsOf(cells);
      }
    }
  }
}
