package org.septum.model.surface;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.septum.geometry.Measures;
import org.septum.geometry.Point;
import org.septum.geometry.SpatialOrder;
import org.septum.geometry.Triangles;

/** Sorts a surface's triangles into components, and winds each consistently. */
final class ComponentFinder {
  private final Surface surface;

  /** The triangles that are to be turned over. */
  final BitSet flipped = new BitSet();

  /**
   * For each triangle, the last set that it was put in. Only triangles of one set see each other.
   */
  private final int[] setOf;

  private int sets;

  ComponentFinder(Surface surface) {
    this.surface = surface;
    setOf = new int[surface.size()];
  }

  /** A group that is closed by itself is a member; all other triangles are taken together. */
  List<Component> find(boolean withMembers) {
    Int2ObjectMap<IntArrayList> groups = new Int2ObjectLinkedOpenHashMap<>();
    IntArrayList current = new IntArrayList();
    for (int triangle = 0; triangle < surface.size(); triangle++) {
      if (triangle == 0 || surface.group(triangle) != surface.group(triangle - 1)) {
        current =
            groups.computeIfAbsent(surface.group(triangle), (int group) -> new IntArrayList());
      }
      current.add(triangle);
    }
    List<Component> components = new ArrayList<>();
    IntArrayList rest = new IntArrayList();
    for (int group : groups.keySet().toIntArray()) {
      List<Component> own =
          group == 0 || !withMembers ? List.of() : componentsOf(groups.get(group));
      if (own.isEmpty()
          || own.stream().anyMatch(component -> component.kind == Component.Kind.OPEN)) {
        rest.addAll(groups.get(group));
      } else {
        own.forEach(component -> component.member = group);
        components.addAll(own);
      }
    }
    components.addAll(componentsOf(rest));
    return components;
  }

  private int gather(IntArrayList triangles, int set) {
    triangles.forEach((int triangle) -> setOf[triangle] = set);
    return set;
  }

  private List<Component> componentsOf(IntArrayList triangles) {
    triangles.forEach((int triangle) -> flipped.clear(triangle));
    List<Component> components = new ArrayList<>();
    List<IntArrayList> unclosed = new ArrayList<>();
    for (IntArrayList piece : connected(triangles, true)) {
      if (isBalanced(piece)) {
        components.add(closed(piece));
      } else {
        unclosed.add(piece);
      }
    }
    IntArrayList core = withoutRims(unclosed, components);
    for (IntArrayList joined : connected(core, false)) {
      components.add(
          isBalanced(joined) ? closed(joined) : new Component(joined, Component.Kind.WALLS));
    }
    return components;
  }

  private Component closed(IntArrayList triangles) {
    Component component = new Component(triangles, Component.Kind.CLOSED);
    Triangles oriented = triangles(component);
    component.volume = Measures.volume(oriented, oriented.bounds());
    component.kind = component.volume == 0 ? Component.Kind.WALLS : Component.Kind.CLOSED;
    return component;
  }

  /** A component's triangles as they are now wound. */
  Triangles triangles(Component component) {
    return new Triangles() {
      @Override
      public int size() {
        return component.triangles.size();
      }

      @Override
      public Point corner(int index, int corner) {
        int triangle = component.triangles.getInt(index);
        return surface
            .nodes[surface.origin(3 * triangle + (flipped.get(triangle) ? 2 - corner : corner))];
      }
    };
  }

  /**
   * The connected pieces: across edges of two triangles, winding them alike, or across any edge.
   */
  private List<IntArrayList> connected(IntArrayList triangles, boolean manifold) {
    int unseen = gather(triangles, ++sets);
    int seen = ++sets;
    IntPredicate inSet = triangle -> setOf[triangle] >= unseen;
    List<IntArrayList> pieces = new ArrayList<>();
    for (int seed : triangles.toIntArray()) {
      if (setOf[seed] != unseen) {
        continue;
      }
      IntArrayList piece = IntArrayList.of(seed);
      setOf[seed] = seen;
      for (int head = 0; head < 3 * piece.size(); head++) {
        int halfEdge = 3 * piece.getInt(head / 3) + head % 3;
        for (int other = surface.around(halfEdge);
            other != halfEdge;
            other = surface.around(other)) {
          if (setOf[other / 3] == unseen && (!manifold || surface.count(halfEdge, inSet) == 2)) {
            setOf[other / 3] = seen;
            piece.add(other / 3);
            if (manifold
                && flipped.get(halfEdge / 3)
                    != (surface.origin(other) == surface.origin(halfEdge))) {
              flipped.set(other / 3);
            }
          }
        }
      }
      if (manifold
          && !flipped.isEmpty()
          && 2 * piece.intStream().filter(flipped::get).count() > piece.size()) {
        piece.forEach((int triangle) -> flipped.flip(triangle));
      }
      int[] sorted = piece.toIntArray();
      SpatialOrder.sort(sorted);
      pieces.add(IntArrayList.wrap(sorted));
    }
    return pieces;
  }

  /** Whether every edge is run along equally often each way. */
  private boolean isBalanced(IntArrayList triangles) {
    int set = gather(triangles, ++sets);
    for (int i = 0; i < 3 * triangles.size(); i++) {
      int halfEdge = 3 * triangles.getInt(i / 3) + i % 3;
      int balance = flipped.get(halfEdge / 3) ? -1 : 1;
      for (int other = surface.around(halfEdge); other != halfEdge; other = surface.around(other)) {
        if (setOf[other / 3] == set) {
          balance +=
              flipped.get(other / 3) == (surface.origin(other) == surface.origin(halfEdge))
                  ? -1
                  : 1;
        }
      }
      if (balance != 0) {
        return false;
      }
    }
    return true;
  }

  /** Sets aside, as open, each piece that has a free rim or gets one that way. Returns the rest. */
  private IntArrayList withoutRims(List<IntArrayList> pieces, List<Component> components) {
    int set = ++sets;
    pieces.forEach(piece -> gather(piece, set));
    List<IntArrayList> remaining = pieces;
    for (int before = -1; before != remaining.size(); ) {
      before = remaining.size();
      List<IntArrayList> kept = new ArrayList<>();
      for (IntArrayList piece : remaining) {
        OptionalInt rim =
            IntStream.range(0, 3 * piece.size())
                .map(i -> 3 * piece.getInt(i / 3) + i % 3)
                .filter(
                    halfEdge -> surface.count(halfEdge, triangle -> setOf[triangle] == set) == 1)
                .findFirst();
        if (rim.isEmpty()) {
          kept.add(piece);
        } else {
          Component component = new Component(piece, Component.Kind.OPEN);
          component.rim = rim.getAsInt();
          components.add(component);
          gather(piece, 0);
        }
      }
      remaining = kept;
    }
    IntArrayList core = new IntArrayList();
    remaining.forEach(core::addAll);
    return core;
  }
}
