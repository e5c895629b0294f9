package org.septum.mesh;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.spi.Service;

/**
 * Another way to fill a complex with first-order elements. Septum checks its answer, and does the
 * rest.
 */
public interface Mesher extends Service {
  /**
   * What is to be meshed.
   *
   * @param size the target edge length at a vertex, edge, face or filled region
   * @param filled the regions that get tetrahedra
   */
  record Task(
      Assembly assembly, ToDoubleFunction<Cell> size, Predicate<Region> filled, Workers workers) {}

  /** Takes the mesh. */
  interface Answer {
    /** Adds a node, and returns its number. */
    int node(double x, double y, double z);

    /**
     * Adds an element of a cell's own dimension. A triangle's front is its face's; a tetrahedron is
     * positive.
     */
    void element(Cell cell, int... nodes);
  }

  /** Gives elements to every vertex, edge, face and filled region. */
  void mesh(Task task, Answer answer);
}
