package org.septum.complex;

import java.util.List;

/**
 * Anything in a complex that has neighbours: a {@link Cell}, a {@link Loop} or a {@link Shell}.
 *
 * <p>Each query lists, once each, the elements of one kind that bound this one or that it bounds.
 * Asked for its own kind, a cell lists its neighbours. The order is the natural one where there is
 * one (along a loop, around an edge, front before back), and otherwise that of first meeting.
 */
public sealed interface Element permits Cell, Loop, Shell {
  List<Vertex> vertices();

  List<Edge> edges();

  List<Loop> loops();

  List<Face> faces();

  List<Shell> shells();

  List<Region> regions();
}
