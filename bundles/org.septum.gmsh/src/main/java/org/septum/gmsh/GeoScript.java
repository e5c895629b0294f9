package org.septum.gmsh;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.FacetMesh;
import org.septum.complex.Region;
import org.septum.complex.Vertex;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.mesh.Mesher;
import org.septum.model.figure.FlatPiece;

/**
 * A complex as a script for Gmsh's own kernel, all in numbers: each flat piece of a face is a plane
 * surface.
 */
final class GeoScript {
  final StringBuilder text =
      new StringBuilder("Geometry.AutoCoherence = 0;\nGeometry.Tolerance = 1e-14;\n");

  /** The cell of each entity that stands for one, by dimension and tag. */
  final List<Map<Integer, Cell>> cells =
      Stream.<Map<Integer, Cell>>generate(HashMap::new).limit(4).toList();

  /** The plane of each surface, which tells its front. */
  final Map<Integer, Plane> planes = new HashMap<>();

  private final Mesher.Task task;
  private final Complex complex;
  private final FacetMesh mesh;
  private final BitSet points = new BitSet();
  private final BitSet lines = new BitSet();
  private final Map<Face, List<Integer>> surfaces = new HashMap<>();

  private int loops;

  GeoScript(Mesher.Task task) {
    this.task = task;
    complex = task.assembly().complex();
    mesh = complex.mesh();
    complex
        .faces()
        .forEach(face -> FlatPiece.of(face, complex).forEach(piece -> addSurface(face, piece)));
    complex.regions().stream().filter(task.filled()).forEach(this::addVolume);
    mesh.segments()
        .filter(segment -> complex.cellOfSegment(segment) instanceof Edge)
        .forEach(segment -> embed("Curve", line(segment), complex.cellOfSegment(segment)));
    complex.vertices().forEach(vertex -> embed("Point", point(vertex.node()), vertex));
  }

  private void statement(Object... words) {
    text.append(
            Arrays.stream(words)
                .map(
                    word ->
                        word instanceof Collection<?> list
                            ? list.toString().replace('[', '{').replace(']', '}')
                            : String.valueOf(word))
                .collect(Collectors.joining()))
        .append(";\n");
  }

  private int point(int node) {
    if (!points.get(node)) {
      points.set(node);
      Point at = mesh.point(node);
      Cell cell = complex.cellOfNode(node);
      statement(
          "Point(",
          node + 1,
          ") = ",
          List.of(at.x(), at.y(), at.z(), task.size().applyAsDouble(cell)));
      if (cell instanceof Vertex) {
        cells.get(0).put(node + 1, cell);
      }
    }
    return node + 1;
  }

  private int line(int segment) {
    if (!lines.get(segment)) {
      lines.set(segment);
      statement(
          "Line(",
          segment + 1,
          ") = ",
          List.of(point(mesh.end(segment, 0)), point(mesh.end(segment, 1))));
      if (complex.cellOfSegment(segment) instanceof Edge edge) {
        cells.get(1).put(segment + 1, edge);
      }
    }
    return segment + 1;
  }

  private void addSurface(Face face, FlatPiece piece) {
    int tag = planes.size() + 1;
    planes.put(tag, piece.plane());
    cells.get(2).put(tag, face);
    surfaces.computeIfAbsent(face, key -> new ArrayList<>()).add(tag);
    int[] sides =
        Arrays.stream(piece.facets())
            .flatMap(facet -> IntStream.range(3 * facet, 3 * facet + 3))
            .toArray();
    Set<Integer> seen = new HashSet<>();
    List<Integer> inner =
        Arrays.stream(sides)
            .mapToObj(mesh::segment)
            .filter(segment -> !seen.add(segment) && complex.cellOfSegment(segment) instanceof Edge)
            .toList();
    Set<Integer> lone =
        Arrays.stream(sides)
            .mapToObj(mesh::origin)
            .filter(node -> complex.cellOfNode(node) instanceof Vertex)
            .collect(Collectors.toCollection(TreeSet::new));
    piece.rings().forEach(ring -> ring.forEach((int node) -> lone.remove(node)));
    statement("Plane Surface(", tag, ") = ", piece.rings().stream().map(this::loop).toList());
    for (int segment : inner) {
      statement("Curve{", line(segment), "} In Surface{", tag, "}");
      lone.removeAll(List.of(mesh.end(segment, 0), mesh.end(segment, 1)));
    }
    lone.forEach(node -> statement("Point{", point(node), "} In Surface{", tag, "}"));
  }

  private int loop(IntList ring) {
    List<Integer> sides = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      int segment = mesh.segmentBetween(ring.getInt(i), ring.getInt((i + 1) % ring.size()));
      sides.add(mesh.end(segment, 0) == ring.getInt(i) ? line(segment) : -line(segment));
    }
    statement("Curve Loop(", ++loops, ") = ", sides);
    return loops;
  }

  private void addVolume(Region region) {
    int tag = task.assembly().id(region);
    cells.get(3).put(tag, region);
    Predicate<Face> bounds = face -> face.front() != face.back();
    statement(
        "Surface Loop(",
        tag,
        ") = ",
        region.faces().stream()
            .filter(bounds)
            .flatMap(face -> surfaces.getOrDefault(face, List.of()).stream())
            .toList());
    statement("Volume(", tag, ") = {", tag, "}");
    region.faces().stream()
        .filter(bounds.negate())
        .forEach(
            face ->
                statement(
                    "Surface", surfaces.getOrDefault(face, List.of()), " In Volume{", tag, "}"));
  }

  /** A wire or a point that is on nothing of a higher dimension lies in its region. */
  private void embed(String kind, int tag, Cell cell) {
    if (cell.faces().isEmpty()
        && (cell instanceof Edge || cell.edges().isEmpty())
        && task.filled().test(cell.regions().get(0))) {
      statement(kind, "{", tag, "} In Volume{", task.assembly().id(cell.regions().get(0)), "}");
    }
  }
}
