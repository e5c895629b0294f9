package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Decks that CalculiX runs as they are, against known answers. */
class SolverTest {
  @TempDir Path folder;

  /** For each node of the results, its position and then its displacement. */
  private List<double[]> solve(String model) throws Exception {
    Programs.septum(folder, "mesh", model, "job.inp");
    assertThat(Programs.run(folder, "ccx", "job")).doesNotContain("*ERROR");
    String[] blocks = Files.readString(folder.resolve("job.frd")).split("\n -3");
    Map<String, double[]> positions = rows(blocks[0]);
    return rows(
            Arrays.stream(blocks)
                .filter(block -> block.contains("-4  DISP"))
                .findFirst()
                .orElseThrow())
        .entrySet()
        .stream()
        .map(
            row ->
                DoubleStream.concat(
                        Arrays.stream(positions.get(row.getKey())), Arrays.stream(row.getValue()))
                    .toArray())
        .toList();
  }

  private static Map<String, double[]> rows(String block) {
    return block
        .lines()
        .filter(line -> line.startsWith(" -1"))
        .collect(
            Collectors.toMap(
                line -> line.substring(3, 13),
                line ->
                    IntStream.range(0, 3)
                        .mapToDouble(
                            i -> Double.parseDouble(line.substring(13 + 12 * i, 25 + 12 * i)))
                        .toArray()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | pressure: -5",
        "2 | pressure: -5",
        "1 | force: [5, 0, 0]",
        "2 | force: [5, 0, 0]"
      })
  void aUniformStressIsExactAtEveryNode(int order, String load) throws Exception {
    assertThat(
            solve(
                """
                materials: {'*STEP, one': {young: 1000, poisson: 0.25}, '*step, One': {young: 1000, poisson: 0.25}}
                parts:
                  - {name: a, material: '*STEP, one', box: {min: [0, 0, 0], max: [2, 1, 1]}}
                  - {name: b, material: '*step, One', sphere: {center: [1, 0.5, 0.5], radius: 0.3}}
                sets:
                  x0: {select: faces, face: xmin, fix: [x]}
                  y0: {select: faces, face: ymin, fix: [y]}
                  z0: {select: faces, face: zmin, fix: [z]}
                  end: {select: faces, face: xmax, %s}
                mesh: {size: 0.4, order: %d}
                """
                    .formatted(load, order)))
        .hasSizeGreaterThan(50)
        .allSatisfy(
            node -> {
              assertThat(node[3]).isCloseTo(0.005 * node[0], within(2e-5));
              assertThat(node[4]).isCloseTo(-0.00125 * node[1], within(2e-5));
            });
  }

  /** Lamé's tube in plane strain, radii 1 and 2: u = (1 + ν) p ((1 - 2ν) r + 4 / r) / 3E. */
  private double tubeError(double size, int order) throws Exception {
    return solve(
            """
            materials: {m: {young: 1000, poisson: 0.3}}
            shapes: {bore: {cylinder: {from: [0, 0, -1], to: [0, 0, 1], radius: 1}}}
            parts:
              - name: tube
                material: m
                difference: [{cylinder: {from: [0, 0, 0], to: [0, 0, 0.5], radius: 2}}, bore]
                clip: {box: {min: [0, 0, 0], max: [3, 3, 1]}}
            sets:
              x0: {select: faces, face: xmin, fix: [x]}
              y0: {select: faces, face: ymin, fix: [y]}
              z0: {select: faces, face: from, fix: [z]}
              z1: {select: faces, face: to, fix: [z]}
              inside: {select: faces, face: bore.side, pressure: 1}
            mesh: {size: %s, order: %d}
            """
                .formatted(size, order))
        .stream()
        .mapToDouble(
            node -> {
              double r = Math.hypot(node[0], node[1]);
              return Math.abs(Math.hypot(node[3], node[4]) / (1.3 * (0.4 * r + 4 / r) / 3000) - 1);
            })
        .average()
        .orElseThrow();
  }

  @Test
  void aThickTubeConvergesToItsClosedForm() throws Exception {
    double coarse = tubeError(0.3, 1);
    assertThat(tubeError(0.1, 1)).isLessThan(coarse / 3).isLessThan(0.01);
    assertThat(tubeError(0.3, 2)).isLessThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aSheetAloneIsAShell(int order) throws Exception {
    assertThat(
            solve(
                """
                materials: {m: {young: 1000, poisson: 0}}
                parts: [{name: strip, material: m, polygon: [[0, 0, 0], [4, 0, 0], [4, 1, 0], [0, 1, 0]]}]
                sets:
                  skin: {select: faces, thickness: 0.1}
                  root: {select: edges, plane: {point: [0, 0, 0], normal: [1, 0, 0]}, fix: [x, y, z]}
                  tip: {select: edges, plane: {point: [4, 0, 0], normal: [1, 0, 0]}, force: [1, 0, 0], fix: [z]}
                mesh: {size: 0.4, order: %d}
                """
                    .formatted(order)))
        .isNotEmpty()
        .allSatisfy(node -> assertThat(node[3]).isCloseTo(0.01 * node[0], within(1e-5)));
  }

  /** The bar is as stiff as the block, so together they stretch half as far. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aBarSharesItsNodesWithTheSolid(int order) throws Exception {
    List<double[]> nodes =
        solve(
            """
            materials: {m: {young: 1000, poisson: 0}, s: {young: 100000, poisson: 0}}
            parts:
              - {name: block, material: m, box: {min: [0, 0, 0], max: [2, 1, 1]}}
              - {name: rod, material: s, polyline: [[0, 0.5, 0.5], [2, 0.5, 0.5]]}
            sets:
              bar: {select: edges, of: rod, area: 0.01}
              wall: {select: faces, face: xmin, fix: [x, y, z]}
              end: {select: faces, face: xmax, force: [1, 0, 0]}
              tip: {select: vertices, at: [2, 0.5, 0.5], force: [1, 0, 0]}
            mesh: {size: 0.4, order: %d}
            """
                .formatted(order));
    assertThat(nodes)
        .isNotEmpty()
        .allSatisfy(node -> assertThat(node[3]).isCloseTo(0.001 * node[0], within(2e-5)));
  }
}
