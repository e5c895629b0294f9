package org.septum.model.figure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.FaceUse;
import org.septum.complex.FacetMesh;
import org.septum.complex.Owners;
import org.septum.complex.Vertex;
import org.septum.geometry.HalfEdges;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;

/**
 * Makes a figure of chosen cells. By falling dimension, a cell is dropped, or joined with its
 * neighbours, unless the point set or the {@link Structure} needs it. That looks at nothing but the
 * cell's surroundings, so the result is canonical, and extracting it again changes nothing.
 */
public final class Extraction {
  /** A face that stays: the side that becomes its front, and the label of all that it joins. */
  private static final class Kept {
    final Role role;
    boolean front;
    int label = -1;

    Kept(Role role, boolean front) {
      this.role = role;
      this.front = front;
    }
  }

  private final Overlay overlay;
  private final Predicate<Cell> chosen;
  private final Structure structure;
  private final Figure.Builder builder = new Figure.Builder();
  private final PatchMaker maker;
  private final Map<Cell, Boolean> activity = new HashMap<>();
  private final Map<Face, Kept> faces = new LinkedHashMap<>();
  private final Map<Face, List<Edge>> seams = new HashMap<>();
  private final Set<Edge> edges = new LinkedHashSet<>();

  private Extraction(Overlay overlay, Predicate<Cell> chosen, Structure structure) {
    this.overlay = overlay;
    this.chosen = chosen;
    this.structure = structure;
    maker = new PatchMaker(overlay.complex().mesh(), builder);
  }

  /** The figure whose points are those of the chosen cells. The unbounded region is never one. */
  public static Figure of(Overlay overlay, Predicate<Cell> chosen, Structure structure) {
    return new Extraction(overlay, chosen, structure).run();
  }

  private Figure run() {
    Complex complex = overlay.complex();
    activity.put(complex.outside(), false);
    complex.faces().forEach(this::keepIfNeeded);
    complex.edges().forEach(this::keepIfNeeded);
    faces.forEach(
        (face, kept) -> {
          if (kept.label < 0) {
            addFace(face, kept);
          }
        });
    edges.forEach(this::addEdge);
    complex.vertices().stream().filter(this::isNeeded).forEach(this::addVertex);
    return builder.build();
  }

  private boolean isActive(Cell cell) {
    return activity.computeIfAbsent(cell, chosen::test);
  }

  private List<Label> ownLabels(Cell cell) {
    Owners owners = cell.owners();
    List<Label> kept =
        IntStream.range(0, owners.size())
            .filter(i -> structure.keeps(owners.body(i)))
            .mapToObj(i -> overlay.label(owners, i))
            .toList();
    return kept.isEmpty() ? overlay.labels(owners) : kept;
  }

  private boolean plays(Cell cell, Role role) {
    return ownLabels(cell).stream().anyMatch(label -> label.role() == role);
  }

  private void keepIfNeeded(Face face) {
    boolean solid = isActive(face.back());
    if (solid != isActive(face.front())) {
      faces.put(face, new Kept(Role.BOUNDARY, solid));
    } else if (isActive(face) != solid || (solid && structure.demands(face))) {
      boolean wall = solid && isActive(face) && !plays(face, Role.SHEET);
      faces.put(face, new Kept(wall ? Role.WALL : Role.SHEET, isFrontOfSource(face)));
    }
  }

  /** A sheet keeps its own front where it lies on a face of something that it is only cut by. */
  private boolean isFrontOfSource(Face face) {
    Owners owners = face.owners();
    int best = 0;
    for (int i = 1; i < owners.size(); i++) {
      best = rank(owners, i) > rank(owners, best) ? i : best;
    }
    return !owners.isReversed(best);
  }

  private int rank(Owners owners, int index) {
    return (structure.keeps(owners.body(index)) ? 2 : 0)
        + (overlay.label(owners, index).role() == Role.SHEET ? 1 : 0);
  }

  private List<FaceUse> keptAround(Edge edge) {
    return edge.radialCycle().stream().filter(use -> faces.containsKey(use.face())).toList();
  }

  private Kept kept(Face face) {
    return requireNonNull(faces.get(face));
  }

  private void keepIfNeeded(Edge edge) {
    List<FaceUse> around = keptAround(edge);
    if (around.size() == 2 && isSeam(edge, around.get(0).face(), around.get(1).face())) {
      around.forEach(use -> seams.computeIfAbsent(use.face(), face -> new ArrayList<>()).add(edge));
    } else if (!around.isEmpty() || standsOut(edge, edge.regions().get(0))) {
      edges.add(edge);
    }
  }

  private boolean standsOut(Cell cell, Cell host) {
    return isActive(cell) != isActive(host)
        || (structure.demands(cell) && (isActive(host) || host.dimension() < 3));
  }

  private boolean isSeam(Edge edge, Face first, Face second) {
    return kept(first).role == kept(second).role
        && isActive(first) == isActive(edge)
        && isActive(second) == isActive(edge)
        && !structure.demands(edge)
        && !partsGroups(first, second)
        && (Sources.continues(edge, first, second) || isFlat(edge));
  }

