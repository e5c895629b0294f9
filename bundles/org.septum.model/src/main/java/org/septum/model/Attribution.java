package org.septum.model;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.geometry.Rational;

/** Which parts hold each cell, and what each region is made of, in one state of an assembly. */
final class Attribution {
  /** What a region has where its winding numbers do not tell. */
  record Content(int[] figures, @Nullable Material material) {}

  final Model model;
  final Placement placement;
  private final Map<String, Material> materials = new HashMap<>();
  private final Map<String, Integer> ranks = new HashMap<>();
  private final Map<Region, Content> contents;

  private final boolean joined;

  /** By a figure's number, its part's position in the model plus one; zero for the marks. */
  private int[] ranksOfFigures = IntArrays.EMPTY_ARRAY;

  private Attribution(
      Model model, Placement placement, Map<Region, Content> contents, boolean joined) {
    this.joined = joined;
    this.model = model;
    this.placement = placement;
    this.contents = contents;
    model.materials().forEach(material -> materials.put(material.name(), material));
    for (Part part : model.parts()) {
      ranks.put(part.name(), ranks.size());
      Placement.Placed placed = placement.placed(part);
      int end = placed.first() + placed.figures().size();
      ranksOfFigures = IntArrays.grow(ranksOfFigures, end);
      Arrays.fill(ranksOfFigures, placed.first(), end, ranks.size());
    }
  }

  /** By the parts' dominance, and then by each set that gives regions a material, in order. */
  static Attribution of(Model model, Placement placement) {
    Attribution attribution = new Attribution(model, placement, new HashMap<>(), false);
    for (CellSet set : model.sets()) {
      if (set.dimension() == 3 && set.conditions().material() != null) {
        for (Cell cell : new Selector(attribution).select(set)) {
          attribution.contents.put(
              (Region) cell,
              new Content(
                  attribution.figures(cell),
                  attribution.materials.get(set.conditions().material())));
        }
      }
    }
    return attribution;
  }

  /** For regions that have been joined; every bounded one must be given. */
  Attribution joined(Map<Region, Content> all) {
    return new Attribution(model, placement, all, true);
  }

  Complex complex() {
    return placement.overlay.complex();
  }

  /** The figures that hold a cell, in rising order. */
  int[] figures(Cell cell) {
    return placement.overlay.holders(
        cell,
        joined
            ? region ->
                region.isBounded() ? requireNonNull(contents.get(region)).figures : new int[0]
            : null);
  }

  /** A part's position in the model. */
  int rank(Part part) {
    return requireNonNull(ranks.get(part.name()));
  }

  /** The parts of some figures, once each, in the model's order. */
  List<Part> parts(int[] figures) {
    List<Part> parts = new ArrayList<>(figures.length);
    for (int rank : ranks(figures)) {
      parts.add(model.parts().get(rank));
    }
    return parts;
  }

  /** The positions of the parts that hold a cell, in rising order. */
  int[] ranks(Cell cell) {
    return ranks(figures(cell));
  }

  private int[] ranks(int[] figures) {
    int[] found = new int[figures.length];
    int count = 0;
    boolean rising = true;
    for (int figure : figures) {
      int rank = figure < ranksOfFigures.length ? ranksOfFigures[figure] - 1 : -1;
      // The figures of one part have consecutive numbers.
      if (rank >= 0 && (count == 0 || found[count - 1] != rank)) {
        rising &= count == 0 || found[count - 1] < rank;
        found[count++] = rank;
      }
    }
    if (!rising) {
      Arrays.sort(found, 0, count);
    }
    return count == found.length ? found : Arrays.copyOf(found, count);
  }

  List<Part> parts(Cell cell) {
    return parts(figures(cell));
  }

  /** The names of the parts that hold a region or, for empty space, that bound it. */
  List<String> namesAround(Region region) {
    List<Part> parts = parts(region);
    int[] owners =
        parts.isEmpty()
            ? region.faces().stream()
                .map(Face::owners)
                .flatMapToInt(each -> IntStream.range(0, each.size()).map(each::body))
                .sorted()
                .toArray()
            : figures(region);
    return parts(owners).stream().map(Part::name).toList();
  }

  boolean isAssigned(Region region) {
    return contents.containsKey(region);
  }

  @Nullable Material material(Part part) {
    return part.material() == null ? null : materials.get(part.material());
  }

  @Nullable Material material(Region region) {
    Content content = contents.get(region);
    if (content != null) {
      return content.material;
    }
    Part winner = dominant(parts(region));
    return winner == null ? null : material(winner);
  }

  /**
   * Of parts in the model's order, the last with the highest dominance; null if none has a
   * material.
   */
  @Nullable Part dominant(List<Part> parts) {
    Part winner = null;
    Rational highest = null;
    for (Part part : parts) {
      Material material = material(part);
      if (material != null && (highest == null || material.dominance().compareTo(highest) >= 0)) {
        winner = part;
        highest = material.dominance();
      }
    }
    return winner;
  }

  /** Whether a region is neither covered by a solid nor given a material. */
  boolean isEmpty(Region region) {
    return figures(region).length == 0 && material(region) == null;
  }
}
