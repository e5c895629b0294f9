package org.septum.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.septum.complex.Edge;
import org.septum.complex.FaceUse;
import org.septum.geometry.Decimals;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.figure.Overlay;
import org.septum.model.fit.NearContacts;
import org.septum.model.fit.Neighbourhood;

/** The {@code near-contact} diagnostics. */
final class NearMisses {
  private NearMisses() {}

  static List<Diagnostic> of(Model model, Placement placement, Workers workers) {
    Overlay overlay = placement.overlay;
    int[] figures =
        model.parts().stream().flatMapToInt(part -> placement.placed(part).numbers()).toArray();
    List<NearContacts.FreeSide> rims = new ArrayList<>();
    for (Edge edge : figures.length < 2 ? List.<Edge>of() : overlay.complex().edges()) {
      List<FaceUse> around = edge.radialCycle();
      List<Point> points = around.size() == 1 ? edge.points() : List.of();
      for (int i = 1; i < points.size(); i++) {
        rims.add(
            new NearContacts.FreeSide(
                around.get(0).face().owners().body(0), points.get(i - 1), points.get(i)));
      }
    }
    return NearContacts.of(
            new Neighbourhood(overlay::figure, overlay.subdivision()::patchesNear),
            figures,
            rims,
            model.tolerance(),
            workers)
        .stream()
        .sorted(Comparator.comparing(NearContacts.Place::at))
        .map(place -> describe(place, model, placement))
        .toList();
  }

  private static Diagnostic describe(NearContacts.Place place, Model model, Placement placement) {
    List<String> parts =
        Stream.of(place.first(), place.second())
            .map(figure -> requireNonNull(placement.partOf(figure)).name())
            .distinct()
            .toList();
    String gap = Decimals.brief(place.gap(), 3);
    String extent = Decimals.brief(place.extent(), 4);
    boolean closable = place.gap() > model.tolerance();
    return new Diagnostic(
        Diagnostic.Severity.WARNING,
        "near-contact",
        (place.rim()
                ? "a sheet's edge misses by up to " + gap + " along a length of " + extent
                : (place.overlap() ? "the faces overlap by up to " : "the faces are up to ")
                    + gap
                    + (place.overlap() ? "" : " apart")
                    + " over an area of "
                    + extent)
            + (closable
                ? "; a tolerance of " + Decimals.brief(place.tolerance(), 1) + " would close that"
                : "; the tolerance could not close that without a larger move or losing a part"),
        parts,
        place.at(),
        closable
            ? Map.of(
                place.rim() ? "length" : "area",
                place.extent(),
                "gap",
                place.gap(),
                "tolerance",
                place.tolerance())
            : Map.of(place.rim() ? "length" : "area", place.extent(), "gap", place.gap()));
  }
}
