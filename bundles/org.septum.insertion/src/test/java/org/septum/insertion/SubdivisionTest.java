package org.septum.insertion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.septum.insertion.Scenes.at;
import static org.septum.insertion.Scenes.box;
import static org.septum.insertion.Scenes.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.septum.complex.Complex;
import org.septum.complex.Edge;
import org.septum.complex.Element;
import org.septum.complex.Face;
import org.septum.complex.FaceUse;
import org.septum.complex.Owners;
import org.septum.complex.Region;
import org.septum.complex.Revision;
import org.septum.complex.Vertex;
import org.septum.geometry.Patch;
import org.septum.geometry.Polygons;
import org.septum.geometry.Progress;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;

class SubdivisionTest {
  private static List<Patch> square(double z, double low, double high) {
    return List.of(
        Patch.convex(
            Scenes.SHEET, at(low, low, z), at(high, low, z), at(high, high, z), at(low, high, z)));
  }

  @Test
  void overlappingCornersMakeThreeRegions() {
    Complex complex = build(box(0, 0, 0, 2, 2, 2), box(1, 1, 1, 3, 3, 3)).complex();
    assertThat(complex.cellCounts()).containsExactly(22, 36, 18, 3);
    assertThat(complex.regions().stream().map(Region::measure))
        .containsExactlyInAnyOrder(7.0, 1.0, 7.0);
    assertThat(complex.betti()).containsExactly(1, 0, 0);
  }

  @Test
  void anImprintIsAnInnerLoopThatRunsAgainstTheOutline() {
    Subdivision subdivision = build(box(0, 0, 0, 3, 3, 1), box(1, 1, 1, 2, 2, 2));
    Face top = (Face) subdivision.locate(at(0.5, 0.5, 1));
    assertThat(top.loops()).hasSize(2);
    assertThat(top.measure()).isEqualTo(8);
    assertThat(
            top.loops().stream()
                .map(
                    loop ->
                        Polygons.areaVector(loop.vertices().stream().map(Vertex::point).toList())
                            .approximate(2)))
        .containsExactly(18.0, -2.0);
    assertThat(top.front()).isSameAs(subdivision.complex().outside());
  }

  @Test
  void radialCyclesAlternateFacesAndRegions() {
    Subdivision subdivision = build(box(0, 0, 0, 1, 1, 1), box(1, 1, 0, 2, 2, 1));
    Edge hinge = (Edge) subdivision.locate(at(1, 1, 0.5));
    List<FaceUse> cycle = hinge.radialCycle();
    assertThat(cycle).hasSize(4);
    for (int i = 0; i < 4; i++) {
      assertThat(cycle.get((i + 1) % 4).face().regions()).contains(cycle.get(i).region());
      assertThat(cycle.get(i).region().isBounded())
          .isNotEqualTo(cycle.get((i + 1) % 4).region().isBounded());
    }
    assertThat(subdivision.complex().outside().shells()).hasSize(1);
  }

  @Test
  void cavitiesSheetsWiresAndPointsAreShellsOfTheirRegion() {
    Subdivision subdivision =
        build(
            box(0, 0, 0, 9, 9, 9),
            box(1, 1, 1, 2, 2, 2),
            square(5, 3, 4),
            List.of(Patch.segment(at(6, 6, 6), at(7, 7, 8), Scenes.SHEET)),
            List.of(Patch.point(at(8, 1, 1), Scenes.SHEET)));
    // Nothing marks the square's corners, so its rim is one closed edge.
    Region block = (Region) subdivision.locate(at(8, 8, 1));
    assertThat(
            block.shells().stream()
                .map(
                    shell ->
                        List.of(
                            shell.vertices().size(), shell.edges().size(), shell.faces().size())))
        .containsExactlyInAnyOrder(
            List.of(8, 12, 6),
            List.of(8, 12, 6),
            List.of(0, 1, 1),
            List.of(2, 1, 0),
            List.of(1, 0, 0));
    assertThat(block.measure()).isEqualTo(728);
    assertThat(subdivision.locate(at(6.5, 6.5, 7)).regions()).containsExactly(block);
  }

  @Test
  void adjacencyIsMutualBetweenAllSixKinds() {
    Complex complex = Subdivision.of(Scenes.scene(new Random(5)), Workers.SERIAL).complex();
    List<Function<Element, List<? extends Element>>> queries =
        List.of(
            Element::vertices,
            Element::edges,
            Element::loops,
            Element::faces,
            Element::shells,
            Element::regions);
    List<List<? extends Element>> kinds =
        List.of(
            complex.vertices(),
            complex.edges(),
            complex.faces().stream().flatMap(face -> face.loops().stream()).toList(),
            complex.faces(),
            complex.outside().shells(),
            List.of(complex.outside()));
    for (int kind = 0; kind < 6; kind++) {
      for (Element element : kinds.get(kind).subList(0, Math.min(4, kinds.get(kind).size()))) {
        for (var query : queries) {
          for (Element neighbour : query.apply(element)) {
            assertThat(queries.get(kind).apply(neighbour).contains(element))
                .as("%s from %s", element, neighbour)
                .isTrue();
          }
        }
      }
    }
  }

