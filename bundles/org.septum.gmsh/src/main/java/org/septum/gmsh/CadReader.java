package org.septum.gmsh;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.septum.complex.Region;
import org.septum.formats.msh.MshFile;
import org.septum.formats.text.TextFile;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;
import org.septum.model.Assembly;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.Units;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.Figure;
import org.septum.model.shape.Shapes;
import org.septum.model.spi.FileHead;
import org.septum.model.spi.GeometryReader;
import org.septum.model.surface.Bodies;
import org.septum.model.surface.Reading;
import org.septum.model.surface.Soup;

/**
 * Has Gmsh facet a CAD file. Solids are first imprinted on each other, so that those which mate
 * share their facets.
 */
record CadReader(CadFormat format) implements GeometryReader {
  /**
   * CAD coordinates are rounded to this many digits of the largest, which makes a typed 0.1 one
   * tenth again.
   */
  private static final int DIGITS = 13;

  /**
   * A physical name holds 128 characters, and the end of a solid's path is what matters. The least
   * size keeps small fillets from taking millions of facets.
   */
  private static final String IMPORT =
      """
      SetFactory("OpenCASCADE");
      Geometry.OCCSewFaces = sewn;
      Merge Str(input);
      solids() = Volume{:};
      For i In {0 : #solids() - 1}
        skipped = StrLen(Volume{solids(i)}) - 110;
        Physical Volume(StrCat(Sprintf("%g/", solids(i)), StrSub(Volume{solids(i)}, skipped > 0 ? skipped : 0))) = {solids(i)};
      EndFor
      Mesh.MeshSizeFromCurvature = segments;
      Mesh.MinimumCirclePoints = segments + 1;
      Mesh.MeshSizeExtendFromBoundary = 0;
      Mesh.MeshSizeFromPoints = 0;
      Mesh.MeshSizeMin = General.BoundingBoxSize / (8 * segments);
      """;

  /**
   * A spare solid with a high tag keeps the pieces of overlapping solids from taking the tags of
   * named ones.
   */
  private static final String IMPRINT =
      """
      If (#solids() > 1)
        Box(1000000) = {0, 0, 0, 1, 1, 1};
        BooleanFragments{Volume{solids()}; Delete;}{}
        Recursive Delete {Volume{1000000};}
      EndIf
      """;

  @Override
  public List<String> extensions() {
    return List.of(format.extensions.split(" ", -1));
  }

  @Override
  public boolean recognizes(FileHead head) {
    return head.has(format.signature);
  }

  @Override
  public Optional<String> units(Path file) {
    return format.unit(file);
  }

  @Override
  public List<Figure> read(Path file, Reading reading, Workers workers) throws IOException {
    double scale =
        units(file)
            .map(unit -> Units.metres("mm").dividedBy(Units.metres(unit)).doubleValue())
            .orElse(1.0);
    String script =
        "segments = "
            + reading.segments()
            + ";\nsewn = "
            + (format == CadFormat.IGES ? 1 : 0)
            + ";\ninput = \"input."
            + extensions().get(0)
            + "\";\n"
            + IMPORT;
    MshFile imprinted = facet(file, script + IMPRINT, workers);
    List<Solid> solids = new ArrayList<>();
    imprinted
        .entities(3)
        .values()
        .forEach(volume -> solids.add(new Solid(name(imprinted, volume), List.of(volume))));
    if (imprinted.entities(3).values().stream().anyMatch(volume -> volume.groups.isEmpty())) {
      solids.clear();
      solids.addAll(regrouped(imprinted, facet(file, script, workers), workers));
    }
    return figures(imprinted, solids, scale, reading, workers);
  }

  private MshFile facet(Path file, String script, Workers workers) throws IOException {
    try (GmshRun run = new GmshRun()) {
      Files.write(
          run.folder.resolve("input." + extensions().get(0)),
          TextFile.narrow(TextFile.bytes(file)));
      return run.mesh(script, 2, workers);
    }
  }

  /** A solid of the file, and the volumes that imprinting made of it. */
  private record Solid(String name, List<MshFile.Entity> pieces) {}

  /** The last word of its path through the assembly that a person chose. */
  private static String name(MshFile msh, MshFile.Entity volume) {
    return msh.names(3, volume).stream()
        .flatMap(path -> Arrays.stream(path.split("/", -1)))
        .filter(word -> !word.matches("\\d*|Shapes|SOLID|COMPOUND|=>.*|Open CASCADE.*"))
        .reduce((outer, inner) -> inner)
        .orElse("")
        .strip();
  }

