package org.septum.model.offset;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.geometry.DisjointSets;
import org.septum.geometry.HalfEdges;
import org.septum.geometry.Measures;
import org.septum.geometry.Windings;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Spelling;
import org.septum.model.figure.Cells;
import org.septum.model.figure.Extraction;
import org.septum.model.figure.FaceName;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Overlay;
import org.septum.model.figure.Patchwork;
import org.septum.model.figure.Role;
import org.septum.model.figure.Structure;
import org.septum.model.shape.Evaluator;
import org.septum.model.shape.Operators;
import org.septum.model.shape.Shape;
import org.septum.model.surface.Reading;
import org.septum.model.surface.Soup;
import org.septum.model.surface.SurfaceImport;

/**
 * A shape swept in some way: one overlay of all the pieces, a choice of its regions, and new faces.
 */
record Offset(Shape shape, Sweep sweep) implements Shape {
  /** Nodes nearer than this share of the distance differ only by the rounding of directions. */
  private static final double ROUNDING = 1e-9;

  // The figures of the overlay.
  private static final int SOURCE = 0;
  private static final int SOUND = 1;
  private static final int FOLDED = 2;
  private static final int TRIMS = 3;

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    Figure plain =
        evaluator
            .boundedFigures(Operators.simplify(shape))
            .orElseThrow(() -> new ModelException("what is swept has no end; bound it with 'clip'"))
            .get(0);
    check(plain);
    Box bounds = plain.bounds();
    if (sweep.erodes()
        && sweep.open().isEmpty()
        && IntStream.range(0, 3)
            .anyMatch(axis -> bounds.max(axis) - bounds.min(axis) < 2 * sweep.length())) {
      return List.of(new Figure.Builder().build());
    }
    Patchwork source = new Patchwork(plain);
    Pieces sound = new Pieces();
    Plies plies = new Plies(source, sweep);
    Slabs slabs = new Slabs(plies, sweep, sound);
    Wedges wedges = new Wedges(plies, sweep, sound);
    if (sweep.kind() == Sweep.Kind.GROW || sweep.kind() == Sweep.Kind.PIPE) {
      new Rods(source, sweep, sound).add();
    }
    boolean solid = sweep.erodes() || sweep.kind() == Sweep.Kind.GROW;
    Overlay overlay =
        Overlay.of(
            List.of(
                solid ? solidOf(plain) : new Figure.Builder().build(),
                sound.figure(),
                slabs.folded.figure(),
                wedges.trims.figure()),
            evaluator.workers());
    Set<Cell> leftovers = Leftovers.of(overlay, slabs, source, solid ? sweep.length() : 0);
    Predicate<Cell> chosen =
        Cells.regular(
            cell -> {
              Windings windings = ((Region) cell).windings();
              boolean swept =
                  (windings.get(SOUND) != 0
                          || windings.get(FOLDED) != 0
                          || leftovers.contains(cell))
                      && windings.get(TRIMS) == 0;
              return sweep.erodes()
                  ? windings.get(SOURCE) != 0 && !swept
                  : windings.get(SOURCE) != 0 || swept;
            });
    return List.of(
        refaced(Extraction.of(overlay, chosen, Structure.NONE), evaluator.workers())
            .withNotes(plain.notes()));
  }

  private void check(Figure plain) {
    Set<Role> roles =
        plain.patches().stream()
            .map(patch -> plain.labels().get(patch.label()).role())
            .filter(role -> !role.isMark())
            .collect(Collectors.toSet());
    Role needed =
        switch (sweep.kind()) {
          case THICKEN -> Role.SHEET;
          case PIPE -> Role.WIRE;
          case CORE -> Role.BOUNDARY;
          default -> null;
        };
    if (needed != null && !roles.equals(Set.of(needed))) {
      throw new ModelException(
          needed == Role.SHEET
              ? "'thicken' takes sheets alone; 'boundary' gives those of a solid, and 'offset'"
                  + " takes any mix"
              : needed == Role.WIRE
                  ? "'pipe' takes wires alone; 'offset' takes any mix"
                  : "'hollow' takes a solid");
    }
    for (String name : sweep.open()) {
      if (plain.labels().stream().noneMatch(label -> label.isNamed(name))) {
        throw new ModelException(
            Spelling.unknown(
                "face",
                name,
                plain.labels().stream()
                    .flatMap(label -> label.names().stream())
                    .map(FaceName::text)
                    .collect(Collectors.toSet())));
      }
    }
  }

  private static Figure solidOf(Figure figure) {
    Figure.Builder builder = new Figure.Builder();
    int label = builder.label(Label.of(Role.BOUNDARY));
    figure.patches().stream()
        .filter(patch -> figure.labels().get(patch.label()).role() == Role.BOUNDARY)
        .forEach(patch -> builder.add(patch.withLabel(label)));
    return builder.build();
  }

  /**
   * Faces end at folds and where their names change, as a file's do. An opening must stay exactly
   * in its face, so there nothing is welded.
   */
  private Figure refaced(Figure figure, Workers workers) {
    if (figure.patches().isEmpty()) {
      return figure;
    }
    Patchwork result = new Patchwork(figure);
    DisjointSets welded = new DisjointSets(result.nodes.size());
    List<int[]> triangles =
        workers.map(
            result.rings.size(),
            patch -> result.patch(patch).dimension() == 2 ? result.triangles(patch) : new int[0]);
    for (int[] nodes : sweep.open().isEmpty() ? triangles : List.<int[]>of()) {
      IntStream.range(0, nodes.length)
          .filter(
              i ->
                  Measures.distance(
                          result.nodes.get(nodes[i]), result.nodes.get(nodes[HalfEdges.next(i)]))
                      < ROUNDING * sweep.length())
          .forEach(i -> welded.join(nodes[i], nodes[HalfEdges.next(i)]));
    }
    Figure plain = imported(result, triangles, node -> node, workers);
    if (IntStream.range(0, result.nodes.size()).allMatch(node -> welded.find(node) == node)) {
      return plain;
    }
    Figure tidy = imported(result, triangles, welded::find, workers);
    // Welding can turn a needle over, and the exact surface is then the better one.
    return Stream.of(plain, tidy)
                .map(each -> Overlay.of(List.of(each), workers).complex().regions().size())
                .distinct()
                .count()
            == 1
        ? tidy
        : plain;
  }

  private static Figure imported(
      Patchwork result, List<int[]> triangles, IntUnaryOperator welded, Workers workers) {
    Soup soup = Soup.ofOneSolid(result.nodes);
    for (int patch = 0; patch < triangles.size(); patch++) {
      soup.startGroup(
          result.label(patch).names().stream()
              .map(FaceName::text)
              .distinct()
              .sorted()
              .collect(Collectors.joining(Soup.ALSO)));
      int[] nodes = triangles.get(patch);
      for (int i = 0; i < nodes.length; i += 3) {
        soup.addPolygon(IntList.of(Arrays.stream(nodes, i, i + 3).map(welded).toArray()));
      }
    }
    return SurfaceImport.figures(soup, Reading.DEFAULT, workers).get(0);
  }
}
