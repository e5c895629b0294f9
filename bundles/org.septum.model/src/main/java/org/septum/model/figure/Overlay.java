package org.septum.model.figure;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.complex.FaceUse;
import org.septum.complex.FacetMesh;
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

  /** By number; null for a figure that has been removed. */
  private final List<@Nullable Entry> entries = new ArrayList<>();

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
    bodies.forEach(body -> overlay.entries.add(new Entry(figures.get(body.id()), body)));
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
    int first = entries.size();
    List<Body> bodies =
        IntStream.range(0, figures.size()).mapToObj(i -> figures.get(i).body(first + i)).toList();
    subdivision.edit(bodies, List.of(), workers);
    for (int i = 0; i < figures.size(); i++) {
      entries.add(new Entry(figures.get(i), bodies.get(i)));
    }
    return first;
  }

  public void remove(IntList numbers, Workers workers) {
    subdivision.edit(
        List.of(),
        numbers.intStream().mapToObj(number -> requireNonNull(entries.get(number)).body).toList(),
        workers);
    numbers.forEach((int number) -> entries.set(number, null));
  }

  public Subdivision subdivision() {
    return subdivision;
  }

  public Complex complex() {
    return subdivision.complex();
  }

  public Figure figure(int number) {
    return requireNonNull(entries.get(number)).figure;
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
    verdicts.hear(cell.owners(), cell.dimension());
    FacetMesh mesh = complex().mesh();
    Face near = cell instanceof Face face ? face : null;
    if (cell instanceof Vertex vertex) {
      for (int segment : mesh.segmentsAt(vertex.node())) {
        verdicts.hear(mesh.wireOwners(segment), 1);
        for (int halfEdge : mesh.radialCycle(segment)) {
          verdicts.hear(mesh.owners(halfEdge / 3), 2);
          near = near == null ? complex().faceOf(halfEdge / 3) : near;
        }
      }
    } else if (cell instanceof Edge edge) {
      for (FaceUse use : edge.radialCycle()) {
        near = use.face();
        verdicts.hear(near.owners(), 2);
      }
    }
    for (int figure : holders(near == null ? cell.regions().get(0) : near.front(), joined)) {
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
    for (int i = 0; i < figures.length; i++) {
      figures[i] = region.windings().key(i);
    }
    return figures;
  }

  /** For each figure, the lowest dimension that speaks decides, and within it any active patch. */
  private final class Verdicts {
    /** In rising order, one for each figure: its number, the dimension, and a bit if inactive. */
    private long[] best = new long[8];

    private int count;

    void hear(Owners owners, int dimension) {
      for (int i = 0; i < owners.size(); i++) {
        hear(owners.body(i), dimension, label(owners, i).active());
      }
    }

    void hear(int figure, int dimension, boolean active) {
      long verdict = ((long) figure << 3) | (2L * dimension) | (active ? 0 : 1);
      int at = count;
      while (at > 0 && best[at - 1] >> 3 > figure) {
        at--;
      }
      if (at > 0 && best[at - 1] >> 3 == figure) {
        best[at - 1] = Math.min(best[at - 1], verdict);
        return;
      }
      best = count < best.length ? best : Arrays.copyOf(best, 2 * count);
      System.arraycopy(best, at, best, at + 1, count++ - at);
      best[at] = verdict;
    }

    int[] holders() {
      int[] holders = new int[count];
      int active = 0;
      for (int i = 0; i < count; i++) {
        if ((best[i] & 1) == 0) {
          holders[active++] = (int) (best[i] >> 3);
        }
      }
      return active == count ? holders : Arrays.copyOf(holders, active);
    }
  }
}
