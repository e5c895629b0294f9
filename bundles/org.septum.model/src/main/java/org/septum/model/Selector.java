package org.septum.model;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.septum.complex.Cell;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.model.diagnostic.Spelling;
import org.septum.model.figure.Cells;
import org.septum.model.figure.FaceName;

/** Finds the cells of a set. */
final class Selector {
  static final String OUTSIDE = "outside";
  private static final Rational DEFAULT_SLACK = Rational.of(1, 1_000_000_000);

  private final Attribution attribution;
  private final Placement placement;

  Selector(Attribution attribution) {
    this.attribution = attribution;
    placement = attribution.placement;
  }

  List<Cell> select(CellSet set) {
    Rational slack =
        set.within() != null
            ? set.within()
            : Rational.decimal(attribution.complex().outside().bounds().diagonal())
                .times(DEFAULT_SLACK);
    Proximity proximity = new Proximity(placement.overlay.subdivision(), slack);
    Predicate<Cell> all = cell -> true;
    for (Filter filter : set.filters()) {
      all = all.and(test(filter, set, proximity));
    }
    return attribution.complex().cells(set.dimension()).stream()
        .filter(all)
        .map(Cell.class::cast)
        .toList();
  }

  /** The free attributes that the model's sets give to cells; a later set overrides an earlier. */
  Map<Cell, Map<String, String>> attributes() {
    Map<Cell, Map<String, String>> all = new HashMap<>();
    for (CellSet set : attribution.model.sets()) {
      if (!set.conditions().attributes().isEmpty()) {
        select(set)
            .forEach(
                cell ->
                    all.computeIfAbsent(cell, key -> new HashMap<>())
                        .putAll(set.conditions().attributes()));
      }
    }
    return all;
  }

  private Predicate<Cell> test(Filter filter, CellSet set, Proximity proximity) {
    if (filter instanceof Filter.Of of) {
      // With a face name, the face need only come from the part: an open solid's boundary counts.
      return set.filters().stream().anyMatch(Filter.FaceNamed.class::isInstance)
          ? cell -> true
          : inPart(of.part());
    } else if (filter instanceof Filter.FaceNamed face) {
      return onFace(face.name(), figuresOf(set));
    } else if (filter instanceof Filter.In in) {
      return in.parts().stream().map(this::inPart).reduce(cell -> true, Predicate::and);
    } else if (filter instanceof Filter.NotIn out) {
      return out.parts().stream().map(this::inPart).reduce(cell -> false, Predicate::or).negate();
    } else if (filter instanceof Filter.Between between) {
      return between(between);
    } else if (filter instanceof Filter.OnPlane plane) {
      return proximity.onPlane(plane.point(), plane.normal());
    } else if (filter instanceof Filter.InBox box) {
      return proximity.inBox(box.min(), box.max());
    } else if (filter instanceof Filter.AtAny any) {
      Set<Cell> cells = new HashSet<>();
      any.points().forEach(point -> cells.addAll(proximity.at(Point.of(point))));
      return cells::contains;
    }
    return proximity.at(Point.of(((Filter.At) filter).point()))::contains;
  }

  private IntPredicate figuresOf(CellSet set) {
    IntPredicate figures = figure -> true;
    for (Filter filter : set.filters()) {
      if (filter instanceof Filter.Of of) {
        figures = figures.and(placement.figures(of.part())::contains);
      }
    }
    return figures;
  }

  /** Why a set may have found nothing, to follow a sentence that says so. */
  String hint(CellSet set) {
    IntPredicate figures = figuresOf(set);
    Set<String> known =
        attribution.model.parts().stream()
            .flatMapToInt(part -> placement.placed(part).numbers())
            .filter(figures)
            .mapToObj(placement.overlay::figure)
            .flatMap(figure -> figure.labels().stream())
            .flatMap(label -> label.names().stream())
            .map(FaceName::text)
            .collect(Collectors.toSet());
    for (Filter filter : set.filters()) {
      if (filter instanceof Filter.FaceNamed face && !known.contains(face.name())) {
        return ": " + Spelling.unknown("face", face.name(), known);
      }
    }
    return "";
  }

  private Predicate<Cell> inPart(String name) {
    IntSet figures = placement.figures(name);
    return cell -> Arrays.stream(attribution.figures(cell)).anyMatch(figures::contains);
  }

  private Predicate<Cell> onFace(String name, IntPredicate figures) {
    Predicate<Face> named =
        face ->
            IntStream.range(0, face.owners().size())
                .anyMatch(
                    i ->
                        figures.test(face.owners().body(i))
                            && placement.overlay.label(face.owners(), i).isNamed(name));
    return cell ->
        cell instanceof Face face ? named.test(face) : cell.faces().stream().anyMatch(named);
  }

  private Predicate<Cell> side(Filter.Side side) {
    if (side.kind() != Filter.Side.Kind.PART
        && attribution.model.material(side.name()).isPresent()) {
      return cell ->
          Optional.ofNullable(attribution.material((Region) cell))
              .filter(material -> material.name().equals(side.name()))
              .isPresent();
    }
    return side.kind() == Filter.Side.Kind.ANY && side.name().equals(OUTSIDE)
        ? cell -> attribution.isEmpty((Region) cell)
        : inPart(side.name());
  }

  /** Two regions that both lie in both things are not told apart by them. */
  private Predicate<Cell> between(Filter.Between between) {
    Predicate<Cell> first = Cells.remembered(side(between.first()));
    Predicate<Cell> second = Cells.remembered(side(between.second()));
    boolean same = between.first().equals(between.second());
    return cell -> {
      List<Region> regions = cell.regions();
      return regions.stream()
          .filter(first)
          .anyMatch(
              a ->
                  regions.stream()
                      .anyMatch(
                          b ->
                              a != b
                                  && second.test(b)
                                  && (same || !second.test(a) || !first.test(b))));
    };
  }
}
