package org.septum.geology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.septum.complex.Complex;
import org.septum.complex.Face;
import org.septum.complex.FaceUse;
import org.septum.complex.Region;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.Figure;
import org.septum.model.figure.FlatPiece;
import org.septum.model.figure.Label;
import org.septum.model.figure.Overlay;
import org.septum.model.figure.Role;
import org.septum.model.shape.Evaluator;
import org.septum.model.shape.Shapes;

/** Regions as figures, and the cuts that make them convex. */
final class Solids {
  private static final int MOST_CUTS = 2000;

  private Solids() {}

  /** The sides of faces that part a region from others. A joint that ends within it is none. */
  static Stream<FaceUse> boundary(Region region) {
    return region.uses().stream().filter(use -> use.face().front() != use.face().back());
  }

  static Stream<Patch> patches(Face face, Complex complex, int label) {
    return FlatPiece.of(face, complex).stream()
        .map(
            piece ->
                Patch.polygon(
                    piece.rings().stream()
                        .map(
                            ring ->
                                ring.intStream()
                                    .mapToObj(node -> complex.mesh().point(node).settled())
                                    .toList())
                        .toList(),
                    piece.plane(),
                    label));
  }

  static Figure of(Region region, Complex complex) {
    Figure.Builder builder = new Figure.Builder();
    int label = builder.label(Label.of(Role.BOUNDARY));
    boundary(region)
        .forEach(
            use ->
                patches(use.face(), complex, label)
                    .forEach(
                        patch ->
                            builder.add(use.face().back() == region ? patch : patch.flipped())));
    return builder.build();
  }

  /**
   * Cuts a solid along the plane of a face that has some of it in front, and its pieces likewise,
   * until there is none.
   */
  static List<Patch> convexCuts(Figure whole) {
    List<Patch> cuts = new ArrayList<>();
    for (Deque<Figure> pending = new ArrayDeque<>(List.of(whole)); !pending.isEmpty(); ) {
      Figure solid = pending.pop();
      List<Point> corners =
          solid.patches().stream()
              .flatMap(patch -> patch.rings().stream())
              .flatMap(List::stream)
              .distinct()
              .toList();
      Optional<Plane> blade =
          solid.patches().stream()
              .sorted(Comparator.comparingDouble(patch -> -patch.areaVector().length()))
              .map(Patch::plane)
              .filter(plane -> corners.stream().anyMatch(corner -> plane.side(corner) > 0))
              .findFirst();
      if (blade.isPresent()) {
        Figure sheet =
            new Evaluator(Workers.SERIAL)
                .figures(
                    Shapes.plane(blade.get().anchor().exact(), blade.get().normal().direction()),
                    solid.bounds().roomy())
                .get(0);
        Complex halves = Overlay.of(List.of(solid, sheet), Workers.SERIAL).complex();
        Predicate<Region> inside = region -> region.windings().get(0) != 0;
        halves.faces().stream()
            .filter(face -> inside.test(face.front()) && inside.test(face.back()))
            .forEach(face -> patches(face, halves, 0).forEach(cuts::add));
        halves.regions().stream()
            .filter(inside)
            .forEach(region -> pending.push(of(region, halves)));
      }
      if (cuts.size() > MOST_CUTS) {
        throw new ModelException(
            "the block at "
                + corners.get(0)
                + " needs more than "
                + MOST_CUTS
                + " cuts to be convex; facet it more coarsely");
      }
    }
    return cuts;
  }
}
