package org.septum.complex;

import java.util.List;
import java.util.Map;

/**
 * What became of the cells in an edit. Cells count as related if they have one dimension and
 * overlap; the unbounded region is related to none. A cell that is listed nowhere is untouched.
 *
 * @param created new cells that come from none
 * @param deleted old cells of which nothing is left
 * @param split each old cell that now lies in several, with those; it may be one of them
 * @param merged each cell that now holds pieces of several old ones, with those
 * @param rebuilt cells that kept their identity, but may have changed their shape or owners
 */
public record Change(
    List<Cell> created,
    List<Cell> deleted,
    Map<Cell, List<Cell>> split,
    Map<Cell, List<Cell>> merged,
    List<Cell> rebuilt) {
  public static final Change NONE = new Change(List.of(), List.of(), Map.of(), Map.of(), List.of());
}
