package org.septum.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.formats.Inputs;
import org.septum.geometry.Workers;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.MeshSettings;

/** Needs a display; run-tests provides one. */
class RendererTest {
  private static final int SIDE = 400;
  private static Renderer renderer;

  @BeforeAll
  static void open() throws IOException {
    renderer = Renderer.open();
  }

  @AfterAll
  static void close() {
    renderer.close();
  }

  /** A red core within a blue block, seen from above. */
  private static Assembly nested(long origin) {
    return Assembly.of(
        new Inputs()
            .with("o", String.valueOf(origin))
            .model(
                Path.of("nested.yaml"),
                """
                parameters: {o: 0}
                materials: {blue: {color: "#0000ff"}, red: {color: "#ff0000", dominance: 1}}
                parts:
                  - {name: block, material: blue, box: {min: [o, o, 0], max: [o + 0.3, o + 0.3, 0.3]}}
                  - {name: core, material: red, box: {min: [o + 0.1, o + 0.1, 0.1], max: [o + 0.2, o + 0.2, 0.2]}}
                """));
  }

  private static Shot fromAbove(Assembly assembly) {
    return Shot.of(Scene.of(assembly), SIDE, SIDE)
        .with(Camera.INITIAL.from(Camera.Side.TOP))
        .fitted();
  }

  private static Shot halved(Shot shot) {
    return shot.with(
        shot.look().withCut(Cut.through(shot.scene().bounds(), new Vector3d(0, 0, 1))));
  }

  private static String hue(Shot shot, double x, double y) {
    Vector3d at = shot.project(new Vector3d(x, y, 0.15));
    int pixel = renderer.draw(shot).getRGB((int) at.x, (int) at.y);
    int redOverBlue = (pixel >> 16 & 255) - (pixel & 255);
    return redOverBlue > 100 ? "red" : redOverBlue < -100 ? "blue" : "neither";
  }

  private static List<Region> regionsOf(Shot shot, String part) {
    return shot.scene().volumes().stream()
        .filter(volume -> volume.part().equals(part))
        .map(Scene.Volume::region)
        .toList();
  }

  @Test
  void theCapOfACutHasEachRegionsColour() {
    Shot whole = fromAbove(nested(0));
    assertThat(hue(whole, 0.15, 0.15)).isEqualTo("blue");
    assertThat(hue(halved(whole), 0.15, 0.15)).isEqualTo("red");
    assertThat(hue(halved(whole), 0.25, 0.15)).isEqualTo("blue");
  }

  @Test
  void hidingAndCuttingUploadNoGeometry() {
    Shot whole = fromAbove(nested(0));
    long before = renderer.geometryBytes();
    renderer.draw(whole);
    long uploaded = renderer.geometryBytes();
    assertThat(uploaded).isGreaterThan(before);
    Shot core = whole.with(whole.look().withRegionsShown(regionsOf(whole, "block"), false));
    assertThat(hue(core, 0.15, 0.15)).isEqualTo("red");
    assertThat(hue(halved(core), 0.25, 0.15)).isEqualTo("neither");
    assertThat(renderer.geometryBytes()).isEqualTo(uploaded);
  }

  @Test
  void mapCoordinatesGiveTheSamePicture() {
    BufferedImage near = renderer.draw(halved(fromAbove(nested(0))).with(Camera.INITIAL).fitted());
    BufferedImage far =
        renderer.draw(halved(fromAbove(nested(7_000_000))).with(Camera.INITIAL).fitted());
    assertThat(
            IntStream.range(0, SIDE * SIDE)
                .filter(i -> near.getRGB(i % SIDE, i / SIDE) != far.getRGB(i % SIDE, i / SIDE))
                .count())
        .isLessThan(SIDE / 4);
  }

  @Test
  void aCutMeshShowsTheElementsWithin() {
    Assembly assembly = nested(0);
    Shot meshed =
        fromAbove(assembly)
            .with(
                MeshScene.of(
                    TetMesh.of(
                        assembly,
                        new MeshSettings(0.05, 1, 0, MeshSettings.DEFAULT.periodic()),
                        Workers.SERIAL)));
    Function<Shot, Stream<String>> row =
        shot -> DoubleStream.of(0.13, 0.141, 0.152, 0.163).mapToObj(x -> hue(shot, x, 0.137));
    assertThat(row.apply(meshed)).contains("blue").doesNotContain("red");
    assertThat(row.apply(halved(meshed))).contains("red");
  }

  @Test
  void pickingListsWhatIsUnderThePointerFromFrontToBack() {
    Shot shot = fromAbove(nested(0));
    Function<Shot, List<Cell>> regions =
        seen ->
            Picker.pick(seen, 3, SIDE / 2.0 + 3, SIDE / 2.0 + 1).stream()
                .map(Picker.Hit::cell)
                .toList();
    assertThat(regions.apply(shot))
        .containsExactly(regionsOf(shot, "block").get(0), regionsOf(shot, "core").get(0));
    assertThat(regions.apply(halved(shot))).startsWith(regionsOf(shot, "core").get(0));
    assertThat(Picker.pick(shot, 2, SIDE / 2.0 + 3, SIDE / 2.0 + 1))
        .extracting(hit -> Math.round(10 * hit.at().z()))
        .containsExactly(3L, 2L, 1L, 0L);
    Vector3d corner = shot.project(new Vector3d(0.3, 0.3, 0.3));
    assertThat(Picker.pick(shot, 0, corner.x - 1, corner.y + 1).get(0).cell().bounds().min(2))
        .isEqualTo(0.3);
  }
}
