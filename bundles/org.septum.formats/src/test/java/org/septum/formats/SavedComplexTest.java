package org.septum.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.septum.geometry.Affine;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Editor;
import org.septum.model.MeshSettings;
import org.septum.model.Part;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.shape.Faceting;
import org.septum.model.shape.Shapes;

class SavedComplexTest {
  @TempDir Path folder;

  private static Path resource(String name) throws Exception {
    return Path.of(SavedComplexTest.class.getResource(name).toURI());
  }

  private Path saved(Assembly assembly) throws IOException {
    Outputs.write(assembly, folder.resolve("saved.septum"));
    return folder.resolve("saved.septum");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theSampleOfEachVersionOpensWhole(int version) throws Exception {
    Assembly fresh = Scratch.open(resource("sample.yaml"));
    Assembly opened = Scratch.open(resource("sample-version-" + version + ".septum"));
    assertThat(Scratch.report(opened)).isEqualTo(Scratch.report(fresh));
    assertThat(opened.model().mesh()).isEqualTo(new MeshSettings(0.5, 2, 0.01, List.of(0)));
    assertThat(opened.model().materials()).isEqualTo(fresh.model().materials());
    assertThat(opened.model().sets())
        .usingRecursiveFieldByFieldElementComparatorOnFields("name", "conditions")
        .isEqualTo(fresh.model().sets());
    assertThat(opened.model().sets().stream().map(CellSet::filters))
        .containsExactlyElementsOf(fresh.model().sets().stream().map(CellSet::filters).toList());
    assertThat(opened.model().edits()).isEqualTo(fresh.model().edits());
  }

  @Test
  void itKeepsAttributesAndCanBeEditedFurther() throws Exception {
    Assembly original = Scratch.open(resource("sample.yaml"));
    Point onTop = Point.decimal(0.1, 0.1, 2);
    new Editor(original).setAttribute(original.subdivision().locate(onTop), "finish", "=ground");
    Assembly opened = Scratch.open(saved(original));
    assertThat(opened.attributes(opened.subdivision().locate(onTop)))
        .containsEntry("finish", "=ground");
    for (Assembly each : List.of(original, opened)) {
      Editor editor = new Editor(each);
      editor.move("bar", Affine.translation(Vector.of(0, 0.25, 0)));
      editor.insert(
          Part.of(
              "cut",
              Shapes.disc(
                  Vector.of(1, 1, 1), Vector.of(1, 1, 3), Rational.of(5), Faceting.DEFAULT)));
    }
    assertThat(opened.subdivision().validate(Workers.SERIAL)).isEmpty();
    assertThat(opened.complex().cellCounts()).isEqualTo(original.complex().cellCounts());
    assertThat(opened.regions().stream().map(opened::pointIn))
        .containsExactlyElementsOf(original.regions().stream().map(original::pointIn).toList());
  }

  @Test
  void itNeedsNoSourceFileAndCanBeAPartInOtherUnits() throws IOException {
    Scratch files = new Scratch(folder);
    Path source = files.write("block.obj", Scratch.cube(0, 0, 0, 1, true));
    saved(files.open("first.yaml", "units: m\nparts: [{name: block, file: block.obj}]"));
    Files.delete(source);
    Assembly assembly =
        files.open("second.yaml", "units: cm\nparts: [{name: old, file: saved.septum}]");
    assertThat(assembly.regions())
        .singleElement()
        .matches(
            region ->
                region.measure() == 1e6 && assembly.members(region).equals(List.of("old/block")));
  }

  @Test
  void truncatedDamagedAndNewerFilesAreToldApart() throws Exception {
    Scratch files = new Scratch(folder);
    byte[] good = Files.readAllBytes(resource("sample-version-1.septum"));
    for (int length : new int[] {0, 5, 20, good.length - 1}) {
      assertThatThrownBy(() -> Scratch.open(files.write("a.septum", Arrays.copyOf(good, length))))
          .hasMessageContainingAll("a.septum", "truncated");
    }
    Map.of(0, "not a saved complex", 11, "newer Septum", 100, "checksum")
        .forEach(
            (at, message) -> {
              byte[] bad = good.clone();
              bad[at] ^= 2;
              assertThatThrownBy(() -> Scratch.open(files.write("a.septum", bad)))
                  .isInstanceOf(ModelException.class)
                  .hasMessageContaining(message);
            });
  }
}
