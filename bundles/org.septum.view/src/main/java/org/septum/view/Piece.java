package org.septum.view;

import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;

/**
 * One drawn copy of a face, an edge or a vertex. Each region has its own copies of its boundary, so
 * that regions can be hidden and moved apart one by one.
 *
 * @param around the ids of the regions that touch the cell, with 0 for the outside
 * @param host the id of the region that it moves with
 * @param part the sheet, wire or point that it stands for; null for a copy that bounds its host
 * @param sheets for an edge of sheets, their pieces
 * @param from its first vertex, in the list for its dimension
 */
record Piece(
    Cell cell, int[] around, int host, @Nullable String part, int[] sheets, int from, int to) {}
