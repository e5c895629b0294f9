package example.ibeam;

import java.util.ArrayList;
import java.util.List;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.model.shape.Shape;
import org.septum.model.shape.Shapes;
import org.septum.model.spi.Arguments;
import org.septum.model.spi.Extension;
import org.septum.model.spi.OutputFormat;
import org.septum.model.spi.Parameter;
import org.septum.model.spi.ShapeType;

/** Adds the shape {@code ibeam} and the format {@code .bom}. */
public final class BeamExtension implements Extension {
  @Override
  public List<ShapeType> shapeTypes() {
    return List.of(
        ShapeType.of(
            "ibeam",
            "an I-section along x, with its web upright",
            BeamExtension::beam,
            size("length", "4"),
            size("height", "0.3"),
            size("width", "0.15"),
            size("web", "0.007"),
            size("flange", "0.011")));
  }

  @Override
  public List<OutputFormat> outputFormats() {
    return List.of(new BillOfMaterials());
  }

  private static Parameter size(String name, String start) {
    return Parameter.required(name, Parameter.Type.NUMBER).startingAs(start);
  }

  private static Shape beam(Arguments in) {
    Rational half = Rational.of(1, 2);
    Rational top = in.number("height").times(half);
    Rational under = top.minus(in.number("flange"));
    Rational tip = in.number("width").times(half);
    Rational web = in.number("web").times(half);
    if (web.signum() <= 0
        || tip.compareTo(web) <= 0
        || under.signum() <= 0
        || under.compareTo(top) >= 0) {
      throw new IllegalArgumentException(
          "the web and the flanges must be thinner than the beam, and not nothing");
    }
    List<Vector> outline =
        new ArrayList<>(
            List.of(
                corner(tip, top.negate()),
                corner(tip, under.negate()),
                corner(web, under.negate()),
                corner(web, under),
                corner(tip, under),
                corner(tip, top)));
    outline.addAll(outline.stream().map(Vector::negate).toList());
    return Shapes.extrude(outline, List.of(), Vector.unit(0).times(in.number("length")));
  }

  private static Vector corner(Rational y, Rational z) {
    return Vector.of(Rational.ZERO, y, z);
  }
}
