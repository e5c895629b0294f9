package org.septum.model.spi;

import static org.septum.model.spi.Parameter.Type.INTEGER;
import static org.septum.model.spi.Parameter.Type.NUMBER;
import static org.septum.model.spi.Parameter.Type.POINTS;
import static org.septum.model.spi.Parameter.Type.RINGS;
import static org.septum.model.spi.Parameter.Type.SHAPE;
import static org.septum.model.spi.Parameter.Type.SHAPES;
import static org.septum.model.spi.Parameter.Type.VECTOR;
import static org.septum.model.spi.Parameter.optional;
import static org.septum.model.spi.Parameter.required;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.septum.geometry.Internal;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.shape.Faceting;
import org.septum.model.shape.Operators;
import org.septum.model.shape.Shape;
import org.septum.model.shape.Shapes;

/** The primitives and operators of the model file. */
@Internal
public final class BuiltInShapes implements Extension {
  private static final List<String> LIMITS = List.of("chord", "relative", "angle");

  @Override
  public List<ShapeType> shapeTypes() {
    return Stream.of(
            solids(), sweeps(), others(), operators(), SweptShapes.all(), PackedShapes.all())
        .flatMap(List::stream)
        .toList();
  }

  private static List<ShapeType> solids() {
    Parameter from = required("from", VECTOR);
    Parameter to = required("to", VECTOR);
    Parameter center = required("center", VECTOR);
    Parameter radius = required("radius", NUMBER);

    return List.of(
        ShapeType.of(
            "box",
            "a box along the axes",
            in -> Shapes.box(in.vector("min"), in.vector("max")),
            required("min", VECTOR),
            required("max", VECTOR)),
        curved(
            "cylinder",
            "a round bar",
            in ->
                Shapes.cylinder(
                    in.vector("from"), in.vector("to"), in.number("radius"), faceting(in)),
            from,
            to,
            radius),
        curved(
            "cone",
            "a cone or frustum",
            in ->
                Shapes.cone(
                    in.vector("from"),
                    in.vector("to"),
                    in.number("radius"),
                    in.number("to_radius", Rational.ZERO),
                    faceting(in)),
            from,
            to,
            radius,
            optional("to_radius", NUMBER)),
        curved(
            "sphere",
            "a ball",
            in -> Shapes.sphere(in.vector("center"), in.number("radius"), faceting(in)),
            center,
            radius),
        curved(
            "torus",
            "a ring",
            in ->
                Shapes.torus(
                    in.vector("center"),
                    in.vector("axis"),
                    in.number("radius"),
                    in.number("tube"),
                    faceting(in)),
            center,
            required("axis", VECTOR),
            radius,
            required("tube", NUMBER)));
  }

  private static List<ShapeType> sweeps() {
    Parameter outline = required("outline", POINTS);
    return List.of(
        ShapeType.of(
            "extrude",
            "a swept polygon",
            in -> Shapes.extrude(in.points("outline"), in.rings("holes"), in.vector("by")),
            outline,
            optional("holes", RINGS),
            required("by", VECTOR)),
        curved(
            "revolve",
            "an outline turned about an axis",
            in ->
                Shapes.revolve(
                    in.points("outline"),
                    in.has("point") ? in.vector("point") : Vector.ZERO,
                    in.vector("axis"),
                    in.number("degrees", Rational.of(360)),
                    faceting(in)),
            outline,
            optional("point", VECTOR),
            required("axis", VECTOR),
            optional("degrees", NUMBER)));
  }

