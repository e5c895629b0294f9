package org.septum.model.fit;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Sum;
import org.septum.geometry.Workers;
import org.septum.model.figure.Role;

/** Finds faces and rims that nearly touch another figure. It only reports, so it may sample. */
public final class NearContacts {
  /**
   * A gap is near below this share of the smaller figure's diagonal, and a tenth of its thickness.
   */
  private static final double SHARE = 2.5e-3;

  /** How many polygons of a face are tried at first, and how many if any of those is near. */
  private static final int SAMPLES = 24;

  private static final int MORE_SAMPLES = 2000;

  /**
   * A near face's gap is measured up to this multiple, so that the tolerance that is offered closes
   * all of it.
   */
  private static final double WIDER = 3;

  /** A side of a sheet that nothing else meets. */
  public record FreeSide(int figure, Point from, Point to) {}

  /**
   * A place where two figures nearly touch.
   *
   * @param extent an area, or for a rim a length
   */
  public record Place(
      int first, int second, boolean rim, boolean overlap, double extent, double gap, Point at) {
    /** A round number a little over the gap. */
    public double tolerance() {
      return new BigDecimal(1.05 * gap, new MathContext(1, RoundingMode.UP)).doubleValue();
    }
  }

  private final Neighbourhood around;
  private final double tolerance;

  private NearContacts(Neighbourhood around, double tolerance) {
    this.around = around;
    this.tolerance = tolerance;
  }

  /**
   * At most one place of each kind for a pair of figures. Whatever is within the tolerance counts
   * as near.
   */
  public static List<Place> of(
      Neighbourhood around, int[] figures, List<FreeSide> rims, double tolerance, Workers workers) {
    NearContacts finder = new NearContacts(around, tolerance);
    Map<List<Integer>, Place> places = new LinkedHashMap<>();
    workers.map(figures.length < 2 ? 0 : figures.length, i -> finder.ofFaces(figures[i])).stream()
        .flatMap(List::stream)
        .forEach(
            place ->
                places.merge(
                    key(place),
                    place,
                    (known, other) -> other.gap > 1.5 * known.gap ? other : known));
    workers.map(figures.length < 2 ? 0 : rims.size(), i -> finder.ofRim(rims.get(i))).stream()
        .flatMap(List::stream)
        .collect(
            Collectors.groupingBy(
                mate -> List.of(mate.figure(), mate.other()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(
            mates -> finder.place(mates).ifPresent(place -> places.putIfAbsent(key(place), place)));
    return List.copyOf(places.values());
  }

  private static List<Integer> key(Place place) {
    return List.of(Math.min(place.first, place.second), Math.max(place.first, place.second));
  }

  private double reach(int figure) {
    return Math.min(
        Math.max(tolerance, SHARE * around.figure(figure).bounds().diagonal()),
        around.gauge(figure).thickness / 10);
  }

  private double reach(int figure, int other) {
    return Math.min(reach(figure), reach(other));
  }

  private List<FaceMate> mates(int figure, List<Patch> patches, int stride, double scale) {
    double own = reach(figure);
    List<FaceMate> mates = new ArrayList<>();
    for (int i = stride / 2; i < patches.size(); i += stride) {
      FaceMate.of(
              figure,
              patches.get(i),
              around,
              other -> scale * Math.min(own, reach(other)),
              scale * own)
          .forEach(mate -> mates.add(mate.standingFor(stride)));
    }
    return mates;
  }

  private List<Place> ofFaces(int figure) {
    Int2ObjectMap<List<Patch>> faces = new Int2ObjectOpenHashMap<>();
    List<Patch> current = List.of();
    for (Patch patch : around.figure(figure).patches()) {
      if (patch.dimension() == 2) {
        if (current.isEmpty() || current.get(0).label() != patch.label()) {
          current = faces.computeIfAbsent(patch.label(), (int label) -> new ArrayList<>());
        }
        current.add(patch);
      }
    }
    Map<Integer, List<FaceMate>> byFigure = new TreeMap<>();
    for (List<Patch> face : faces.values()) {
      if (meant(mates(figure, face, 1 + face.size() / SAMPLES, 1)).findAny().isPresent()) {
        meant(mates(figure, face, 1 + face.size() / MORE_SAMPLES, WIDER))
            .forEach(
                mates ->
                    byFigure
                        .computeIfAbsent(mates.get(0).other().figure(), key -> new ArrayList<>())
                        .addAll(mates));
      }
    }
    return byFigure.values().stream().map(this::facePlace).toList();
  }

  /** The mates of those pairs of faces that are meant to touch. */
  private Stream<List<FaceMate>> meant(List<FaceMate> all) {
    return all.stream()
        .collect(Collectors.groupingBy(FaceMate::pair, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(
            mates -> {
              double reach = reach(mates.get(0).figure(), mates.get(0).other().figure());
              return FaceMate.areMeant(
                  mates.stream().filter(mate -> mate.width() <= reach).toList(), around, reach);
            });
  }

  private Place facePlace(List<FaceMate> mates) {
    // Ties go by place, since the order of the mates is that of an index.
    FaceMate widest =
        Collections.max(
            mates,
            Comparator.comparingDouble(FaceMate::width).thenComparing(mate -> mate.at().point()));
    boolean solids =
        around.role(widest.figure(), widest.own()) == Role.BOUNDARY
            && around.role(widest.other().figure(), widest.other().patch()) == Role.BOUNDARY;
    return new Place(
        widest.figure(),
        widest.other().figure(),
        false,
        solids && widest.facing() && widest.most() < -widest.least(),
        Sum.of(mates, FaceMate::area),
        widest.width(),
        widest.at().point());
  }

  private List<RimMate> ofRim(FreeSide side) {
    double own = reach(side.figure);
    return RimMate.of(
        side.figure, side.from, side.to, around, other -> Math.min(own, reach(other)), own);
  }

  private Optional<Place> place(List<RimMate> mates) {
    RimMate widest = Collections.max(mates, Comparator.comparingDouble(RimMate::gap));
    return RimMate.areMeant(mates, reach(widest.figure()), around.figure(widest.figure()))
        ? Optional.of(
            new Place(
                widest.figure(),
                widest.other(),
                true,
                false,
                Sum.of(mates, RimMate::length),
                widest.gap(),
                widest.at().point()))
        : Optional.empty();
  }
}
