package org.septum.complex;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;
import org.septum.geometry.BoxTree;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Workers;

/**
 * Finds which cells overlap across one revision that only divided cells, or only joined them. Then
 * each cell of the finer complex lies within one of the coarser, and one point of it tells which.
 */
final class Descent {
  private final FacetMesh mesh;
  private final Turnover turnover;
  private final boolean dividing;

  /** For each cell that is new or has gained ground, the cells before that it overlaps. */
  final Map<Cell, Set<Cell>> parents = new LinkedHashMap<>();

  /** A fine face, the coarse one that it lies in, if any, and whether they face the same way. */
  private record Match(FaceData fine, @Nullable FaceData coarse, boolean alike) {}

  private final List<Match> matches = new ArrayList<>();
  private final Map<RegionData, RegionData> regionParents = new LinkedHashMap<>();
  private final Map<RegionData, List<RegionData>> regionSiblings = new HashMap<>();

  Descent(FacetMesh mesh, Turnover turnover, boolean dividing) {
    this.mesh = mesh;
    this.turnover = turnover;
    this.dividing = dividing;
  }

  /** Looks at no region, so it can run while they are being found. */
  void relateLowerCells() {
    turnover.newVertices.forEach(vertex -> parents.put(vertex.handle, Set.of()));
    turnover.newEdges.forEach(edge -> parents.put(edge.handle, Set.of()));
    turnover.newFaces.forEach(face -> parents.put(face.handle, Set.of()));
    Map<Point, VertexData> vertices = new HashMap<>();
    turnover.oldVertices.forEach(vertex -> vertices.put(vertex.point, vertex));
    turnover.newVertices.forEach(
        vertex ->
            Optional.ofNullable(vertices.get(vertex.point))
                .ifPresent(old -> overlap(old.handle, vertex.handle)));
    relateEdges(
        dividing ? turnover.newEdges : turnover.oldEdges,
        dividing ? turnover.oldEdges : turnover.newEdges);
    relateFaces(
        dividing ? turnover.newFaces : turnover.oldFaces,
        dividing ? turnover.oldFaces : turnover.newFaces);
  }

  /** Nearly every cell has one parent, for which a hash set would be a waste. */
  private void overlap(Cell before, Cell after) {
    Set<Cell> known = parents.getOrDefault(after, Set.of(after));
    if (known.isEmpty()) {
      parents.put(after, Set.of(before));
    } else if (!known.contains(before)) {
      Set<Cell> all = known.size() == 1 ? new LinkedHashSet<>(known) : known;
      all.add(before);
      parents.put(after, all);
    }
  }

  private void report(Cell fine, Cell coarse) {
    overlap(dividing ? coarse : fine, dividing ? fine : coarse);
  }

  private void relateEdges(List<EdgeData> fine, List<EdgeData> coarse) {
    IntArrayList segments = new IntArrayList();
    List<EdgeData> edges = new ArrayList<>();
    for (EdgeData edge : coarse) {
      segments.addElements(segments.size(), edge.segments);
      edges.addAll(Collections.nCopies(edge.segments.length, edge));
    }
    BoxTree tree =
        new BoxTree(
            segments.size(),
            i -> Box.around(end(segments.getInt(i), 0), end(segments.getInt(i), 1)),
            Workers.SERIAL);
    for (EdgeData edge : fine) {
      Point from = end(edge.segments[0], 0);
      Point to = end(edge.segments[0], 1);
      Box box = Box.around(from, to);
      tree.query(
          Box.around(from),
          i -> {
            Point a = end(segments.getInt(i), 0);
            Point b = end(segments.getInt(i), 1);
            if (Box.around(a, b).contains(box)
                && Predicates.onSegment(from, a, b)
                && Predicates.onSegment(to, a, b)) {
              report(edge.handle, edges.get(i).handle);
            }
          });
    }
  }

  private Point end(int segment, int which) {
    return mesh.point(mesh.end(segment, which));
  }

