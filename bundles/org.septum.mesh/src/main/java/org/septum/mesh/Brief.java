package org.septum.mesh;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.FacetMesh;
import org.septum.complex.Region;
import org.septum.geometry.Decimals;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Spot;
import org.septum.geometry.Sum;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.MeshSettings;
import org.septum.model.Part;
import org.septum.model.figure.Cells;

/**
 * What the mesh of an assembly must be: which regions it fills, the sizes, and the shapes to
 * follow.
 */
final class Brief {
  private static final double DEVIATION_SHARE = 1.0 / 50;

  /**
   * About how many tetrahedra a default size gives, and how many there are in a cube of the size.
   */
  private static final double USUAL_COUNT = 30_000;

  private static final double PER_CUBE = 7;

  /** Nothing is near it, so a seam's vertices stay where they are. */
  private static final Guide SEAM = new Guide(2, List.of(), null, List.of(), Double.MIN_NORMAL);

  final Assembly assembly;
  final MeshSettings settings;

  /** The cells of each dimension by their labels. A region's is its id. */
  final List<List<? extends Cell>> cells = new ArrayList<>();

  final double size;
  private final Set<Region> meshed;
  private final Object2IntOpenHashMap<Cell> labels = new Object2IntOpenHashMap<>();
  private final double[][] sizes = new double[4][];
  private final List<Guide> faceGuides;
  private final List<Guide> edgeGuides;

  Brief(Assembly assembly, MeshSettings settings, Workers workers) {
    this.assembly = assembly;
    this.settings = settings;
    Complex complex = assembly.complex();
    boolean anySolid = assembly.regions().stream().anyMatch(assembly::isSolid);
    meshed =
        assembly.regions().stream()
            .filter(region -> !anySolid || assembly.isSolid(region))
            .collect(Collectors.toSet());
    IntStream.range(0, 3).forEach(dimension -> cells.add(complex.cells(dimension)));
    cells.add(Stream.concat(Stream.of(complex.outside()), assembly.regions().stream()).toList());
    cells.forEach(some -> IntStream.range(0, some.size()).forEach(i -> labels.put(some.get(i), i)));
    size = settings.size() > 0 ? settings.size() : defaultSize();
    findSizes();
    faceGuides = workers.map(cells.get(2).size(), i -> guide((Face) cells.get(2).get(i)));
    edgeGuides = workers.map(cells.get(1).size(), i -> guide((Edge) cells.get(1).get(i)));
  }

  private double defaultSize() {
    double diagonal = assembly.complex().outside().bounds().diagonal();
    double volume = Sum.of(assembly.regions(), region -> isMeshed(region) ? region.measure() : 0);
    double rough =
        volume > 0
            ? Math.max(
                diagonal / 150,
                Math.min(diagonal / 15, StrictMath.cbrt(PER_CUBE * volume / USUAL_COUNT)))
            : diagonal / 25;
    return rough > 0 ? Double.parseDouble(Decimals.brief(rough, 2)) : 1;
  }

  /**
   * A size of a cell's own sets or parts, the least if several; else the least of what it bounds.
   */
  private void findSizes() {
    Map<Cell, Double> asked = new HashMap<>();
    for (CellSet set : assembly.model().sets()) {
      assembly.cells(set).stream()
          .filter(cell -> set.conditions().size() > 0)
          .forEach(cell -> asked.merge(cell, set.conditions().size(), Math::min));
    }
    boolean byPart = assembly.model().parts().stream().anyMatch(part -> part.size() > 0);
    for (int dimension = 3; dimension >= 0; dimension--) {
      sizes[dimension] =
          cells.get(dimension).stream()
              .mapToDouble(
                  cell -> {
                    double own =
                        DoubleStream.concat(
                                Stream.ofNullable(asked.get(cell)).mapToDouble(Double::doubleValue),
                                (byPart ? assembly.parts(cell).stream() : Stream.<Part>of())
                                    .mapToDouble(Part::size)
                                    .filter(each -> each > 0))
                            .min()
                            .orElse(Double.POSITIVE_INFINITY);
                    double least =
                        Cells.star(cell).stream().mapToDouble(this::size).reduce(own, Math::min);
                    return cell instanceof Region region && !isMeshed(region)
                        ? Double.POSITIVE_INFINITY
                        : Double.isFinite(least) ? least : size;
                  })
              .toArray();
    }
  }

  /** Whether some face is a faceting of a primitive's true surface. */
  boolean isAnyRound() {
    return faceGuides.stream().anyMatch(Guide::isTrulyRound);
  }

