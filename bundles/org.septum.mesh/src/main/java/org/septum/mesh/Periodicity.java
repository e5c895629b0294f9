package org.septum.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.septum.geometry.Box;
import org.septum.geometry.Spot;

/** The images of vertices on the opposite walls of a periodic model. */
final class Periodicity {
  private final Tetrahedra mesh;
  private final List<Integer> axes;
  private final Box walls;
  private final Map<Spot, Integer> onWalls = new HashMap<>();

  Periodicity(Tetrahedra mesh, Brief brief) {
    this.mesh = mesh;
    axes = brief.settings.periodic();
    walls = brief.assembly.complex().outside().bounds();
    index();
  }

  void index() {
    onWalls.clear();
    IntStream.range(0, axes.isEmpty() ? 0 : mesh.vertices.count)
        .filter(vertex -> mesh.tets.degree(vertex) > 0)
        .forEach(this::note);
  }

  /** Notes where a vertex now is. A place that it has left is never asked for again. */
  void note(int vertex) {
    if (isOnWall(vertex)) {
      onWalls.put(mesh.vertices.spot(vertex), vertex);
    }
  }

  boolean isOnWall(int vertex) {
    return !axes.isEmpty() && axes.stream().anyMatch(axis -> wall(vertex, axis) != 0);
  }

  /** -1 on the lower wall, 1 on the upper, else 0. */
  private int wall(int vertex, int axis) {
    double at = mesh.vertices.coordinates[3 * vertex + axis];
    return mesh.vertices.dimensions[vertex] > 2
        ? 0
        : at == walls.min(axis) ? -1 : at == walls.max(axis) ? 1 : 0;
  }

  /** A wall vertex's image, or -1. */
  int opposite(int vertex, int axis) {
    return onWalls.getOrDefault(
        mesh.vertices
            .spot(vertex)
            .with(axis, wall(vertex, axis) < 0 ? walls.max(axis) : walls.min(axis)),
        -1);
  }

  /** Some vertices, and their images across each wall that they all lie on. */
  List<int[]> images(int... vertices) {
    if (axes.isEmpty()) {
      return List.of(vertices);
    }
    List<int[]> all = new ArrayList<>(List.of(vertices));
    for (int axis : axes) {
      if (share(vertices, axis)) {
        List.copyOf(all)
            .forEach(
                each ->
                    all.add(Arrays.stream(each).map(vertex -> opposite(vertex, axis)).toArray()));
      }
    }
    return all;
  }

  private boolean share(int[] vertices, int axis) {
    return wall(vertices[0], axis) != 0
        && Arrays.stream(vertices)
            .allMatch(vertex -> wall(vertex, axis) == wall(vertices[0], axis));
  }

  /**
   * A position near a vertex, carried to an image of that vertex, and kept exactly on its walls.
   */
  Spot carry(Spot spot, int[] vertices, int[] image) {
    if (axes.isEmpty()) {
      return spot;
    }
    Spot carried = spot;
    for (int axis : axes) {
      carried =
          share(vertices, axis)
              ? carried.with(axis, mesh.vertices.spot(image[0]).get(axis))
              : carried;
    }
    return carried;
  }

  /** Whether changes around the images can be judged one by one: no tetrahedron has two of them. */
  boolean areApart(List<int[]> images) {
    for (int i = 1; i < images.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (mesh.tets.on(images.get(i)[0], images.get(j)[0]).length > 0) {
          return false;
        }
      }
    }
    return true;
  }

  boolean hasWalls(int axis) {
    return walls.min(axis) < walls.max(axis)
        && mesh.triangles.all().anyMatch(triangle -> share(mesh.triangles.corners(triangle), axis));
  }

  /** The corners of each segment or triangle on a wall that has no image on the opposite one. */
  List<int[]> unmatched(Simplices layer, int axis) {
    return layer
        .all()
        .mapToObj(layer::corners)
        .filter(corners -> share(corners, axis))
        .filter(
            corners -> {
              int[] image = Arrays.stream(corners).map(vertex -> opposite(vertex, axis)).toArray();
              return Arrays.stream(image).anyMatch(vertex -> vertex < 0)
                  || layer.across(image[0], image[1], image[image.length - 1], -1) < 0;
            })
        .toList();
  }
}
