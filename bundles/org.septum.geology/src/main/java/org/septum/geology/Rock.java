package org.septum.geology;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Face;
import org.septum.complex.FacetMesh;
import org.septum.complex.Region;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.model.Assembly;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.figure.Figure;
import org.septum.model.figure.FlatPiece;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;
import org.septum.model.shape.Shapes;

/** The blocks of a model, whole or cut into convex pieces. */
final class Rock {
  /**
   * A block or a piece of one.
   *
   * @param region in {@link Rock#pieces}
   * @param whole in the model
   */
  record Block(int id, Region region, Region whole) {}

  final Assembly model;

  /** The model itself, or its faces with the cuts. */
  final Assembly pieces;

  final Map<Region, Block> blocks = new LinkedHashMap<>();

  /** The given regions of a model. */
  Rock(Assembly model, List<Region> regions, boolean convex) {
    this.model = model;
    List<Patch> cuts =
        model
            .workers()
            .map(
                convex ? regions.size() : 0,
                i -> Solids.convexCuts(Solids.of(regions.get(i), model.complex())))
            .stream()
            .flatMap(List::stream)
            .toList();
    pieces = cuts.isEmpty() ? model : cut(model, cuts);
    Set<Region> wanted = new HashSet<>(regions);
    List<Cell> wholes =
        model.workers().map(pieces.regions().size(), i -> inModel(pieces.regions().get(i)));
    for (int i = 0; i < wholes.size(); i++) {
      // A point may fall on a joint that ends within a block, which has that block all around.
      Region whole =
          wholes.get(i) instanceof Region region ? region : wholes.get(i).regions().get(0);
      if (wanted.contains(whole)) {
        blocks.put(
            pieces.regions().get(i), new Block(blocks.size() + 1, pieces.regions().get(i), whole));
      }
    }
  }

  private static Assembly cut(Assembly model, List<Patch> cuts) {
    Figure.Builder walls = new Figure.Builder();
    model.complex().faces().stream()
        .filter(face -> face.front() != face.back())
        .forEach(
            face ->
                Solids.patches(face, model.complex(), walls.label(Label.of(Role.SHEET)))
                    .forEach(walls::add));
    cuts.forEach(cut -> walls.add(cut.withLabel(walls.label(Label.of(Role.SHEET)))));
    return Assembly.of(
        Model.EMPTY.with(Part.of("walls", Shapes.of(List.of(walls.build())))), model.workers());
  }

  /** The cell of the model that a cell of the pieces lies in. */
  Cell inModel(Cell cell) {
    return pieces == model ? cell : model.subdivision().locate(pieces.pointIn(cell));
  }

  /** The flat polygons of a face as rings of nodes; triangles where one would have holes. */
  Stream<IntList> polygons(Face face) {
    FacetMesh mesh = pieces.complex().mesh();
    return FlatPiece.of(face, pieces.complex()).stream()
        .flatMap(
            piece ->
                piece.rings().size() == 1
                        && piece.rings().get(0).intStream().distinct().count()
                            == piece.rings().get(0).size()
                    ? piece.rings().stream()
                    : Arrays.stream(piece.facets())
                        .mapToObj(
                            facet ->
                                IntList.of(
                                    mesh.origin(3 * facet),
                                    mesh.origin(3 * facet + 1),
                                    mesh.origin(3 * facet + 2))));
  }

  /** Those of a block, each anticlockwise from outside. */
  List<int[]> polygons(Block block) {
    return Solids.boundary(block.region)
        .flatMap(
            use ->
                polygons(use.face())
                    .map(
                        ring -> {
                          int[] nodes = ring.toIntArray();
                          return use.face().back() == block.region
                              ? nodes
                              : IntArrays.reverse(nodes);
                        }))
        .toList();
  }

  Point point(int node) {
    return pieces.complex().mesh().point(node);
  }
}