  private static List<ShapeType> others() {
    Parameter point = required("point", VECTOR);
    Parameter normal = required("normal", VECTOR);
    return List.of(
        ShapeType.of(
            "halfspace",
            "all that is behind a plane",
            in -> Shapes.halfspace(in.vector("point"), in.vector("normal")),
            point,
            normal),
        ShapeType.of(
            "polygon",
            "a flat sheet",
            in -> Shapes.polygon(in.points("outline"), in.rings("holes")),
            required("outline", POINTS),
            optional("holes", RINGS)),
        curved(
            "disc",
            "a round sheet",
            in ->
                Shapes.disc(
                    in.vector("center"), in.vector("normal"), in.number("radius"), faceting(in)),
            required("center", VECTOR),
            normal,
            required("radius", NUMBER)),
        ShapeType.of(
            "plane",
            "an unbounded sheet",
            in -> Shapes.plane(in.vector("point"), in.vector("normal")),
            point,
            normal),
        ShapeType.of(
            "polyline",
            "a wire",
            in -> Shapes.polyline(in.points("points")),
            required("points", POINTS)),
        ShapeType.of(
            "points",
            "lone points",
            in -> Shapes.points(in.points("points")),
            required("points", POINTS)));
  }

  private static List<ShapeType> operators() {
    return List.of(
        ofOne("shape", "another shape as it is", shape -> shape),
        ofMany("union", "the solid that any covers", Operators::union),
        ofMany("intersection", "the solid that all cover", Operators::intersection),
        ofMany("difference", "the solid that only the first covers", Operators::difference),
        ofMany("xor", "the solid that an odd number cover", Operators::xor),
        ShapeType.of(
            "at_least",
            "the solid covered at least so often",
            in -> Operators.atLeast(in.integer("count"), in.shapes("of")),
            required("count", INTEGER),
            required("of", SHAPES)),
        ofMany("enclosed", "every bounded region that they enclose", Operators::enclosed),
        ofMany("sum", "the true union, with inner boundaries", Operators::sum),
        ofMany("product", "the true intersection, of any dimension", Operators::product),
        ofMany("subtraction", "the true difference, which may be open", Operators::subtraction),
        ofOne("complement", "all that is not in it", Operators::complement),
        ofOne("interior", "it without its boundary", Operators::interior),
        ofOne("closure", "it with its boundary", Operators::closure),
        ofOne("boundary", "its boundary in space", Operators::boundary),
        ofOne("regularize", "the closure of its interior", Operators::regularize),
        ofOne("simplify", "the same points in the fewest cells", Operators::simplify),
        ShapeType.of(
            "skeleton",
            "its cells up to a dimension",
            in -> Operators.skeleton(in.shape("of"), in.integer("dimension")),
            required("of", SHAPE),
            required("dimension", INTEGER)));
  }

  private static ShapeType ofMany(
      String key, String summary, Function<List<Shape>, Shape> operator) {
    return ShapeType.of(
        key, summary, in -> operator.apply(in.shapes("shapes")), required("shapes", SHAPES));
  }

  private static ShapeType ofOne(String key, String summary, UnaryOperator<Shape> operator) {
    return ShapeType.of(
        key, summary, in -> operator.apply(in.shape("shape")), required("shape", SHAPE));
  }

  static ShapeType curved(
      String key, String summary, Function<Arguments, Shape> factory, Parameter... own) {
    List<Parameter> all = new ArrayList<>(List.of(own));
    all.add(optional("segments", INTEGER));
    LIMITS.forEach(limit -> all.add(optional(limit, NUMBER)));
    return new ShapeType(key, summary, List.copyOf(all), List.of(), factory);
  }

  static Faceting faceting(Arguments in) {
    if ((in.has("segments") && in.integer("segments") == 0)
        || LIMITS.stream().anyMatch(limit -> in.has(limit) && in.number(limit).signum() == 0)) {
      throw new IllegalArgumentException("segments, chord, relative and angle must be positive");
    }
    return !in.has("segments") && LIMITS.stream().noneMatch(in::has)
        ? Faceting.DEFAULT
        : new Faceting(
            in.has("segments") ? in.integer("segments") : 0,
            in.number("chord", Rational.ZERO),
            in.number("relative", Rational.ZERO),
            in.number("angle", Rational.ZERO));
  }
}