  private void relateFaces(List<FaceData> fine, List<FaceData> coarse) {
    Int2ObjectMap<FaceData> faceOf = new Int2ObjectOpenHashMap<>();
    coarse.forEach(face -> Arrays.stream(face.facets).forEach(facet -> faceOf.put(facet, face)));
    int[] changed = dividing ? turnover.removedFacets : turnover.addedFacets;
    BoxTree tree =
        new BoxTree(
            changed.length,
            i ->
                Box.around(
                    mesh.corner(changed[i], 0),
                    mesh.corner(changed[i], 1),
                    mesh.corner(changed[i], 2)),
            Workers.SERIAL);
    for (FaceData face : fine) {
      int own =
          Arrays.stream(face.facets).filter(faceOf::containsKey).findFirst().orElse(face.facets[0]);
      int holder = faceOf.containsKey(own) ? own : holderOf(own, changed, tree);
      if (holder == FacetMesh.NONE) {
        matches.add(new Match(face, null, true));
      } else {
        FaceData parent = faceOf.get(holder);
        int axis = mesh.plane(own).axis();
        boolean alike = mesh.plane(own).normalSign(axis) == mesh.plane(holder).normalSign(axis);
        report(face.handle, parent.handle);
        matches.add(new Match(face, parent, alike));
      }
    }
  }

  /**
   * A fine facet lies within one coarse face, so any coarse facet at its centre is of that face.
   */
  private int holderOf(int facet, int[] candidates, BoxTree tree) {
    Plane plane = mesh.plane(facet);
    int axis = plane.axis();
    Point a = mesh.corner(facet, 0);
    Point b = mesh.corner(facet, 1);
    Point c = mesh.corner(facet, 2);
    Point rough =
        Point.binary(
            (a.x() + b.x() + c.x()) / 3, (a.y() + b.y() + c.y()) / 3, (a.z() + b.z() + c.z()) / 3);
    Point centre = Predicates.pierces(axis, rough, a, b, c) ? rough : Point.centroid(a, b, c);
    IntArrayList found = new IntArrayList();
    // The rough centre is off the plane by no more than the rounding of the corners.
    tree.query(
        Box.around(centre).grown(16 * Math.ulp(Box.around(a, b, c).magnitude())),
        i -> {
          int other = candidates[i];
          Plane theirs = mesh.plane(other);
          if (Predicates.pierces(
                  axis, centre, mesh.corner(other, 0), mesh.corner(other, 1), mesh.corner(other, 2))
              && (theirs.sharesCarrier(plane)
                  || (theirs.side(a) == 0 && theirs.side(b) == 0 && theirs.side(c) == 0))) {
            found.add(other);
          }
        });
    return found.isEmpty() ? FacetMesh.NONE : found.getInt(0);
  }

  private void link(RegionData region, RegionData sibling) {
    regionSiblings.computeIfAbsent(region, key -> new ArrayList<>()).add(sibling);
  }

  /** Regions across a face that only the finer complex has lie in the same coarse region. */
  void relateRegions() {
    turnover.newRegions.forEach(region -> parents.put(region.handle, Set.of()));
    for (Match match : matches) {
      for (boolean front : new boolean[] {true, false}) {
        if (match.coarse == null) {
          link(match.fine.region(front), match.fine.region(!front));
        } else {
          regionParents.put(match.fine.region(front), match.coarse.region(front == match.alike));
        }
      }
    }
    for (Skin skin : turnover.oldSkins) {
      for (Skin.Side side : skin.sides) {
        if (side.face().handle.exists()) {
          RegionData now = side.face().region(side.front());
          regionParents.put(dividing ? now : skin.home(), dividing ? skin.home() : now);
        }
      }
    }
    Set<RegionData> changed = new HashSet<>(dividing ? turnover.newRegions : turnover.oldRegions);
    regionSiblings.keySet().stream()
        .filter(region -> !changed.contains(region))
        .forEach(region -> regionParents.put(region, region));
    Deque<RegionData> known = new ArrayDeque<>(regionParents.keySet());
    while (!known.isEmpty()) {
      RegionData region = known.pop();
      RegionData parent = requireNonNull(regionParents.get(region));
      if (changed.contains(region)) {
        report(region.handle, parent.handle);
      }
      for (RegionData sibling : regionSiblings.getOrDefault(region, List.of())) {
        if (regionParents.putIfAbsent(sibling, parent) == null) {
          known.push(sibling);
        }
      }
    }
  }
}
