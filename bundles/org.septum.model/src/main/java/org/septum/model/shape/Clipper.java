package org.septum.model.shape;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.geometry.BoxTree;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;
import org.septum.model.figure.Cells;
import org.septum.model.figure.Extraction;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Overlay;
import org.septum.model.figure.Structure;

/** Clips one figure after another to the closure of the same figures. */
final class Clipper {
  /** From this size on, editing one overlay is cheaper than making a new one for each figure. */
  private static final int MANY_PATCHES = 1000;

  private final List<Figure> clips;
  private final List<Patch> patches;
  private final BoxTree tree;
  private final Workers workers;
  private @Nullable Overlay shared;

  Clipper(List<Figure> clips, Workers workers) {
    this.clips = clips;
    this.workers = workers;
    patches = clips.stream().flatMap(figure -> figure.patches().stream()).toList();
    tree = new BoxTree(patches.size(), i -> patches.get(i).bounds(), workers);
  }

  Figure clip(Figure figure) {
    AtomicBoolean near = new AtomicBoolean();
    tree.query(figure.bounds(), patch -> near.set(true));
    if (!near.get()) {
      return !figure.patches().isEmpty() && covers(figure.patches().get(0).corner(0))
          ? figure
          : new Figure.Builder().build();
    }
    Figure clipped = patches.size() < MANY_PATCHES ? clipAlone(figure) : clipInShared(figure);
    return clipped.asMember(figure.member()).withNotes(figure.notes());
  }

  private Overlay shared() {
    if (shared == null) {
      shared = Overlay.of(clips, workers);
    }
    return shared;
  }

  private synchronized boolean covers(Point point) {
    return shared().holders(shared().subdivision().locate(point)).length > 0;
  }

  private Figure clipAlone(Figure figure) {
    return extract(
        Overlay.of(Stream.concat(clips.stream(), Stream.of(figure)).toList(), workers),
        clips.size());
  }

  private synchronized Figure clipInShared(Figure figure) {
    int number = shared().add(List.of(figure), workers);
    try {
      return extract(shared(), number);
    } finally {
      shared().remove(IntList.of(number), workers.uncancellable());
    }
  }

  private static Figure extract(Overlay overlay, int number) {
    Predicate<Cell> inClip =
        Cells.closure(
            Cells.remembered(
                cell -> Arrays.stream(overlay.holders(cell)).anyMatch(holder -> holder != number)));
    return Extraction.of(
        overlay,
        cell -> Arrays.binarySearch(overlay.holders(cell), number) >= 0 && inClip.test(cell),
        Structure.of(number));
  }
}
