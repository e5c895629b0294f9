package org.septum.model;

import java.util.List;

/**
 * The cells of a part, members taken together. Each measure counts only what bounds none of the
 * part's higher cells.
 *
 * @param cells how many vertices, edges, faces and regions belong to it
 */
public record PartSummary(
    Part part, List<Integer> cells, double volume, double area, double length, int points) {}
