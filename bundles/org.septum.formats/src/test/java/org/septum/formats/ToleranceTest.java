package org.septum.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Affine;
import org.septum.geometry.Box;
import org.septum.geometry.Decimals;
import org.septum.geometry.Patch;
import org.septum.geometry.Rational;
import org.septum.geometry.Sum;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.Contact;
import org.septum.model.Editor;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.shape.Evaluator;
import org.septum.model.shape.Shapes;
import org.septum.model.surface.Reading;
import org.septum.model.surface.Soup;
import org.septum.model.surface.SurfaceImport;

class ToleranceTest {
  private static final String PLATE =
      """
      - name: plate
        difference:
          - box: {min: [-3, -3, 0], max: [3, 3, 1]}
          - cylinder: {from: [0, 0, -1], to: [0, 0, 2], radius: 1, segments: 32}
      """;

  private static Model read(String parts, double tolerance) {
    return new Inputs().model(Path.of("m.yaml"), "parts:\n" + parts).withTolerance(tolerance);
  }

  private static Assembly build(String parts, double tolerance) {
    Assembly assembly = Assembly.of(read(parts, tolerance));
    assertThat(assembly.subdivision().validate(Workers.SERIAL)).isEmpty();
    assertThat(assembly.adjustments()).allMatch(move -> move.distance() <= 2 * tolerance);
    return assembly;
  }

  private static String slab(String name, String from, String to) {
    return "- {name: %s, box: {min: [0, 0, %s], max: [1, 1, %s]}}\n".formatted(name, from, to);
  }

  private static double contactArea(Assembly assembly) {
    return Sum.of(assembly.contacts(), Contact::area);
  }

  /** Builds it with the tolerance that its one warning offers. */
  private static Assembly closed(String parts) {
    List<Diagnostic> near =
        build(parts, 0).diagnostics().stream()
            .filter(each -> each.code().equals("near-contact"))
            .toList();
    assertThat(near).hasSize(1);
    Assembly assembly = build(parts, near.get(0).measures().get("tolerance"));
    assertThat(assembly.diagnostics()).isEmpty();
    assertThat(assembly.adjustments()).isNotEmpty();
    return assembly;
  }

  @Test
  void withoutAToleranceNothingMovesAndTheGapIsMeasured() {
    Assembly assembly =
        build(
            slab("a", "0", "1") + "- {name: b, box: {min: [0.5, 0.5, 1.000003], max: [2, 2, 2]}}",
            0);
    Diagnostic near = assembly.diagnostics().get(0);
    assertThat(assembly.contacts()).isEmpty();
    assertThat(near.parts()).containsExactly("a", "b");
    assertThat(near.measures().get("area")).isCloseTo(0.25, within(1e-9));
    assertThat(near.measures().get("gap")).isCloseTo(3e-6, within(1e-12));
    assertThat(near.measures()).containsEntry("tolerance", 4e-6);
  }

  @Test
  void whatOnlyComesCloseIsNoNearContact() {
    assertThat(
            build(
                    slab("a", "0", "1")
                        + "- {name: ball, sphere: {center: [0.5, 0.5, 1.500001], radius: 0.5}}",
                    0)
                .diagnostics())
        .isEmpty();
    assertThat(
            Scratch.codes(
                build(
                    slab("a", "0", "1") + slab("foil", "1", "1.001") + slab("b", "1.001", "2"), 0)))
        .isEmpty();
  }

  @Test
  void aBoreGivesWayToALongBoltAndKeepsItsName() {
    Assembly assembly =
        closed(
            PLATE
                + """
                - {name: bolt, cylinder: {from: [0, 0, -2], to: [0, 0, 3], radius: 1, segments: 27}}
                sets: {bore: {select: faces, of: plate, face: side}}
                """);
    assertThat(assembly.regions()).hasSize(2);
    assertThat(contactArea(assembly)).isCloseTo(54 * Math.sin(Math.PI / 27), within(1e-12));
    assertThat(Sum.of(assembly.cells(assembly.model().sets().get(0)), Cell::measure))
        .isEqualTo(contactArea(assembly));
    assertThat(assembly.complex().faces()).hasSize(11);
  }

