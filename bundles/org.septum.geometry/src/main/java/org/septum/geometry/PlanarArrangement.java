package org.septum.geometry;

import static org.septum.geometry.HalfEdges.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Cuts coplanar polygons by each other and by segments and points, and triangulates the pieces.
 *
 * <p>The only vertices are those given and the crossings of given segments. Ties between circles
 * are broken by the points' exact order, so the triangles do not depend on the order of the input.
 */
@Internal
public final class PlanarArrangement {
  private static final int FEW_POINTS = 24;
  private static final int NO_POLYGON = -1;

  /**
   * The triangles that some polygon covers, anticlockwise from the plane's front.
   *
   * @param corners three indices into the points for each triangle
   * @param covers for each triangle, how often each polygon winds about it
   * @param slots rising; a triangle that further cuts leave alone keeps its slot, as points keep
   *     their indices
   */
  public record Tiling(Point[] points, int[] corners, Windings[] covers, int[] slots) {}

  private static final class Line {
    final int from;
    final int to;
    final int polygon;
    @Nullable Plane cutter;

    Line(int from, int to, int polygon, @Nullable Plane cutter) {
      this.from = from;
      this.to = to;
      this.polygon = polygon;
      this.cutter = cutter;
    }
  }

  private final Plane plane;
  private final int axis;
  private final int facing;
  private final List<Line> lines = new ArrayList<>();
  private final ConstrainedTriangulation triangulation = new ConstrainedTriangulation(new Oracle());
  private Point[] points = new Point[8];

  /** Up to two lines known to pass through each vertex: they settle most collinear triples. */
  private int[] linesThrough = new int[16];

  private @Nullable Map<Point, Integer> numbers;
  private @Nullable Point crossing;
  private Windings hullCover = Windings.NONE;
  private int size;
  private int insertedPoints = 3;
  private int insertedLines;

  private PlanarArrangement(Plane plane) {
    this.plane = plane;
    axis = plane.axis();
    facing = plane.normalSign(axis);
  }

  /** An empty arrangement, for geometry within the bounds. */
  public PlanarArrangement(Plane plane, Box bounds) {
    this(plane);
    Box room = bounds.roomy();
    double reach = 2 * room.diagonal();
    append(hullCorner(room, 0, 0));
    append(facing > 0 ? hullCorner(room, reach, 0) : hullCorner(room, 0, reach));
    append(facing > 0 ? hullCorner(room, 0, reach) : hullCorner(room, reach, 0));
  }

  /** An arrangement of one triangle, as polygon 0, for geometry that lies within it. */
  public static PlanarArrangement within(Patch triangle) {
    PlanarArrangement arrangement = new PlanarArrangement(triangle.plane());
    for (int corner = 0; corner < 3; corner++) {
      arrangement.append(triangle.corner(corner));
    }
    arrangement.hullCover = Windings.NONE.plus(0, 1);
    return arrangement;
  }

  private Point hullCorner(Box room, double first, double second) {
    double[] at = {room.minX(), room.minY(), room.minZ()};
    at[(axis + 1) % 3] += first;
    at[(axis + 2) % 3] += second;
    return Point.binary(at[0], at[1], at[2]);
  }

  /** Adds a side of a polygon, which lies to its left as seen from the plane's front. */
  public void addSide(Point from, Point to, int polygon) {
    addLine(from, to, polygon, null);
  }

  /** Adds a segment of the line along which another plane cuts this one. */
  public void addCut(Point from, Point to, Plane cutter) {
    addLine(from, to, NO_POLYGON, cutter);
  }

  public void addPoint(Point point) {
    number(point);
  }

  private void addLine(Point from, Point to, int polygon, @Nullable Plane cutter) {
    Line line = new Line(number(from), number(to), polygon, cutter);
    noteLine(line.from, lines.size());
    noteLine(line.to, lines.size());
    lines.add(line);
  }

  private void noteLine(int vertex, int line) {
    linesThrough[linesThrough[2 * vertex] == NONE ? 2 * vertex : 2 * vertex + 1] = line;
  }

  private int number(Point point) {
    if (numbers != null) {
      Integer known = numbers.get(point);
      return known != null ? known : append(point);
    }
    for (int vertex = 0; vertex < size; vertex++) {
      if (points[vertex].equals(point)) {
        return vertex;
      }
    }
    return append(point);
  }

  private int append(Point point) {
    if (size == points.length) {
      points = Arrays.copyOf(points, 2 * size);
      linesThrough = Arrays.copyOf(linesThrough, 4 * size);
    }
    points[size] = point;
    linesThrough[2 * size] = NONE;
    linesThrough[2 * size + 1] = NONE;
    if (numbers != null) {
      numbers.put(point, size);
    } else if (size == FEW_POINTS) {
      numbers = new HashMap<>();
      for (int vertex = 0; vertex <= size; vertex++) {
        numbers.put(points[vertex], vertex);
      }
    }
    return size++;
  }

  /** A point at which two segments were found to cross. */
  public Optional<Point> anyCrossing() {
    return Optional.ofNullable(crossing);
  }

