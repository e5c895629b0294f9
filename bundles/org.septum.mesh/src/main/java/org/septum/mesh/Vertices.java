package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.septum.geometry.Point;
import org.septum.geometry.SpatialOrder;
import org.septum.geometry.Spot;

/** The vertices of a mesh in the making. */
final class Vertices {
  /** The dimension of a corner of the box around everything. */
  static final int FRAME = -1;

  /** The dimension of a vertex in space that is not meshed. */
  static final int VOID = 4;

  double[] coordinates = new double[0];

  /** The wanted edge length at each. */
  double[] sizes = new double[0];

  /** The dimension of the cell that each lies in. */
  byte[] dimensions = new byte[0];

  /** The positions of those that are not yet exactly their doubles. */
  Int2ObjectMap<Point> unrounded = new Int2ObjectOpenHashMap<>();

  /** When each vertex's size or one of its tetrahedra last changed, by the clock. */
  int[] changes = new int[0];

  int clock;
  int count;

  /** While the mesh is still coarse, no size counts as less than this. */
  double level;

  private void reserve(int needed) {
    if (needed > sizes.length) {
      sizes = Arrays.copyOf(sizes, needed + needed / 2 + 16);
      dimensions = Arrays.copyOf(dimensions, sizes.length);
      changes = Arrays.copyOf(changes, sizes.length);
      coordinates = Arrays.copyOf(coordinates, 3 * sizes.length);
    }
  }

  /**
   * Views that share all storage with this, each of which may add so many vertices. Those that it
   * does not add are left as vertices of no tetrahedron.
   */
  List<Vertices> lend(int[] amounts) {
    int total = count + Arrays.stream(amounts).sum();
    reserve(total);
    Arrays.fill(dimensions, count, total, (byte) VOID);
    Arrays.fill(sizes, count, total, Double.POSITIVE_INFINITY);
    List<Vertices> views = new ArrayList<>();
    for (int amount : amounts) {
      Vertices view = new Vertices();
      view.coordinates = coordinates;
      view.sizes = sizes;
      view.dimensions = dimensions;
      view.changes = changes;
      view.unrounded = unrounded;
      view.clock = clock;
      view.level = level;
      view.count = count;
      count += amount;
      views.add(view);
    }
    return views;
  }

  int add(Spot spot, int dimension, double size) {
    reserve(count + 1);
    dimensions[count] = (byte) dimension;
    sizes[count] = size;
    place(count, spot);
    return count++;
  }

  int add(Point point, int dimension) {
    int vertex = add(Spot.of(point), dimension, Double.POSITIVE_INFINITY);
    place(vertex, point);
    return vertex;
  }

  void place(int vertex, Spot spot) {
    coordinates[3 * vertex] = spot.x();
    coordinates[3 * vertex + 1] = spot.y();
    coordinates[3 * vertex + 2] = spot.z();
    unrounded.remove(vertex);
  }

  void place(int vertex, Point point) {
    place(vertex, Spot.of(point));
    if (!point.isBinary()) {
      unrounded.put(vertex, point);
    }
  }

  void touch(int vertex) {
    changes[vertex] = clock;
  }

  void shrink(int vertex, double size) {
    if (size < sizes[vertex]) {
      sizes[vertex] = size;
      touch(vertex);
    }
  }

  /** Sets the level, which changes what every edge should be. */
  void setLevel(double size) {
    level = size;
    Arrays.fill(changes, clock);
  }

  Spot spot(int vertex) {
    return new Spot(
        coordinates[3 * vertex], coordinates[3 * vertex + 1], coordinates[3 * vertex + 2]);
  }

  Point point(int vertex) {
    Point exact = unrounded.get(vertex);
    return exact != null ? exact : spot(vertex).point();
  }

  double distance(int a, int b) {
    double x = coordinates[3 * a] - coordinates[3 * b];
    double y = coordinates[3 * a + 1] - coordinates[3 * b + 1];
    double z = coordinates[3 * a + 2] - coordinates[3 * b + 2];
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** An edge's length in units of the sizes at its ends. */
  double stretch(int a, int b) {
    return distance(a, b) / Math.sqrt(size(a) * size(b));
  }

  double size(int vertex) {
    return sizes[vertex] > level ? sizes[vertex] : level;
  }

  /** Some vertices along a space-filling curve. */
  int[] spatialOrder(int[] some) {
    double[] chosen = new double[3 * some.length];
    Arrays.setAll(chosen, i -> coordinates[3 * some[i / 3] + i % 3]);
    return Arrays.stream(SpatialOrder.of(chosen, some.length)).map(i -> some[i]).toArray();
  }

  /** The given vertices alone, numbered in that order. */
  Vertices renumbered(int[] oldNumbers) {
    Vertices fresh = new Vertices();
    fresh.level = level;
    fresh.clock = clock;
    fresh.reserve(oldNumbers.length);
    for (int old : oldNumbers) {
      int vertex = fresh.add(spot(old), dimensions[old], sizes[old]);
      fresh.changes[vertex] = changes[old];
      if (unrounded.containsKey(old)) {
        fresh.place(vertex, point(old));
      }
    }
    return fresh;
  }
}
