package org.septum.complex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.septum.geometry.Measures;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;

/** Finds the region that something lies in, by one ray. */
final class Nesting {
  private Nesting() {}

  static RegionData homeOf(Complex complex, Tenant tenant) {
    FacetMesh mesh = complex.mesh();
    if (tenant instanceof Skin skin) {
      Skin.Side side = skin.sides.get(0);
      int facet = side.face().facets[0];
      Plane plane = mesh.plane(facet);
      Point centre =
          Point.centroid(mesh.corner(facet, 0), mesh.corner(facet, 1), mesh.corner(facet, 2));
      int axis = plane.axis();
      return regionAhead(
          complex, centre, axis, side.front() ? plane.normalSign(axis) : -plane.normalSign(axis));
    }
    Point point =
        tenant instanceof EdgeData edge
            ? Point.centroid(mesh.point(edge.nodes[0]), mesh.point(edge.nodes[1]))
            : ((VertexData) tenant).point;
    return regionAhead(complex, point, 0, 1);
  }

  /**
   * The region in which a ray starts. The outer skins that it crosses an odd number of times lie
   * around its origin, one within another, and the innermost is the region's.
   */
  static RegionData regionAhead(Complex complex, Point origin, int axis, int direction) {
    List<Skin> around = new ArrayList<>(oddSkins(complex, origin, axis, direction));
    if (around.isEmpty()) {
      return complex.outside;
    }
    around.sort(Comparator.comparingDouble(skin -> skin.volume));
    Skin innermost = around.get(0);
    for (Skin other : around.subList(1, around.size())) {
      if (other.volume <= innermost.volume * (1 + 4 * Measures.ACCURACY)
          && isSmaller(complex.mesh(), other, innermost)) {
        innermost = other;
      }
    }
    return innermost.home();
  }

  private static Set<Skin> oddSkins(Complex complex, Point origin, int axis, int direction) {
    Set<Skin> odd = new LinkedHashSet<>();
    for (int facet : complex.embedding.crossedFacets(complex.mesh(), origin, axis, direction)) {
      FaceData face = complex.faceOf.require(facet);
      for (Skin skin : List.of(face.skin(true), face.skin(false))) {
        if (skin.isOuter() && !odd.remove(skin)) {
          odd.add(skin);
        }
      }
    }
    return odd;
  }

  /** Compares volumes that are too close for their doubles, by the exact sign of the difference. */
  private static boolean isSmaller(FacetMesh mesh, Skin first, Skin second) {
    IntArrayList facets = new IntArrayList();
    second.addFacets(facets);
    facets.replaceAll((int facet) -> ~facet);
    first.addFacets(facets);
    return Measures.volume(
            mesh.triangles(facets.toIntArray()), first.bounds().union(second.bounds()))
        < 0;
  }
}
