package org.septum.model;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Face;
import org.septum.complex.Region;
import org.septum.complex.Vertex;
import org.septum.geometry.Sum;
import org.septum.geometry.Workers;

/** Finds every pair of bounded regions that touch. */
final class Contacts {
  private static final class Tally {
    final Sum area = new Sum();
    final Sum length = new Sum();
    final Cell example;
    int points;

    Tally(Cell example) {
      this.example = example;
    }
  }

  private final Numbering numbering;
  private final Long2ObjectMap<Tally> tallies = new Long2ObjectOpenHashMap<>();

  private final Map<Cell, int[]> idsAround = new HashMap<>();

  private Contacts(Numbering numbering) {
    this.numbering = numbering;
  }

  /** The contacts, by the ids of their regions. */
  static List<Contact> of(Complex complex, Numbering numbering, Workers workers) {
    Contacts contacts = new Contacts(numbering);
    for (int dimension = 2; dimension >= 0; dimension--) {
      List<? extends Cell> cells = complex.cells(dimension);
      List<int[]> around = workers.map(cells.size(), i -> contacts.ids(cells.get(i)));
      List<long[]> pairs =
          workers.map(cells.size(), i -> contacts.newPairs(cells.get(i), around.get(i)));
      List<Double> measures =
          workers.map(cells.size(), i -> pairs.get(i).length == 0 ? 0 : cells.get(i).measure());
      for (int i = 0; i < cells.size(); i++) {
        contacts.add(cells.get(i), pairs.get(i), measures.get(i));
        contacts.idsAround.put(cells.get(i), around.get(i));
      }
    }
    long[] keys = contacts.tallies.keySet().toLongArray();
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToObj(contacts::contact).toList();
  }

  private void add(Cell cell, long[] pairs, double measure) {
    for (long pair : pairs) {
      Tally tally = tallies.computeIfAbsent(pair, (long key) -> new Tally(cell));
      switch (cell.dimension()) {
        case 2 -> tally.area.add(measure);
        case 1 -> tally.length.add(measure);
        default -> tally.points++;
      }
    }
  }

  private Contact contact(long pair) {
    Tally tally = tallies.get(pair);
    return new Contact(
        numbering.regions.get((int) (pair >> 32) - 1),
        numbering.regions.get((int) pair - 1),
        tally.area.value(),
        tally.length.value(),
        tally.points,
        tally.example);
  }

  /**
   * The pairs of regions around a cell that are not both around one of the cells that it bounds.
   */
  private long[] newPairs(Cell cell, int[] ids) {
    if (ids.length < 2) {
      return new long[0];
    }
    BitSet shared = new BitSet();
    List<Cell> higher = new ArrayList<>(cell instanceof Face ? List.of() : cell.faces());
    higher.addAll(cell instanceof Vertex ? cell.edges() : List.of());
    for (Cell other : higher) {
      int[] around = requireNonNull(idsAround.get(other));
      for (int i = 1; i < around.length; i++) {
        int row = Arrays.binarySearch(ids, around[i]) * ids.length;
        for (int j = 0; j < i; j++) {
          shared.set(row + Arrays.binarySearch(ids, around[j]));
        }
      }
    }
    LongArrayList pairs = new LongArrayList();
    for (int i = 1; i < ids.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!shared.get(i * ids.length + j)) {
          pairs.add(((long) ids[j] << 32) | ids[i]);
        }
      }
    }
    return pairs.toLongArray();
  }

  private int[] ids(Cell cell) {
    IntArrayList ids = new IntArrayList();
    for (Region region : cell.regions()) {
      if (region.isBounded()) {
        ids.add(numbering.id(region));
      }
    }
    int[] sorted = ids.toIntArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
