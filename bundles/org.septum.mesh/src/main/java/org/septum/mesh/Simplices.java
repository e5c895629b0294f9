package org.septum.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Labelled segments, triangles or tetrahedra, with the list of them at each vertex. */
final class Simplices {
  private static final int DEAD = -1;
  private static final int[] EMPTY_STAR = {0};

  final int width;
  private int[] corners = IntArrays.EMPTY_ARRAY;
  private int[] labels = IntArrays.EMPTY_ARRAY;
  private final IntArrayList free = new IntArrayList();
  private int limit;

  /** For each vertex, a count and then so many simplices. */
  private int[][] stars = new int[0][];

  Simplices(int width) {
    this.width = width;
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
    for (int index = 0; index < width; index++) {
      if (corners[width * simplex + index] == vertex) {
        return index;
      }
    }
    return -1;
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
    for (int i = 1; i <= star[0]; i++) {
      if (has(star[i], fewer ? b : a)) {
        found[count++] = star[i];
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** A simplex other than the given one that has three vertices, or -1. */
  int across(int a, int b, int c, int other) {
    for (int simplex : on(a, b)) {
      if (simplex != other && has(simplex, c)) {
        return simplex;
      }
    }
    return -1;
  }

  /** The vertices that share a simplex with one, in rising order. */
  int[] neighbours(int vertex) {
    return others(at(vertex), vertex, vertex);
  }

  /** The corners of some simplices but for two, once each and in rising order. */
  int[] others(int[] simplices, int a, int b) {
    int[] found = new int[(width - 1) * simplices.length];
    int count = 0;
    for (int simplex : simplices) {
      for (int at = width * simplex; at < width * (simplex + 1); at++) {
        int vertex = corners[at];
        int place = vertex == a || vertex == b ? 0 : Arrays.binarySearch(found, 0, count, vertex);
        if (place < 0) {
          System.arraycopy(found, ~place, found, ~place + 1, count++ - ~place);
          found[~place] = vertex;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }

  int add(int label, int... vertices) {
    int simplex = free.isEmpty() ? limit++ : free.popInt();
    corners = IntArrays.grow(corners, width * limit);
    labels = IntArrays.grow(labels, limit);
    labels[simplex] = label;
    for (int index = 0; index < width; index++) {
      corners[width * simplex + index] = vertices[index];
      attach(vertices[index], simplex);
    }
    return simplex;
  }

  /** Adds a copy of a simplex with another vertex in place of one. */
  int addCopy(int simplex, int from, int to) {
    int[] copy = corners(simplex);
    copy[indexOf(simplex, from)] = to;
    return add(labels[simplex], copy);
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

  private void attach(int vertex, int simplex) {
    if (vertex >= stars.length) {
      int known = stars.length;
      stars = Arrays.copyOf(stars, vertex + vertex / 2 + 16);
      Arrays.fill(stars, known, stars.length, EMPTY_STAR);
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
   * The same simplices on renumbered vertices, in the order of their least ones. The listener is
   * told each one's old number, in that order.
   */
  Simplices renumbered(int[] oldNumbers, int[] newNumbers, IntConsumer listener) {
    Simplices fresh = new Simplices(width);
    fresh.corners = new int[width * (count() + count() / 4)];
    fresh.labels = new int[count() + count() / 4];
    BitSet done = new BitSet();
    int[] vertices = new int[width];
    for (int old : oldNumbers) {
      int[] star = star(old);
      for (int i = 1; i <= star[0]; i++) {
        if (!done.get(star[i])) {
          done.set(star[i]);
          for (int index = 0; index < width; index++) {
            vertices[index] = newNumbers[corner(star[i], index)];
          }
          fresh.add(labels[star[i]], vertices);
          listener.accept(star[i]);
        }
      }
    }
    return fresh;
  }
}
