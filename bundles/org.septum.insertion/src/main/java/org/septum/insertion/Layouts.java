package org.septum.insertion;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.septum.complex.FacetMesh;
import org.septum.geometry.Patch;
import org.septum.geometry.PlanarArrangement;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Windings;

/** Takes a layout from panels, and gives panels back from it. */
final class Layouts {
  private Layouts() {}

  static Layout of(List<Piece> pieces, FacetMesh mesh, Concealment concealment) {
    Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
    pieces.forEach(piece -> numbers.put(piece.number, numbers.size()));
    Map<Panel, List<Concealment.Laid>> hidden =
        concealment.all().stream().collect(Collectors.groupingBy(Concealment.Laid::panel));
    List<Layout.Cut> cuts = new ArrayList<>();
    for (Piece piece : pieces) {
      Panel panel = piece.panel();
      List<Concealment.Laid> all = new ArrayList<>(hidden.getOrDefault(panel, List.of()));
      if (piece == panel.pieces[0]
          && (panel.laid.length + all.size() > 1 || panel.pieces.length > 1)) {
        Arrays.stream(panel.laid).forEach(laid -> all.add(Concealment.describe(panel, laid, mesh)));
        cuts.add(
            cut(
                panel,
                Arrays.stream(panel.pieces).mapToInt(each -> numbers.get(each.number)).toArray(),
                all));
      }
    }
    return new Layout(cuts);
  }

  private static Layout.Cut cut(Panel panel, int[] patches, List<Concealment.Laid> all) {
    Point[] points =
        all.stream()
            .flatMap(laid -> Arrays.stream(laid.corners()))
            .distinct()
            .sorted()
            .toArray(Point[]::new);
    if (panel.dimension() < 2) {
      return new Layout.Cut(patches, points, new int[0], new Windings[0]);
    }
    Object2IntOpenHashMap<Point> indices = new Object2IntOpenHashMap<>();
    Arrays.stream(points).forEach(point -> indices.put(point, indices.size()));
    // Pieces with the same owner are alike to the complex, so any of them can stand for the others.
    Map<List<Integer>, Integer> pieceOf = new HashMap<>();
    for (int i = 0; i < panel.pieces.length; i++) {
      pieceOf.putIfAbsent(
          List.of(panel.pieces[i].owner.body(0), panel.pieces[i].owner.label(0), 0), i);
      pieceOf.put(List.of(panel.pieces[i].owner.body(0), panel.pieces[i].owner.label(0), 1), i);
    }
    Plane leader = panel.pieces[0].patch.plane();
    int[] corners = new int[3 * all.size()];
    Windings[] covers = new Windings[all.size()];
    for (int i = 0; i < covers.length; i++) {
      Concealment.Laid facet = all.get(i);
      boolean turned =
          requireNonNull(facet.plane()).normalSign(leader.axis())
              != leader.normalSign(leader.axis());
      for (int corner = 0; corner < 3; corner++) {
        corners[3 * i + corner] = indices.getInt(facet.corners()[turned ? 2 - corner : corner]);
      }
      covers[i] = Windings.NONE;
      for (int j = 0; j < facet.owners().size(); j++) {
        // Opposite layers of one owner go to different pieces, lest they cancel.
        int against = facet.owners().isReversed(j) != turned ? 1 : 0;
        covers[i] =
            covers[i].plus(
                requireNonNull(
                    pieceOf.get(List.of(facet.owners().body(j), facet.owners().label(j), against))),
                1 - 2 * against);
      }
    }
    return new Layout.Cut(patches, points, corners, covers);
  }

  static Laying laying(Layout layout, List<Piece> pieces) {
    List<Piece> uncut = new ArrayList<>();
    List<Cutting> cuttings = new ArrayList<>();
    BitSet cut = new BitSet();
    for (Layout.Cut each : layout.cuts()) {
      Arrays.stream(each.patches()).forEach(cut::set);
      Panel panel =
          new Panel(Arrays.stream(each.patches()).mapToObj(pieces::get).toArray(Piece[]::new));
      cuttings.add(
          panel.dimension() < 2
              ? new Cutting(panel, each.points(), null)
              : new Cutting(
                  panel,
                  null,
                  new PlanarArrangement.Tiling(
                      each.points(), each.corners(), each.covers(), IntArrays.EMPTY_ARRAY)));
    }
    for (int i = cut.nextClearBit(0); i < pieces.size(); i = cut.nextClearBit(i + 1)) {
      Patch patch = pieces.get(i).patch;
      if (pieces.get(i).isTriangle()) {
        uncut.add(pieces.get(i));
        continue;
      }
      cuttings.add(
          new Cutting(
              new Panel(pieces.get(i)),
              patch.dimension() < 2 ? patch.rings().get(0).toArray(Point[]::new) : null,
              null));
    }
    return new Laying(uncut, cuttings);
  }
}
