package org.septum.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.septum.model.Sketch.anything;
import static org.septum.model.Sketch.at;
import static org.septum.model.Sketch.box;
import static org.septum.model.Sketch.build;
import static org.septum.model.Sketch.codes;
import static org.septum.model.Sketch.fingerprint;
import static org.septum.model.Sketch.model;
import static org.septum.model.Sketch.square;
import static org.septum.model.Sketch.v;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Affine;
import org.septum.geometry.Plane;
import org.septum.geometry.Progress;
import org.septum.geometry.Sum;
import org.septum.geometry.Workers;
import org.septum.model.shape.Operators;
import org.septum.model.shape.Shape;

class AssemblyTest {
  private static final Model PILE =
      Model.EMPTY
          .with(Material.of("soil", 0))
          .with(Material.of("steel", 1))
          .with(Part.of("pile", box(1, 1, 2, 2, 2, 5)).withMaterial("steel"))
          .with(Part.of("ground", box(0, 0, 0, 4, 4, 4)).withMaterial("soil"));

  private static double measure(Assembly assembly, int dimension, Filter... filters) {
    return Sum.of(assembly.cells(CellSet.of("set", dimension, filters)), Cell::measure);
  }

  @Property(tries = 40, seed = "1")
  void neitherOrderNorThreadsChangeIdsOrPoints(@ForAll long seed) {
    Random random = new Random(seed);
    Model model = model(Stream.generate(() -> anything(random)).limit(5).toArray(Shape[]::new));
    Assembly assembly = build(model);
    List<Part> shuffled = new ArrayList<>(model.parts());
    Collections.shuffle(shuffled, random);
    assertThat(fingerprint(Assembly.of(model.withParts(shuffled), Workers.of(3, Progress.NONE))))
        .isEqualTo(fingerprint(assembly));
    assertThat(assembly.regions())
        .allMatch(region -> assembly.subdivision().locate(assembly.pointIn(region)) == region);
  }

  @Test
  void dominanceBeatsOrderAndATieGoesToTheLaterPart() {
    assertThat(build(PILE).volume(Material.of("steel", 1))).isEqualTo(3);
    Assembly tied = build(PILE.with(Material.of("steel", 0)));
    assertThat(tied.volume(Material.of("steel", 0))).isEqualTo(1);
    assertThat(tied.diagnostics())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.code()).isEqualTo("overlap");
              assertThat(tied.parts(tied.subdivision().locate(warning.at()))).hasSize(2);
            });
  }

  @Test
  void filtersSelectCellsOfEveryDimension() {
    Assembly assembly = build(PILE);
    assertThat(
            measure(
                assembly,
                2,
                new Filter.Between(Filter.Side.of("steel"), Filter.Side.of("outside"))))
        .isEqualTo(5);
    assertThat(measure(assembly, 3, new Filter.Of("pile"), new Filter.NotIn(List.of("ground"))))
        .isEqualTo(1);
    assertThat(measure(assembly, 1, new Filter.Of("pile"), new Filter.FaceNamed("zmax")))
        .isEqualTo(4);
    assertThat(measure(assembly, 0, new Filter.InBox(v(0, 0, 4), v(2, 2, 4)))).isEqualTo(5);
    assertThat(measure(assembly, 2, new Filter.OnPlane(v(0, 0, 4 + 1e-9), v(0, 0, 7))))
        .isEqualTo(16);
    assertThat(measure(assembly, 2, new Filter.OnPlane(v(0, 0, 4 + 1e-7), v(0, 0, 7)))).isZero();
    assertThat(measure(assembly, 2, new Filter.At(v(3, 3, 4 + 1e-9)))).isEqualTo(15);
    assertThat(measure(assembly, 3, new Filter.At(v(1.5, 1.5, 4)))).isEqualTo(3);
  }

  @Test
  void aSetMustSelectSomethingAndHaveItsOwnName() {
    assertThatThrownBy(
            () ->
                build(
                    PILE.with(
                        CellSet.of("top", 2, new Filter.Of("pile"), new Filter.FaceNamed("zmx")))))
        .hasMessageContainingAll("'top' selects no faces", "zmax");
    assertThatThrownBy(() -> build(PILE.with(CellSet.of("steel", 2))))
        .hasMessageContaining("named like a material");
    assertThatThrownBy(() -> build(PILE.with(CellSet.of("top", 2, new Filter.Of("pile/2")))))
        .hasMessageContaining("unknown part or member 'pile/2'");
  }

  @Test
  void mergingStopsAtSheetsAndKeepsPartVolumes() {
    Model model =
        model(box(0, 0, 0, 2, 1, 2), box(1, 0, 0, 3, 1, 2), square(1, -1, 4))
            .with(Material.of("m", 0))
            .withMerging(true);
    Assembly assembly =
        build(model.withParts(model.parts().stream().map(part -> part.withMaterial("m")).toList()));
    assertThat(assembly.regions().stream().map(Region::measure)).containsExactly(3.0, 3.0);
    assertThat(assembly.summaries().get(0).volume()).isEqualTo(4);
  }

  @Test
  void aCavityIsEmptyUntilASetFillsIt() {
    Model tank =
        model(Operators.difference(List.of(box(0, 0, 0, 3, 3, 3), box(1, 1, 1, 2, 2, 2))))
            .with(Material.of("water", 0));
    assertThat(build(tank).volume(Material.of("water", 0))).isZero();
    Assembly filled =
        build(
            tank.with(
                CellSet.of("inside", 3, new Filter.NotIn(List.of("a")))
                    .withConditions(Conditions.NONE.withMaterial("water"))));
    assertThat(filled.volume(Material.of("water", 0))).isEqualTo(1);
    assertThat(codes(filled)).containsExactly("no-material");
  }

  @Test
  void aHingeNeedsTwoBodiesThatNoFaceJoins() {
    assertThat(build(box(0, 0, 0, 1, 1, 1), box(1, 1, 0, 2, 2, 1)).diagnostics())
        .singleElement()
        .matches(each -> each.code().equals("hinge") && each.at().equals(at(1, 1, 0.5)));
    assertThat(codes(build(box(0, 0, 0, 1, 1, 1), box(1, 1, 0, 2, 2, 1), box(0, 0, 1, 2, 2, 2))))
        .isEmpty();
  }

  @Test
  void aRegionThinnerThanADoubleStillHasAPoint() {
    Shape lifted = box(0, 0, 1, 1, 1, 2).transformed(Affine.translation(v(0, 0, -1e-40)));
    Assembly assembly = build(box(0, 0, 0, 1, 1, 1), lifted);
    assertThat(codes(assembly)).containsExactly("near-contact", "thin-region");
    assertThat(assembly.diagnostics())
        .last()
        .satisfies(
            thin -> {
              assertThat(thin.code()).isEqualTo("thin-region");
              assertThat(assembly.subdivision().locate(thin.at()).measure())
                  .isCloseTo(1e-40, withinPercentage(1e-9));
            });
  }

  @Test
  void aSectionAlongFacesShowsOneSide() {
    Assembly assembly = build(PILE);
    for (double z : new double[] {0, 3, 4}) {
      Section section = Section.of(assembly, Plane.of(at(0, 0, z), v(0, 0, 1)));
      assertThat(Sum.of(section.areas().keySet(), section::area)).isEqualTo(16);
      assertThat(section.areas()).hasSize(z == 0 ? 1 : 2);
    }
  }
}
