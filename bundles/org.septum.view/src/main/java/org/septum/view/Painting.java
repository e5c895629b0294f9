package org.septum.view;

import java.util.Arrays;
import org.septum.complex.Cell;
import org.septum.complex.Region;

/**
 * What a look makes of each region and piece of a scene. The renderer and the picker both obey it.
 */
final class Painting {
  /** Flags beside a piece's host. The shaders have the same. */
  static final int LIT = 1 << 28;

  static final int LOOSE = 1 << 29;
  static final int WIDE = 1 << 30;

  static final int OPAQUE = 255;
  private static final int GLASS = 56;
  private static final int FAINT = 50;
  private static final int EDGE = 0x20242A;

  /** With their opacity in the top byte, which is 0 for what is hidden. By the regions' ids. */
  final int[] hostColours;

  /** For each piece its colour, likewise, and then its host and flags. */
  final int[] pieceWords;

  boolean anyGlass;
  boolean anyLit;

  private final Scene scene;
  private final Look look;
  private final boolean whole;
  private final boolean[] litHosts;

  Painting(Scene scene, Look look) {
    this.scene = scene;
    this.look = look;
    whole = look.explosion() == 0;
    hostColours = new int[scene.volumes().size() + 1];
    litHosts = new boolean[hostColours.length];
    for (Scene.Volume volume : scene.volumes()) {
      Region region = volume.region();
      litHosts[volume.id()] = look.lit().contains(region);
      int opacity =
          !look.focus().isEmpty()
              ? (look.focus().contains(region) ? GLASS : 0)
              : !look.shows(volume) ? 0 : look.isGhost(region) ? GLASS : OPAQUE;
      hostColours[volume.id()] =
          opacity << 24 | tinted(scene.colour(volume, look.colouring()), region, 0.5);
    }
    pieceWords = new int[2 * scene.pieces.size()];
    for (int i = 0; i < scene.pieces.size(); i++) {
      Piece piece = scene.pieces.get(i);
      pieceWords[2 * i + 1] = piece.host() | (piece.part() != null ? LOOSE : 0);
      if (piece.cell().dimension() == 2) {
        paintFace(i, piece);
      } else {
        paintLineOrDot(i, piece);
      }
      anyGlass |= opacity(i) > 0 && opacity(i) < OPAQUE;
      anyLit |= (pieceWords[2 * i + 1] & LIT) != 0;
    }
  }

  int opacity(int piece) {
    return pieceWords[2 * piece] >>> 24;
  }

  int hostOpacity(int host) {
    return hostColours[host] >>> 24;
  }

  private int tinted(int colour, Cell cell, double share) {
    int tinted =
        look.lit().contains(cell)
            ? Colours.mix(colour, Colours.LIT, share)
            : look.marked().contains(cell) ? Colours.mix(colour, Colours.MARKED, share) : colour;
    return cell == look.hovered() ? Colours.mix(tinted, Colours.HOVERED, 0.7 * share) : tinted;
  }

  private boolean standsOut(Cell cell) {
    return cell == look.hovered() || look.lit().contains(cell) || look.marked().contains(cell);
  }

  private int opaqueAround(Piece piece) {
    int count = 0;
    for (int host : piece.around()) {
      count += hostOpacity(host) == OPAQUE ? 1 : 0;
    }
    return count;
  }

  private boolean showsLoose(Piece piece) {
    return piece.part() != null && look.focus().isEmpty() && look.showsPart(piece.part());
  }

  private void paintFace(int index, Piece piece) {
    int[] around = piece.around();
    int colour;
    int opacity;
    boolean lit = standsOut(piece.cell()) && piece.cell() != look.hovered();
    if (piece.part() != null) {
      colour = scene.partColours.getOrDefault(piece.part(), 0);
      boolean seen =
          showsLoose(piece) && (around.length == 1 || (whole && opaqueAround(piece) == 0));
      lit &= around.length == 1;
      opacity = lit ? OPAQUE : !seen ? 0 : look.isGhost(piece.cell()) ? GLASS : OPAQUE;
    } else {
      int other = around[0] + around[1] - piece.host();
      colour = hostColours[piece.host()];
      // Of a face's two copies only one need shine, and best the one whose region is there.
      lit &= hostOpacity(piece.host()) > 0 || (hostOpacity(other) == 0 && piece.host() > other);
      opacity = lit ? OPAQUE : hostOpacity(piece.host());
      lit |= litHosts[piece.host()] && !litHosts[other] && opacity > 0;
      opacity = whole && !lit && opaqueAround(piece) == 2 ? 0 : opacity;
    }
    pieceWords[2 * index] = opacity << 24 | tinted(colour & 0xFFFFFF, piece.cell(), 0.85);
    pieceWords[2 * index + 1] |= lit ? LIT : 0;
  }

  private void paintLineOrDot(int index, Piece piece) {
    boolean first = index == 0 || scene.pieces.get(index - 1).cell() != piece.cell();
    int word = 0;
    if (standsOut(piece.cell()) && (first || !whole)) {
      word = OPAQUE << 24 | tinted(Colours.HOVERED, piece.cell(), 1);
      pieceWords[2 * index + 1] |= LIT | WIDE;
    } else if (piece.sheets().length > 0) {
      word =
          Arrays.stream(piece.sheets()).anyMatch(sheet -> opacity(sheet) > 0)
              ? OPAQUE << 24 | EDGE
              : 0;
    } else if (piece.part() != null) {
      word =
          showsLoose(piece)
              ? OPAQUE << 24
                  | Colours.mix(
                      scene.partColours.getOrDefault(piece.part(), 0),
                      Colours.ink(look.isDark()),
                      0.35)
              : 0;
      pieceWords[2 * index + 1] |= WIDE;
    } else if (piece.cell().dimension() == 1) {
      word = outline(piece, first);
    }
    pieceWords[2 * index] = word;
  }

  /** While the regions are in place, one copy of an edge is enough, and none if it is buried. */
  private int outline(Piece piece, boolean first) {
    int opacity = hostOpacity(piece.host());
    if (whole) {
      if (!first || opaqueAround(piece) == piece.around().length) {
        return 0;
      }
      for (int host : piece.around()) {
        opacity = Math.max(opacity, hostOpacity(host));
      }
    }
    if (opacity == OPAQUE) {
      return OPAQUE << 24 | EDGE;
    }
    boolean context = !look.focus().isEmpty() && piece.around()[0] == 0;
    return (opacity > 0 ? 3 * FAINT : context ? FAINT : 0) << 24 | Colours.ink(look.isDark());
  }
}
