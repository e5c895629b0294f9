package org.septum.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.FaceUse;
import org.septum.complex.Region;
import org.septum.complex.Vertex;
import org.septum.geometry.Sum;
import org.septum.geometry.Workers;

/** Finds every pair of bounded regions that touch. */
final class Contacts {
  private static final int BATCH = 256;

  private final Complex complex;
  private final Numbering numbering;

  /** The faces, then the edges, then the vertices. */
  private final List<Cell> cells = new ArrayList<>();

  /** By a cell's id, those of the bounded regions around it, in rising order. */
  private final int[][] idsAround;

  /**
   * For each of the cells, two by two, the regions that it is a contact of and no higher cell is.
   */
  private final int[][] pairs;

  private Contacts(Complex complex, Numbering numbering) {
    this.complex = complex;
    this.numbering = numbering;
    cells.addAll(complex.faces());
    cells.addAll(complex.edges());
    cells.addAll(complex.vertices());
    idsAround = new int[complex.idLimit()][];
    pairs = new int[cells.size()][];
  }

  /** The contacts, by the ids of their regions. */
  static List<Contact> of(Complex complex, Numbering numbering, Workers workers) {
    Contacts contacts = new Contacts(complex, numbering);
    int done = 0;
    for (int dimension = 2; dimension >= 0; dimension--) {
      int first = done;
      int count = complex.cellCounts().get(dimension);
      workers.forEach(count, BATCH, i -> contacts.findPairs(first + i));
      done += count;
    }
    return contacts.gather(workers);
  }

  private void findPairs(int index) {
    Cell cell = cells.get(index);
    int[][] higher = idsAroundHigher(cell);
    int[] ids = cell instanceof Face face ? ids(face) : union(higher);
    idsAround[cell.id()] = ids;
    pairs[index] = ids.length < 2 ? IntArrays.EMPTY_ARRAY : newPairs(ids, higher);
  }

  private int[] ids(Face face) {
    return union(new int[] {numbering.id(face.front()), numbering.id(face.back())});
  }

  /** For a vertex its edges stand for their faces too. */
  private int[][] idsAroundHigher(Cell cell) {
    if (cell instanceof Vertex vertex) {
      int[] segments = complex.mesh().segmentsAt(vertex.node());
      int[][] higher = new int[segments.length][];
      for (int i = 0; i < higher.length; i++) {
        higher[i] = idsAround[complex.cellOfSegment(segments[i]).id()];
      }
      return higher;
    }
    List<FaceUse> around = cell instanceof Edge edge ? edge.radialCycle() : List.of();
    int[][] higher = new int[around.size()][];
    for (int i = 0; i < higher.length; i++) {
      higher[i] = idsAround[around.get(i).face().id()];
    }
    return higher;
  }

  /** The ids in some lists, once each and in rising order, without that of the unbounded region. */
  private static int[] union(int[]... lists) {
    int total = 0;
    for (int[] list : lists) {
      total += list.length;
    }
    int[] ids = new int[total];
    int count = 0;
    for (int[] list : lists) {
      for (int id : list) {
        int at = count;
        while (at > 0 && ids[at - 1] > id) {
          at--;
        }
        if (id > 0 && (at == 0 || ids[at - 1] != id)) {
          System.arraycopy(ids, at, ids, at + 1, count++ - at);
          ids[at] = id;
        }
      }
    }
    return count == total ? ids : Arrays.copyOf(ids, count);
  }

  /** The pairs of some ids that are not both in one of some lists. */
  private static int[] newPairs(int[] ids, int[][] lists) {
    boolean[] shared = new boolean[ids.length * ids.length];
    int[] places = new int[ids.length];
    int count = ids.length * (ids.length - 1);
    for (int[] list : lists) {
      for (int i = 0, place = 0; i < list.length; i++) {
        while (ids[place] != list[i]) {
          place++;
        }
        places[i] = place;
        for (int j = 0; j < i; j++) {
          count -= shared[place * ids.length + places[j]] ? 0 : 2;
          shared[place * ids.length + places[j]] = true;
        }
      }
    }
    int[] fresh = new int[count];
    for (int i = 1, at = 0; at < count; i++) {
      for (int j = 0; j < i; j++) {
        if (!shared[i * ids.length + j]) {
          fresh[at++] = ids[j];
          fresh[at++] = ids[i];
        }
      }
    }
    return fresh;
  }

  /** Deals the pairs out to their first regions, each as its second region above its cell. */
  private List<Contact> gather(Workers workers) {
    int[] starts = new int[numbering.regions.size() + 3];
    for (int[] own : pairs) {
      for (int i = 0; i < own.length; i += 2) {
        starts[own[i] + 2]++;
      }
    }
    for (int id = 1; id < starts.length; id++) {
      starts[id] += starts[id - 1];
    }
    long[] entries = new long[starts[starts.length - 1]];
    for (int cell = 0; cell < pairs.length; cell++) {
      for (int i = 0; i < pairs[cell].length; i += 2) {
        entries[starts[pairs[cell][i] + 1]++] = ((long) pairs[cell][i + 1] << 32) | cell;
      }
    }
    List<Contact> contacts = new ArrayList<>();
    workers
        .map(
            numbering.regions.size(),
            i -> contacts(numbering.regions.get(i), entries, starts[i + 1], starts[i + 2]))
        .forEach(contacts::addAll);
    return Collections.unmodifiableList(contacts);
  }

  private List<Contact> contacts(Region first, long[] entries, int from, int to) {
    Arrays.sort(entries, from, to);
    List<Contact> contacts = new ArrayList<>(to - from);
    for (int at = from; at < to; ) {
      int second = (int) (entries[at] >> 32);
      Cell example = cells.get((int) entries[at]);
      Sum area = new Sum();
      Sum length = new Sum();
      int points = 0;
      for (; at < to && entries[at] >> 32 == second; at++) {
        Cell cell = cells.get((int) entries[at]);
        switch (cell.dimension()) {
          case 2 -> area.add(cell.measure());
          case 1 -> length.add(cell.measure());
          default -> points++;
        }
      }
      contacts.add(
          new Contact(
              first,
              numbering.regions.get(second - 1),
              area.value(),
              length.value(),
              points,
              example));
    }
    return contacts;
  }
}
