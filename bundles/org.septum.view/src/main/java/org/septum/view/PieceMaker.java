package org.septum.view;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.FacetMesh;
import org.septum.complex.Region;
import org.septum.complex.Vertex;
import org.septum.geometry.Plane;
import org.septum.model.Assembly;

/** Copies an assembly's faces, edges and vertices into a scene. */
final class PieceMaker {
  /** A facet that is further than this cosine from its neighbours' mean is shaded flat. */
  private static final double SMOOTH = 0.85;

  private static final Vector3dc NO_NORMAL = new Vector3d();

  private final Assembly assembly;
  private final Scene scene;
  private final FacetMesh mesh;
  private final Map<Face, Integer> sheetPieces = new HashMap<>();

  PieceMaker(Assembly assembly, Scene scene) {
    this.assembly = assembly;
    this.scene = scene;
    mesh = assembly.complex().mesh();
  }

  void run() {
    assembly.complex().faces().forEach(this::addFace);
    assembly.complex().edges().forEach(this::addEdge);
    assembly.complex().vertices().forEach(this::addVertex);
  }

  private int[] around(Cell cell) {
    return cell.regions().stream().mapToInt(assembly::id).sorted().toArray();
  }

  /** The last part to which a cell is a sheet, a wire or a point in its own right. */
  private @Nullable String loosePart(Cell cell) {
    return assembly.origins(cell).stream()
        .filter(origin -> origin.label().role().standsAlone() && origin.label().active())
        .map(origin -> origin.part().name())
        .reduce((earlier, later) -> later)
        .orElse(null);
  }

  private void addFace(Face face) {
    int[] around = around(face);
    int[] facets = face.facets();
    Vector3d[] normals = normals(facets);
    for (Region region :
        around.length == 2 ? List.of(face.back(), face.front()) : List.<Region>of()) {
      if (region.isBounded()) {
        int from = addTriangles(facets, normals, region == face.front());
        add(face, around, assembly.id(region), null, IntArrays.EMPTY_ARRAY, from);
      }
    }
    String part = loosePart(face);
    if (part != null) {
      int from = addTriangles(facets, normals, false);
      sheetPieces.put(face, scene.pieces.size());
      add(face, around, around.length == 1 ? around[0] : 0, part, IntArrays.EMPTY_ARRAY, from);
    }
  }

  /** One for each corner. A face has no sharp folds, so it is shaded as one smooth surface. */
  private Vector3d[] normals(int[] facets) {
    Vector3d[] normals = new Vector3d[3 * facets.length];
    Int2ObjectMap<Vector3d> sums = new Int2ObjectOpenHashMap<>();
    for (int i = 0; i < facets.length; i++) {
      Plane plane = mesh.plane(facets[i]);
      Arrays.fill(
          normals,
          3 * i,
          3 * i + 3,
          new Vector3d(plane.unitNormal(0), plane.unitNormal(1), plane.unitNormal(2)));
      for (int corner = 0; corner < 3; corner++) {
        Vector3d at = scene.space.local(mesh.corner(facets[i], corner));
        double angle =
            scene
                .space
                .local(mesh.corner(facets[i], (corner + 1) % 3))
                .sub(at)
                .angle(scene.space.local(mesh.corner(facets[i], (corner + 2) % 3)).sub(at));
        sums.computeIfAbsent(mesh.origin(3 * facets[i] + corner), (int node) -> new Vector3d())
            .fma(Double.isNaN(angle) ? 0 : angle, normals[3 * i]);
      }
    }
    sums.values().forEach(Vector3d::normalize);
    for (int i = 0; i < normals.length; i++) {
      Vector3d mean = sums.get(mesh.origin(3 * facets[i / 3] + i % 3));
      normals[i] = mean.dot(normals[i]) > SMOOTH ? mean : normals[i];
    }
    return normals;
  }

  private int addTriangles(int[] facets, Vector3d[] normals, boolean turned) {
    VertexList list = scene.vertices.get(2);
    int from = list.size();
    for (int i = 0; i < normals.length; i++) {
      int corner = turned ? 2 - i % 3 : i % 3;
      list.add(
          scene.space.local(mesh.corner(facets[i / 3], corner)),
          normals[i - i % 3 + corner],
          scene.pieces.size());
    }
    return from;
  }

  private void addEdge(Edge edge) {
    int[] around = around(edge);
    List<Vector3d> points = edge.points().stream().map(scene.space::local).toList();
    for (int host : around) {
      if (host > 0 && around.length > 1) {
        add(edge, around, host, null, IntArrays.EMPTY_ARRAY, addSegments(points));
      }
    }
    int host = around.length == 1 ? around[0] : 0;
    String wire = loosePart(edge);
    int[] sheets =
        edge.faces().stream()
            .filter(sheetPieces::containsKey)
            .mapToInt(face -> requireNonNull(sheetPieces.get(face)))
            .toArray();
    if (wire != null) {
      add(edge, around, host, wire, IntArrays.EMPTY_ARRAY, addSegments(points));
    } else if (sheets.length > 0) {
      add(edge, around, host, scene.pieces.get(sheets[0]).part(), sheets, addSegments(points));
    }
  }

  private int addSegments(List<Vector3d> points) {
    VertexList list = scene.vertices.get(1);
    int from = list.size();
    for (int i = 1; i < 2 * points.size() - 1; i++) {
      list.add(points.get(i / 2), NO_NORMAL, scene.pieces.size());
    }
    return from;
  }

  private void addVertex(Vertex vertex) {
    int[] around = around(vertex);
    int from = scene.vertices.get(0).size();
    scene.vertices.get(0).add(scene.space.local(vertex.point()), NO_NORMAL, scene.pieces.size());
    add(vertex, around, around[around.length - 1], loosePart(vertex), IntArrays.EMPTY_ARRAY, from);
  }

  private void add(
      Cell cell, int[] around, int host, @Nullable String part, int[] sheets, int from) {
    scene.pieces.add(
        new Piece(
            cell, around, host, part, sheets, from, scene.vertices.get(cell.dimension()).size()));
  }
}
