package org.septum.model;

import org.jspecify.annotations.Nullable;
import org.septum.model.diagnostic.Place;
import org.septum.model.shape.Shape;

/**
 * A named shape in a model.
 *
 * @param material the name of its material, if it has one
 * @param size the target edge length of its mesh, or 0 for the model's
 */
public record Part(String name, Shape shape, @Nullable String material, double size, Place place) {
  public Part {
    Names.check(name, "part");
  }

  public static Part of(String name, Shape shape) {
    return new Part(name, shape, null, 0, Place.NOWHERE);
  }

  public Part withMaterial(@Nullable String other) {
    return new Part(name, shape, other, size, place);
  }

  public Part withShape(Shape other) {
    return new Part(name, other, material, size, place);
  }
}
