package org.septum.insertion;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.septum.complex.Revision;
import org.septum.geometry.Box;
import org.septum.geometry.DisjointSets;
import org.septum.geometry.Workers;

/**
 * One insertion and removal. All the geometry is done before anything changes, so that a failure or
 * a cancellation leaves the subdivision as it was.
 */
final class Edit {
  private final PieceIndex index;
  private final List<Piece> removed;
  private final IntSet removedNumbers = new IntOpenHashSet();
  private PieceIndex.Level fresh;
  private final Touches touches;
  private final List<Piece> overlaps = new ArrayList<>();

  /** The panels to cut again, and for each whether it only gains cuts. */
  private final Map<Panel, Boolean> disturbed = new LinkedHashMap<>();

  private final List<Panel> restarted = new ArrayList<>();
  private final List<Piece> uncut = new ArrayList<>();
  private final List<Cutting> cuttings;

  Edit(PieceIndex index, List<Piece> added, List<Piece> removed, Workers workers) {
    this.index = index;
    this.removed = removed;
    touches = new Touches(added);
    removed.forEach(piece -> removedNumbers.add(piece.number));
    fresh = PieceIndex.Level.of(added, workers.stage("Sorting patches"));
    Workers intersecting = workers.stage("Intersecting");
    for (Survey survey : Survey.within(fresh, intersecting)) {
      keep(survey, true);
    }
    fresh = fresh.lasting(intersecting.quiet());
    for (Survey survey : Survey.against(added, index, this::stays, intersecting.quiet())) {
      keep(survey, true);
      disturb(survey, true);
    }
    removed.forEach(piece -> disturbed.put(piece.panel(), false));
    for (Survey survey : Survey.against(removed, index, this::stays, intersecting.quiet())) {
      disturb(survey, false);
    }
    List<Panel> panels = regroup(added, intersecting.quiet());
    cuttings =
        workers.stage("Cutting").map(panels.size(), i -> new Cutting(panels.get(i), touches));
    touches.clear();
  }

  private static boolean bounds(Piece piece) {
    return piece.owner.windingStep(0) != 0;
  }

  private boolean stays(Piece piece) {
    return !removedNumbers.contains(piece.number);
  }

  private void keep(Survey survey, boolean forBoth) {
    for (Touch touch : survey.touches) {
      touches.add(touch.first(), touch);
      if (forBoth) {
        touches.add(touch.second(), touch);
      }
    }
    overlaps.addAll(survey.overlaps);
  }

  private void disturb(Survey survey, boolean gain) {
    for (Touch touch : survey.touches) {
      disturbed.merge(touch.second().panel(), gain, Boolean::logicalAnd);
    }
    for (int i = 1; i < survey.overlaps.size(); i += 2) {
      disturbed.put(survey.overlaps.get(i).panel(), false);
    }
  }

  /**
   * Touches are not stored, so a panel that starts afresh finds those with its old neighbours
   * again.
   */
  private List<Panel> regroup(List<Piece> added, Workers workers) {
    List<Panel> panels = new ArrayList<>();
    List<Piece> loose = new ArrayList<>();
    disturbed.forEach(
        (old, onlyGains) -> {
          if (onlyGains && old.resumption != null) {
            Panel resumed = new Panel(old.pieces);
            resumed.resumption = old.resumption;
            // Resuming changes the arrangement, which a cancelled edit must not leave behind.
            old.resumption = null;
            panels.add(resumed);
          } else {
            restarted.add(old);
            Arrays.stream(old.pieces).filter(this::stays).forEach(loose::add);
          }
        });
    for (Survey survey : Survey.against(loose, index, this::stays, workers)) {
      keep(survey, false);
    }
    loose.addAll(added);
    addPanels(loose, panels);
    return panels;
  }

  private void addPanels(List<Piece> pieces, List<Panel> panels) {
    Int2IntOpenHashMap slots = new Int2IntOpenHashMap();
    slots.defaultReturnValue(-1);
    overlaps.forEach(piece -> slots.putIfAbsent(piece.number, slots.size()));
    DisjointSets joined = new DisjointSets(slots.size());
    for (int i = 0; i < overlaps.size(); i += 2) {
      joined.join(slots.get(overlaps.get(i).number), slots.get(overlaps.get(i + 1).number));
    }
    Int2ObjectMap<List<Piece>> groups = new Int2ObjectLinkedOpenHashMap<>();
    for (Piece piece : pieces) {
      int slot = slots.isEmpty() ? -1 : slots.get(piece.number);
      if (slot >= 0) {
        groups.computeIfAbsent(joined.find(slot), (int key) -> new ArrayList<>()).add(piece);
      } else if (piece.isTriangle() && touches.of(piece).isEmpty()) {
        uncut.add(piece);
      } else {
        panels.add(new Panel(piece));
      }
    }
    groups.values().forEach(group -> panels.add(new Panel(group.toArray(Piece[]::new))));
  }

  /** Lays the new facets. The index is brought up to date too, because the commit casts rays. */
  void apply(Revision revision, Workers workers) {
    revision.windWithin(
        fresh.pieces().stream().anyMatch(Edit::bounds) ? fresh.tree().bounds() : Box.EMPTY);
    removed.stream()
        .filter(Edit::bounds)
        .forEach(piece -> revision.windWithin(piece.patch.bounds()));
    restarted.forEach(panel -> Cutting.lift(panel, panel.laid, revision));
    removed.forEach(piece -> piece.layIn(null));
    new Laying(uncut, cuttings).lay(revision, workers.uncancellable());
    uncut.clear();
    cuttings.clear();
    index.update(fresh, removed.size(), workers.quiet().uncancellable());
  }
}
