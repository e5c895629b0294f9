package org.septum.mesh;

/** Gives a poor tetrahedron whose corners are all held a new vertex to work with. */
final class Grafter {
  /** Where a vertex cannot bring the quality up to this, it would only add more poor tetrahedra. */
  private static final double LEAST_GAIN = 0.15;

  private final Tetrahedra mesh;
  private final Surgeon surgeon;
  private final Smoother smoother;

  Grafter(Tetrahedra mesh, Surgeon surgeon, Smoother smoother) {
    this.mesh = mesh;
    this.surgeon = surgeon;
    this.smoother = smoother;
  }

  /**
   * Splits one of its edges and smooths the new vertex; collapses it back unless that was a gain.
   */
  boolean graft(int tet) {
    int[] corners = mesh.tets.corners(tet);
    for (int[] edge : Tetrahedra.EDGES) {
      int a = corners[edge[0]];
      int b = corners[edge[1]];
      Move split =
          surgeon.isMirrored(a, b) || mesh.vertices.stretch(a, b) < Surgeon.SHORT / 2
              ? null
              : surgeon.split(a, b);
      if (split == null) {
        continue;
      }
      double before = mesh.worst(mesh.tets.on(a, b));
      split.apply();
      int added = mesh.vertices.count - 1;
      Move better = smoother.optimize(added);
      if (better != null) {
        better.apply();
      }
      if (mesh.worst(mesh.tets.at(added)) > Math.max(LEAST_GAIN, 1.1 * before)
          && mesh.vertices.stretch(a, added) > 0.1
          && mesh.vertices.stretch(b, added) > 0.1) {
        return true;
      }
      mesh.collapse(added, b);
      mesh.vertices.count--;
    }
    return false;
  }
}
