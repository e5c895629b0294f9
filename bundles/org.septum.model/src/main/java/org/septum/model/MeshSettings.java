package org.septum.model;

import java.util.List;

/**
 * How a model is to be meshed.
 *
 * @param size the target edge length, or 0 to choose one
 * @param order 1 or 2
 * @param deviation how far the mesh may leave a curved face, or 0 for a fiftieth of the local size
 * @param periodic the axes, 0 to 2, across which opposite faces must match
 * @param engine the name of another mesher, or empty for Septum's own
 */
public record MeshSettings(
    double size, int order, double deviation, List<Integer> periodic, String engine) {
  public static final MeshSettings DEFAULT = new MeshSettings(0, 1, 0, List.of());

  public MeshSettings {
    if (order != 1 && order != 2) {
      throw new IllegalArgumentException("the order must be 1 or 2");
    }
    periodic = periodic.stream().distinct().sorted().toList();
  }

  /** For Septum's own mesher. */
  public MeshSettings(double size, int order, double deviation, List<Integer> periodic) {
    this(size, order, deviation, periodic, "");
  }

  /** With another mesher; {@code septum} is Septum's own. */
  public MeshSettings withEngine(String name) {
    return new MeshSettings(size, order, deviation, periodic, name.equals("septum") ? "" : name);
  }
}
