package org.septum.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Vector;

/**
 * What a set says about its cells. A size, thickness or area of 0 means none.
 *
 * @param material on regions it overrides that of their parts
 * @param size the target edge length of the mesh there
 * @param fixed the axes, 0 to 2, along which they cannot move
 * @param pressure positive pushes into the solid, or against a sheet's front
 * @param force the total over all the cells
 * @param attributes free keys and values
 */
public record Conditions(
    @Nullable String material,
    double size,
    List<Integer> fixed,
    double pressure,
    @Nullable Vector force,
    double thickness,
    double area,
    Bond bond,
    Map<String, String> attributes) {
  public static final Conditions NONE =
      new Conditions(null, 0, List.of(), 0, null, 0, 0, Bond.BONDED, Map.of());

  /** How a mesh joins the two sides of a face. */
  public enum Bond {
    BONDED,
    SPLIT,
    COHESIVE
  }

  public Conditions {
    fixed = fixed.stream().distinct().sorted().toList();
    attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
  }

  public Conditions withMaterial(@Nullable String other) {
    return new Conditions(other, size, fixed, pressure, force, thickness, area, bond, attributes);
  }

  public Conditions withAttributes(Map<String, String> others) {
    return new Conditions(material, size, fixed, pressure, force, thickness, area, bond, others);
  }
}
