package org.septum.insertion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.septum.complex.Complex;
import org.septum.complex.FacetMesh;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.geometry.Measures;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Polygons;
import org.septum.geometry.Progress;
import org.septum.geometry.Sum;
import org.septum.geometry.Triangles;
import org.septum.geometry.Workers;

class SubdivisionPropertiesTest {
  @Property(tries = 300, seed = "1")
  void anySceneIsValidAndEachSolidKeepsItsVolume(@ForAll long seed) {
    List<Body> bodies = Scenes.scene(new Random(seed));
    Subdivision subdivision = Subdivision.of(bodies, Workers.SERIAL);
    assertThat(subdivision.validate(Workers.SERIAL)).isEmpty();
    for (Body body : bodies) {
      List<Point> corners = new ArrayList<>();
      body.patches().stream()
          .filter(patch -> patch.label() < Scenes.SHEET)
          .forEach(patch -> corners.addAll(Polygons.triangulate(patch.rings(), patch.plane())));
      Triangles surface = Triangles.of(corners);
      assertThat(
              Sum.of(
                  subdivision.complex().regions(),
                  region -> region.windings().get(body.id()) * region.measure()))
          .isCloseTo(Measures.volume(surface, surface.bounds()), within(1e-9));
    }
  }

  @Property(tries = 100, seed = "2")
  void neitherOrderNorThreadsChangeTheResult(@ForAll long seed) {
    Random random = new Random(seed);
    List<Body> bodies = Scenes.scene(random);
    List<String> expected = Scenes.fingerprint(Subdivision.of(bodies, Workers.SERIAL).complex());
    Collections.shuffle(bodies, random);
    assertThat(Scenes.fingerprint(Subdivision.of(bodies, Workers.of(4, Progress.NONE)).complex()))
        .isEqualTo(expected);
  }

  @Property(tries = 120, seed = "3")
  void anyRunOfEditsEqualsAFreshBuild(@ForAll long seed) {
    Random random = new Random(seed);
    List<Body> absent = Scenes.scene(random);
    List<Body> present = new ArrayList<>();
    Subdivision subdivision = new Subdivision();
    for (int step = 0; step < 6; step++) {
      List<Body> added = absent.stream().filter(body -> random.nextInt(5) < 2).toList();
      List<Body> removed = present.stream().filter(body -> random.nextInt(5) < 1).toList();
      subdivision.edit(added, removed, Workers.SERIAL);
      absent.removeAll(added);
      absent.addAll(removed);
      present.removeAll(removed);
      present.addAll(added);
      assertThat(subdivision.complex().validate()).isEmpty();
      assertThat(Scenes.fingerprint(subdivision.complex()))
          .isEqualTo(Scenes.fingerprint(Subdivision.of(present, Workers.SERIAL).complex()));
    }
  }

  @Property(tries = 100, seed = "4")
  void voxelsAgreeWithBoxesOnAGrid(@ForAll long seed) {
    Random random = new Random(seed);
    List<Body> bodies =
        IntStream.range(0, 7).mapToObj(id -> Scenes.body(id, Scenes.randomBox(random, 5))).toList();
    Subdivision subdivision = Subdivision.of(bodies, Workers.SERIAL);
    Map<Region, Integer> voxels = new HashMap<>();
    for (int i = 0; i < 125; i++) {
      Point centre = Scenes.at(i % 5 + 0.5, i / 5 % 5 + 0.5, i / 25 + 0.5);
      Region region = (Region) subdivision.locate(centre);
      voxels.merge(region, 1, Integer::sum);
      for (Body body : bodies) {
        Box box = body.patches().stream().map(Patch::bounds).reduce(Box.EMPTY, Box::union);
        assertThat(region.windings().get(body.id()))
            .isEqualTo(box.contains(Box.around(centre)) ? 1 : 0);
      }
    }
    for (Region region : subdivision.complex().regions()) {
      assertThat(region.measure()).isEqualTo((double) voxels.get(region));
    }
  }

  /** The facets alone have χ = V - E + F, and filling a region adds its own χ with a minus sign. */
  @Property(tries = 300, seed = "5")
  void bettiNumbersAgreeWithEulerWhereNothingIsEnclosed(@ForAll long seed) {
    Random random = new Random(seed);
    List<Body> bodies = new ArrayList<>();
    while (bodies.size() < 5) {
      List<Patch> patches = Scenes.anything(random);
      if (patches.size() == 1) {
        bodies.add(Scenes.body(bodies.size(), patches));
      }
    }
    Complex complex = Subdivision.of(bodies, Workers.SERIAL).complex();
    FacetMesh mesh = complex.mesh();
    long euler = mesh.nodes().count() - mesh.segments().count() + mesh.facetCount();
    List<Integer> betti = complex.betti();
    if (complex.regions().isEmpty()) {
      assertThat((long) betti.get(0) - betti.get(1)).isEqualTo(euler);
    }
    assertThat(betti.get(1)).isNotNegative();
  }
}
