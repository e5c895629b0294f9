package org.septum.geology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Spot;
import org.septum.geometry.Sum;
import org.septum.model.Assembly;
import org.septum.model.figure.Figure;
import org.septum.model.spi.Analysis;

class JointsTest {
  private static Assembly jointed(String values) {
    return Ground.build(Ground.MASS + "- {name: j, joints: {within: mass, " + values + "}}\n");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1", "90, 1, 0", "180, 0, -1", "270, -1, 0"})
  void aPlaneDescendsTowardItsDipDirection(int direction, int east, int north) {
    Spot normal =
        Ground.members(
                jointed("dip: 30, through: [5, 5, 5], offsets: [0], dip_direction: " + direction),
                "j")
            .get(0)
            .patches()
            .get(0)
            .plane()
            .unitNormal();
    assertThat(normal.distance(new Spot(0.5 * east, 0.5 * north, Math.sqrt(0.75))))
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource({"uniform, 0.005", "lognormal, 0.005", "exponential, 0.02"})
  void spacingsHaveTheirMeanAndDeviation(String distribution, double deviation) {
    double[] at =
        new Spacing(List.of(), Rational.of(1, 50), distribution, 0.005)
            .between(-50, 50, 3).values().stream().mapToDouble(Rational::doubleValue).toArray();
    assertThat(100.0 / at.length).isCloseTo(0.02, withinPercentage(4));
    assertThat(
            Math.sqrt(
                IntStream.range(1, at.length)
                    .mapToDouble(i -> Math.pow(at[i] - at[i - 1] - 0.02, 2))
                    .average()
                    .orElseThrow()))
        .isCloseTo(deviation, withinPercentage(6));
  }

  @Test
  void scatterFollowsFishersLaw() {
    Attitude attitude = new Attitude(Rational.of(60), Rational.of(200), 10);
    Random random = new Random(1);
    Spot mean =
        Stream.generate(() -> attitude.sampler().apply(random))
            .limit(3000)
            .reduce(Spot.ZERO, Spot::plus)
            .times(1.0 / 3000);
    assertThat(mean.distance(Spot.of(Point.of(attitude.normal())).times(0.9))).isLessThan(0.02);
  }

  @Test
  void aSeedGivesTheSameJointsInAnyMass() {
    String set =
        "- {name: j, joints: {dip: 20, dip_direction: 40, spacing: 2, distribution: exponential,"
            + " fisher: 50, seed: %d}, clip: mass}\n";
    Function<String, Map<String, Spot>> normals =
        text ->
            Ground.members(Ground.build(text), "j").stream()
                .filter(figure -> Ground.area(figure) > 0)
                .collect(
                    Collectors.toMap(
                        Figure::member,
                        figure -> Draws.onGrid(figure.patches().get(0).plane().unitNormal(), -16)));
    Map<String, Spot> small = normals.apply(Ground.MASS + set.formatted(1));
    assertThat(normals.apply(Ground.MASS.replace("10", "17") + set.formatted(1)))
        .containsAllEntriesOf(small)
        .hasSizeGreaterThan(small.size());
    assertThat(normals.apply(Ground.MASS + set.formatted(2))).isNotEqualTo(small);
  }

  @Test
  void persistenceIsTheOpenShareOfEachPlane() {
    Assembly assembly =
        jointed(
            "dip: 0, dip_direction: 30, through: [0, 0, 0.5], spacing: 2, persistence: 0.6, length:"
                + " 1");
    assertThat(assembly.summaries().get(1).area()).isCloseTo(300, withinPercentage(10));
    assertThat(assembly.regions()).hasSize(1);
  }

  @Test
  void crossJointsStopAtTheBeds() {
    Assembly assembly =
        Ground.build(
            Ground.MASS
                + """
                - {name: beds, joints: {dip: 0, dip_direction: 0, offsets: [3, 7], within: mass}}
                - {name: cross, joints: {dip: 90, dip_direction: 90, spacing: 2.5, within: mass, stop: beds}}
                """);
    assertThat(assembly.regions()).hasSize(15);
    assertThat(Ground.members(assembly, "cross"))
        .extracting(joint -> joint.bounds().minX())
        .doesNotHaveDuplicates()
        .hasSize(12);
  }

  @Test
  void blocksAreExportedWithTheirMomentsAndContacts() throws IOException {
    Analysis.Result result =
        Ground.analyse(
            Ground.build(
                """
                materials: {granite: {density: 2700}}
                parts:
                - {name: mass, material: granite, box: {min: [0, 0, 0], max: [2, 6, 12]}}
                - {name: 'a"b', joints: {dip: 0, dip_direction: 0, offsets: [6], within: mass}}
                sets: {s: {select: faces, of: 'a"b', attributes: {friction: 30}}}
                """),
            "blocks",
            Map.of());
    String json = Ground.file(result, "json");
    double[] inertia =
        Arrays.stream(json.split("\"inertia\":\\[", -1)[1].split("]", -1)[0].split(",", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(inertia).containsExactly(new double[] {432, 240, 240, 0, 0, 0}, within(1e-9));
    assertThat(json)
        .contains(
            "\"density\":2700.0",
            "\"centroid\":[1.0,3.0,3.0]",
            "\"area\":12.0,\"normal\":[0.0,0.0,1.0],\"joints\":[\"a\\\"b\"],\"attributes\":{\"friction\":\"30\"}");
  }

  @Test
  void anExcavationExposesItsNeighboursAndLeavesTheGrading() {
    Assembly assembly =
        Ground.build(
            Ground.MASS
                + "- {name: pit, box: {min: [0, 0, 8], max: [10, 10, 11]}}\n"
                + "- {name: j, joints: {dip: 0, dip_direction: 0, offsets: [1, 3], within: mass}}");
    Analysis.Result result = Ground.analyse(assembly, "blocks", Map.of("excavation", "pit"));
    assertThat(result.fields().get("volume")).isEqualTo(800.0);
    assertThat(result.cells()).extracting(Cell::measure).containsExactly(500.0);
    assertThat(new Grading(assembly.regions().subList(0, 3)).size(25)).isEqualTo(Math.cbrt(200));
  }

  @Test
  void concaveBlocksBecomeBondedConvexPieces() throws IOException {
    Assembly assembly =
        Ground.build(
            """
            parts:
            - {name: mass, difference: [box: {min: [0, 0, 0], max: [10, 10, 10]}, cylinder: {from: [5, -1, 5], to: [5, 11, 5], radius: 2, segments: 7}]}
            - {name: j, joints: {dip: 70, dip_direction: 20, through: [5, 5, 5], spacing: 4, within: mass}}
            """);
    Rock rock = new Rock(assembly, assembly.regions(), true);
    assertThat(Sum.of(rock.blocks.keySet(), Region::measure))
        .isCloseTo(assembly.summaries().get(0).volume(), within(1e-9));
    assertThat(rock.blocks.keySet())
        .hasSizeGreaterThan(assembly.regions().size())
        .allMatch(piece -> Solids.convexCuts(Solids.of(piece, rock.pieces.complex())).isEmpty());
    assertThat(
            Ground.file(Ground.analyse(assembly, "blocks", Map.of("convex", "true")), "json")
                .lines()
                .filter(line -> line.contains("\"face\"")))
        .anyMatch(line -> line.contains("\"bonded\":true"))
        .allMatch(line -> line.contains("\"bonded\":true") == line.contains("\"joints\":[]"));
  }
}
