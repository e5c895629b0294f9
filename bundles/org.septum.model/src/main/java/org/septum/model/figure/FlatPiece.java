package org.septum.model.figure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.septum.complex.Complex;
import org.septum.complex.Face;
import org.septum.complex.FacetMesh;
import org.septum.geometry.HalfEdges;
import org.septum.geometry.Plane;
import org.septum.geometry.Polygons;

/**
 * Connected facets of one face that lie in one plane.
 *
 * @param plane which faces as the face does
 * @param rings of the complex's nodes, the outline first and anticlockwise
 */
public record FlatPiece(Plane plane, int[] facets, List<IntList> rings) {
  /** All those of a face. */
  public static List<FlatPiece> of(Face face, Complex complex) {
    FacetMesh mesh = complex.mesh();
    IntSet seen = new IntOpenHashSet();
    List<FlatPiece> pieces = new ArrayList<>();
    for (int seed : face.facets()) {
      IntArrayList facets = seen.add(seed) ? IntArrayList.of(seed) : new IntArrayList();
      Outlines outlines = new Outlines();
      for (int head = 0; head < 3 * facets.size(); head++) {
        int halfEdge = 3 * facets.getInt(head / 3) + head % 3;
        int next = mesh.radialNext(halfEdge);
        while (next != halfEdge
            && !(complex.faceOf(next / 3) == face
                && mesh.plane(next / 3).coincides(mesh.plane(seed)))) {
          next = mesh.radialNext(next);
        }
        if (next == halfEdge) {
          outlines.add(mesh.origin(halfEdge), mesh.origin(HalfEdges.next(halfEdge)));
        } else if (seen.add(next / 3)) {
          facets.add(next / 3);
        }
      }
      if (!facets.isEmpty()) {
        List<IntList> rings = outlines.rings();
        rings.sort(
            Comparator.comparingDouble(
                ring ->
                    -Polygons.areaVector(ring.intStream().mapToObj(mesh::point).toList())
                        .length()));
        pieces.add(new FlatPiece(mesh.plane(seed), facets.toIntArray(), rings));
      }
    }
    return pieces;
  }
}
