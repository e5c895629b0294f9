package org.septum.mesh;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.septum.geometry.Box;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Spot;
import org.septum.geometry.Workers;

/**
 * A valid tetrahedral mesh, with the triangles of faces and the segments of edges among its own.
 * Each operation acts alike on all three, so that they stay in step. None checks that it is
 * allowed.
 *
 * <p>A tetrahedron's quality is the least sine of its dihedral angles, which is small for sharp and
 * for flat angles alike. It is above zero exactly if the tetrahedron is positive.
 */
final class Tetrahedra {
  /** For each corner, the other three, which it sees anticlockwise. */
  static final int[][] OPPOSITE = {{1, 3, 2}, {0, 2, 3}, {0, 3, 1}, {0, 1, 2}};

  /** The two ends of each edge, in the order of second-order nodes. */
  static final int[][] EDGES = {{0, 1}, {1, 2}, {0, 2}, {0, 3}, {1, 3}, {2, 3}};

  /** The label of space that is not meshed. Its tetrahedra only keep surfaces from crossing. */
  static final int VOID = 0;

  /** The quality of a positive tetrahedron that is too flat for doubles to measure. */
  static final double BARELY = 1e-30;

  Vertices vertices = new Vertices();
  Simplices tets = new Simplices(4);
  Simplices triangles = new Simplices(3);
  Simplices segments = new Simplices(2);

  /** How many times better a tetrahedron of the void counts. */
  double voidLeniency = 1;

  /** The places where cells were joined because doubles cannot keep them apart. */
  final List<Spot> losses = new ArrayList<>();

  /** The furthest that a vertex has been moved for the sake of rounding. */
  double reach;

  /** No coordinate is larger. */
  final double magnitude;

  private float[] qualities = new float[0];

  /** A height above this is positive, whatever rounding has done to coordinates and products. */
  private final double noise;

  Tetrahedra(Box bounds) {
    this(bounds.magnitude());
  }

  private Tetrahedra(double magnitude) {
    this.magnitude = magnitude;
    noise = 256 * Math.ulp(magnitude);
  }

  /**
   * Views of this mesh, through which threads can change parts of it that have no vertex in common.
   * Each has room for so many splits, and for some swaps.
   */
  List<Tetrahedra> lend(int[] splits) {
    List<Vertices> ownVertices = vertices.lend(splits);
    List<Simplices> ownTets = tets.lend(room(splits, 5), vertices.count);
    List<Simplices> ownTriangles = triangles.lend(room(splits, 1), vertices.count);
    List<Simplices> ownSegments = segments.lend(room(splits, 0.1), vertices.count);
    qualities = FloatArrays.grow(qualities, tets.limit());
    List<Tetrahedra> views = new ArrayList<>();
    for (int i = 0; i < splits.length; i++) {
      Tetrahedra view = new Tetrahedra(magnitude);
      view.vertices = ownVertices.get(i);
      view.tets = ownTets.get(i);
      view.triangles = ownTriangles.get(i);
      view.segments = ownSegments.get(i);
      view.voidLeniency = voidLeniency;
      view.qualities = qualities;
      views.add(view);
    }
    return views;
  }

  private static int[] room(int[] splits, double each) {
    return Arrays.stream(splits).map(count -> (int) (each * count) + 512).toArray();
  }

  void takeBack(Tetrahedra view) {
    tets.takeBack(view.tets);
    triangles.takeBack(view.triangles);
    segments.takeBack(view.segments);
  }

  /** Whether a view can take any one change among the tetrahedra at some vertices. */
  boolean hasRoomAt(int[] sites) {
    boolean room = true;
    for (int vertex : sites) {
      room &= tets.hasRoomAt(vertex) && triangles.hasRoomAt(vertex) && segments.hasRoomAt(vertex);
    }
    return room;
  }

  /** Whether some tetrahedra are so far from flat that halves of them can be measured too. */
  boolean areSturdy(int[] some) {
    for (int tet : some) {
      if (!Angles.isThickerThan(
          vertices.coordinates,
          tets.corner(tet, 0),
          tets.corner(tet, 1),
          tets.corner(tet, 2),
          tets.corner(tet, 3),
          64 * noise)) {
        return false;
      }
    }
    return true;
  }

  double quality(int tet) {
    return qualities[tet];
  }

