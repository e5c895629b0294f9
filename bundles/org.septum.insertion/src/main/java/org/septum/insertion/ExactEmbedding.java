package org.septum.insertion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.septum.complex.Embedding;
import org.septum.complex.FacetMesh;
import org.septum.geometry.Box;
import org.septum.geometry.HalfEdges;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;

/** Answers the complex's questions about position with exact signs from the input's planes. */
final class ExactEmbedding implements Embedding {
  private final PieceIndex index;

  ExactEmbedding(PieceIndex index) {
    this.index = index;
  }

  /** Sorts by the angle from the first facet: under, at or over a half turn, then within each. */
  @Override
  public void sortRadially(FacetMesh mesh, int[] halfEdges) {
    int[] halves = new int[halfEdges.length];
    for (int i = 1; i < halfEdges.length; i++) {
      int halfEdge = halfEdges[i];
      int half = -turn(mesh, halfEdges[0], halfEdge);
      int at = i;
      while (at > 1
          && (halves[at - 1] > half
              || (halves[at - 1] == half && turn(mesh, halfEdge, halfEdges[at - 1]) > 0))) {
        halfEdges[at] = halfEdges[at - 1];
        halves[at] = halves[at - 1];
        at--;
      }
      halfEdges[at] = halfEdge;
      halves[at] = half;
    }
  }

  /** 1 if the second facet is less than a half turn anticlockwise from the first; 0 if opposite. */
  private static int turn(FacetMesh mesh, int from, int to) {
    Plane plane = mesh.plane(from / 3);
    if (plane.sharesCarrier(mesh.plane(to / 3))) {
      return 0;
    }
    int side = plane.side(mesh.point(mesh.origin(HalfEdges.previous(to))));
    return mesh.isForward(from) ? side : -side;
  }

  @Override
  public int[] crossedFacets(FacetMesh mesh, Point origin, int axis, int direction) {
    Box ray = Box.around(origin).swept(axis, direction);
    Set<Panel> panels = new LinkedHashSet<>();
    index.query(
        ray,
        piece -> {
          if (piece.patch.dimension() == 2) {
            Plane plane = piece.patch.plane();
            int facing = plane.normalSign(axis) * direction;
            if (facing != 0 && plane.side(origin) == -facing) {
              panels.add(piece.panel());
            }
          }
        });
    IntArrayList crossed = new IntArrayList();
    for (Panel panel : panels) {
      panel.facetsNear(
          mesh,
          ray,
          facet -> {
            if (Predicates.pierces(
                axis,
                origin,
                mesh.corner(facet, 0),
                mesh.corner(facet, 1),
                mesh.corner(facet, 2))) {
              crossed.add(facet);
            }
          });
    }
    return crossed.toIntArray();
  }

  /** Aims at one facet; only finitely many aims graze a side, so one of the first few is clear. */
  @Override
  public int sideInSight(FacetMesh mesh, int[] corners, Point eye) {
    int aim =
        Arrays.stream(corners)
            .filter(corner -> mesh.plane(corner / 3).side(eye) != 0)
            .findFirst()
            .orElseThrow();
    Vector left = mesh.point(mesh.origin(HalfEdges.next(aim))).exact();
    Vector right = mesh.point(mesh.origin(HalfEdges.previous(aim))).exact();
    for (int share = 2; ; share++) {
      int seen =
          firstSeen(
              mesh,
              corners,
              eye,
              aim,
              Point.of(left.plus(right.minus(left).times(Rational.of(1, share)))));
      if (seen != FacetMesh.NONE) {
        return mesh.plane(seen / 3).side(eye) > 0 ? seen : ~seen;
      }
    }
  }

  private static int firstSeen(FacetMesh mesh, int[] corners, Point eye, int aim, Point target) {
    int seen = aim;
    Point reach = target;
    for (int corner : corners) {
      Plane plane = mesh.plane(corner / 3);
      if (plane.side(eye) == 0 && plane.side(target) == 0) {
        return FacetMesh.NONE;
      }
      if (plane.side(eye) * plane.side(reach) < 0) {
        Point hit = Point.crossing(eye, target, plane);
        Point node = mesh.point(mesh.origin(corner));
        int axis = plane.axis();
        int inFirst =
            plane.normalSign(axis)
                * Predicates.orient2d(
                    axis, node, mesh.point(mesh.origin(HalfEdges.next(corner))), hit);
        int inSecond =
            plane.normalSign(axis)
                * Predicates.orient2d(
                    axis, node, hit, mesh.point(mesh.origin(HalfEdges.previous(corner))));
        if (Math.min(inFirst, inSecond) == 0) {
          return FacetMesh.NONE;
        }
        if (inFirst > 0 && inSecond > 0) {
          seen = corner;
          reach = hit;
        }
      }
    }
    return seen;
  }
}
