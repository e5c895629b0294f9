package org.septum.insertion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.septum.complex.FacetMesh;
import org.septum.complex.Owners;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;

/** Checks that the facets, wires and points of a complex meet only at shared nodes and segments. */
final class ConformityCheck {
  private static final int MOST_FAULTS = 20;

  private ConformityCheck() {}

  static List<String> faults(FacetMesh mesh, Workers workers) {
    List<String> faults = new ArrayList<>();
    List<Piece> pieces = new ArrayList<>();
    Consumer<Patch> add = patch -> pieces.add(new Piece(pieces.size(), patch, Owners.NONE));
    mesh.facets()
        .forEach(
            facet -> {
              List<Point> corners =
                  List.of(mesh.corner(facet, 0), mesh.corner(facet, 1), mesh.corner(facet, 2));
              Patch patch = Patch.polygon(List.of(corners), mesh.plane(facet), 0);
              if (patch.isConvex()
                  && corners.stream().allMatch(corner -> mesh.plane(facet).side(corner) == 0)) {
                add.accept(patch);
              } else {
                faults.add("a facet is flat, turned over or off its plane at " + corners.get(0));
              }
            });
    mesh.segments()
        .filter(segment -> mesh.firstUse(segment) == FacetMesh.NONE)
        .forEach(
            segment ->
                add.accept(
                    Patch.segment(
                        mesh.point(mesh.end(segment, 0)), mesh.point(mesh.end(segment, 1)), 0)));
    mesh.nodes()
        .filter(node -> mesh.degree(node) == 0)
        .forEach(node -> add.accept(Patch.point(mesh.point(node), 0)));
    for (Survey survey : Survey.within(PieceIndex.Level.of(pieces, workers.quiet()), workers)) {
      for (Touch touch : survey.touches) {
        if (!touch.first().patch.hasSide(touch.from(), touch.to())
            || !touch.second().patch.hasSide(touch.from(), touch.to())) {
          faults.add("facets or wires meet without a shared node at " + touch.from());
        }
      }
      for (int i = 0; i < survey.overlaps.size(); i += 2) {
        faults.add("facets overlap at " + survey.overlaps.get(i).patch.corner(0));
      }
    }
    return faults.subList(0, Math.min(MOST_FAULTS, faults.size()));
  }
}