  int[] below(double quality, Workers workers) {
    int batch = 1 << 16;
    IntArrayList all = new IntArrayList();
    workers
        .map(
            (tets.limit() + batch - 1) / batch,
            i -> below(quality, i * batch, Math.min(tets.limit(), (i + 1) * batch)))
        .forEach(all::addAll);
    return all.toIntArray();
  }

  private IntArrayList below(double quality, int from, int to) {
    IntArrayList found = new IntArrayList();
    for (int tet = from; tet < to; tet++) {
      if (qualities[tet] < quality && tets.isLive(tet)) {
        found.add(tet);
      }
    }
    return found;
  }

  double worst(int[] some) {
    double worst = Double.POSITIVE_INFINITY;
    for (int tet : some) {
      worst = qualities[tet] < worst ? qualities[tet] : worst;
    }
    return worst;
  }

  /** The quality that a tetrahedron would have with another vertex at one corner. */
  double qualityWith(int tet, int corner, int vertex, double floor) {
    double[] at = vertices.coordinates;
    return quality(
        tet, corner, at[3 * vertex], at[3 * vertex + 1], at[3 * vertex + 2], vertex, floor);
  }

  /**
   * The worst quality if a vertex of some tetrahedra were elsewhere; it stops once that is at the
   * floor.
   */
  double worstAt(int[] some, int vertex, Spot spot, double floor) {
    double worst = Double.POSITIVE_INFINITY;
    for (int i = 0; i < some.length && worst > floor; i++) {
      double quality =
          quality(some[i], tets.indexOf(some[i], vertex), spot.x(), spot.y(), spot.z(), -1, floor);
      worst = quality < worst ? quality : worst;
    }
    return worst;
  }

  /** The same if it were another vertex; tetrahedra that have that one already would go. */
  double worstWith(int[] some, int from, int to, double floor) {
    double worst = Double.POSITIVE_INFINITY;
    for (int i = 0; i < some.length && worst > floor; i++) {
      double quality =
          tets.has(some[i], to)
              ? worst
              : qualityWith(some[i], tets.indexOf(some[i], from), to, floor);
      worst = quality < worst ? quality : worst;
    }
    return worst;
  }

  /**
   * Flat candidates abound on flat faces, so the exact sign is found only if the floor needs it.
   */
  private double quality(
      int tet, int corner, double x, double y, double z, int vertex, double floor) {
    int a = tets.corner(tet, OPPOSITE[corner][0]);
    int b = tets.corner(tet, OPPOSITE[corner][1]);
    int c = tets.corner(tet, OPPOSITE[corner][2]);
    double sine = Angles.leastSine(vertices.coordinates, a, b, c, x, y, z, noise);
    if (sine == 0 && floor < BARELY) {
      Point apex = vertex >= 0 ? vertices.point(vertex) : Point.binary(x, y, z);
      return Predicates.orient3d(vertices.point(a), vertices.point(b), vertices.point(c), apex) > 0
          ? BARELY
          : -1;
    }
    return tets.label(tet) == VOID ? sine * voidLeniency : sine;
  }

  /** Works out a tetrahedron's quality again. */
  void measure(int tet) {
    if (tet >= qualities.length) {
      qualities = Arrays.copyOf(qualities, tet + tet / 2 + 16);
    }
    // It is in the mesh, so it is positive, and no exact test need say so.
    qualities[tet] = (float) Math.max(BARELY, qualityWith(tet, 0, tets.corner(tet, 0), BARELY));
    for (int corner = 0; corner < 4; corner++) {
      vertices.touch(tets.corner(tet, corner));
    }
  }

  private void changed(Simplices simplices, int simplex) {
    if (simplices == tets) {
      measure(simplex);
    }
  }

  private Simplices[] layers() {
    return new Simplices[] {tets, triangles, segments};
  }

  /**
   * Takes an edge out and joins all around it to a vertex. With a new vertex that is a split, and
   * with one of its ring a swap.
   */
  void restar(int a, int b, int centre) {
    for (Simplices layer : layers()) {
      for (int simplex : layer.on(a, b)) {
        if (layer.has(simplex, centre)) {
          layer.remove(simplex);
        } else {
          changed(layer, layer.addCopy(simplex, a, centre));
          layer.replace(simplex, b, centre);
          changed(layer, simplex);
        }
      }
    }
  }

