package org.septum.insertion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.septum.complex.FacetMesh;
import org.septum.complex.Owners;
import org.septum.complex.Revision;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.PlanarArrangement;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Windings;

/** A panel cut by all that touches it, ready to be laid into the complex. */
final class Cutting {
  private static final int RESUMABLE_FACETS = 128;

  private final Panel panel;

  /** Null for a polygon that nothing cuts, whose own corners serve. */
  private Point @Nullable [] points;

  private PlanarArrangement.@Nullable Tiling tiling;

  /** The arrangement, if it is large enough to keep. */
  private @Nullable PlanarArrangement kept;

  /** For a resumed panel, the facet that each tile already is, and the facets that must go. */
  private int[] unchanged = IntArrays.EMPTY_ARRAY;

  private IntList outdated = IntList.of();

  /**
   * The node at each of its points or corners, once those are found; none at a point that no tile
   * uses.
   */
  private int[] nodes = IntArrays.EMPTY_ARRAY;

  /** Cuts a panel that is not laid yet. If it is resumed, only the touches are added. */
  Cutting(Panel panel, Touches touches) {
    this.panel = panel;
    Piece piece = panel.pieces[0];
    if (panel.dimension() < 2) {
      SortedSet<Point> stops = new TreeSet<>(piece.patch.rings().get(0));
      for (Touch touch : touches.of(piece)) {
        stops.add(touch.from());
        stops.add(touch.to());
      }
      points = stops.toArray(Point[]::new);
    } else if (panel.pieces.length > 1
        || !touches.of(piece).isEmpty()
        || piece.patch.size() > 4
        || !piece.patch.isConvex()) {
      tiling = tile(touches);
    }
  }

  private PlanarArrangement.Tiling tile(Touches touches) {
    Resumption resumed = panel.resumption;
    PlanarArrangement arrangement = resumed != null ? resumed.arrangement() : outlines();
    int axis = panel.pieces[0].patch.plane().axis();
    for (Piece piece : panel.pieces) {
      for (Touch touch : touches.of(piece)) {
        Patch other = touch.other(piece).patch;
        if (touch.from() == touch.to()) {
          arrangement.addPoint(touch.from());
        } else {
          arrangement.addCut(
              touch.from(),
              touch.to(),
              other.dimension() == 2
                  ? other.plane()
                  : Plane.along(other.corner(0), other.corner(1), axis));
        }
      }
    }
    PlanarArrangement.Tiling result = arrangement.tile();
    kept = result.covers().length >= RESUMABLE_FACETS ? arrangement : null;
    if (resumed != null) {
      outdated = new IntArrayList();
      unchanged = resumed.unchanged(result, outdated::add);
    }
    return result;
  }

  private PlanarArrangement outlines() {
    Patch leader = panel.pieces[0].patch;
    if (panel.pieces.length == 1 && leader.size() == 3) {
      return PlanarArrangement.within(leader);
    }
    Box bounds = Box.EMPTY;
    for (Piece piece : panel.pieces) {
      bounds = bounds.union(piece.patch.bounds());
    }
    PlanarArrangement arrangement = new PlanarArrangement(leader.plane(), bounds);
    for (int polygon = 0; polygon < panel.pieces.length; polygon++) {
      Patch patch = panel.pieces[polygon].patch;
      // The sides of a polygon that faces the other way wind it by -1.
      for (int side = 0; side < patch.size(); side++) {
        arrangement.addSide(patch.corner(side), patch.corner(patch.next(side)), polygon);
      }
    }
    return arrangement;
  }

  /**
   * A panel that was cut before: into tiles, at the points of a wire, or with neither not at all.
   */
  Cutting(Panel panel, Point @Nullable [] points, PlanarArrangement.@Nullable Tiling tiling) {
    this.panel = panel;
    this.points = points;
    this.tiling = tiling;
  }

  void retireOutdated(Revision revision) {
    outdated.forEach((int facet) -> revision.retire(facet));
  }

  int pointCount() {
    return tiling != null
        ? tiling.points().length
        : points != null ? points.length : panel.pieces[0].patch.size();
  }

