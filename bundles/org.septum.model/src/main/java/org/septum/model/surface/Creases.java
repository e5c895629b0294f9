package org.septum.model.surface;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.septum.geometry.Measures;
import org.septum.geometry.Point;
import org.septum.model.figure.Figure;

/** Decides where a surface folds and a line bends, and marks the bends as corners. */
final class Creases {
  /** Keeps rounding from splitting a prism whose folds are all exactly the crease angle. */
  private static final double SLACK_DEGREES = 0.01;

  private final Point[] nodes;
  private final double leastCosine;
  private final Int2ObjectMap<IntArrayList> neighbours = new Int2ObjectLinkedOpenHashMap<>();

  Creases(Point[] nodes, double degrees) {
    this.nodes = nodes;
    leastCosine = degrees >= 180 ? -2 : StrictMath.cos(Math.toRadians(degrees + SLACK_DEGREES));
  }

  boolean isSharp(double cosine) {
    return cosine < leastCosine;
  }

  /** Notes a segment of an edge or a wire. */
  void addLine(int from, int to) {
    neighbours.computeIfAbsent(from, (int node) -> new IntArrayList(2)).add(to);
    neighbours.computeIfAbsent(to, (int node) -> new IntArrayList(2)).add(from);
  }

  /** Marks the bends in the lines noted so far, and forgets them. Junctions need no mark. */
  void markCorners(Figure.Builder builder) {
    for (int node : neighbours.keySet().toIntArray()) {
      IntArrayList ends = neighbours.get(node);
      if (ends.size() == 2
          && isSharp(cosine(nodes[ends.getInt(0)], nodes[node], nodes[ends.getInt(1)]))) {
        builder.corner(nodes[node]);
      }
    }
    neighbours.clear();
  }

  private static double cosine(Point before, Point corner, Point after) {
    double product = 0;
    for (int axis = 0; axis < 3; axis++) {
      product += (corner.get(axis) - before.get(axis)) * (after.get(axis) - corner.get(axis));
    }
    return product / Measures.distance(before, corner) / Measures.distance(corner, after);
  }
}
