package org.septum.insertion;

import org.septum.geometry.Point;

/** A segment that two pieces share, or a point if both ends are the same object. */
record Touch(Piece first, Piece second, Point from, Point to) {
  Piece other(Piece piece) {
    return piece == first ? second : first;
  }
}
