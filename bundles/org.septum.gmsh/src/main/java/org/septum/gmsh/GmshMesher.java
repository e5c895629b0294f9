package org.septum.gmsh;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.septum.complex.Cell;
import org.septum.complex.Face;
import org.septum.formats.msh.MshFile;
import org.septum.geometry.Spot;
import org.septum.mesh.Mesher;

/** Meshes with Gmsh. Curved faces keep the edges of their facets. */
final class GmshMesher implements Mesher {
  @Override
  public String name() {
    return "gmsh";
  }

  @Override
  public void mesh(Task task, Answer answer) {
    GeoScript script = new GeoScript(task);
    MshFile msh;
    try (GmshRun run = new GmshRun()) {
      msh = run.mesh(script.text.toString(), 3, task.workers().stage("Running Gmsh"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    IntFunction<Spot> spot =
        node ->
            new Spot(
                msh.vertices.coordinate(node, 0),
                msh.vertices.coordinate(node, 1),
                msh.vertices.coordinate(node, 2));
    IntStream.range(0, msh.vertices.vertexCount())
        .mapToObj(spot)
        .forEach(at -> answer.node(at.x(), at.y(), at.z()));
    for (int dimension = 0; dimension < 4; dimension++) {
      Map<Integer, Cell> cells = script.cells.get(dimension);
      msh.entities(dimension)
          .forEach(
              (tag, entity) ->
                  Optional.ofNullable(cells.get(tag))
                      .ifPresent(
                          cell ->
                              entity.elements.forEach(
                                  nodes -> {
                                    if (cell instanceof Face) {
                                      Spot normal =
                                          spot.apply(nodes[1])
                                              .minus(spot.apply(nodes[0]))
                                              .cross(
                                                  spot.apply(nodes[2]).minus(spot.apply(nodes[0])));
                                      IntArrays.reverse(
                                          nodes,
                                          0,
                                          requireNonNull(script.planes.get(tag))
                                                      .normal()
                                                      .dotSign(normal.point().exact())
                                                  < 0
                                              ? 3
                                              : 0);
                                    }
                                    answer.element(cell, nodes);
                                  })));
    }
  }
}