  private boolean partsGroups(Face first, Face second) {
    Set<FaceName> mine = groups(first);
    Set<FaceName> theirs = groups(second);
    return !mine.isEmpty() && !theirs.isEmpty() && Collections.disjoint(mine, theirs);
  }

  private Set<FaceName> groups(Face face) {
    return ownLabels(face).stream()
        .flatMap(label -> label.names().stream())
        .filter(FaceName::grouped)
        .collect(Collectors.toSet());
  }

  private boolean isFlat(Edge edge) {
    FacetMesh mesh = overlay.complex().mesh();
    int[] nodes = edge.nodes();
    for (int i = 1; i < nodes.length; i++) {
      int[] pair =
          Arrays.stream(mesh.radialCycle(mesh.segmentBetween(nodes[i - 1], nodes[i])))
              .filter(use -> faces.containsKey(overlay.complex().faceOf(use / 3)))
              .toArray();
      if (mesh.plane(pair[0] / 3).side(mesh.point(mesh.origin(HalfEdges.previous(pair[1])))) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Floods across seams, turning sheets over where that lets them join. */
  private void addFace(Face seed, Kept first) {
    Set<Face> joined = new HashSet<>(List.of(seed));
    List<FaceUse> uses = new ArrayList<>(List.of(new FaceUse(seed, first.front)));
    Set<FaceName> names = new HashSet<>();
    for (int head = 0; head < uses.size(); head++) {
      Face face = uses.get(head).face();
      ownLabels(face).forEach(label -> names.addAll(label.names()));
      for (Edge seam : seams.getOrDefault(face, List.of())) {
        List<FaceUse> pair = keptAround(seam);
        Face other = pair.get(pair.get(0).face() == face ? 1 : 0).face();
        if (joined.add(other)) {
          kept(other).front = kept(face).front == (pair.get(0).front() != pair.get(1).front());
          uses.add(new FaceUse(other, kept(other).front));
        }
      }
    }
    // Faces join only where they continue each other, so one true surface serves for all, if all
    // have one.
    List<Round> rounds =
        uses.stream()
            .flatMap(
                use ->
                    ownLabels(use.face()).stream()
                        .map(Label::round)
                        .filter(Objects::nonNull)
                        .limit(1))
            .toList();
    int label =
        builder.label(
            new Label(
                first.role,
                isActive(seed),
                names,
                rounds.size() == uses.size() ? rounds.get(0) : null));
    uses.forEach(use -> kept(use.face()).label = label);
    maker.addPolygons(uses, label);
  }

  /** An edge needs patches of its own only if the faces around it do not already say all. */
  private void addEdge(Edge edge) {
    List<FaceUse> around = keptAround(edge);
    boolean wire =
        around.isEmpty() || (isActive(edge) && structure.demands(edge) && plays(edge, Role.WIRE));
    boolean unseen =
        around.size() == 2 && kept(around.get(0).face()).label == kept(around.get(1).face()).label;
    if (wire || unseen || isActive(edge) != around.stream().anyMatch(use -> isActive(use.face()))) {
      maker.addSegments(
          edge,
          builder.sharedLabel(new Label(wire ? Role.WIRE : Role.CREASE, isActive(edge), Set.of())));
    }
  }

  private boolean isNeeded(Vertex vertex) {
    FacetMesh mesh = overlay.complex().mesh();
    List<Edge> ends = new ArrayList<>();
    List<Point> neighbours = new ArrayList<>();
    for (int segment : mesh.segmentsAt(vertex.node())) {
      if (overlay.complex().cellOfSegment(segment) instanceof Edge edge && edges.contains(edge)) {
        ends.add(edge);
        neighbours.add(mesh.point(mesh.otherEnd(segment, vertex.node())));
      }
    }
    List<Face> around = vertex.faces().stream().filter(faces::containsKey).toList();
    if (ends.isEmpty()) {
      return around.isEmpty()
          ? standsOut(vertex, vertex.regions().get(0))
          : around.stream().anyMatch(face -> standsOut(vertex, face));
    }
    return ends.size() != 2
        || ends.stream().anyMatch(edge -> standsOut(vertex, edge))
        || !(Predicates.collinear(neighbours.get(0), vertex.point(), neighbours.get(1))
            || Sources.continues(vertex, ends.get(0), ends.get(1)));
  }

  private void addVertex(Vertex vertex) {
    boolean alone =
        vertex.edges().stream().noneMatch(edges::contains)
            && vertex.faces().stream().noneMatch(faces::containsKey);
    Role role = alone || (isActive(vertex) && plays(vertex, Role.POINT)) ? Role.POINT : Role.CORNER;
    builder.add(
        Patch.point(
            maker.point(vertex.node()),
            builder.sharedLabel(new Label(role, isActive(vertex), Set.of()))));
  }
}