  @ParameterizedTest
  @CsvSource({"0.996, 0, 1", "1.004, 0, 1", "1, 0.5, 3", "0.998, 0.2, 0.7", "1, 1e-4, 1.0002"})
  void aPinOfAnyFitSharesOneInterface(String radius, double from, double to) {
    Assembly assembly =
        build(
            PLATE
                + "- {name: pin, cylinder: {from: [0, 0, %s], to: [0, 0, %s], radius: %s, segments: 27}}"
                    .formatted(from, to, radius),
            0.02);
    assertThat(assembly.regions()).hasSize(2);
    assertThat(contactArea(assembly))
        .isCloseTo(2 * Math.PI * (Math.min(1, to) - from), withinPercentage(2));
    assertThat(assembly.diagnostics()).isEmpty();
  }

  @Test
  void aBallFillsADifferentlyFacetedCavity() {
    Assembly assembly =
        build(
            """
            - {name: block, difference: [box: {min: [-2, -2, -2], max: [2, 2, 2]}, sphere: {center: [0, 0, 0], radius: 1, segments: 20}]}
            - {name: ball, sphere: {center: [0, 0, 0], radius: 1, segments: 17}, transform: [rotate: {axis: [1, 2, 3], degrees: 40}]}
            """,
            0.04);
    assertThat(assembly.regions()).hasSize(2);
    assertThat(Sum.of(assembly.regions(), Region::measure)).isCloseTo(64, within(1e-12));
  }

  @Test
  void aFoilThinnerThanTheToleranceKeepsItsThickness() {
    Assembly assembly =
        build(
            slab("a", "0", "1") + slab("foil", "1.000002", "1.000003") + slab("b", "1.000006", "2"),
            1e-4);
    assertThat(assembly.regions()).hasSize(3);
    assertThat(assembly.summaries().get(1).volume()).isCloseTo(1e-6, within(1e-15));
    assertThat(contactArea(assembly)).isEqualTo(2);
  }

  @Test
  void aStaircaseOfSmallStepsDoesNotCollapse() {
    Assembly assembly =
        build(
            "- {name: a, box: {min: [0, 0, 0], max: [1, 1, 1]}, repeat: {count: 12, translate: [1,"
                + " 0, 0.009]}}",
            0.01);
    assertThat(assembly.complex().outside().bounds().max(2)).isGreaterThan(1.085);
  }

