package org.septum.model.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.SpatialOrder;
import org.septum.geometry.Spot;
import org.septum.model.figure.FaceName;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Outlines;
import org.septum.model.figure.Role;

/**
 * Divides components into faces at folds and group borders, and makes one patch of each flat piece.
 */
final class FaceMaker {
  private final Surface surface;
  private final BitSet flipped;
  private final Creases creases;
  private final List<Set<FaceName>> groupNames;
  private final double[] normals;

  // Each triangle's component, face and flat piece, by numbers that rise from 1 and are never
  // reused.
  private final int[] componentOf;
  private final int[] faceOf;
  private final int[] flatOf;
  private int numbers;

  /** What the last flood found. */
  private final IntArrayList found = new IntArrayList();

  FaceMaker(Surface surface, BitSet flipped, Creases creases, List<String> groups) {
    this.surface = surface;
    this.flipped = flipped;
    this.creases = creases;
    groupNames =
        groups.stream()
            .map(
                name ->
                    name.isEmpty()
                        ? Set.<FaceName>of()
                        : Arrays.stream(name.split(Soup.ALSO, -1))
                            .map(each -> new FaceName("", each, groups.size() > 2))
                            .collect(Collectors.toSet()))
            .toList();
    componentOf = new int[surface.size()];
    faceOf = new int[surface.size()];
    flatOf = new int[surface.size()];
    normals = new double[3 * surface.size()];
    for (int triangle = 0; triangle < surface.size(); triangle++) {
      Spot normal = surface.plane(triangle).unitNormal();
      int sign = flipped.get(triangle) ? -1 : 1;
      normals[3 * triangle] = sign * normal.x();
      normals[3 * triangle + 1] = sign * normal.y();
      normals[3 * triangle + 2] = sign * normal.z();
    }
  }

  void add(Component component, Role role, Figure.Builder builder) {
    int number = ++numbers;
    int[] triangles = component.triangles.toIntArray();
    for (int triangle : triangles) {
      componentOf[triangle] = number;
    }
    for (int seed : triangles) {
      if (faceOf[seed] == 0) {
        int label = builder.label(new Label(role, true, groupNames.get(surface.group(seed))));
        int[] face = flood(seed, faceOf, false).toIntArray();
        SpatialOrder.sort(face);
        for (int triangle : face) {
          if (flatOf[triangle] == 0) {
            builder.add(patch(flood(triangle, flatOf, true), label));
          }
        }
      }
    }
    for (int triangle : triangles) {
      for (int halfEdge = 3 * triangle; halfEdge < 3 * triangle + 3; halfEdge++) {
        markIfEdge(halfEdge, builder);
      }
    }
    creases.markCorners(builder);
  }

  private IntArrayList flood(int seed, int[] numberOf, boolean flat) {
    found.clear();
    found.add(seed);
    numberOf[seed] = ++numbers;
    for (int head = 0; head < 3 * found.size(); head++) {
      int halfEdge = 3 * found.getInt(head / 3) + head % 3;
      for (int other = surface.around(halfEdge); other != halfEdge; other = surface.around(other)) {
        if (numberOf[other / 3] == 0
            && (!flat || mayBeFlat(halfEdge, other))
            && isSmooth(halfEdge, other)
            && (!flat || isFlat(halfEdge, other))) {
          numberOf[other / 3] = numbers;
          found.add(other / 3);
        }
      }
    }
    return found;
  }

  private int start(int halfEdge) {
    return flipped.get(halfEdge / 3) ? surface.target(halfEdge) : surface.origin(halfEdge);
  }

  private int end(int halfEdge) {
    return flipped.get(halfEdge / 3) ? surface.origin(halfEdge) : surface.target(halfEdge);
  }

  private double cosine(int first, int second) {
    return normals[3 * first] * normals[3 * second]
        + normals[3 * first + 1] * normals[3 * second + 1]
        + normals[3 * first + 2] * normals[3 * second + 2];
  }

  private boolean isSmooth(int halfEdge, int other) {
    return componentOf[other / 3] == componentOf[halfEdge / 3]
        && surface.group(other / 3) == surface.group(halfEdge / 3)
        && start(other) != start(halfEdge)
        && !creases.isSharp(cosine(halfEdge / 3, other / 3));
  }

  /** Normals are good to six digits, so those of one plane have a cosine far nearer to 1. */
  private boolean mayBeFlat(int halfEdge, int other) {
    return cosine(halfEdge / 3, other / 3) > 1 - 1e-9;
  }

  private boolean isFlat(int halfEdge, int other) {
    return surface.plane(halfEdge / 3).side(surface.nodes[surface.apex(other)]) == 0;
  }

  private Patch patch(IntArrayList triangles, int label) {
    int first = triangles.getInt(0);
    Plane plane = flipped.get(first) ? surface.plane(first).flipped() : surface.plane(first);
    if (triangles.size() == 1) {
      return Patch.convex(
          plane,
          label,
          surface.nodes[start(3 * first)],
          surface.nodes[end(3 * first)],
          surface.nodes[surface.apex(3 * first)]);
    }
    Outlines outlines = new Outlines();
    for (int i = 0; i < 3 * triangles.size(); i++) {
      int halfEdge = 3 * triangles.getInt(i / 3) + i % 3;
      // Each side cancels one that runs the other way; the later ones are left over.
      int surplus = 1;
      for (int other = surface.around(halfEdge); other != halfEdge; other = surface.around(other)) {
        if (flatOf[other / 3] == flatOf[first]) {
          surplus += start(other) != start(halfEdge) ? -1 : other < halfEdge ? 1 : 0;
        }
      }
      if (surplus > 0) {
        outlines.add(start(halfEdge), end(halfEdge));
      }
    }
    return Patch.polygon(
        outlines.rings().stream()
            .map(ring -> ring.intStream().mapToObj(node -> surface.nodes[node]).toList())
            .toList(),
        plane,
        label);
  }

  /** Acts once for each edge, on its first half-edge. A fold within one face needs a patch. */
  private void markIfEdge(int halfEdge, Figure.Builder builder) {
    int others = 0;
    int mate = halfEdge;
    for (int other = surface.around(halfEdge); other != halfEdge; other = surface.around(other)) {
      if (componentOf[other / 3] == componentOf[halfEdge / 3]) {
        if (other < halfEdge) {
          return;
        }
        others++;
        mate = other;
      }
    }
    if (others == 1 && isSmooth(halfEdge, mate)) {
      return;
    }
    if (others == 0
        || surface.count(halfEdge, triangle -> flatOf[triangle] == flatOf[halfEdge / 3]) == 1) {
      creases.addLine(start(halfEdge), end(halfEdge));
    }
    if (others == 1 && faceOf[mate / 3] == faceOf[halfEdge / 3]) {
      builder.add(
          Patch.segment(
              surface.nodes[start(halfEdge)],
              surface.nodes[end(halfEdge)],
              builder.sharedLabel(Label.of(Role.CREASE))));
    }
  }
}
