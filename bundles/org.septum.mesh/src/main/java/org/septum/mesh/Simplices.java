package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.septum.geometry.Workers;

/** Labelled segments, triangles or tetrahedra, with the list of them at each vertex. */
final class Simplices {
  private static final int DEAD = -1;
  private static final int[] EMPTY_STAR = {0};

  final int width;
  private int[] corners = IntArrays.EMPTY_ARRAY;
  private int[] labels = IntArrays.EMPTY_ARRAY;
  private IntArrayList free = new IntArrayList();
  private int limit;

  /** For each vertex, a count and then so many simplices. */
  private int[][] stars = new int[0][];

  /**
   * For each thread and vertex, the last search that met it; the last entry counts the searches.
   */
  private final ThreadLocal<int[]> visits;

  Simplices(int width) {
    this(width, ThreadLocal.withInitial(() -> new int[1]));
  }

  private Simplices(int width, ThreadLocal<int[]> visits) {
    this.width = width;
    this.visits = visits;
  }

  /**
   * Views that share all storage with this, so that threads can change different parts. Each has so
   * many unused numbers to itself, and must not need more. Until they are taken back, this has
   * none.
   */
  List<Simplices> lend(int[] amounts, int vertices) {
    growStars(vertices);
    int lacking = Math.max(0, Arrays.stream(amounts).sum() - free.size());
    corners = IntArrays.grow(corners, width * (limit + lacking));
    labels = IntArrays.grow(labels, limit + lacking);
    Arrays.fill(labels, limit, limit + lacking, DEAD);
    limit += lacking;
    for (int simplex = limit - 1; simplex >= limit - lacking; simplex--) {
      free.add(simplex);
    }
    List<Simplices> views = new ArrayList<>();
    for (int amount : amounts) {
      Simplices view = new Simplices(width, visits);
      view.corners = corners;
      view.labels = labels;
      view.limit = limit;
      view.stars = stars;
      view.free = new IntArrayList(free.elements(), free.size() - amount, amount);
      free.size(free.size() - amount);
      views.add(view);
    }
    return views;
  }

  void takeBack(Simplices view) {
    free.addAll(view.free);
  }

  /** Whether the unused numbers would do for any one change at a vertex. */
  boolean hasRoomAt(int vertex) {
    return free.size() > degree(vertex) + width;
  }

  /** A number above that of every simplex. */
  int limit() {
    return limit;
  }

  int count() {
    return limit - free.size();
  }

  boolean isLive(int simplex) {
    return labels[simplex] != DEAD;
  }

  IntStream all() {
    return IntStream.range(0, limit).filter(this::isLive);
  }

  int label(int simplex) {
    return labels[simplex];
  }

  void relabel(int simplex, int label) {
    labels[simplex] = label;
  }

  int corner(int simplex, int index) {
    return corners[width * simplex + index];
  }

  int[] corners(int simplex) {
    return Arrays.copyOfRange(corners, width * simplex, width * (simplex + 1));
  }

  /** Which corner a vertex is, or -1. */
  int indexOf(int simplex, int vertex) {
    int first = width * simplex;
    int found = -1;
    if (width == 4) {
      // Which corner it is cannot be predicted, so there is no branch on it.
      found += corners[first] == vertex ? 1 : 0;
      found += corners[first + 1] == vertex ? 2 : 0;
      found += corners[first + 2] == vertex ? 3 : 0;
      return found + (corners[first + 3] == vertex ? 4 : 0);
    }
    for (int index = 0; index < width; index++) {
      found = corners[first + index] == vertex ? index : found;
    }
    return found;
  }

  boolean has(int simplex, int vertex) {
    return indexOf(simplex, vertex) >= 0;
  }

  private int[] star(int vertex) {
    return vertex < stars.length ? stars[vertex] : EMPTY_STAR;
  }

  int degree(int vertex) {
    return star(vertex)[0];
  }

  /** The simplices at a vertex. */
  int[] at(int vertex) {
    int[] star = star(vertex);
    return Arrays.copyOfRange(star, 1, star[0] + 1);
  }

  /** The simplices on an edge. */
  int[] on(int a, int b) {
    boolean fewer = degree(a) <= degree(b);
    int[] star = star(fewer ? a : b);
    if (star[0] == 0) {
      return IntArrays.EMPTY_ARRAY;
    }
    int[] found = new int[star[0]];
    int count = 0;
    int other = fewer ? b : a;
    for (int i = 1; i <= found.length; i++) {
      found[count] = star[i];
      count += ~indexOf(star[i], other) >>> 31;
    }
    return Arrays.copyOf(found, count);
  }

  /** A simplex on an edge, or -1. */
  int anyOn(int a, int b) {
    return across(a, b, b, -1);
  }

  /** A simplex other than the given one that has three vertices, or -1. */
  int across(int a, int b, int c, int other) {
    boolean fewer = degree(a) <= degree(b);
    int[] star = star(fewer ? a : b);
    for (int i = 1; i <= star[0]; i++) {
      if (has(star[i], fewer ? b : a) && star[i] != other && has(star[i], c)) {
        return star[i];
      }
    }
    return -1;
  }

  /** The vertices that share a simplex with one. */
  int[] neighbours(int vertex) {
    int[] star = star(vertex);
    return others(star, 1, star[0] + 1, vertex, vertex);
  }