  @Test
  void solidsThatTouchAtCornersCanRingATunnel() {
    Complex ring =
        build(
                box(0, 0, 0, 1, 1, 1),
                box(1, 1, 1, 2, 2, 2),
                box(2, 0, 0, 3, 1, 1),
                box(1, -1, 1, 2, 0, 2))
            .complex();
    assertThat(ring.betti()).containsExactly(1, 1, 0);
  }

  @Test
  void aRayListsEachRegionWithItsDistances() {
    Subdivision subdivision = build(box(0, 0, 0, 2, 2, 2), box(1, 1, 1, 3, 3, 3));
    List<Passage> passages = subdivision.ray(at(-1, 1.5, 1.5), Vector.of(2, 0, 0));
    assertThat(passages.stream().map(Passage::exit)).containsExactly(1.0, 2.0, 3.0, 4.0);
    assertThat(passages.stream().map(passage -> ((Region) passage.cell()).windings().size()))
        .containsExactly(0, 1, 2, 1);
    assertThat(subdivision.ray(at(-1, 0, 0.5), Vector.of(1, 0, 0)).get(1).cell())
        .isInstanceOf(Face.class);
  }

  @Test
  void aSurfaceThatCrossesItselfWindsTwice() {
    List<Patch> both = new ArrayList<>(box(0, 0, 0, 2, 2, 2));
    both.addAll(box(1, 1, 0, 3, 3, 2));
    assertThat(build(both).complex().regions().stream().map(region -> region.windings().get(0)))
        .containsExactlyInAnyOrder(1, 2, 1);
  }

  @Test
  void aPanelWithManyCutsTakesOneMore() {
    List<Body> bodies = new ArrayList<>(List.of(Scenes.body(0, square(1, 0, 20))));
    for (int i = 1; i < 14; i++) {
      bodies.add(Scenes.body(i, box(i, i % 5, 0, i + 2.5, 7 + i % 3, 2 + i)));
    }
    Subdivision subdivision = Subdivision.of(bodies.subList(0, 13), Workers.SERIAL);
    subdivision.edit(bodies.subList(13, 14), List.of(), Workers.SERIAL);
    assertThat(subdivision.validate(Workers.SERIAL)).isEmpty();
    assertThat(Scenes.fingerprint(subdivision.complex()))
        .isEqualTo(Scenes.fingerprint(Subdivision.of(bodies, Workers.SERIAL).complex()));
  }

  @Test
  void aCancelledEditChangesNothing() {
    Subdivision subdivision = build(box(0, 0, 0, 2, 2, 2));
    List<String> before = Scenes.fingerprint(subdivision.complex());
    AtomicBoolean cutting = new AtomicBoolean();
    Progress cancelling =
        new Progress() {
          @Override
          public void report(String stage, double done) {
            cutting.compareAndSet(false, stage.equals("Cutting"));
          }

          @Override
          public boolean isCancelled() {
            return cutting.get();
          }
        };
    List<Body> other = List.of(Scenes.body(1, box(1, 1, 1, 3, 3, 3)));
    assertThatThrownBy(() -> subdivision.edit(other, List.of(), Workers.of(1, cancelling)))
        .isInstanceOf(CancellationException.class);
    assertThat(Scenes.fingerprint(subdivision.complex())).isEqualTo(before);
    subdivision.edit(other, List.of(), Workers.SERIAL);
    assertThat(subdivision.complex().cellCounts()).containsExactly(22, 36, 18, 3);
  }

  @Test
  void theValidatorSeesFacetsThatCross() {
    Subdivision subdivision = build(square(0, 0, 2));
    Revision revision = subdivision.complex().revise();
    Patch stray = Patch.convex(0, at(1, 0.5, -1), at(1, 1.5, -1), at(1, 1, 1));
    revision.addFacet(
        revision.node(stray.corner(0)),
        revision.node(stray.corner(1)),
        revision.node(stray.corner(2)),
        stray.plane(),
        Owners.of(9, 0, false));
    revision.commit(Workers.SERIAL);
    assertThat(subdivision.validate(Workers.SERIAL))
        .anyMatch(fault -> fault.contains("without a shared node"));
  }
}
