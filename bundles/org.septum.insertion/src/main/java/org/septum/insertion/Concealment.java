package org.septum.insertion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.FacetMesh;
import org.septum.complex.Owners;
import org.septum.complex.Revision;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;

/** Cells that are out of the complex although their bodies stay, and how to put them back. */
final class Concealment {
  /** A facet, segment or node of a panel, apart from the mesh. */
  record Laid(Panel panel, Point[] corners, @Nullable Plane plane, Owners owners) {}

  private final List<Laid> hidden = new ArrayList<>();

  List<Laid> all() {
    return hidden;
  }

  boolean isEmpty() {
    return hidden.isEmpty();
  }

  /** Lifts whatever the panels laid in some faces, edges and vertices. */
  void hide(
      Collection<Panel> panels, Set<? extends Cell> cells, Complex complex, Revision revision) {
    FacetMesh mesh = complex.mesh();
    for (Panel panel : panels) {
      IntArrayList shown = new IntArrayList();
      IntArrayList lifted = new IntArrayList();
      for (int laid : panel.laid) {
        Cell cell =
            panel.dimension() == 2
                ? complex.faceOf(laid)
                : panel.dimension() == 1 ? complex.cellOfSegment(laid) : complex.cellOfNode(laid);
        (cells.contains(cell) ? lifted : shown).add(laid);
      }
      if (!lifted.isEmpty()) {
        lifted.forEach((int laid) -> hidden.add(describe(panel, laid, mesh)));
        Cutting.lift(panel, lifted.toIntArray(), revision);
        panel.relay(shown.toIntArray());
      }
    }
  }

  static Laid describe(Panel panel, int laid, FacetMesh mesh) {
    Owners own = panel.pieces[0].owner;
    return switch (panel.dimension()) {
      case 0 -> new Laid(panel, new Point[] {mesh.point(laid)}, null, own);
      case 1 ->
          new Laid(
              panel,
              new Point[] {mesh.point(mesh.end(laid, 0)), mesh.point(mesh.end(laid, 1))},
              null,
              own);
      default ->
          new Laid(
              panel,
              new Point[] {mesh.corner(laid, 0), mesh.corner(laid, 1), mesh.corner(laid, 2)},
              mesh.plane(laid),
              mesh.owners(laid));
    };
  }

  void reveal(Revision revision) {
    Map<Panel, IntArrayList> restored = new LinkedHashMap<>();
    for (Laid each : hidden) {
      int[] nodes = Arrays.stream(each.corners).mapToInt(revision::node).toArray();
      int laid = nodes[0];
      if (each.plane != null) {
        laid = revision.addFacet(nodes[0], nodes[1], nodes[2], each.plane, each.owners);
      } else if (nodes.length == 2) {
        laid = revision.addWire(nodes[0], nodes[1], each.owners);
      } else {
        revision.addPoint(laid, each.owners);
      }
      restored.computeIfAbsent(each.panel, panel -> new IntArrayList(panel.laid)).add(laid);
    }
    restored.forEach((panel, laid) -> panel.relay(laid.toIntArray()));
    hidden.clear();
  }
}
