package org.septum.insertion;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.septum.complex.Cell;
import org.septum.complex.Complex;
import org.septum.complex.Revision;
import org.septum.geometry.Box;
import org.septum.geometry.Patch;
import org.septum.geometry.Point;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;

/**
 * The complex that some bodies make, kept up to date as they come and go. Its cells depend only on
 * the bodies that are in it: not on their order, the edits before, or the number of threads. Many
 * threads may read at once, but none during an edit.
 */
public final class Subdivision {
  private final PieceIndex index = new PieceIndex();
  private final Complex complex = new Complex(new ExactEmbedding(index));
  private final Int2ObjectMap<List<Piece>> bodies = new Int2ObjectOpenHashMap<>();
  private final Concealment concealment = new Concealment();
  private int pieceCount;

  /** The subdivision that the bodies make. */
  public static Subdivision of(List<Body> bodies, Workers workers) {
    Subdivision subdivision = new Subdivision();
    subdivision.edit(bodies, List.of(), workers);
    return subdivision;
  }

  /** The subdivision of the bodies that a layout was taken of, without intersecting them again. */
  public static Subdivision restored(List<Body> bodies, Layout layout, Workers workers) {
    Subdivision subdivision = new Subdivision();
    List<Piece> pieces = new ArrayList<>();
    for (Body body : bodies) {
      subdivision.bodies.put(body.id(), body.pieces(pieces.size()));
      pieces.addAll(subdivision.bodies.get(body.id()));
    }
    subdivision.pieceCount = pieces.size();
    Workers restoring = workers.stage("Finding regions").quiet();
    Revision revision = subdivision.complex.revise();
    Layouts.laying(layout, pieces).lay(revision, restoring);
    subdivision.index.update(
        PieceIndex.Level.of(pieces, restoring).lasting(restoring), 0, restoring);
    revision.commit(restoring);
    return subdivision;
  }

  /**
   * How the patches are cut, hidden cells included. It lists all bodies, by their ids, in order.
   */
  public Layout layout(int[] order) {
    return Layouts.of(
        Arrays.stream(order).mapToObj(bodies::get).flatMap(List::stream).toList(),
        complex.mesh(),
        concealment);
  }

  public Complex complex() {
    return complex;
  }

  /**
   * Inserts some bodies and removes others, at a cost that follows what they touch. If it fails or
   * is cancelled, nothing has changed.
   */
  public void edit(List<Body> added, List<Body> removed, Workers workers) {
    if (!concealment.isEmpty()) {
      throw new IllegalStateException("reveal the hidden cells before an edit");
    }
    List<Piece> leaving = new ArrayList<>();
    for (Body body : removed) {
      if (!bodies.containsKey(body.id())) {
        throw new IllegalArgumentException("body " + body.id() + " is not in the subdivision");
      }
      leaving.addAll(bodies.get(body.id()));
    }
    Int2ObjectMap<List<Piece>> arriving = new Int2ObjectOpenHashMap<>();
    List<Piece> pieces = new ArrayList<>();
    for (Body body : added) {
      List<Piece> own = body.pieces(pieceCount + pieces.size());
      if (bodies.containsKey(body.id()) || arriving.put(body.id(), own) != null) {
        throw new IllegalArgumentException("body id " + body.id() + " is taken");
      }
      pieces.addAll(own);
    }
    if (added.isEmpty() && removed.isEmpty()) {
      return;
    }
    Edit edit = new Edit(index, pieces, leaving, workers);
    Workers connecting = workers.stage("Finding regions").quiet();
    Revision revision = complex.revise();
    edit.apply(revision, connecting);
    removed.forEach(body -> bodies.remove(body.id()));
    bodies.putAll(arriving);
    pieceCount += pieces.size();
    revision.commit(connecting);
  }

  /**
   * Takes faces out of the complex until {@link #reveal}, which joins the regions on their sides,
   * and takes the wires off edges and the points off vertices. Meanwhile the regions' winding
   * numbers mean nothing, and there can be no edit.
   */
  public void hide(Set<? extends Cell> cells, Workers workers) {
    if (!cells.isEmpty()) {
      Revision revision = complex.revise();
      concealment.hide(panels(), cells, complex, revision);
      revision.leaveSurfacesOpen(true);
      revision.commit(workers.quiet());
    }
  }

  /** Puts back all that is hidden. */
  public void reveal(Workers workers) {
    if (!concealment.isEmpty()) {
      Revision revision = complex.revise();
      concealment.reveal(revision);
      revision.leaveSurfacesOpen(false);
      revision.commit(workers.quiet());
    }
  }

  private Set<Panel> panels() {
    Set<Panel> panels = new LinkedHashSet<>();
    bodies
        .keySet()
        .intStream()
        .sorted()
        .forEach(id -> bodies.get(id).forEach(piece -> panels.add(piece.panel())));
    return panels;
  }

  /** The vertex, edge or face that holds a point, if any does. It costs no ray. */
  public Optional<Cell> boundaryAt(Point point) {
    return new Locator(complex, index).boundaryAt(point);
  }

  /** Visits the patches whose boxes touch a box, each with its body's id. */
  public void patchesNear(Box box, ObjIntConsumer<Patch> visitor) {
    index.query(box, piece -> visitor.accept(piece.patch, piece.owner.body(0)));
  }

  /** The one cell that holds a point. */
  public Cell locate(Point point) {
    return new Locator(complex, index).locate(point);
  }

  /**
   * The cells that a ray runs through, in order, up to the last thing that it meets. They are
   * regions, the unbounded one included, and any faces and edges that it runs along.
   */
  public List<Passage> ray(Point origin, Vector direction) {
    return new Locator(complex, index).along(origin, direction);
  }

  /** The start of a segment, then the points at which it meets or leaves a patch, in order. */
  public List<Point> stops(Point from, Point to) {
    return new Locator(complex, index).stops(from, to);
  }

  /** Describes whatever is wrong with the complex, in its links or its geometry. */
  public List<String> validate(Workers workers) {
    List<String> faults =
        new ArrayList<>(ConformityCheck.faults(complex.mesh(), workers.stage("Validating")));
    faults.addAll(complex.validate());
    return faults;
  }
}