  void findNodes(Revision revision) {
    nodes = new int[pointCount()];
    if (tiling == null) {
      for (int i = 0; i < nodes.length; i++) {
        nodes[i] = revision.node(points != null ? points[i] : panel.pieces[0].patch.corner(i));
      }
      return;
    }
    Arrays.fill(nodes, FacetMesh.NONE);
    if (panel.resumption != null) {
      System.arraycopy(panel.resumption.nodes(), 0, nodes, 0, panel.resumption.nodes().length);
    }
    for (int corner : tiling.corners()) {
      if (nodes[corner] == FacetMesh.NONE) {
        nodes[corner] = revision.node(tiling.points()[corner]);
      }
    }
  }

  int facetCount() {
    if (tiling != null && panel.resumption != null) {
      return tiling.covers().length - panel.resumption.facets().length + outdated.size();
    }
    return tiling != null ? tiling.covers().length : Math.max(0, panel.pieces[0].patch.size() - 2);
  }

  void lay(Revision revision) {
    if (tiling != null) {
      layTiles(revision, tiling);
    } else if (points == null) {
      layWhole(revision, panel.pieces[0]);
    } else if (points.length == 1) {
      panel.laid = nodes;
      revision.addPoint(panel.laid[0], panel.pieces[0].owner);
    } else {
      panel.laid = new int[points.length - 1];
      for (int i = 1; i < points.length; i++) {
        panel.laid[i - 1] = revision.addWire(nodes[i - 1], nodes[i], panel.pieces[0].owner);
      }
    }
    panel.claimPieces();
  }

  /** A quadrilateral is split at its least corner, wherever its ring starts. */
  private void layWhole(Revision revision, Piece piece) {
    Patch patch = piece.patch;
    int start = 0;
    for (int i = 1; i < 4 && patch.size() == 4; i++) {
      start = patch.corner(i).compareTo(patch.corner(start)) < 0 ? i : start;
    }
    panel.laid = new int[nodes.length - 2];
    for (int i = 0; i < panel.laid.length; i++) {
      int second = patch.next((start + i) % nodes.length);
      panel.laid[i] =
          revision.addFacet(
              nodes[start], nodes[second], nodes[patch.next(second)], patch.plane(), piece.owner);
    }
  }

  private void layTiles(Revision revision, PlanarArrangement.Tiling tiles) {
    int[] corners = tiles.corners();
    panel.laid = new int[tiles.covers().length];
    Facing facing = null;
    for (int i = 0; i < panel.laid.length; i++) {
      if (i < unchanged.length && unchanged[i] != FacetMesh.NONE) {
        panel.laid[i] = unchanged[i];
        continue;
      }
      if (facing == null || !facing.cover.equals(tiles.covers()[i])) {
        facing = facing(tiles.covers()[i]);
      }
      int second = corners[3 * i + (facing.turned ? 2 : 1)];
      int third = corners[3 * i + (facing.turned ? 1 : 2)];
      panel.laid[i] =
          revision.addFacet(
              nodes[corners[3 * i]], nodes[second], nodes[third], facing.plane, facing.owners);
    }
    panel.resumption = kept == null ? null : new Resumption(kept, tiles, nodes, panel.laid);
  }

  private record Facing(Windings cover, Owners owners, Plane plane, boolean turned) {}

  /** The orientation depends on the owners alone, so it agrees from one panel to the next. */
  private Facing facing(Windings cover) {
    Owners owners = Owners.NONE;
    for (int i = 0; i < cover.size(); i++) {
      Owners owner = panel.pieces[cover.key(i)].owner;
      int times = cover.get(cover.key(i));
      for (int layer = 0; layer < Math.abs(times); layer++) {
        owners = owners.plus(times > 0 ? owner : owner.flipped());
      }
    }
    Plane plane = panel.pieces[0].patch.plane();
    if (owners.size() == 1 && !owners.isReversed(0)) {
      return new Facing(cover, owners, plane, false);
    }
    int order = owners.compareTo(owners.flipped());
    boolean turned = order == 0 ? plane.normalSign(plane.axis()) < 0 : order > 0;
    return new Facing(
        cover, turned ? owners.flipped() : owners, turned ? plane.flipped() : plane, turned);
  }

  /** Takes some of what a panel laid out of the complex. */
  static void lift(Panel panel, int[] lifted, Revision revision) {
    for (int laid : lifted) {
      switch (panel.dimension()) {
        case 0 -> revision.removePoint(laid, panel.pieces[0].owner);
        case 1 -> revision.removeWire(laid, panel.pieces[0].owner);
        default -> revision.retire(laid);
      }
    }
  }
}
