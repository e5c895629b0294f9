package org.septum.complex;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.septum.geometry.HalfEdges;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Triangles;

/**
 * The nodes, segments and triangular facets of a complex, by number. No two of them cross or
 * overlap. Numbers last only until the next revision, and some below each limit are unused.
 *
 * <p>Half-edge 3f + k runs from corner k of facet f to the next corner. The half-edges on a segment
 * form its radial cycle, anticlockwise about the direction from end 0 to end 1. So the front of a
 * forward half-edge's facet looks at the next facet of the cycle.
 */
public final class FacetMesh {
  public static final int NONE = -1;

  final Slots nodeSlots = new Slots();
  final Slots segmentSlots = new Slots();
  final Slots facetSlots = new Slots();
  final Int2ObjectOpenHashMap<Owners> pointOwners = new Int2ObjectOpenHashMap<>();
  final Int2ObjectOpenHashMap<Owners> wireOwners = new Int2ObjectOpenHashMap<>();

  private final NodeIndex nodeIndex = new NodeIndex();
  private Point[] points = new Point[0];
  private int[] degrees = new int[0];

  /** End 2s + k is end k of segment s. The ends at a node form a linked list. */
  private int[] firstEnds = new int[0];

  private int[] nextEnds = new int[0];
  private int[] endNodes = new int[0];
  private int[] firstUses = new int[0];

  private int[] origins = new int[0];
  private int[] segments = new int[0];
  private int[] radialNexts = new int[0];
  private Plane[] planes = new Plane[0];
  private Owners[] owners = new Owners[0];

  FacetMesh() {}

  public IntStream nodes() {
    return nodeSlots.stream();
  }

  public IntStream segments() {
    return segmentSlots.stream();
  }

  public IntStream facets() {
    return facetSlots.stream();
  }

  /** A number above that of every node. */
  public int nodeLimit() {
    return nodeSlots.limit();
  }

  /** A number above that of every facet. */
  public int facetLimit() {
    return facetSlots.limit();
  }

  public int facetCount() {
    return facetSlots.count();
  }

  public Point point(int node) {
    return points[node];
  }

  /** The node at a point, or {@link #NONE}. */
  public int nodeAt(Point point) {
    return nodeIndex.find(point, points);
  }

  /** The point patches at a node. */
  public Owners pointOwners(int node) {
    return pointOwners.getOrDefault(node, Owners.NONE);
  }

  /** The number of segments at a node. */
  public int degree(int node) {
    return degrees[node];
  }

  public int[] segmentsAt(int node) {
    int[] found = new int[degrees[node]];
    int count = 0;
    for (int end = firstEnds[node]; end != NONE; end = nextEnds[end]) {
      found[count++] = end / 2;
    }
    return found;
  }

  /** The node at end 0 or 1 of a segment. */
  public int end(int segment, int which) {
    return endNodes[2 * segment + which];
  }

  public int otherEnd(int segment, int node) {
    return endNodes[2 * segment] + endNodes[2 * segment + 1] - node;
  }

  /** The segment between two nodes, or {@link #NONE}. */
  public int segmentBetween(int a, int b) {
    int from = degrees[a] <= degrees[b] ? a : b;
    for (int end = firstEnds[from]; end != NONE; end = nextEnds[end]) {
      if (endNodes[end ^ 1] == a + b - from) {
        return end / 2;
      }
    }
    return NONE;
  }

  /** The segment patches that a segment is a piece of. */
  public Owners wireOwners(int segment) {
    return wireOwners.getOrDefault(segment, Owners.NONE);
  }

  /** A half-edge on the segment, or {@link #NONE} if it bounds no facet. */
  public int firstUse(int segment) {
    return firstUses[segment];
  }

  /** The number of facets around a segment. */
  public int valence(int segment) {
    int first = firstUses[segment];
    if (first == NONE) {
      return 0;
    }
    int count = 1;
    for (int use = radialNexts[first]; use != first; use = radialNexts[use]) {
      count++;
    }
    return count;
  }

  /** The half-edges on a segment, in radial order. */
  public int[] radialCycle(int segment) {
    int[] cycle = new int[valence(segment)];
    for (int i = 0; i < cycle.length; i++) {
      cycle[i] = i == 0 ? firstUses[segment] : radialNexts[cycle[i - 1]];
    }
    return cycle;
  }

  public int radialNext(int halfEdge) {
    return radialNexts[halfEdge];
  }

  public int radialPrevious(int halfEdge) {
    int previous = halfEdge;
    while (radialNexts[previous] != halfEdge) {
      previous = radialNexts[previous];
    }
    return previous;
  }

  /** The node that a half-edge leaves. */
  public int origin(int halfEdge) {
    return origins[halfEdge];
  }

  public int segment(int halfEdge) {
    return segments[halfEdge];
  }

  /** Whether a half-edge runs from end 0 of its segment to end 1. */
  public boolean isForward(int halfEdge) {
    return origins[halfEdge] == endNodes[2 * segments[halfEdge]];
  }

  /** The other half-edge of the same facet that touches a node of this one. */
  public int turn(int halfEdge, int node) {
    return origins[halfEdge] == node ? HalfEdges.previous(halfEdge) : HalfEdges.next(halfEdge);
  }

  /** The position of corner 0, 1 or 2 of a facet, anticlockwise from its front. */
  public Point corner(int facet, int corner) {
    return points[origins[3 * facet + corner]];
  }