  /**
   * Takes out the face opposite a corner, and joins all around it to a vertex: new, or that corner.
   */
  void restarFace(int tet, int corner, int centre) {
    int[] face = face(tet, corner);
    for (int each : new int[] {tet, tets.across(face[0], face[1], face[2], tet)}) {
      for (int i = 0; i < 3 && !tets.has(each, centre); i++) {
        measure(tets.addCopy(each, face[i], centre));
      }
      tets.remove(each);
    }
    int triangle = triangles.across(face[0], face[1], face[2], -1);
    if (triangle >= 0) {
      triangles.addCopy(triangle, face[0], centre);
      triangles.addCopy(triangle, face[1], centre);
      triangles.replace(triangle, face[2], centre);
    }
  }

  /**
   * The worst quality if the face opposite a corner gave way to an edge from it; -1 on the hull.
   */
  double worstAfterFlip(int tet, int corner, double floor) {
    int[] face = face(tet, corner);
    int other = tets.across(face[0], face[1], face[2], tet);
    double worst = other < 0 ? -1 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < 3 && worst > 0; i++) {
      worst =
          Math.min(
              worst,
              qualityWith(other, tets.indexOf(other, face[i]), tets.corner(tet, corner), floor));
    }
    return worst;
  }

  /** The worst quality if the tetrahedra on an edge were joined to a vertex of its ring. */
  double worstAfterSwap(int[] shell, int a, int b, int centre, double floor) {
    double worst = worstWith(shell, a, centre, floor);
    return worst <= floor ? worst : Math.min(worst, worstWith(shell, b, centre, floor));
  }

  int[] face(int tet, int corner) {
    return new int[] {
      tets.corner(tet, OPPOSITE[corner][0]),
      tets.corner(tet, OPPOSITE[corner][1]),
      tets.corner(tet, OPPOSITE[corner][2])
    };
  }

  /** The corner of a tetrahedron that is not in one of its faces. */
  int cornerOpposite(int tet, int[] face) {
    return 6 - tets.indexOf(tet, face[0]) - tets.indexOf(tet, face[1]) - tets.indexOf(tet, face[2]);
  }

  /** Whether a tetrahedron sees one of its faces, in the given order, anticlockwise. */
  boolean isInFront(int tet, int[] face) {
    int[] own = face(tet, cornerOpposite(tet, face));
    return own[0] == face[0]
        ? own[1] == face[1]
        : own[1] == face[0] ? own[2] == face[1] : own[0] == face[1];
  }

  void collapse(int from, int to) {
    for (Simplices layer : layers()) {
      for (int simplex : layer.at(from)) {
        if (layer.has(simplex, to)) {
          layer.remove(simplex);
        } else {
          layer.replace(simplex, from, to);
          changed(layer, simplex);
        }
      }
    }
    vertices.unrounded.remove(from);
  }

  void move(int vertex, Spot spot) {
    vertices.place(vertex, spot);
    for (int tet : tets.at(vertex)) {
      measure(tet);
    }
  }

  /** The dimension of the cell that holds an edge. */
  int dimension(int a, int b) {
    if (vertices.dimensions[a] < 3 && vertices.dimensions[b] < 3) {
      if (segments.anyOn(a, b) >= 0) {
        return 1;
      }
      if (triangles.anyOn(a, b) >= 0) {
        return 2;
      }
    }
    if (vertices.dimensions[a] == 3 || vertices.dimensions[b] == 3) {
      return 3;
    }
    return tets.label(tets.anyOn(a, b)) == VOID ? Vertices.VOID : 3;
  }

  /** Drops unused vertices and stores neighbours side by side. */
  void compact(Workers workers) {
    int[] order =
        vertices.spatialOrder(
            IntStream.range(0, vertices.count).filter(vertex -> tets.degree(vertex) > 0).toArray());
    int[] numbers = new int[vertices.count];
    Arrays.fill(numbers, -1);
    for (int i = 0; i < order.length; i++) {
      numbers[order[i]] = i;
    }
    float[] carried = new float[tets.count() + tets.count() / 4];
    workers.together(
        () -> vertices = vertices.renumbered(order),
        () ->
            tets =
                tets.renumbered(
                    order, numbers, (from, to) -> carried[to] = qualities[from], workers));
    triangles = triangles.renumbered(order, numbers, (from, to) -> {}, workers);
    segments = segments.renumbered(order, numbers, (from, to) -> {}, workers);
    qualities = carried;
  }
}
