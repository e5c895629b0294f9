package org.septum.model.fit;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Polygons;
import org.septum.geometry.Spot;
import org.septum.geometry.Vector;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Patchwork;
import org.septum.model.figure.Role;
import org.septum.model.figure.Round;

/** A figure whose nodes can be moved without tearing it. */
final class Deformable extends Patchwork {
  /** A side of a patch, by its nodes. */
  record Side(int patch, int from, int to) {}

  private final Int2ObjectMap<Point> moved = new Int2ObjectOpenHashMap<>();

  Deformable(Figure figure) {
    super(figure);
  }

  /** The sides of its sheets and walls that no other polygon of it has. */
  List<Side> rim() {
    List<Side> sides = new ArrayList<>();
    for (int index = 0; index < rings.size(); index++) {
      int patch = index;
      for (IntList ring :
          patch(patch).dimension() == 2 && role(patch) != Role.BOUNDARY
              ? rings.get(patch)
              : List.<IntList>of()) {
        IntStream.range(0, ring.size())
            .mapToObj(i -> new Side(patch, ring.getInt(i), ring.getInt((i + 1) % ring.size())))
            .filter(
                side ->
                    polygonsAt(side.from).noneMatch(other -> other != patch && joins(other, side)))
            .forEach(sides::add);
      }
    }
    return sides;
  }

  private boolean joins(int patch, Side side) {
    return rings.get(patch).stream()
        .anyMatch(
            ring ->
                IntStream.range(0, ring.size())
                    .anyMatch(
                        i ->
                            ring.getInt(i) == side.from
                                && (ring.getInt((i + 1) % ring.size()) == side.to
                                    || ring.getInt((i + ring.size() - 1) % ring.size())
                                        == side.to)));
  }

  /** Where a node is now. */
  Point position(int node) {
    return moved.getOrDefault(node, nodes.get(node));
  }

  /** Moves a node, and returns how far that is from where it started. */
  double move(int node, Point to) {
    if (!to.equals(nodes.get(node))) {
      moved.put(node, to);
    }
    return shift(node);
  }

  private double shift(int node) {
    return position(node).exact().minus(nodes.get(node).exact()).length();
  }

  double largestShift() {
    return moved.keySet().intStream().mapToDouble(this::shift).max().orElse(0);
  }

  /** The figure as it is now. A face that has left its true surface no longer names one. */
  Figure result() {
    if (moved.isEmpty()) {
      return figure;
    }
    List<Label> labels = new ArrayList<>(figure.labels());
    Figure.Builder builder = new Figure.Builder();
    for (int index = 0; index < rings.size(); index++) {
      Patch patch = patch(index);
      if (nodesOf(index).noneMatch(moved::containsKey)) {
        builder.add(patch);
        continue;
      }
      images(index).forEach(builder::add);
      Round round = labels.get(patch.label()).round();
      if (round != null
          && patch.dimension() == 2
          && nodesOf(index)
              .anyMatch(
                  node ->
                      Math.abs(
                              Spot.of(position(node))
                                  .minus(Spot.of(nodes.get(node)))
                                  .dot(patch.plane().unitNormal()))
                          > round.sag() / 10)) {
        labels.set(patch.label(), labels.get(patch.label()).on(null));
      }
    }
    labels.forEach(builder::label);
    return builder.build().asMember(figure.member()).withNotes(figure.notes());
  }

  private List<Patch> images(int index) {
    Patch patch = patch(index);
    List<List<Point>> images =
        rings.get(index).stream()
            .map(ring -> ring.intStream().mapToObj(this::position).toList())
            .toList();
    List<Point> first = images.get(0);
    if (patch.dimension() == 0) {
      return List.of(Patch.point(first.get(0), patch.label()));
    }
    if (patch.dimension() == 1) {
      return IntStream.range(1, first.size())
          .filter(i -> !first.get(i - 1).equals(first.get(i)))
          .mapToObj(i -> Patch.segment(first.get(i - 1), first.get(i), patch.label()))
          .toList();
    }
    Optional<Patch> whole =
        nodesOf(index).mapToObj(this::position).distinct().count()
                == nodesOf(index).distinct().count()
            ? flat(images, patch.label())
            : Optional.empty();
    if (whole.isPresent()) {
      return List.of(whole.get());
    }
    // The images of any triangles that filled it keep the surface closed, however it is warped.
    List<Point> corners = Arrays.stream(triangles(index)).mapToObj(this::position).toList();
    return IntStream.range(0, corners.size() / 3)
        .mapToObj(
            i ->
                Stream.ofNullable(
                    Patch.triangle(
                        corners.get(3 * i),
                        corners.get(3 * i + 1),
                        corners.get(3 * i + 2),
                        patch.label())))
        .flatMap(some -> some)
        .toList();
  }

  private static Optional<Patch> flat(List<List<Point>> rings, int label) {
    Vector normal = rings.stream().map(Polygons::areaVector).reduce(Vector.ZERO, Vector::plus);
    if (normal.isZero()) {
      return Optional.empty();
    }
    Plane plane = Plane.of(rings.get(0).get(0), normal.direction());
    if (rings.stream().flatMap(List::stream).anyMatch(corner -> plane.side(corner) != 0)) {
      return Optional.empty();
    }
    Patch patch = Patch.polygon(rings, plane, label);
    try {
      return patch.isConvex() || !Polygons.triangulate(rings, plane).isEmpty()
          ? Optional.of(patch)
          : Optional.empty();
    } catch (IllegalArgumentException crossesItself) {
      return Optional.empty();
    }
  }
}