  /** Triangulates all that was added. More may be added afterwards, at the cost of that alone. */
  public Tiling tile() {
    for (int vertex : insertionOrder()) {
      triangulation.insertVertex(vertex);
    }
    for (; insertedLines < lines.size(); insertedLines++) {
      Line line = lines.get(insertedLines);
      triangulation.insertConstraint(line.from, line.to, insertedLines);
    }
    insertedPoints = size;
    HalfEdges edges = triangulation.edges();
    Windings[] covers = covers(edges);
    int[] corners = new int[edges.size()];
    int[] slots = new int[covers.length];
    int kept = 0;
    for (int triangle = 0; triangle < covers.length; triangle++) {
      if (covers[triangle].size() > 0) {
        for (int corner = 0; corner < 3; corner++) {
          corners[3 * kept + corner] = edges.origin(3 * triangle + corner);
        }
        slots[kept] = triangle;
        covers[kept++] = covers[triangle];
      }
    }
    return new Tiling(
        Arrays.copyOf(points, size),
        Arrays.copyOf(corners, 3 * kept),
        Arrays.copyOf(covers, kept),
        Arrays.copyOf(slots, kept));
  }

  /**
   * Rounds of doubling size, each along a space-filling curve: the rounds keep flips few, and the
   * curve keeps walks short.
   */
  private int[] insertionOrder() {
    int[] order = new int[size - insertedPoints];
    Arrays.setAll(order, i -> insertedPoints + i);
    if (order.length > 4 * FEW_POINTS) {
      Box box = Box.around(Arrays.copyOfRange(points, insertedPoints, size));
      long[] keys = new long[order.length];
      SplittableRandom random = new SplittableRandom(1);
      for (int i = 0; i < keys.length; i++) {
        long round = Integer.numberOfLeadingZeros(~random.nextInt()) / 2;
        keys[i] = ((16 - round) << 56) | (curvePosition(points[order[i]], box) << 32) | order[i];
      }
      Arrays.sort(keys);
      Arrays.setAll(order, i -> (int) keys[i]);
    }
    return order;
  }

  private long curvePosition(Point point, Box box) {
    long position = 0;
    for (int direction = 0; direction < 2; direction++) {
      int along = (axis + 1 + direction) % 3;
      long cell = (long) (4095 * (point.get(along) - box.min(along)) / box.diagonal());
      for (int bit = 0; bit < 12; bit++) {
        position |= ((cell >> bit) & 1) << (2 * bit + direction);
      }
    }
    return position;
  }

  /** Carries the polygons' winding numbers inward from the hull. */
  private Windings[] covers(HalfEdges edges) {
    Windings[] covers = new Windings[edges.size() / 3];
    if (hullCover.size() > 0) {
      Arrays.fill(covers, hullCover);
      return covers;
    }
    IntArrayList stack = IntArrayList.of(edges.leaving(0) / 3);
    covers[stack.topInt()] = hullCover;
    while (!stack.isEmpty()) {
      int triangle = stack.popInt();
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        int twin = edges.twin(edge);
        if (twin != NONE && covers[twin / 3] == null) {
          covers[twin / 3] = beyond(edges, edge, covers[triangle]);
          stack.add(twin / 3);
        }
      }
    }
    return covers;
  }

  private Windings beyond(HalfEdges edges, int edge, Windings cover) {
    Windings result = cover;
    for (int list = edges.tag(edge); list != NONE; list = triangulation.rest(list)) {
      Line line = lines.get(triangulation.constraint(list));
      if (line.polygon != NO_POLYGON) {
        boolean along =
            planarOrder(edges.origin(edge), edges.target(edge)) == planarOrder(line.from, line.to);
        result = result.plus(line.polygon, along ? -1 : 1);
      }
    }
    return result;
  }

  private int planarOrder(int a, int b) {
    int order = points[a].compare((axis + 1) % 3, points[b]);
    return order != 0 ? order : points[a].compare((axis + 2) % 3, points[b]);
  }

  private final class Oracle implements ConstrainedTriangulation.Oracle {
    @Override
    public int orient(int a, int b, int c) {
      int turn = Predicates.filteredOrient2d(axis, points[a], points[b], points[c]);
      if (turn == 0
          && !onLine(linesThrough[2 * a], b, c)
          && !onLine(linesThrough[2 * a + 1], b, c)) {
        turn = Predicates.orient2d(axis, points[a], points[b], points[c]);
      }
      return facing * turn;
    }

    private boolean onLine(int line, int b, int c) {
      return line != NONE
          && (linesThrough[2 * b] == line || linesThrough[2 * b + 1] == line)
          && (linesThrough[2 * c] == line || linesThrough[2 * c + 1] == line);
    }

    /** On a tie the greatest point is lifted, so the diagonal that avoids it wins. */
    @Override
    public boolean encircles(int a, int b, int c, int d) {
      int inside = facing * Predicates.inCircle(axis, points[a], points[b], points[c], points[d]);
      return inside != 0 ? inside > 0 : planarOrder(greater(a, b), greater(c, d)) > 0;
    }

    private int greater(int a, int b) {
      return planarOrder(a, b) > 0 ? a : b;
    }

    @Override
    public int cross(int first, int second) {
      Point point = Point.meeting(plane, cutter(lines.get(first)), cutter(lines.get(second)));
      crossing = point;
      int vertex = append(point);
      noteLine(vertex, first);
      noteLine(vertex, second);
      return vertex;
    }

    private Plane cutter(Line line) {
      if (line.cutter == null) {
        line.cutter = Plane.along(points[line.from], points[line.to], axis);
      }
      return line.cutter;
    }
  }
}
