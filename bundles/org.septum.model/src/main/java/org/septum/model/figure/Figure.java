package org.septum.model.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.geometry.Affine;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.insertion.Body;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;

/**
 * A bounded point set, as patches whose labels index a list. Immutable.
 *
 * <p>A point that is on no patch belongs to it if the boundary patches wind about that point. One
 * on some patches belongs to it if any of those of the lowest dimension is active.
 */
public final class Figure {
  /** Past this, products of coordinates overflow the doubles that measures are given in. */
  private static final double FARTHEST = 1e100;

  private final String member;
  private final List<Patch> patches;
  private final List<Label> labels;
  private final List<Diagnostic> notes;
  private final Box bounds;

  private Figure(
      String member, List<Patch> patches, List<Label> labels, List<Diagnostic> notes, Box bounds) {
    this.member = member;
    this.patches = List.copyOf(patches);
    this.labels = List.copyOf(labels);
    this.notes = List.copyOf(notes);
    this.bounds = bounds;
  }

  /** Gathers a figure. Its boundary patches must form closed surfaces that face outward. */
  public static final class Builder {
    private final List<Patch> patches = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final Map<Label, Integer> shared = new HashMap<>();

    /** The number of a new label. */
    public int label(Label label) {
      labels.add(label);
      return labels.size() - 1;
    }

    /** The number of a label, the same for equal ones. */
    public int sharedLabel(Label label) {
      return shared.computeIfAbsent(label, this::label);
    }

    public Builder add(Patch patch) {
      patches.add(patch);
      return this;
    }

    /** Adds all of another figure, under labels of its own. */
    public Builder add(Figure figure) {
      int first = labels.size();
      labels.addAll(figure.labels);
      figure.patches.forEach(patch -> add(patch.withLabel(first + patch.label())));
      return this;
    }

    /** Makes sure of a vertex at a point of the other patches. */
    public Builder corner(Point point) {
      return add(Patch.point(point, sharedLabel(Label.of(Role.CORNER))));
    }

    public Figure build() {
      return new Figure("", patches, labels, List.of(), boundsOf(patches));
    }
  }

  private static Box boundsOf(List<Patch> patches) {
    Box.Builder box = new Box.Builder();
    for (Patch patch : patches) {
      for (int i = 0; i < patch.size(); i++) {
        box.add(patch.corner(i));
      }
    }
    Box bounds = box.build();
    if (!(bounds.magnitude() <= FARTHEST)) {
      throw new ModelException("a coordinate is beyond 1e100");
    }
    return bounds;
  }

  /** Its name as a member of a part, or empty if it is no member. */
  public String member() {
    return member;
  }

  public List<Patch> patches() {
    return patches;
  }

  public List<Label> labels() {
    return labels;
  }

  /** What was noticed in making it. */
  public List<Diagnostic> notes() {
    return notes;
  }

  public Box bounds() {
    return bounds;
  }

  public static Box bounds(List<Figure> figures) {
    return figures.stream().map(Figure::bounds).reduce(Box.EMPTY, Box::union);
  }

  /** Whether another has equal labels and the same corners in the same order. */
  public boolean isSameAs(Figure other) {
    return this == other
        || (labels.equals(other.labels)
            && patches.size() == other.patches.size()
            && IntStream.range(0, patches.size())
                .allMatch(
                    i ->
                        patches.get(i).label() == other.patches.get(i).label()
                            && patches.get(i).rings().equals(other.patches.get(i).rings())));
  }

  /**
   * Lists of figures as members, under a name for each list. Lists that share one, and are not
   * empty, are numbered under it.
   */
  public static List<Figure> members(List<List<Figure>> lists, List<String> names) {
    Map<String, Long> totals =
        IntStream.range(0, lists.size())
            .filter(i -> !lists.get(i).isEmpty())
            .boxed()
            .collect(Collectors.groupingBy(names::get, Collectors.counting()));
    Map<String, Integer> seen = new HashMap<>();
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < lists.size(); i++) {
      String name = names.get(i);
      String number =
          totals.getOrDefault(name, 0L) > 1 && !lists.get(i).isEmpty()
              ? String.valueOf(seen.merge(name, 1, Integer::sum))
              : "";
      lists
          .get(i)
          .forEach(
              figure ->
                  figures.add(
                      figure.asMember(
                          Stream.of(name, number, figure.member)
                              .filter(word -> !word.isEmpty())
                              .collect(Collectors.joining("/")))));
    }
    return figures;
  }

  public Figure asMember(String name) {
    return new Figure(name, patches, labels, notes, bounds);
  }

  public Figure withNotes(List<Diagnostic> all) {
    return new Figure(member, patches, labels, all, bounds);
  }

  /** The same figure, whose faces also answer to {@code OPERAND.NAME}. */
  public Figure through(String operand) {
    Map<Label, Label> renamed = new HashMap<>();
    return new Figure(
        member,
        patches,
        labels.stream()
            .map(label -> renamed.computeIfAbsent(label, key -> key.through(operand)))
            .toList(),
        notes,
        bounds);
  }

  /** The exact image. In a mirror image, fronts stay fronts and solids stay behind them. */
  public Figure mapped(Affine map) {
    if (map.equals(Affine.IDENTITY)) {
      return this;
    }
    IdentityHashMap<Point, Point> images = new IdentityHashMap<>();
    boolean mirrors = map.determinant().signum() < 0;
    List<Patch> mapped = new ArrayList<>(patches.size());
    for (Patch patch : patches) {
      Patch image = patch.mapped(point -> images.computeIfAbsent(point, map::apply));
      mapped.add(mirrors && image.dimension() == 2 ? image.flipped() : image);
    }
    return new Figure(
        member,
        mapped,
        labels.stream()
            .map(label -> label.round() == null ? label : label.on(label.round().mapped(map)))
            .toList(),
        notes.stream().map(note -> note.withPlace(map.apply(note.at()))).toList(),
        boundsOf(mapped));
  }

  Body body(int id) {
    return new Body(id, patches, label -> labels.get(label).role() == Role.BOUNDARY);
  }
}
