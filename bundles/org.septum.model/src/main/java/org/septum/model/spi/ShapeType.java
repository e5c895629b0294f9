package org.septum.model.spi;

import java.util.List;
import java.util.function.Function;
import org.septum.model.shape.Shape;

/**
 * A key of the model file that makes a shape.
 *
 * @param parameters the first may be written without its name; if it is the only one, it must be
 * @param beside parameters that stand beside the key rather than under it
 * @param factory may throw {@link IllegalArgumentException} with a message for the user
 */
public record ShapeType(
    String key,
    String summary,
    List<Parameter> parameters,
    List<Parameter> beside,
    Function<Arguments, Shape> factory) {
  public static ShapeType of(
      String key, String summary, Function<Arguments, Shape> factory, Parameter... parameters) {
    return new ShapeType(key, summary, List.of(parameters), List.of(), factory);
  }
}
