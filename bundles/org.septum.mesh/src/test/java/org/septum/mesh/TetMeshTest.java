package org.septum.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.septum.geometry.Affine;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Progress;
import org.septum.geometry.Rational;
import org.septum.geometry.Spot;
import org.septum.geometry.Sum;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Conditions;
import org.septum.model.Editor;
import org.septum.model.Filter;
import org.septum.model.MeshSettings;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.shape.Faceting;
import org.septum.model.shape.Operators;
import org.septum.model.shape.Shape;
import org.septum.model.shape.Shapes;

class TetMeshTest {
  private static Vector v(double x, double y, double z) {
    return Vector.of(x, y, z);
  }

  private static Shape box(double x0, double y0, double z0, double x1, double y1, double z1) {
    return Shapes.box(v(x0, y0, z0), v(x1, y1, z1));
  }

  private static Model model(Shape... shapes) {
    return Model.EMPTY.withParts(
        IntStream.range(0, shapes.length).mapToObj(i -> Part.of("p" + i, shapes[i])).toList());
  }

  private static TetMesh mesh(Model model, double size, int order, Integer... periodic) {
    return TetMesh.of(
        Assembly.of(model.withMesh(new MeshSettings(size, order, 0, List.of(periodic)))));
  }

  private static double measure(TetMesh mesh, Block block) {
    return IntStream.range(0, block.size())
        .mapToDouble(element -> mesh.measure(block, element))
        .sum();
  }

  private static List<Integer> key(Block block, int element, int... corners) {
    return Arrays.stream(corners)
        .map(corner -> block.node(element, corner))
        .sorted()
        .boxed()
        .toList();
  }

  /**
   * Each face of a tetrahedron is shared with one of its own region, or is a triangle of a face.
   */
  private static void assertConforming(TetMesh mesh) {
    Set<List<Integer>> triangles = new HashSet<>();
    mesh.blocks().stream()
        .filter(block -> block.kind().dimension() == 2)
        .forEach(
            block ->
                IntStream.range(0, block.size())
                    .forEach(i -> triangles.add(key(block, i, 0, 1, 2))));
    for (Block block : mesh.blocks(Block.Kind.TETRAHEDRON)) {
      Map<List<Integer>, Integer> uses = new HashMap<>();
      for (int element = 0; element < block.size(); element++) {
        assertThat(
                Predicates.orient3d(
                    mesh.node(block.node(element, 0)),
                    mesh.node(block.node(element, 1)),
                    mesh.node(block.node(element, 2)),
                    mesh.node(block.node(element, 3))))
            .isEqualTo(1);
        for (int[] face : Tetrahedra.OPPOSITE) {
          uses.merge(key(block, element, face), 1, Integer::sum);
        }
      }
      assertThat(uses.entrySet().stream().filter(use -> use.getValue() != 2))
          .allMatch(use -> use.getValue() == 1 && triangles.contains(use.getKey()));
    }
  }

  private static Shape flatShape(Random random) {
    Supplier<Vector> point = () -> v(random.nextInt(4), random.nextInt(4), random.nextInt(4));
    Vector low = v(random.nextInt(3), random.nextInt(3), random.nextInt(3));
    Shape box =
        Shapes.box(
            low, low.plus(v(1 + random.nextInt(2), 1 + random.nextInt(2), 1 + random.nextInt(2))));
    return switch (random.nextInt(8)) {
      case 0, 1 ->
          box.transformed(Affine.rotation(v(1, 2, 3), Rational.of(random.nextInt(90)), v(1, 1, 1)));
      case 2 ->
          Shapes.polygon(
              List.of(low, low.plus(v(2, 0, random.nextInt(3))), low.plus(v(0, 3, 1))), List.of());
      case 3 -> Shapes.polyline(List.of(low, low.plus(v(1, 1, 0)), point.get()));
      case 4 -> Shapes.points(List.of(point.get().plus(v(0.5, 0.25, 0))));
      default -> box;
    };
  }

  @Property(tries = 25, seed = "1")
  void everyCellOfAnySceneKeepsItsMeasure(@ForAll long seed) {
    Random random = new Random(seed);
    TetMesh mesh =
        mesh(
            model(Stream.generate(() -> flatShape(random)).limit(4).toArray(Shape[]::new)),
            0.6 + 2 * random.nextDouble(),
            1);
    assertConforming(mesh);
    assertThat(mesh.blocks(Block.Kind.TRIANGLE)).hasSameSizeAs(mesh.assembly().complex().faces());
    assertThat(mesh.blocks())
        .allSatisfy(
            block ->
                assertThat(measure(mesh, block)).isCloseTo(block.cell().measure(), within(1e-10)));
  }

