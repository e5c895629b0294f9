package org.septum.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.septum.complex.Cell;
import org.septum.complex.Region;

/** Finds what is under a pixel, from the front to the back. It needs no OpenGL. */
public final class Picker {
  /** How many pixels an edge or a vertex may be from the pointer. */
  private static final double REACH = 6;

  /** A cell, and where the pointer meets it. */
  public record Hit(Cell cell, Vector3dc at) {}

  private record Found(Cell cell, Vector3d local, double depth) {}

  private final Shot shot;
  private final Scene scene;
  private final Painting painting;
  private final Vector4d plane;
  private final Vector3d origin;
  private final Vector3d direction;
  private final double span;
  private final Vector3d[] offsets;
  private final List<Found> found = new ArrayList<>();

  private Picker(Shot shot, double x, double y) {
    this.shot = shot;
    scene = shot.scene();
    painting = new Painting(scene, shot.look().withLit(List.of()).withHovered(null));
    plane = scene.space.plane(shot.look().cut());
    Camera camera = shot.camera();
    origin = scene.space.local(camera.under(x, y, shot.width(), shot.height()));
    span = camera.span() / scene.space.radius();
    direction = camera.toward().negate();
    if (camera.perspective()) {
      direction.fma(
          scene.space.radius() / camera.distance(),
          new Vector3d(origin).sub(scene.space.local(camera.target())));
    }
    offsets = new Vector3d[scene.volumes().size() + 1];
    Arrays.setAll(offsets, host -> scene.offset(host, shot.look()));
  }

  /**
   * The cells of one dimension under a pixel, nearest first, covered ones too. When regions are
   * asked for, a sheet, a wire or a lone point stands for itself.
   */
  public static List<Hit> pick(Shot shot, int dimension, double x, double y) {
    Picker picker = new Picker(shot, x, y);
    picker.find(dimension);
    Set<Cell> seen = new HashSet<>();
    return picker.found.stream()
        .sorted(Comparator.comparingDouble(Found::depth))
        .filter(each -> seen.add(each.cell))
        .map(each -> new Hit(each.cell, shot.scene().space.world(each.local)))
        .toList();
  }

  private void find(int dimension) {
    // Where the ray leaves a region more often than it enters, it came in through the cut.
    int[] exits = new int[offsets.length];
    for (int i = 0; i < scene.pieces.size(); i++) {
      Piece piece = scene.pieces.get(i);
      boolean loose = piece.part() != null && piece.sheets().length == 0;
      boolean shown = loose ? painting.opacity(i) > 0 : isShown(piece) || painting.opacity(i) > 0;
      if (shown
          && (piece.cell().dimension() == dimension
              || (dimension == 3 && (loose || piece.cell().dimension() == 2)))) {
        if (piece.cell().dimension() == 2) {
          meetTriangles(
              piece, dimension == 3 && !loose ? region(piece.host()) : piece.cell(), exits);
        } else {
          meetSegments(piece);
        }
      }
    }
    double depth = -height(origin) / plane.dot(direction.x, direction.y, direction.z, 0);
    for (int host = 1; dimension == 3 && host < exits.length && Double.isFinite(depth); host++) {
      if (exits[host] > 0) {
        found.add(new Found(region(host), new Vector3d(origin).fma(depth, direction), depth));
      }
    }
  }

  private Region region(int host) {
    return scene.volumes().get(host - 1).region();
  }

  private boolean isShown(Piece piece) {
    return piece.cell().dimension() > 0
        ? painting.hostOpacity(piece.host()) > 0
        : piece.around()[piece.around().length - 1] == 0
            || Arrays.stream(piece.around()).anyMatch(host -> painting.hostOpacity(host) > 0);
  }

  private double height(Vector3dc local) {
    return plane.dot(local.x(), local.y(), local.z(), 1);
  }

  /** How much larger a pixel is at a depth than at the target; not positive behind the eye. */
  private double spread(double depth) {
    return shot.camera().perspective()
        ? 1 + depth * scene.space.radius() / shot.camera().distance()
        : 1;
  }

  private void meetTriangles(Piece piece, Cell cell, int[] exits) {
    VertexList list = scene.vertices.get(2);
    Vector3d start = new Vector3d(origin).sub(offsets[piece.host()]);
    Vector3d a = new Vector3d();
    Vector3d b = new Vector3d();
    Vector3d c = new Vector3d();
    Vector3d scratch = new Vector3d();
    for (int vertex = piece.from(); vertex < piece.to(); vertex += 3) {
      list.position(vertex, a).sub(start);
      list.position(vertex + 1, b).sub(start);
      list.position(vertex + 2, c).sub(start);
      double u = b.cross(c, scratch).dot(direction);
      double v = c.cross(a, scratch).dot(direction);
      double w = a.cross(b, scratch).dot(direction);
      if (u + v + w != 0 && ((u >= 0 && v >= 0 && w >= 0) || (u <= 0 && v <= 0 && w <= 0))) {
        double depth = scratch.dot(c) / (u + v + w);
        Vector3d at = new Vector3d(origin).fma(depth, direction);
        boolean leaving = u + v + w > 0 && piece.part() == null;
        if (height(at) >= 0 && spread(depth) > 0) {
          exits[piece.host()] += piece.part() != null ? 0 : leaving ? 1 : -1;
          if (!leaving || cell.dimension() == 2) {
            found.add(new Found(cell, at, depth));
          }
        }
      }
    }
  }

  private void meetSegments(Piece piece) {
    int dimension = piece.cell().dimension();
    VertexList list = scene.vertices.get(dimension);
    Vector3d a = new Vector3d();
    Vector3d along = new Vector3d();
    Vector3d normal = new Vector3d();
    Vector3d scratch = new Vector3d();
    for (int vertex = piece.from(); vertex < piece.to(); vertex += dimension + 1) {
      list.position(vertex + dimension, along).sub(list.position(vertex, a));
      a.add(offsets[piece.host()]).sub(origin);
      along.cross(direction, normal);
      double share = direction.cross(a, scratch).dot(normal) / normal.lengthSquared();
      a.fma(share > 0 ? Math.min(1, share) : 0, along);
      double depth = a.dot(direction) / direction.lengthSquared();
      double pixel = 2 * span * spread(depth) / shot.height();
      double miss = scratch.set(a).fma(-depth, direction).length();
      if (miss < REACH * pixel && height(a.add(origin)) >= 0) {
        // It counts as a little nearer, so that it wins against the face that it lies on.
        found.add(new Found(piece.cell(), new Vector3d(a), depth + miss - 2 * REACH * pixel));
      }
    }
  }
}
