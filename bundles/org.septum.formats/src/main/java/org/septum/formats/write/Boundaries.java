package org.septum.formats.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.septum.complex.Cell;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.FaceUse;
import org.septum.complex.FacetMesh;
import org.septum.complex.Region;
import org.septum.complex.Vertex;
import org.septum.geometry.Point;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.figure.Role;

/**
 * What a file of the whole complex holds: every face once, and the edges and vertices that are
 * wires, lone points or in a set, over nodes numbered from 0.
 */
final class Boundaries {
  /**
   * A cell and its simplices.
   *
   * @param number from 1, among the cells of its dimension
   * @param nodes one more for each simplex than the cell's dimension
   */
  record Entity(Cell cell, int number, int[] nodes) {
    int corners() {
      return cell.dimension() + 1;
    }

    int size() {
      return nodes.length / corners();
    }

    /** The region behind a face, or in front; for an edge or a vertex, one that it touches. */
    Region region(boolean front) {
      return cell instanceof Face face
          ? new FaceUse(face, front).region()
          : cell.regions().stream()
              .filter(Region::isBounded)
              .findFirst()
              .orElse(cell.regions().get(0));
    }
  }

  /** By rising dimension. Each node is numbered with the first entity that uses it. */
  final List<Entity> entities = new ArrayList<>();

  final List<Point> points = new ArrayList<>();
  private final FacetMesh mesh;
  private final int[] numbers;

  Boundaries(Assembly assembly, Consumer<Diagnostic> warnings) {
    mesh = assembly.complex().mesh();
    numbers = new int[mesh.nodeLimit()];
    Arrays.fill(numbers, -1);
    Set<Cell> inSets = new HashSet<>();
    assembly.model().sets().forEach(set -> inSets.addAll(assembly.cells(set)));
    for (int dimension = 0; dimension < 3; dimension++) {
      int count = 0;
      for (Cell cell : assembly.complex().cells(dimension)) {
        if (dimension == 2
            || inSets.contains(cell)
            || assembly.plays(cell, dimension == 1 ? Role.WIRE : Role.POINT)) {
          entities.add(new Entity(cell, ++count, nodes(cell).map(this::number).toArray()));
        }
      }
    }
    RoundingCheck.warn(assembly, warnings);
  }

  private IntStream nodes(Cell cell) {
    if (cell instanceof Face face) {
      int[] facets = face.facets();
      return IntStream.range(0, 3 * facets.length).map(i -> mesh.origin(3 * facets[i / 3] + i % 3));
    }
    int[] chain = cell instanceof Edge edge ? edge.nodes() : new int[] {((Vertex) cell).node()};
    return cell instanceof Edge
        ? IntStream.range(1, 2 * chain.length - 1).map(i -> chain[i / 2])
        : Arrays.stream(chain);
  }

  private int number(int node) {
    if (numbers[node] < 0) {
      numbers[node] = points.size();
      points.add(mesh.point(node));
    }
    return numbers[node];
  }

  int simplexCount() {
    return entities.stream().mapToInt(Entity::size).sum();
  }
}
