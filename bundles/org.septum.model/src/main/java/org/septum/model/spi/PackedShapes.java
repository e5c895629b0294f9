package org.septum.model.spi;

import java.util.List;
import java.util.stream.Stream;
import org.septum.model.shape.Packing;
import org.septum.model.shape.Shape;

/** The keys of the model file for composites. */
final class PackedShapes {
  private static final List<String> AXES = List.of("x", "y", "z");

  private PackedShapes() {}

  static List<ShapeType> all() {
    List<Parameter> shared =
        List.of(
            Parameter.required("min", Parameter.Type.VECTOR),
            Parameter.required("max", Parameter.Type.VECTOR),
            Parameter.required("radius", Parameter.Type.NUMBER),
            Parameter.required("fraction", Parameter.Type.NUMBER),
            Parameter.optional("gap", Parameter.Type.NUMBER),
            Parameter.optional("periodic", Parameter.Type.FLAG),
            Parameter.optional("seed", Parameter.Type.INTEGER));
    return List.of(
        BuiltInShapes.curved(
            "spheres",
            "random spheres in a box",
            in -> packing(in, -1, 0),
            shared.toArray(Parameter[]::new)),
        BuiltInShapes.curved(
            "fibres",
            "random fibres in a box, parallel or short",
            PackedShapes::fibres,
            Stream.concat(
                    shared.stream(),
                    Stream.of(
                        Parameter.choice("along", "x", "y", "z"),
                        Parameter.optional("length", Parameter.Type.NUMBER)))
                .toArray(Parameter[]::new)));
  }

  private static Shape fibres(Arguments in) {
    if (in.has("length") && (in.has("along") || in.number("length").signum() <= 0)) {
      throw new IllegalArgumentException(
          "fibres run through the box 'along' an axis, or have a positive 'length' and point any"
              + " way");
    }
    return packing(
        in, in.has("length") ? -1 : AXES.indexOf(in.choice("along", "z")), in.real("length", 0));
  }

  private static Shape packing(Arguments in, int axis, double length) {
    return new Packing(
        in.vector("min"),
        in.vector("max"),
        in.number("radius"),
        in.real("fraction", 0),
        in.real("gap", in.real("radius", 0) / 20),
        in.flag("periodic"),
        axis,
        length,
        in.integer("seed", 1),
        BuiltInShapes.faceting(in));
  }
}