  @Test
  void sheetsThatStopShortOfEachOtherAreJoined() {
    String floor = "- {name: floor, polygon: [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]]}\n";
    assertThat(
            closed(
                    floor
                        + "- {name: next, polygon: [[1.001, 0, 0], [2, 0, 0], [2, 1, 0], [1.001, 1,"
                        + " 0]]}")
                .complex()
                .cellCounts())
        .containsExactly(6, 7, 2, 0);
    assertThat(
            closed(
                    floor
                        + "- {name: wall, polygon: [[1.001, 0, 0.001], [1.001, 1, 0.001], [1.001,"
                        + " 1, 1], [1.001, 0, 1]]}")
                .complex()
                .cellCounts())
        .containsExactly(6, 7, 2, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.995", "1.003"})
  void aSheetEndsOnACurvedWall(String radius) {
    Assembly assembly =
        build(
            """
            - {name: silo, cylinder: {from: [0, 0, 0], to: [0, 0, 2], radius: 1}}
            - {name: floor, disc: {center: [0, 0, 1], normal: [0, 0, 1], radius: %s, segments: 25}}
            """
                .formatted(radius),
            0.02);
    assertThat(assembly.complex().cellCounts()).containsExactly(0, 3, 5, 2);
  }

  @Test
  void editsFitAgainAndUndoTakesTheToleranceBack() {
    Editor editor = new Editor(build(slab("a", "0", "1") + slab("b", "1.00001", "2"), 0));
    editor.setTolerance(1e-4);
    assertThat(contactArea(editor.assembly())).isEqualTo(1);
    editor.remove("a");
    assertThat(editor.assembly().regions().get(0).measure()).isCloseTo(0.99999, within(1e-12));
    editor.undo();
    assertThat(contactArea(editor.assembly())).isEqualTo(1);
    editor.undo();
    assertThat(editor.assembly().contacts()).isEmpty();
  }

  @Property(tries = 15, seed = "6")
  void aTurnedStackSavedWithSevenDigitsComesBackWhole(@ForAll long seed) {
    Random random = new Random(seed);
    Affine turn =
        Affine.rotation(
            Vector.of(random.nextDouble(), random.nextDouble(), 1),
            Rational.of(random.nextInt(360)),
            Vector.ZERO);
    Model model = Model.EMPTY.withTolerance(1e-5);
    for (int i = 0; i < 8; i++) {
      Soup soup = new Soup();
      Vector low = Vector.of(i % 2 + (i < 4 ? 0 : 0.5), i / 2 % 2, i >> 2);
      for (Patch face :
          new Evaluator(Workers.SERIAL)
              .figures(Shapes.box(low, low.plus(Vector.of(1, 1, 1))).transformed(turn), Box.EMPTY)
              .get(0)
              .patches()) {
        DoubleUnaryOperator saved = value -> Double.parseDouble(Decimals.brief(value, 7));
        soup.addPolygon(
            IntList.of(
                face.rings().get(0).stream()
                    .mapToInt(
                        at ->
                            soup.addVertex(
                                saved.applyAsDouble(at.x()),
                                saved.applyAsDouble(at.y()),
                                saved.applyAsDouble(at.z())))
                    .toArray()));
      }
      model =
          model.with(
              Part.of(
                  "p" + i,
                  Shapes.of(SurfaceImport.figures(soup, Reading.DEFAULT, Workers.SERIAL))));
    }
    Assembly assembly = Assembly.of(model);
    assertThat(assembly.regions()).hasSize(8);
    assertThat(contactArea(assembly)).isCloseTo(11, within(1e-4));
    assertThat(assembly.complex().cellCounts()).containsExactly(36, 69, 42, 8);
  }

  @Property(tries = 40, seed = "7")
  void anyToleranceEndsWithAValidComplexAndEveryPart(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<String> near =
        () ->
            random
                .doubles(3)
                .mapToObj(value -> Decimals.brief(random.nextInt(2) + 0.1 * value, 3))
                .toList()
                .toString();
    StringBuilder parts = new StringBuilder();
    for (int i = 0; i < 5; i++) {
      parts.append(
          "- {name: p%d, %s, transform: [rotate: {axis: [1, 2, 3], degrees: %d}, translate: %s]}\n"
              .formatted(
                  i,
                  List.of(
                          "box: {min: [0, 0, 0], max: [1, 1, 1]}",
                          "box: {min: [0, 0, 0], max: [1, 1, 0.02]}",
                          "cylinder: {from: [0, 0, 0], to: [0, 0, 1], radius: 1, segments: "
                              + random.nextInt(9, 16)
                              + "}",
                          "polygon: [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]]",
                          "disc: {center: [0, 0, 0.5], normal: [0, 0, 1], radius: 1, segments: 11}",
                          "polyline: [[0, 0, 0], [0, 0, 1]]")
                      .get(random.nextInt(6)),
                  random.nextInt(3),
                  near.get()));
    }
    assertThat(
            build(parts.toString(), random.nextInt(8) == 0 ? 5 : random.nextDouble(0.01, 0.3))
                .summaries())
        .allMatch(part -> part.volume() + part.area() + part.length() > 0.001);
  }
}
