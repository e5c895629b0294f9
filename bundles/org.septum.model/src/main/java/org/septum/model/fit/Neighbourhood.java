package org.septum.model.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Face;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Polygons;
import org.septum.geometry.Spot;
import org.septum.geometry.Triangles;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Role;

/** Some numbered figures, and what is near a place among them. Safe for many threads. */
public final class Neighbourhood {
  /** Visits at least the patches whose boxes touch a box, each with its figure's number. */
  public interface Search {
    void near(Box box, ObjIntConsumer<Patch> visitor);
  }

  /** A polygon of a figure. */
  record Owned(int figure, Patch patch) {}

  private final IntFunction<Figure> figures;
  private final Search search;
  private final Map<Figure, Gauge> gauges = new ConcurrentHashMap<>();
  private final Map<Patch, List<Spot>> tiles = new ConcurrentHashMap<>();

  public Neighbourhood(IntFunction<Figure> figures, Search search) {
    this.figures = figures;
    this.search = search;
  }

  Figure figure(int number) {
    return figures.apply(number);
  }

  Gauge gauge(int number) {
    return gauges.computeIfAbsent(figure(number), Gauge::new);
  }

  Role role(int figure, Patch patch) {
    return figure(figure).labels().get(patch.label()).role();
  }

  /** The polygons near a box, of the figures that pass a test. */
  List<Owned> polygons(Box box, IntPredicate wanted) {
    List<Owned> found = new ArrayList<>();
    search.near(
        box,
        (patch, figure) -> {
          if (patch.dimension() == 2 && wanted.test(figure)) {
            found.add(new Owned(figure, patch));
          }
        });
    return found;
  }

  /** The corners, three by three, of triangles that fill a polygon. */
  List<Spot> tiles(Patch patch) {
    return patch.isConvex()
        ? IntStream.range(0, 3 * (patch.size() - 2))
            .mapToObj(i -> Spot.of(patch.corner(i % 3 == 0 ? 0 : i / 3 + i % 3)))
            .toList()
        : tiles.computeIfAbsent(
            patch,
            key -> Polygons.triangulate(key.rings(), key.plane()).stream().map(Spot::of).toList());
  }

  /** From a position to a polygon, or infinity if that is more than a limit. */
  double distance(Spot spot, Patch patch, double limit) {
    double least = Double.POSITIVE_INFINITY;
    Spot offset = spot.minus(Spot.of(patch.corner(0)));
    if (Math.abs(offset.dot(patch.plane().unitNormal())) <= limit + 1e-5 * offset.length()) {
      List<Spot> corners = tiles(patch);
      for (int i = 0; i < corners.size(); i += 3) {
        double each =
            spot.distance(spot.onTriangle(corners.get(i), corners.get(i + 1), corners.get(i + 2)));
        least = each < least ? each : least;
      }
    }
    return least <= limit ? least : Double.POSITIVE_INFINITY;
  }

  /**
   * Whether every corner and the middle of every facet of a face is within a distance of some
   * figures.
   */
  boolean hugs(Face face, IntPredicate others, double limit) {
    Triangles facets = face.triangles();
    return IntStream.range(0, facets.size())
        .allMatch(
            i -> {
              List<Spot> corners =
                  IntStream.range(0, 3)
                      .mapToObj(corner -> Spot.of(facets.corner(i, corner)))
                      .toList();
              return Stream.concat(
                      corners.stream(),
                      Stream.of(
                          corners
                              .get(0)
                              .toward(corners.get(1), 0.5)
                              .toward(corners.get(2), 1.0 / 3)))
                  .allMatch(
                      spot ->
                          polygons(Box.around(spot.point()).grown(limit), others).stream()
                              .anyMatch(near -> distance(spot, near.patch, limit) <= limit));
            });
  }
}
