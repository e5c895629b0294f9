package org.septum.model.figure;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Face;
import org.septum.complex.Owners;
import org.septum.complex.Region;
import org.septum.complex.Vertex;
import org.septum.geometry.Workers;
import org.septum.insertion.Body;
import org.septum.insertion.Layout;
import org.septum.insertion.Subdivision;

/** The subdivision that some figures make. Each figure is known by the number it was given. */
public final class Overlay {
  private record Entry(Figure figure, Body body) {}

  private final Subdivision subdivision;
  private final Int2ObjectMap<Entry> entries = new Int2ObjectOpenHashMap<>();
  private int count;

  public Overlay() {
    this(new Subdivision());
  }

  private Overlay(Subdivision subdivision) {
    this.subdivision = subdivision;
  }

  /** The overlay of figures numbered from 0, from the layout that they had in that order. */
  public static Overlay restored(List<Figure> figures, Layout layout, Workers workers) {
    List<Body> bodies =
        IntStream.range(0, figures.size()).mapToObj(i -> figures.get(i).body(i)).toList();
    Overlay overlay = new Overlay(Subdivision.restored(bodies, layout, workers));
    bodies.forEach(
        body -> overlay.entries.put(overlay.count++, new Entry(figures.get(body.id()), body)));
    return overlay;
  }

  /** The overlay of figures numbered from 0, in order. */
  public static Overlay of(List<Figure> figures, Workers workers) {
    Overlay overlay = new Overlay();
    overlay.add(figures, workers);
    return overlay;
  }

  /** Inserts figures, and returns the number of the first; the others follow it. */
  public int add(List<Figure> figures, Workers workers) {
    int first = count;
    List<Body> bodies =
        IntStream.range(0, figures.size()).mapToObj(i -> figures.get(i).body(first + i)).toList();
    subdivision.edit(bodies, List.of(), workers);
    for (int i = 0; i < figures.size(); i++) {
      entries.put(count++, new Entry(figures.get(i), bodies.get(i)));
    }
    return first;
  }

  public void remove(IntList numbers, Workers workers) {
    subdivision.edit(
        List.of(),
        numbers.intStream().mapToObj(number -> entries.get(number).body).toList(),
        workers);
    numbers.forEach((int number) -> entries.remove(number));
  }

  public Subdivision subdivision() {
    return subdivision;
  }

  public Complex complex() {
    return subdivision.complex();
  }

  public Figure figure(int number) {
    return entries.get(number).figure;
  }

  /** The label of one of a cell's owners. */
  public Label label(Owners owners, int index) {
    return figure(owners.body(index)).labels().get(owners.label(index));
  }

  /** The labels of all of a cell's owners. */
  public List<Label> labels(Owners owners) {
    return IntStream.range(0, owners.size()).mapToObj(i -> label(owners, i)).toList();
  }

  /** The numbers of the figures that hold a cell, in rising order. */
  public int[] holders(Cell cell) {
    return holders(cell, null);
  }

  /**
   * The same, where regions have been joined and their windings mean nothing.
   *
   * @param joined the figures that hold some of each region. One that has no patch at a cell holds
   *     it if it is listed for all the regions around.
   */
  public int[] holders(Cell cell, @Nullable Function<Region, int[]> joined) {
    if (cell instanceof Region region) {
      return joined == null ? windingAbout(region) : joined.apply(region);
    }
    Verdicts verdicts = new Verdicts();
    verdicts.hear(cell);
    if (cell instanceof Vertex) {
      cell.edges().forEach(verdicts::hear);
    }
    List<Face> faces = cell instanceof Face face ? List.of(face) : cell.faces();
    faces.forEach(verdicts::hear);
    for (int figure :
        holders(faces.isEmpty() ? cell.regions().get(0) : faces.get(0).front(), joined)) {
      verdicts.hear(
          figure,
          3,
          joined == null
              || cell.regions().stream()
                  .allMatch(region -> Arrays.binarySearch(joined.apply(region), figure) >= 0));
    }
    return verdicts.holders();
  }

  private static int[] windingAbout(Region region) {
    int[] figures = new int[region.windings().size()];
    Arrays.setAll(figures, region.windings()::key);
    return figures;
  }

  /** For each figure, the lowest dimension that speaks decides, and within it any active patch. */
  private final class Verdicts {
    private final LongArrayList heard = new LongArrayList();

    void hear(Cell cell) {
      Owners owners = cell.owners();
      for (int i = 0; i < owners.size(); i++) {
        hear(owners.body(i), cell.dimension(), label(owners, i).active());
      }
    }

    void hear(int figure, int dimension, boolean active) {
      heard.add(((long) figure << 3) | (2L * dimension) | (active ? 0 : 1));
    }

    int[] holders() {
      long[] sorted = heard.toLongArray();
      Arrays.sort(sorted);
      IntArrayList holders = new IntArrayList(4);
      for (int i = 0; i < sorted.length; i++) {
        if ((sorted[i] & 1) == 0 && (i == 0 || sorted[i - 1] >> 3 != sorted[i] >> 3)) {
          holders.add((int) (sorted[i] >> 3));
        }
      }
      return holders.toIntArray();
    }
  }
}
