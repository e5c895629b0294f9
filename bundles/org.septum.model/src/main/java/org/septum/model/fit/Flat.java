package org.septum.model.fit;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Spot;
import org.septum.geometry.Sum;
import org.septum.geometry.Vector;

/** Polygons of one face that are flat but for rounding, and are not facets of something curved. */
final class Flat {
  /** How far from flat it may be, as a share of its figure's size. */
  private static final double ROUGHNESS = 1e-4;

  /**
   * Within a smooth face, such as a plate with fillets, it must be this much larger than its
   * neighbours.
   */
  private static final double BROAD = 4;

  final int figure;
  final IntList patches = new IntArrayList();
  private final Deformable body;
  private Spot areaVector = Spot.ZERO;
  private Spot centre = Spot.ZERO;
  private Box bounds = Box.EMPTY;
  private @Nullable Plane plane;
  private boolean exact = true;

  private Flat(int figure, Deformable body) {
    this.figure = figure;
    this.body = body;
  }

  static List<Flat> of(int figure, Deformable body, double tolerance) {
    double slack = Math.min(tolerance / 2, ROUGHNESS * body.figure.bounds().diagonal());
    List<Flat> flats = new ArrayList<>();
    IntStream.range(0, body.figure.patches().size())
        .filter(patch -> body.patch(patch).dimension() == 2)
        .boxed()
        .collect(
            Collectors.groupingBy(
                patch -> body.patch(patch).label(), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            face -> {
              Flat whole = new Flat(figure, body);
              face.forEach(whole::add);
              boolean oneWay =
                  whole.area()
                      > 0.99 * Sum.of(face, patch -> body.patch(patch).areaVector().length());
              flats.addAll(
                  oneWay
                          && whole
                              .nodes()
                              .allMatch(node -> whole.height(body.nodes.get(node)) <= slack)
                      ? List.of(whole)
                      : within(face, figure, body, slack));
            });
    return flats;
  }

  private static List<Flat> within(List<Integer> face, int figure, Deformable body, double slack) {
    Map<Integer, Flat> flatOf = new HashMap<>();
    List<Flat> pieces = new ArrayList<>();
    Map<Integer, Double> areas =
        face.stream()
            .collect(
                Collectors.toMap(
                    patch -> patch, patch -> -body.patch(patch).areaVector().length()));
    for (int seed :
        face.stream()
            .sorted(Comparator.comparingDouble(patch -> areas.getOrDefault(patch, 0.0)))
            .toList()) {
      Flat piece = new Flat(figure, body);
      if (flatOf.putIfAbsent(seed, piece) == null) {
        piece.add(seed);
        pieces.add(piece);
        for (int head = 0; head < piece.patches.size(); head++) {
          piece
              .beside(piece.patches.getInt(head))
              .filter(
                  next ->
                      !flatOf.containsKey(next)
                          && body.nodesOf(next)
                              .allMatch(node -> piece.height(body.nodes.get(node)) <= slack))
              .forEach(
                  next -> {
                    flatOf.put(next, piece);
                    piece.add(next);
                  });
        }
      }
    }
    return pieces.stream()
        .filter(
            piece ->
                piece.area() > 0
                    && piece
                        .patches
                        .intStream()
                        .flatMap(piece::beside)
                        .mapToObj(patch -> requireNonNull(flatOf.get(patch)))
                        .allMatch(other -> other == piece || BROAD * other.area() <= piece.area()))
        .toList();
  }

  private IntStream beside(int patch) {
    return body.nodesOf(patch)
        .flatMap(body::polygonsAt)
        .filter(other -> body.patch(other).label() == body.patch(patch).label());
  }

  private void add(int index) {
    Patch patch = body.patch(index);
    Spot own = patch.areaVector();
    exact &= patches.isEmpty() || patch.plane().coincides(body.patch(patches.getInt(0)).plane());
    Spot middle =
        Spot.of(patch.corner(0))
            .toward(Spot.of(patch.corner(patch.size() / 3)), 0.5)
            .toward(Spot.of(patch.corner(2 * patch.size() / 3)), 1.0 / 3);
    centre = area() == 0 ? middle : centre.toward(middle, own.length() / (own.length() + area()));
    areaVector = areaVector.plus(own);
    bounds = bounds.union(patch.bounds());
    patches.add(index);
  }

  double area() {
    return areaVector.length();
  }

  Spot normal() {
    return areaVector.unit();
  }

  Box bounds() {
    return bounds;
  }

  /** Whether it is exactly flat. */
  boolean isExact() {
    return exact;
  }

  IntStream nodes() {
    return patches.intStream().flatMap(body::nodesOf);
  }

  /** Its own, or one through its middle. */
  Plane plane() {
    if (plane == null) {
      plane =
          exact
              ? body.patch(patches.getInt(0)).plane()
              : Plane.of(
                  centre.point(),
                  Vector.binary(
                      snapped(normal().x()), snapped(normal().y()), snapped(normal().z())));
    }
    return plane;
  }

  /** A fixed grid keeps a tiny component from making the plane's integers long. */
  private static double snapped(double component) {
    return Math.rint(component * 0x1p50) / 0x1p50;
  }

  /** A point's distance from its plane. */
  double height(Point point) {
    return Math.abs(Spot.of(point).minus(centre).dot(normal()));
  }

  /** How far its nodes are from another's plane, at most. */
  double distanceTo(Flat other) {
    return nodes().mapToDouble(node -> other.height(body.nodes.get(node))).max().orElseThrow();
  }

  boolean isInPlaneOf(Flat other) {
    return exact
        && other.exact
        && plane()
            .coincides(normal().dot(other.normal()) > 0 ? other.plane() : other.plane().flipped());
  }
}
