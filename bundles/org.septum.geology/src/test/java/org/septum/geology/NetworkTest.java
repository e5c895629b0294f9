package org.septum.geology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.septum.formats.Inputs;
import org.septum.formats.Outputs;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;
import org.septum.mesh.Block;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.MeshSettings;
import org.septum.model.spi.Analysis;

class NetworkTest {
  private static final String SIDES =
      "sets: {west: {select: faces, of: mass, face: xmin}, east: {select: faces, of: mass, face:"
          + " xmax}}\n";
  private static final Map<String, String> ACROSS = Map.of("from", "west", "to", "east");

  @Test
  void randomFracturesReachTheirCountOrIntensity() {
    assertThat(
            Ground.members(
                Ground.build(
                    Ground.MASS + "- {name: f, fractures: {within: mass, count: 70, radius: 1}}"),
                "f"))
        .hasSize(70);
    Assembly assembly =
        Ground.build(
            Ground.MASS
                + "- {name: f, fractures: {within: mass, intensity: 0.4, radius: 1, distribution:"
                + " lognormal, sides: 6}}");
    assertThat((Double) Ground.analyse(assembly, "network", Map.of()).fields().get("intensity"))
        .isBetween(0.4, 0.415);
    assertThat(assembly.subdivision().validate(Workers.allCores())).isEmpty();
  }

  @Test
  void aPowerLawHasItsExponent() {
    Random random = new Random(2);
    Fractures.Radii radii = new Fractures.Radii("power", 1, 1000, 2, 0);
    assertThat(
            DoubleStream.generate(() -> radii.draw(random))
                    .limit(20_000)
                    .filter(radius -> radius > 4)
                    .count()
                / 20_000.0)
        .isCloseTo(1.0 / 16, withinPercentage(8));
  }

  @Test
  void threeFullPlanesMeetInSixSegmentsAndOnePoint() {
    Analysis.Result result =
        Ground.analyse(
            Ground.build(
                Ground.MASS
                    + Stream.of(
                            "0, dip_direction: 0", "90, dip_direction: 0", "90, dip_direction: 90")
                        .map(
                            attitude ->
                                "- {name: '%s', joints: {dip: %<s, offsets: [5], within: mass}}\n"
                                    .formatted(attitude))
                        .collect(Collectors.joining())),
            "network",
            Map.of());
    assertThat(result.fields().get("segments")).isEqualTo(6);
    assertThat(result.fields().get("points")).isEqualTo(List.of(Point.binary(5, 5, 5)));
  }

  @ParameterizedTest
  @CsvSource({"4, true", "6, false", "7, false"})
  void waterPassesAlongALineButNotThroughAPoint(int start, boolean passes) throws Exception {
    Analysis.Result result =
        Ground.analyse(
            Ground.build(
                Ground.MASS
                    + """
                    - {name: a<b, polygon: [[0, 2, 5], [6, 2, 5], [6, 8, 5], [0, 8, 5]]}
                    - {name: c, polygon: [[%d, 5, 2], [10, 5, 2], [10, 5, 8], [%<d, 5, 8]]}
                    """
                        .formatted(start)
                    + SIDES),
            "network",
            ACROSS);
    assertThat(result.fields().get("percolates")).isEqualTo(passes);
    org.w3c.dom.Document graph =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(
                new ByteArrayInputStream(
                    Ground.file(result, "graphml").getBytes(StandardCharsets.UTF_8)));
    assertThat(graph.getElementsByTagName("node").getLength()).isEqualTo(4);
    assertThat(graph.getElementsByTagName("edge").getLength()).isEqualTo(passes ? 3 : 2);
  }

  @Test
  void theMeshNamesEachFractureAndTheIntersections(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("net.csv"),
            "0,0,0,1,1,1\n.5,0,0,.5,1,0,.5,1,1,.5,0,1\n0,.5,0,1,.5,0,1,.5,1,0,.5,1\n");
    TetMesh mesh =
        TetMesh.of(
            new Inputs().open(List.of(file), Workers.SERIAL),
            new MeshSettings(0.3, 1, 0, List.of()),
            Workers.SERIAL);
    Outputs.write(mesh, folder.resolve("net.msh"));
    assertThat(folder.resolve("net.msh"))
        .content()
        .contains("\"net_1\"", "\"net_2\"", "\"intersections\"");
    assertThat(mesh.blocks(Block.Kind.LINE))
        .extracting(block -> block.cell().measure())
        .containsExactly(1.0);
  }
}
