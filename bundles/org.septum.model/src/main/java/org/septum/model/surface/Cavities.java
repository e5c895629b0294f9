package org.septum.model.surface;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.geometry.BoxTree;
import org.septum.geometry.Measures;
import org.septum.geometry.Patch;
import org.septum.geometry.Triangles;
import org.septum.geometry.Workers;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Overlay;
import org.septum.model.figure.Role;

/**
 * Turns closed components outward, except those inside an oppositely wound one, which are cavities.
 */
final class Cavities {
  private Cavities() {}

  /** With {@code anyWinding}, every shell directly within a solid is a cavity. */
  static void orient(
      List<Component> closed, ComponentFinder finder, boolean anyWinding, Workers workers) {
    List<Component> components =
        closed.stream()
            .sorted(Comparator.comparingDouble(component -> -Math.abs(component.volume)))
            .toList();
    int[] parents = parents(components, finder, anyWinding, workers);
    BitSet cavities = new BitSet();
    for (int i = 0; i < components.size(); i++) {
      Component component = components.get(i);
      if (parents[i] >= 0
          && !cavities.get(parents[i])
          && (anyWinding || (components.get(parents[i]).volume > 0) != (component.volume > 0))) {
        cavities.set(i);
        component.member = components.get(parents[i]).member;
      }
      if ((component.volume < 0) != cavities.get(i)) {
        component.triangles.forEach((int triangle) -> finder.flipped.flip(triangle));
      }
    }
  }

  /**
   * For each component, by falling volume, the smallest that holds all of it, or -1 if none
   * matters.
   */
  private static int[] parents(
      List<Component> components, ComponentFinder finder, boolean anyWinding, Workers workers) {
    int[] parents = new int[components.size()];
    Arrays.fill(parents, -1);
    if ((anyWinding
            ? components.size()
            : components.stream().map(component -> component.volume > 0).distinct().count())
        < 2) {
      return parents;
    }
    int[] nested =
        withNestedBoxes(
            components.stream().map(component -> finder.triangles(component).bounds()).toList(),
            workers);
    Overlay overlay =
        Overlay.of(
            Arrays.stream(nested)
                .mapToObj(i -> plain(finder.triangles(components.get(i))))
                .toList(),
            workers);
    Int2ObjectMap<IntList> around = new Int2ObjectOpenHashMap<>();
    for (Region region : overlay.complex().regions()) {
      IntList holders = IntList.of(overlay.holders(region));
      holders.forEach(
          (int holder) ->
              around
                  .computeIfAbsent(holder, (int key) -> new IntArrayList(holders))
                  .retainAll(holders));
    }
    for (int inner : around.keySet().toIntArray()) {
      parents[nested[inner]] =
          around
              .get(inner)
              .intStream()
              .map(outer -> nested[outer])
              .filter(
                  outer ->
                      Math.abs(components.get(outer).volume)
                          > Math.abs(components.get(nested[inner]).volume)
                              * (1 + 4 * Measures.ACCURACY))
              .max()
              .orElse(-1);
    }
    return parents;
  }

  private static int[] withNestedBoxes(List<Box> boxes, Workers workers) {
    BoxTree tree = new BoxTree(boxes.size(), boxes::get, workers);
    BitSet nested = new BitSet();
    for (int i = 0; i < boxes.size(); i++) {
      int inner = i;
      tree.query(
          boxes.get(inner),
          outer -> {
            if (outer < inner && boxes.get(outer).contains(boxes.get(inner))) {
              nested.set(inner);
              nested.set(outer);
            }
          });
    }
    return nested.stream().toArray();
  }

  private static Figure plain(Triangles triangles) {
    Figure.Builder builder = new Figure.Builder();
    int label = builder.label(Label.of(Role.BOUNDARY));
    for (int i = 0; i < triangles.size(); i++) {
      builder.add(
          Patch.convex(
              label, triangles.corner(i, 0), triangles.corner(i, 1), triangles.corner(i, 2)));
    }
    return builder.build();
  }
}
