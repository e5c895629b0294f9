package org.septum.model;

import org.septum.complex.Cell;
import org.septum.complex.Region;

/**
 * How two bounded regions touch.
 *
 * @param area of their shared faces
 * @param length of the shared edges that bound none of those faces
 * @param points how many shared vertices bound none of those faces or edges
 * @param example a shared cell of the highest dimension
 */
public record Contact(
    Region first, Region second, double area, double length, int points, Cell example) {}
