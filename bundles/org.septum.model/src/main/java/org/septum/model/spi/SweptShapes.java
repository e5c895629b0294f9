package org.septum.model.spi;

import java.util.List;
import java.util.Locale;
import org.septum.model.offset.Offsets;

/** The keys of the model file for offsets. */
final class SweptShapes {
  private SweptShapes() {}

  static List<ShapeType> all() {
    Parameter of = Parameter.required("of", Parameter.Type.SHAPE);
    Parameter by = Parameter.required("by", Parameter.Type.NUMBER);
    return List.of(
        BuiltInShapes.curved(
            "offset",
            "grown or, by a negative distance, shrunk",
            in ->
                in.choice("corners", "round").equals("round")
                    ? Offsets.round(in.shape("of"), in.number("by"), BuiltInShapes.faceting(in))
                    : Offsets.sharp(in.shape("of"), in.number("by")),
            of,
            by,
            Parameter.choice("corners", "round", "sharp")),
        ShapeType.of(
            "thicken",
            "sheets as a solid",
            in ->
                Offsets.thicken(
                    in.shape("of"),
                    in.number("by"),
                    Offsets.Side.valueOf(in.choice("side", "both").toUpperCase(Locale.ROOT))),
            of,
            by,
            Parameter.choice("side", "both", "front", "back")),
        ShapeType.of(
            "hollow",
            "a solid's inner wall",
            in -> Offsets.hollow(in.shape("of"), in.number("wall"), in.texts("open")),
            of,
            Parameter.required("wall", Parameter.Type.NUMBER),
            Parameter.optional("open", Parameter.Type.TEXTS)),
        BuiltInShapes.curved(
            "pipe",
            "wires as rods with flat ends",
            in -> Offsets.pipe(in.shape("along"), in.number("radius"), BuiltInShapes.faceting(in)),
            Parameter.required("along", Parameter.Type.SHAPE),
            Parameter.required("radius", Parameter.Type.NUMBER)));
  }
}
