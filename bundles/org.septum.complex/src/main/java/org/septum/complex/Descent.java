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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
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
  private final BiConsumer<Cell, Cell> overlaps;
  private final Map<RegionData, RegionData> regionParents = new LinkedHashMap<>();
  private final Map<RegionData, List<RegionData>> regionSiblings = new HashMap<>();

  /** Reports each overlap of two cells of one dimension as the old cell and the new. */
  Descent(FacetMesh mesh, Turnover turnover, boolean dividing, BiConsumer<Cell, Cell> overlaps) {
    this.mesh = mesh;
    this.turnover = turnover;
    this.dividing = dividing;
    this.overlaps = overlaps;
  }

  void run() {
    Map<Point, VertexData> vertices = new HashMap<>();
    turnover.oldVertices.forEach(vertex -> vertices.put(vertex.point, vertex));
    turnover.newVertices.forEach(
        vertex ->
            Optional.ofNullable(vertices.get(vertex.point))
                .ifPresent(old -> overlaps.accept(old.handle, vertex.handle)));
    relateEdges(
        dividing ? turnover.newEdges : turnover.oldEdges,
        dividing ? turnover.oldEdges : turnover.newEdges);
    relateFaces(
        dividing ? turnover.newFaces : turnover.oldFaces,
        dividing ? turnover.oldFaces : turnover.newFaces);
    relateRegions();
  }

  private void report(Cell fine, Cell coarse) {
    overlaps.accept(dividing ? coarse : fine, dividing ? fine : coarse);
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
        link(face.region(true), face.region(false));
        link(face.region(false), face.region(true));
      } else {
        FaceData parent = faceOf.get(holder);
        int axis = mesh.plane(own).axis();
        boolean alike = mesh.plane(own).normalSign(axis) == mesh.plane(holder).normalSign(axis);
        report(face.handle, parent.handle);
        regionParents.put(face.region(true), parent.region(alike));
        regionParents.put(face.region(false), parent.region(!alike));
      }
    }
  }

  /**
   * A fine facet lies within one coarse face, so any coarse facet at its centre is of that face.
   */
  private int holderOf(int facet, int[] candidates, BoxTree tree) {
    IntArrayList coplanar = new IntArrayList();
    Plane plane = mesh.plane(facet);
    Point[] corners = {mesh.corner(facet, 0), mesh.corner(facet, 1), mesh.corner(facet, 2)};
    tree.query(
        Box.around(corners),
        i -> {
          Plane other = mesh.plane(candidates[i]);
          if (other.sharesCarrier(plane)
              || (other.side(corners[0]) == 0
                  && other.side(corners[1]) == 0
                  && other.side(corners[2]) == 0)) {
            coplanar.add(candidates[i]);
          }
        });
    if (coplanar.isEmpty()) {
      return FacetMesh.NONE;
    }
    Point centre = Point.centroid(corners);
    return coplanar
        .intStream()
        .filter(
            other ->
                Predicates.pierces(
                    plane.axis(),
                    centre,
                    mesh.corner(other, 0),
                    mesh.corner(other, 1),
                    mesh.corner(other, 2)))
        .findFirst()
        .orElse(FacetMesh.NONE);
  }

  private void link(RegionData region, RegionData sibling) {
    regionSiblings.computeIfAbsent(region, key -> new ArrayList<>()).add(sibling);
  }

  /** Regions across a face that only the finer complex has lie in the same coarse region. */
  private void relateRegions() {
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
