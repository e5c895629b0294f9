package org.septum.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Rational;
import org.septum.model.diagnostic.Place;

/**
 * Cells chosen by rule, so that the choice survives edits.
 *
 * @param dimension 0 for vertices, up to 3 for regions
 * @param filters all must hold
 * @param within the slack of the filters on position, or null for 1e-9 of the model's diagonal
 */
public record CellSet(
    String name,
    int dimension,
    List<Filter> filters,
    @Nullable Rational within,
    Conditions conditions,
    Place place) {
  /** What the cells of each dimension are called. */
  public static final List<String> KINDS = List.of("vertices", "edges", "faces", "regions");

  public CellSet {
    Names.check(name, "set");
    Objects.checkIndex(dimension, 4);
    filters = List.copyOf(filters);
    if (within != null && within.signum() < 0) {
      throw new IllegalArgumentException("'within' must not be negative");
    }
    if (dimension == 3
        && filters.stream()
            .anyMatch(
                filter -> filter instanceof Filter.Between || filter instanceof Filter.FaceNamed)) {
      throw new IllegalArgumentException(
          "'between' and 'face' select faces, edges or vertices, not regions");
    }
    if (dimension != 2
        && (conditions.pressure() != 0
            || conditions.thickness() != 0
            || conditions.bond() != Conditions.Bond.BONDED)) {
      throw new IllegalArgumentException(
          "'pressure', 'thickness' and 'interface' need a set of faces");
    }
    if (dimension != 1 && conditions.area() != 0) {
      throw new IllegalArgumentException("'area' needs a set of edges");
    }
  }

  public static CellSet of(String name, int dimension, Filter... filters) {
    return new CellSet(name, dimension, List.of(filters), null, Conditions.NONE, Place.NOWHERE);
  }

  public CellSet withConditions(Conditions others) {
    return new CellSet(name, dimension, filters, within, others, place);
  }
}