  boolean isMeshed(Region region) {
    return meshed.contains(region);
  }

  boolean hasVolume() {
    return !meshed.isEmpty();
  }

  int label(Cell cell) {
    return cell instanceof Region region && !isMeshed(region)
        ? Tetrahedra.VOID
        : labels.getInt(cell);
  }

  double size(Cell cell) {
    return sizes[cell.dimension()][labels.getInt(cell)];
  }

  double size(int dimension, int label) {
    return dimension == 1 && label == seamLabel() ? size : sizes[dimension][label];
  }

  /**
   * The label of segments that are of no edge, but where faces were joined for want of precision.
   */
  int seamLabel() {
    return cells.get(1).size();
  }

  /** The guide of an edge or a face. */
  Guide guide(int dimension, int label) {
    return dimension == 1 && label == seamLabel()
        ? SEAM
        : (dimension == 1 ? edgeGuides : faceGuides).get(label);
  }

  /**
   * About how many tetrahedra the sizes ask for, the layers along fine faces and edges included.
   */
  double estimate() {
    double count = 0;
    for (int dimension = 1; dimension <= 3; dimension++) {
      for (Cell cell : cells.get(dimension)) {
        boolean finer = Cells.star(cell).stream().allMatch(around -> size(around) > size(cell));
        count +=
            Double.isFinite(size(cell)) && finer
                ? (dimension == 3 ? PER_CUBE : 30)
                    * cell.measure()
                    / Math.pow(size(cell), dimension)
                : 0;
      }
    }
    return count;
  }

  /** Whether surfaces could cross in the space that is not meshed, or something hangs in it. */
  boolean needsVoid() {
    return cells.subList(0, 3).stream()
        .flatMap(List::stream)
        .anyMatch(
            cell ->
                cell.regions().stream().noneMatch(this::isMeshed)
                    || (cell instanceof Face face
                        && guide(2, label(face)).isCurved()
                        && !(isMeshed(face.front()) && isMeshed(face.back()))));
  }

  private double deviation(Cell cell) {
    return settings.deviation() > 0
        ? settings.deviation()
        : DEVIATION_SHARE
            * Math.min(size(cell), assembly.complex().outside().bounds().diagonal() / 10);
  }

  private Guide guide(Face face) {
    FacetMesh mesh = assembly.complex().mesh();
    int[] facets = face.facets();
    Plane plane = mesh.plane(facets[0]);
    if (Arrays.stream(facets).allMatch(facet -> plane.coincides(mesh.plane(facet)))) {
      Spot normal = direction(plane.normal());
      return new Guide(
          3,
          List.of(),
          normal,
          List.of(new TrueSurface(Spot.of(mesh.corner(facets[0], 0)), normal)),
          0);
    }
    List<TrueSurface> surface =
        assembly.origins(face).stream()
            .map(origin -> origin.label().round())
            .filter(Objects::nonNull)
            .limit(1)
            .map(TrueSurface::new)
            .toList();
    return new Guide(
        3,
        IntStream.range(0, surface.isEmpty() ? 3 * facets.length : 0)
            .mapToObj(i -> mesh.corner(facets[i / 3], i % 3))
            .toList(),
        null,
        surface,
        deviation(face));
  }

  private static Spot direction(Vector vector) {
    return Spot.of(Point.of(vector.times(vector.get(vector.longestAxis()).abs().inverse()))).unit();
  }

  private Guide guide(Edge edge) {
    List<Point> points = edge.points();
    if (IntStream.range(2, points.size())
        .allMatch(i -> Predicates.onSegment(points.get(i - 1), points.get(i - 2), points.get(i)))) {
      return new Guide(
          2,
          List.of(),
          direction(points.get(1).exact().minus(points.get(0).exact())),
          List.of(),
          0);
    }
    List<Guide> around =
        edge.faces().stream()
            .map(face -> guide(2, label(face)))
            .sorted(Comparator.comparing(each -> !each.isCurved()))
            .toList();
    boolean round =
        around.stream().anyMatch(Guide::isTrulyRound)
            && around.stream().noneMatch(each -> each.surfaces().isEmpty());
    return new Guide(
        2,
        IntStream.range(1, 2 * points.size() - 1).mapToObj(i -> points.get(i / 2)).toList(),
        null,
        round ? around.stream().flatMap(each -> each.surfaces().stream()).toList() : List.of(),
        deviation(edge));
  }
}
