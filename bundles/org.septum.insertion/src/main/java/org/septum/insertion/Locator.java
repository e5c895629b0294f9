package org.septum.insertion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.FacetMesh;
import org.septum.complex.Owners;
import org.septum.geometry.Box;
import org.septum.geometry.Measures;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;

/** Finds the cells at a point and along a segment. */
final class Locator {
  private final Complex complex;
  private final FacetMesh mesh;
  private final PieceIndex index;

  Locator(Complex complex, PieceIndex index) {
    this.complex = complex;
    this.index = index;
    mesh = complex.mesh();
  }

  Cell locate(Point point) {
    return boundaryAt(point).orElseGet(() -> complex.regionAround(point));
  }

  Optional<Cell> boundaryAt(Point point) {
    int node = mesh.nodeAt(point);
    if (node != FacetMesh.NONE) {
      return Optional.of(complex.cellOfNode(node));
    }
    Box box = Box.around(point);
    Set<Panel> panels = new LinkedHashSet<>();
    index.query(
        box,
        piece -> {
          if (piece.patch.dimension() == 1
              || (piece.patch.dimension() == 2 && piece.patch.plane().side(point) == 0)) {
            panels.add(piece.panel());
          }
        });
    List<Cell> found = new ArrayList<>();
    for (Panel panel : panels) {
      if (panel.dimension() == 2) {
        panel.facetsNear(mesh, box, facet -> addIfInFacet(facet, point, found));
      } else {
        Arrays.stream(panel.laid)
            .filter(
                segment ->
                    Predicates.onSegment(
                        point, mesh.point(mesh.end(segment, 0)), mesh.point(mesh.end(segment, 1))))
            .forEach(segment -> found.add(complex.cellOfSegment(segment)));
      }
    }
    return found.stream().findFirst();
  }

  private void addIfInFacet(int facet, Point point, List<Cell> found) {
    int axis = mesh.plane(facet).axis();
    int on = FacetMesh.NONE;
    for (int side = 0; side < 3; side++) {
      int turn =
          Predicates.orient2d(
              axis, mesh.corner(facet, side), mesh.corner(facet, (side + 1) % 3), point);
      if (turn == -mesh.plane(facet).normalSign(axis)) {
        return;
      }
      on = turn == 0 ? mesh.segment(3 * facet + side) : on;
    }
    found.add(on == FacetMesh.NONE ? complex.faceOf(facet) : complex.cellOfSegment(on));
  }

  /** The stretches of a ray up to the last thing that it meets. */
  List<Passage> along(Point origin, Vector direction) {
    if (direction.isZero()) {
      throw new IllegalArgumentException("a ray's direction must not be zero");
    }
    Box room = index.bounds().union(Box.around(origin)).roomy();
    Rational reach =
        Rational.decimal(room.diagonal()).dividedBy(direction.get(direction.longestAxis()).abs());
    List<Point> stops = stops(origin, Point.of(origin.exact().plus(direction.times(reach))));
    List<Passage> passages = new ArrayList<>();
    for (int i = 1; i < stops.size(); i++) {
      Cell cell = locate(Point.centroid(stops.get(i - 1), stops.get(i)));
      Point from = stops.get(i - 1);
      if (!passages.isEmpty() && passages.get(passages.size() - 1).cell() == cell) {
        from = passages.remove(passages.size() - 1).from();
      }
      passages.add(
          new Passage(
              cell,
              from,
              stops.get(i),
              Measures.distance(origin, from),
              Measures.distance(origin, stops.get(i))));
    }
    return passages;
  }

  /** The start of a segment, then the points at which it meets or leaves a patch, in order. */
  List<Point> stops(Point from, Point to) {
    Piece probe = new Piece(-1, Patch.segment(from, to, 0), Owners.NONE);
    int axis = to.exact().minus(from.exact()).longestAxis();
    Plane first = Plane.along(from, to, (axis + 1) % 3);
    Plane second = Plane.along(from, to, (axis + 2) % 3);
    Box span = probe.patch.bounds();
    Survey survey = new Survey();
    index.search(
        box -> span.touches(box) && first.mayCross(box) && second.mayCross(box),
        piece -> survey.test(probe, piece));
    SortedSet<Point> stops =
        new TreeSet<>(
            from.compareTo(to) < 0
                ? Comparator.<Point>naturalOrder()
                : Comparator.<Point>reverseOrder());
    stops.add(from);
    for (Touch touch : survey.touches) {
      stops.add(touch.from());
      stops.add(touch.to());
    }
    return new ArrayList<>(stops);
  }
}
