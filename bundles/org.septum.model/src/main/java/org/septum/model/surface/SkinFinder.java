package org.septum.model.surface;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.septum.geometry.Measures;
import org.septum.geometry.Point;
import org.septum.geometry.Triangles;

/** Sorts a surface's triangles into skins, and winds each consistently. */
final class SkinFinder {
  private final Surface surface;

  /** The triangles that are to be turned over. */
  final BitSet flipped = new BitSet();

  /**
   * For each triangle, the last set that it was put in. Only triangles of one set see each other.
   */
  private final int[] setOf;

  private int sets;

  SkinFinder(Surface surface) {
    this.surface = surface;
    setOf = new int[surface.size()];
  }

  /** A group that is closed by itself is a member; all other triangles are taken together. */
  List<Skin> find() {
    Int2ObjectMap<IntArrayList> groups = new Int2ObjectLinkedOpenHashMap<>();
    for (int triangle = 0; triangle < surface.size(); triangle++) {
      groups
          .computeIfAbsent(surface.group(triangle), (int group) -> new IntArrayList())
          .add(triangle);
    }
    List<Skin> skins = new ArrayList<>();
    IntArrayList rest = new IntArrayList();
    for (int group : groups.keySet().toIntArray()) {
      List<Skin> own = group == 0 ? List.of() : skinsOf(groups.get(group));
      if (own.isEmpty() || own.stream().anyMatch(skin -> skin.kind == Skin.Kind.OPEN)) {
        rest.addAll(groups.get(group));
      } else {
        own.forEach(skin -> skin.member = group);
        skins.addAll(own);
      }
    }
    skins.addAll(skinsOf(rest));
    return skins;
  }

  private int gather(IntArrayList triangles, int set) {
    triangles.forEach((int triangle) -> setOf[triangle] = set);
    return set;
  }

  private List<Skin> skinsOf(IntArrayList triangles) {
    triangles.forEach((int triangle) -> flipped.clear(triangle));
    List<Skin> skins = new ArrayList<>();
    List<IntArrayList> unclosed = new ArrayList<>();
    for (IntArrayList piece : connected(triangles, true)) {
      if (isBalanced(piece)) {
        skins.add(closed(piece));
      } else {
        unclosed.add(piece);
      }
    }
    IntArrayList core = withoutRims(unclosed, skins);
    for (IntArrayList joined : connected(core, false)) {
      skins.add(isBalanced(joined) ? closed(joined) : new Skin(joined, Skin.Kind.WALLS));
    }
    return skins;
  }

  private Skin closed(IntArrayList triangles) {
    Skin skin = new Skin(triangles, Skin.Kind.CLOSED);
    Triangles oriented = triangles(skin);
    skin.volume = Measures.volume(oriented, oriented.bounds());
    skin.kind = skin.volume == 0 ? Skin.Kind.WALLS : Skin.Kind.CLOSED;
    return skin;
  }

  /** A skin's triangles as they are now wound. */
  Triangles triangles(Skin skin) {
    return new Triangles() {
      @Override
      public int size() {
        return skin.triangles.size();
      }

      @Override
      public Point corner(int index, int corner) {
        int triangle = skin.triangles.getInt(index);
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
      if (manifold && 2 * piece.intStream().filter(flipped::get).count() > piece.size()) {
        piece.forEach((int triangle) -> flipped.flip(triangle));
      }
      Arrays.sort(piece.elements(), 0, piece.size());
      pieces.add(piece);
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
  private IntArrayList withoutRims(List<IntArrayList> pieces, List<Skin> skins) {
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
          Skin skin = new Skin(piece, Skin.Kind.OPEN);
          skin.rim = rim.getAsInt();
          skins.add(skin);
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
