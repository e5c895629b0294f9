package org.septum.model.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.septum.geometry.Box;
import org.septum.geometry.BoxTree;
import org.septum.geometry.Measures;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.Adjustment;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Role;

/** Lays a sheet's rim onto the rims of earlier sheets that run beside it. */
final class Stitching {
  private record Stretch(int figure, Point from, Point to) {}

  private final Workpieces pieces;
  private final List<List<Stretch>> rims = new ArrayList<>();

  Stitching(Workpieces pieces) {
    this.pieces = pieces;
  }

  void run(Workers workers) {
    workers.inOrder(
        pieces.count(),
        figure -> {
          if (pieces.isOnly(figure, Role.SHEET)) {
            stitch(figure);
          }
          Deformable body =
              new Deformable(
                  pieces.isOnly(figure, Role.SHEET)
                      ? pieces.figure(figure)
                      : new Figure.Builder().build());
          rims.add(
              body.rim().stream()
                  .map(
                      side ->
                          new Stretch(
                              figure, body.nodes.get(side.from()), body.nodes.get(side.to())))
                  .toList());
        });
  }

  private void stitch(int figure) {
    Box zone = pieces.figure(figure).bounds().grown(pieces.tolerance);
    List<Stretch> others =
        pieces.around.polygons(zone, other -> other < figure).stream()
            .map(Neighbourhood.Owned::figure)
            .distinct()
            .sorted()
            .flatMap(other -> rims.get(other).stream())
            .toList();
    if (others.isEmpty()) {
      return;
    }
    BoxTree tree =
        new BoxTree(
            others.size(),
            i -> Box.around(others.get(i).from, others.get(i).to).grown(pieces.tolerance),
            Workers.SERIAL);
    Deformable body = new Deformable(pieces.figure(figure));
    double reach = Math.min(pieces.tolerance, pieces.budget(figure));
    List<Adjustment> moves = new ArrayList<>();
    for (Deformable.Side side : body.rim()) {
      Point from = body.nodes.get(side.from());
      Point to = body.nodes.get(side.to());
      List<Stretch> beside = new ArrayList<>();
      tree.query(Box.around(from, to), i -> beside.add(others.get(i)));
      beside.removeIf(stretch -> !runsBeside(stretch, from, to, reach));
      if (beside.stream()
          .anyMatch(
              stretch ->
                  !Predicates.collinear(from, to, stretch.from)
                      || !Predicates.collinear(from, to, stretch.to))) {
        BiConsumer<Integer, Point> move =
            (node, place) ->
                moves.add(
                    pieces.adjustment(
                        Adjustment.Kind.EDGE,
                        figure,
                        beside.get(0).figure,
                        body.move(node, place),
                        place));
        Stream.of(side.from(), side.to())
            .forEach(
                node ->
                    nearest(body.nodes.get(node), beside, reach)
                        .ifPresent(place -> move.accept(node, place)));
        Deformable.Side rest = side;
        for (Point corner : cornersAlong(beside, from, to, reach)) {
          rest =
              new Deformable.Side(
                  side.patch(),
                  body.split(rest.patch(), rest.from(), rest.to(), foot(corner, from, to)),
                  side.to());
          move.accept(rest.from(), corner);
        }
      }
    }
    moves.removeIf(move -> move.distance() == 0);
    pieces.replace(figure, body.result(), body.largestShift(), moves);
  }

  /**
   * Whether two segments are within reach of each other along more than twice that, or along all of
   * one.
   */
  private static boolean runsBeside(Stretch stretch, Point from, Point to, double reach) {
    List<Point> near =
        Stream.concat(
                Stream.of(from, to).filter(end -> distance(end, stretch.from, stretch.to) <= reach),
                Stream.of(stretch.from, stretch.to).filter(end -> distance(end, from, to) <= reach))
            .toList();
    Spot way = Spot.of(to).minus(Spot.of(from));
    Spot other = Spot.of(stretch.to).minus(Spot.of(stretch.from));
    return Math.abs(way.unit().dot(other.unit())) > 0.9
        && near.size() > 1
        && Box.around(near.toArray(Point[]::new)).diagonal()
            >= Math.min(2 * reach, 0.9 * Math.min(way.length(), other.length()));
  }

  private static double distance(Point point, Point from, Point to) {
    return Spot.of(point).distance(Spot.of(point).onSegment(Spot.of(from), Spot.of(to)));
  }

  /** A corner within reach, or else a point of a side. */
  private static Optional<Point> nearest(Point node, List<Stretch> rim, double reach) {
    return rim.stream()
        .flatMap(stretch -> Stream.of(stretch.from, stretch.to))
        .filter(corner -> Measures.distance(node, corner) <= reach)
        .min(Comparator.comparingDouble(corner -> Measures.distance(node, corner)))
        .or(
            () ->
                rim.stream()
                    .filter(stretch -> distance(node, stretch.from, stretch.to) <= reach)
                    .min(
                        Comparator.comparingDouble(
                            stretch -> distance(node, stretch.from, stretch.to)))
                    .map(stretch -> foot(node, stretch.from, stretch.to)));
  }

  private static Point foot(Point point, Point from, Point to) {
    Vector along = to.exact().minus(from.exact());
    return Point.of(
        from.exact()
            .plus(
                along.times(
                    point.exact().minus(from.exact()).dot(along).dividedBy(along.dot(along))))
            .reduced());
  }

  /**
   * The other rims' corners beside the inside of a side, in order, and each with a foot of its own.
   */
  private static Collection<Point> cornersAlong(
      List<Stretch> rim, Point from, Point to, double reach) {
    TreeMap<Point, Point> byFoot = new TreeMap<>();
    List<Point> taken =
        Stream.of(from, to).flatMap(end -> nearest(end, rim, reach).stream()).toList();
    rim.stream()
        .flatMap(stretch -> Stream.of(stretch.from, stretch.to))
        .filter(corner -> !taken.contains(corner) && distance(corner, from, to) <= reach)
        .forEach(corner -> byFoot.putIfAbsent(foot(corner, from, to), corner));
    return (from.compareTo(to) < 0 ? byFoot : byFoot.descendingMap())
        .subMap(from, false, to, false)
        .values();
  }
}
