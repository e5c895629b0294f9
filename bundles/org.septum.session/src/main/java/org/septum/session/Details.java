package org.septum.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Face;
import org.septum.complex.Region;

/**
 * What there is to say of a selection, beside what can be edited.
 *
 * @param spokes for an edge, the faces around it in radial order
 */
public record Details(String title, List<Row> rows, List<Spoke> spokes) {
  /** A label and a value. Choosing the row selects its link, if it has one. */
  public record Row(String label, String value, @Nullable Item link) {}

  /**
   * A face at an edge, and the region between it and the next.
   *
   * @param degrees the angle from this face to the next, anticlockwise about the edge
   */
  public record Spoke(Face face, String name, double degrees, Region region) {}
}
