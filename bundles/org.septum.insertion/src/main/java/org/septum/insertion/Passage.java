package org.septum.insertion;

import org.septum.complex.Cell;
import org.septum.geometry.Point;

/** A stretch of a ray within one cell, and its distances from the ray's origin. */
public record Passage(Cell cell, Point from, Point to, double entry, double exit) {}