  /** Where solids overlap, each is the pieces that have a point in it as it was alone. */
  private static List<Solid> regrouped(MshFile imprinted, MshFile apart, Workers workers) {
    List<MshFile.Entity> pieces = List.copyOf(imprinted.entities(3).values());
    List<Point> points =
        workers.map(
            pieces.size(),
            i -> {
              Assembly piece = alone(imprinted, pieces.get(i));
              return piece.pointIn(
                  piece.regions().stream()
                      .filter(piece::isSolid)
                      .max(Comparator.comparingDouble(Region::measure))
                      .orElseThrow());
            });
    List<Solid> solids = new ArrayList<>();
    for (MshFile.Entity volume : apart.entities(3).values()) {
      Assembly whole = alone(apart, volume);
      solids.add(
          new Solid(
              name(apart, volume),
              IntStream.range(0, pieces.size())
                  .filter(i -> !whole.parts(whole.subdivision().locate(points.get(i))).isEmpty())
                  .mapToObj(pieces::get)
                  .toList()));
    }
    List<MshFile.Entity> strays =
        pieces.stream()
            .filter(piece -> solids.stream().noneMatch(solid -> solid.pieces.contains(piece)))
            .toList();
    strays.forEach(piece -> solids.add(new Solid("", List.of(piece))));
    return solids;
  }

  private static Assembly alone(MshFile msh, MshFile.Entity volume) {
    Bodies bodies = new Bodies(msh.vertices);
    add(msh, volume.boundary, bodies.solid(""));
    return Assembly.of(
        Model.EMPTY.with(
            Part.of("solid", Shapes.of(bodies.figures(Reading.DEFAULT, Workers.SERIAL)))),
        Workers.SERIAL);
  }

  private static void add(MshFile msh, Collection<Integer> surfaces, Bodies.Body body) {
    for (int tag : surfaces) {
      List<int[]> facets =
          Optional.ofNullable(msh.entities(2).get(tag))
              .map(surface -> surface.elements)
              .orElse(List.of());
      if (facets.isEmpty()) {
        throw new ModelException("Gmsh could not facet the face " + tag);
      }
      facets.forEach(corners -> body.add("face" + tag, corners));
    }
  }

  private static List<Figure> figures(
      MshFile msh, List<Solid> solids, double scale, Reading reading, Workers workers) {
    Bodies bodies = new Bodies(rounded(msh.vertices, scale));
    Set<Integer> loose = new TreeSet<>(msh.entities(2).keySet());
    for (Solid solid : solids) {
      List<Integer> sides =
          solid.pieces.stream().flatMap(piece -> piece.boundary.intStream().boxed()).toList();
      Map<Integer, Long> counts =
          sides.stream().collect(Collectors.groupingBy(side -> side, Collectors.counting()));
      add(
          msh,
          sides.stream().filter(side -> counts.getOrDefault(side, 0L) == 1).toList(),
          bodies.solid(solid.name));
      sides.forEach(loose::remove);
    }
    Bodies.Body rest = bodies.loose("");
    add(msh, loose, rest);
    if (msh.entities(2).isEmpty()) {
      msh.entities(1).values().forEach(curve -> curve.elements.forEach(ends -> rest.add("", ends)));
    }
    return bodies.figures(reading, workers);
  }

  private static Soup rounded(Soup vertices, double scale) {
    double largest =
        IntStream.range(0, 3 * vertices.vertexCount())
            .mapToDouble(i -> Math.abs(scale * vertices.coordinate(i / 3, i % 3)))
            .max()
            .orElse(0);
    int places = largest == 0 ? 0 : DIGITS - 1 - (int) Math.floor(Math.log10(largest));
    Soup soup = new Soup();
    soup.noteDigits(DIGITS, DIGITS, -places);
    for (int vertex = 0; vertex < vertices.vertexCount(); vertex++) {
      int at = vertex;
      IntToDoubleFunction coordinate =
          axis ->
              BigDecimal.valueOf(scale * vertices.coordinate(at, axis))
                  .setScale(places, RoundingMode.HALF_EVEN)
                  .doubleValue();
      soup.addVertex(
          coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
    }
    return soup;
  }
}