  /** The plane of the patch that the facet was cut from, facing as the facet does. */
  public Plane plane(int facet) {
    return planes[facet];
  }

  public Owners owners(int facet) {
    return owners[facet];
  }

  /** Some facets as triangles. The complement of a facet's number stands for it turned over. */
  public Triangles triangles(int[] facets) {
    return new Triangles() {
      @Override
      public int size() {
        return facets.length;
      }

      @Override
      public Point corner(int triangle, int corner) {
        int facet = facets[triangle];
        return facet >= 0
            ? FacetMesh.this.corner(facet, corner)
            : FacetMesh.this.corner(~facet, 2 - corner);
      }
    };
  }

  /** Makes room for more facets in one step, with the nodes and segments of a closed surface. */
  void reserve(int facets) {
    growFacets(facetSlots.count() + facets);
    growSegments(segmentSlots.count() + facets + facets / 2);
    growNodes(nodeSlots.count() + facets / 2);
    nodeIndex.reserve(nodeSlots.count() + facets / 2);
  }

  private static int capacity(int present, int needed) {
    // The room to spare lets the first edits after a build go without copying everything.
    return Math.max(needed + Math.min(needed / 8, 1 << 20), present + present / 2 + 16);
  }

  void growNodes(int needed) {
    if (needed > points.length) {
      int size = capacity(points.length, needed);
      points = Arrays.copyOf(points, size);
      degrees = Arrays.copyOf(degrees, size);
      firstEnds = Arrays.copyOf(firstEnds, size);
    }
  }

  private void growSegments(int needed) {
    if (needed > firstUses.length) {
      int size = capacity(firstUses.length, needed);
      firstUses = Arrays.copyOf(firstUses, size);
      endNodes = Arrays.copyOf(endNodes, 2 * size);
      nextEnds = Arrays.copyOf(nextEnds, 2 * size);
    }
  }

  private void growFacets(int needed) {
    if (needed > planes.length) {
      int size = capacity(planes.length, needed);
      planes = Arrays.copyOf(planes, size);
      owners = Arrays.copyOf(owners, size);
      origins = Arrays.copyOf(origins, 3 * size);
      segments = Arrays.copyOf(segments, 3 * size);
      radialNexts = Arrays.copyOf(radialNexts, 3 * size);
    }
  }

  int internNode(Point point) {
    int unused = nodeSlots.next();
    int node = nodeIndex.findOrAdd(point, unused, points);
    if (node == unused) {
      nodeSlots.take();
      growNodes(node + 1);
      points[node] = point;
      degrees[node] = 0;
      firstEnds[node] = NONE;
    }
    return node;
  }

  int internSegment(int a, int b) {
    int segment = segmentBetween(a, b);
    if (segment == NONE) {
      segment = segmentSlots.take();
      growSegments(segment + 1);
      firstUses[segment] = NONE;
      attach(2 * segment, a);
      attach(2 * segment + 1, b);
    }
    return segment;
  }

  private void attach(int end, int node) {
    endNodes[end] = node;
    nextEnds[end] = firstEnds[node];
    firstEnds[node] = end;
    degrees[node]++;
  }

  /** Adds a facet anywhere in the radial cycles of its sides. */
  int addFacet(int a, int b, int c, Plane plane, Owners facetOwners) {
    int facet = facetSlots.take();
    growFacets(facet + 1);
    planes[facet] = plane;
    owners[facet] = facetOwners;
    link(3 * facet, a, b);
    link(3 * facet + 1, b, c);
    link(3 * facet + 2, c, a);
    return facet;
  }

  private void link(int halfEdge, int from, int to) {
    int segment = internSegment(from, to);
    origins[halfEdge] = from;
    segments[halfEdge] = segment;
    int first = firstUses[segment];
    if (first == NONE) {
      firstUses[segment] = halfEdge;
      radialNexts[halfEdge] = halfEdge;
    } else {
      radialNexts[halfEdge] = radialNexts[first];
      radialNexts[first] = halfEdge;
    }
  }

  void setRadialCycle(int segment, int[] cycle) {
    firstUses[segment] = cycle[0];
    for (int i = 0; i < cycle.length; i++) {
      radialNexts[cycle[i]] = cycle[(i + 1) % cycle.length];
    }
  }

  void removeFacet(int facet) {
    for (int halfEdge = 3 * facet; halfEdge < 3 * facet + 3; halfEdge++) {
      int next = radialNexts[halfEdge];
      radialNexts[radialPrevious(halfEdge)] = next;
      firstUses[segments[halfEdge]] = next == halfEdge ? NONE : next;
    }
    facetSlots.release(facet);
  }

  void removeSegment(int segment) {
    detach(2 * segment);
    detach(2 * segment + 1);
    segmentSlots.release(segment);
  }

  private void detach(int end) {
    int node = endNodes[end];
    degrees[node]--;
    if (firstEnds[node] == end) {
      firstEnds[node] = nextEnds[end];
      return;
    }
    int before = firstEnds[node];
    while (nextEnds[before] != end) {
      before = nextEnds[before];
    }
    nextEnds[before] = nextEnds[end];
  }

  void removeNode(int node) {
    nodeIndex.remove(points[node], points);
    nodeSlots.release(node);
  }
}