  /** The corners of some simplices but for two, once each. */
  int[] others(int[] simplices, int a, int b) {
    return others(simplices, 0, simplices.length, a, b);
  }

  private int[] others(int[] simplices, int from, int to, int a, int b) {
    if (from == to) {
      return IntArrays.EMPTY_ARRAY;
    }
    int[] met = visits.get();
    if (met.length <= stars.length || met[met.length - 1] == Integer.MAX_VALUE) {
      met = new int[stars.length + 1];
      visits.set(met);
    }
    int search = ++met[met.length - 1];
    met[a] = search;
    met[b] = search;
    int[] found = new int[(to - from) + 4];
    int count = 0;
    for (int i = from; i < to; i++) {
      found = count + width <= found.length ? found : Arrays.copyOf(found, 2 * found.length);
      for (int at = width * simplices[i], end = at + width; at < end; at++) {
        int vertex = corners[at];
        found[count] = vertex;
        count += (met[vertex] - search) >>> 31;
        met[vertex] = search;
      }
    }
    return Arrays.copyOf(found, count);
  }

  int add(int label, int... vertices) {
    int simplex = take(label);
    for (int index = 0; index < width; index++) {
      corners[width * simplex + index] = vertices[index];
      attach(vertices[index], simplex);
    }
    return simplex;
  }

  private int take(int label) {
    if (free.isEmpty()) {
      corners = IntArrays.grow(corners, width * (limit + 1));
      labels = IntArrays.grow(labels, limit + 1);
      labels[limit] = label;
      return limit++;
    }
    labels[free.topInt()] = label;
    return free.popInt();
  }

  /** Adds a copy of a simplex with another vertex in place of one. */
  int addCopy(int simplex, int from, int to) {
    int copy = take(labels[simplex]);
    for (int index = 0; index < width; index++) {
      int vertex = corner(simplex, index);
      vertex = vertex == from ? to : vertex;
      corners[width * copy + index] = vertex;
      attach(vertex, copy);
    }
    return copy;
  }

  void replace(int simplex, int from, int to) {
    corners[width * simplex + indexOf(simplex, from)] = to;
    detach(from, simplex);
    attach(to, simplex);
  }

  void remove(int simplex) {
    for (int index = 0; index < width; index++) {
      detach(corner(simplex, index), simplex);
    }
    labels[simplex] = DEAD;
    free.add(simplex);
  }

  private void growStars(int vertices) {
    if (vertices > stars.length) {
      int known = stars.length;
      stars = Arrays.copyOf(stars, vertices + vertices / 2 + 16);
      Arrays.fill(stars, known, stars.length, EMPTY_STAR);
    }
  }

  private void attach(int vertex, int simplex) {
    if (vertex >= stars.length) {
      growStars(vertex + 1);
    }
    int[] star = stars[vertex];
    if (star[0] + 1 == star.length) {
      star = Arrays.copyOf(star, Math.max(2 << width, 2 * star.length));
      stars[vertex] = star;
    }
    star[++star[0]] = simplex;
  }

  private void detach(int vertex, int simplex) {
    int[] star = stars[vertex];
    int at = star[0];
    while (star[at] != simplex) {
      at--;
    }
    star[at] = star[star[0]--];
  }

  /**
   * The same simplices on renumbered vertices, in the order of their least ones.
   *
   * @param listener told each one's old number and then its new one, on any thread
   */
  Simplices renumbered(int[] oldNumbers, int[] newNumbers, Renumbering listener, Workers workers) {
    Simplices fresh = new Simplices(width, visits);
    fresh.corners = new int[width * (count() + count() / 4)];
    fresh.labels = new int[count() + count() / 4];
    fresh.limit = count();
    fresh.growStars(oldNumbers.length);
    int[] places = new int[limit];
    workers.forEach(limit, 8192, old -> places[old] = isLive(old) ? least(old, newNumbers) : -1);
    int[] starts = new int[oldNumbers.length + 2];
    for (int place : places) {
      starts[place + 1] += place < 0 ? 0 : 1;
    }
    for (int vertex = 1; vertex < starts.length; vertex++) {
      starts[vertex] += starts[vertex - 1];
    }
    for (int old = 0; old < limit; old++) {
      places[old] = places[old] < 0 ? -1 : starts[places[old]]++;
    }
    workers.forEach(
        limit,
        8192,
        old -> {
          if (places[old] >= 0) {
            fresh.labels[places[old]] = labels[old];
            for (int index = 0; index < width; index++) {
              fresh.corners[width * places[old] + index] = newNumbers[corner(old, index)];
            }
            listener.moved(old, places[old]);
          }
        });
    workers.forEach(
        oldNumbers.length,
        2048,
        vertex -> fresh.stars[vertex] = renumbered(star(oldNumbers[vertex]), places));
    return fresh;
  }

  interface Renumbering {
    void moved(int from, int to);
  }

  private int least(int simplex, int[] numbers) {
    int least = Integer.MAX_VALUE;
    for (int index = 0; index < width; index++) {
      least = Math.min(least, numbers[corner(simplex, index)]);
    }
    return least;
  }

  private int[] renumbered(int[] star, int[] places) {
    if (star[0] == 0) {
      return EMPTY_STAR;
    }
    int[] fresh = new int[star[0] + 2 * width];
    fresh[0] = star[0];
    for (int i = 1; i <= star[0]; i++) {
      fresh[i] = places[star[i]];
    }
    return fresh;
  }
}