  @Test
  void theMeshDoesNotDependOnTheNumberOfThreads() {
    Assembly assembly =
        Assembly.of(
            model(
                box(0, 0, 0, 2, 2, 2),
                Shapes.sphere(v(1, 1, 2), Rational.decimal(0.7), Faceting.segments(12))));
    List<TetMesh> meshes =
        Stream.of(1, 4)
            .map(
                threads ->
                    TetMesh.of(
                        assembly,
                        new MeshSettings(0.09, 1, 0, List.of()),
                        Workers.of(threads, Progress.NONE)))
            .toList();
    assertThat(meshes.get(0).nodeCount()).as("enough for four districts").isGreaterThan(12_800);
    Function<TetMesh, List<Point>> corners =
        mesh ->
            mesh.blocks().stream()
                .flatMapToInt(block -> Arrays.stream(block.nodes()))
                .mapToObj(mesh::node)
                .toList();
    assertThat(corners.apply(meshes.get(0))).isEqualTo(corners.apply(meshes.get(1)));
  }

  @Test
  void plainShapesGetGoodAnglesEvenAtMapCoordinates() {
    Affine far =
        Affine.rotation(v(0, 0, 1), Rational.of(25), Vector.ZERO)
            .then(Affine.translation(v(512000, 4650000, 0)));
    TetMesh mesh =
        mesh(
            model(
                box(0, 0, 0, 2, 2, 1).transformed(far),
                box(0.5, 0.5, 1, 1.5, 1.5, 2).transformed(far)),
            0.25,
            1);
    assertThat(mesh.quality().worst().get(0).degrees()).isGreaterThan(20);
    assertThat(mesh.diagnostics()).isEmpty();
  }

  @Test
  void newNodesOfBothOrdersLieOnTheTrueSurface() {
    Shape ellipsoid =
        Shapes.sphere(Vector.ZERO, Rational.ONE, Faceting.segments(8))
            .transformed(Affine.scaling(v(2, 1, 1)));
    TetMesh mesh =
        mesh(model(Operators.difference(List.of(box(-3, -2, -2, 3, 2, 2), ellipsoid))), 0.6, 2);
    Block cavity =
        mesh.blocks(Block.Kind.TRIANGLE).stream()
            .filter(block -> block.cell().edges().isEmpty())
            .findFirst()
            .orElseThrow();
    assertThat(Arrays.stream(cavity.nodes()).mapToObj(mesh::node))
        .hasSizeGreaterThan(300)
        .allSatisfy(
            at ->
                assertThat(at.x() * at.x() / 4 + at.y() * at.y() + at.z() * at.z())
                    .isCloseTo(1, within(1e-12)));
    assertConforming(mesh);
  }

  @Test
  void aCurvedElementIsValidOnlyWhileItsJacobianIsPositive() {
    Spot[] corners = {Spot.ZERO, new Spot(1, 0, 0), new Spot(0, 1, 0), new Spot(0, 0, 1)};
    Spot[] nodes =
        Stream.concat(
                Arrays.stream(corners),
                Arrays.stream(Tetrahedra.EDGES)
                    .map(edge -> corners[edge[0]].toward(corners[edge[1]], 0.5)))
            .toArray(Spot[]::new);
    nodes[4] = new Spot(0.5, 0.2, 0);
    assertThat(SecondOrder.isValid(nodes)).isTrue();
    nodes[4] = new Spot(0.5, 0.26, 0);
    assertThat(SecondOrder.isValid(nodes)).isFalse();
  }

  @Property(tries = 6, seed = "2")
  void periodicWallsMatchNodeForNode(@ForAll long seed) {
    Random random = new Random(seed);
    Shape cell = box(0, 0, 0, 1, 1, 1);
    Shape ball =
        Shapes.sphere(
            v(random.nextInt(10) / 100.0, 0.5, 0.4),
            Rational.decimal(0.25),
            Faceting.segments(8 + random.nextInt(6)));
    TetMesh mesh =
        mesh(
            model(
                cell,
                ball.repeated(List.of(Affine.IDENTITY, Affine.translation(v(1, 0, 0))))
                    .clipped(cell)),
            0.25,
            1 + random.nextInt(2),
            0,
            1,
            2);
    assertConforming(mesh);
    for (int axis = 0; axis < 3; axis++) {
      int own = axis;
      assertThat(mesh.periodicPairs(axis))
          .hasSize(
              (int)
                  IntStream.range(0, mesh.nodeCount())
                      .filter(node -> mesh.node(node).get(own) % 1 == 0)
                      .count());
    }
  }

  @Test
  void wallsThatDifferAreRefused() {
    assertThatThrownBy(
            () -> mesh(model(box(0, 0, 0, 1, 1, 1), box(0, 0.2, 0.2, 0.5, 0.6, 0.6)), 0.5, 1, 0))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("periodic in x");
  }

  private static Model cracked(Shape crack, Conditions.Bond bond) {
    Conditions conditions = new Conditions(null, 0, List.of(), 0, null, 0, 0, bond, Map.of());
    return model(box(0, 0, 0, 1, 1, 1), crack)
        .with(CellSet.of("flanks", 2, new Filter.Of("p1")).withConditions(conditions));
  }

  private static Shape strip(double from, double to, double fromHeight, double toHeight) {
    return Shapes.polygon(
        List.of(
            v(from, 0, fromHeight), v(to, 0, toHeight), v(to, 1, toHeight), v(from, 1, fromHeight)),
        List.of());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aCohesiveCrackIsDoubledEverywhereButAtItsTip(int order) {
    TetMesh mesh = mesh(cracked(strip(0, 0.5, 0.5, 0.5), Conditions.Bond.COHESIVE), 0.2, order);
    Block back = mesh.blocks(Block.Kind.BACK).get(0);
    Block front = mesh.blocks(Block.Kind.FRONT).get(0);
    for (int i = 0; i < back.nodes().length; i++) {
      assertThat(mesh.node(front.nodes()[i])).isEqualTo(mesh.node(back.nodes()[i]));
      assertThat(front.nodes()[i] == back.nodes()[i])
          .isEqualTo(mesh.node(back.nodes()[i]).x() == 0.5);
    }
    assertThat(mesh.count(Block.Kind.COHESIVE)).isEqualTo(back.size() * order * order);
  }

  @Test
  void aCrackGrowsByEditsAndIsMeshedAtEachStep() {
    Shape crack = strip(0, 0.25, 0.5, 0.5);
    Editor editor =
        new Editor(
            Assembly.of(
                cracked(crack, Conditions.Bond.SPLIT)
                    .withMesh(new MeshSettings(0.2, 1, 0, List.of()))));
    for (int step = 1; step <= 3; step++) {
      crack =
          Operators.sum(
              List.of(
                  crack,
                  strip(0.25 * step, 0.25 * step + 0.25, (step + 4) / 10.0, (step + 5) / 10.0)));
      editor.replace(Part.of("p1", crack));
      TetMesh mesh = TetMesh.of(editor.assembly());
      assertConforming(mesh);
      assertThat(Sum.of(mesh.blocks(Block.Kind.FRONT), block -> measure(mesh, block)))
          .isCloseTo(0.25 + step * Math.hypot(0.25, 0.1), within(1e-12));
      assertThat(mesh.blocks(Block.Kind.TETRAHEDRON)).hasSize(step < 3 ? 1 : 2);
    }
  }

  @Test
  void aSetsSizeIsGradedIntoTheRest() {
    Conditions fine =
        new Conditions(null, 0.05, List.of(), 0, null, 0, 0, Conditions.Bond.BONDED, Map.of());
    TetMesh mesh =
        mesh(
            model(box(0, 0, 0, 4, 1, 1))
                .with(CellSet.of("end", 2, new Filter.FaceNamed("xmin")).withConditions(fine)),
            0.5,
            1);
    Map<Double, Integer> ends =
        mesh.blocks(Block.Kind.TRIANGLE).stream()
            .filter(block -> block.cell().measure() == 1)
            .collect(Collectors.toMap(block -> block.cell().bounds().minX(), Block::size));
    assertThat(ends.get(0.0)).isBetween(500, 1500);
    assertThat(ends.get(4.0)).isBetween(4, 24);
    assertThat(mesh.quality().poor()).isZero();
  }

  @Test
  void whatCannotBeMeshedIsRefusedWithTheReason() {
    assertThatThrownBy(() -> mesh(model(box(0, 0, 0, 1, 1, 1)), 1e-4, 1))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("size", "7e12 tetrahedra");
    Shape foil = Shapes.box(v(0, 0, 1), v(1, 1, 1).plus(v(0, 0, 1e-30)));
    assertThatThrownBy(() -> mesh(model(foil), 1, 1))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("too thin");
  }

  @ParameterizedTest
  @CsvSource({"0, 1e-30", "0, -1e-30", "0.3, 1e-30", "0.3, -1e-25"})
  void aGapOrOverlapTooThinForDoublesIsClosedWithAWarning(double shift, double gap) {
    TetMesh mesh =
        mesh(
            model(
                box(0, 0, 0, 1, 1, 1),
                box(0, 0, 1, 1, 1, 2).transformed(Affine.translation(v(shift, shift, gap)))),
            0.4,
            1);
    assertConforming(mesh);
    assertThat(mesh.diagnostics()).extracting(Diagnostic::code).containsExactly("precision-loss");
    assertThat(mesh.blocks(Block.Kind.TETRAHEDRON))
        .hasSize(2)
        .allSatisfy(block -> assertThat(measure(mesh, block)).isCloseTo(1, within(1e-12)));
  }

  @ParameterizedTest
  @CsvSource({"2, 1e-7", "2, 1e-10", "3, 1e-7"})
  void cubesTurnedByAHairAreMeshedWhole(int count, double degrees) {
    Shape[] cubes = new Shape[count];
    Arrays.setAll(
        cubes,
        i ->
            box(-1, -1, -1, 1, 1, 1)
                .transformed(
                    Affine.rotation(
                        v(1 + i, 2 - 3 * i, 5), Rational.decimal(degrees), Vector.ZERO)));
    TetMesh mesh = mesh(model(cubes), 0.8, 1);
    assertThat(
            mesh.blocks(Block.Kind.TETRAHEDRON).stream()
                .mapToDouble(block -> measure(mesh, block))
                .sum())
        .isCloseTo(8, within(1e-6));
    assertThat(mesh.diagnostics()).extracting(Diagnostic::code).contains("poor-element");
  }
}
