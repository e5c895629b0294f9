package org.septum.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.septum.geometry.Affine;
import org.septum.geometry.Point;
import org.septum.geometry.Rational;
import org.septum.geometry.Vector;
import org.septum.geometry.Workers;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.shape.Faceting;
import org.septum.model.shape.Shape;
import org.septum.model.shape.Shapes;

/** Short ways to write shapes and models in tests. */
final class Sketch {
  private Sketch() {}

  static Vector v(double x, double y, double z) {
    return Vector.of(x, y, z);
  }

  static Point at(double x, double y, double z) {
    return Point.decimal(x, y, z);
  }

  static Shape box(double x0, double y0, double z0, double x1, double y1, double z1) {
    return Shapes.box(v(x0, y0, z0), v(x1, y1, z1));
  }

  static Shape square(double z, double low, double high) {
    return Shapes.polygon(
        List.of(v(low, low, z), v(high, low, z), v(high, high, z), v(low, high, z)), List.of());
  }

  /** A model whose parts are named a, b, c and so on. */
  static Model model(Shape... shapes) {
    return Model.EMPTY.withParts(
        IntStream.range(0, shapes.length)
            .mapToObj(i -> Part.of(String.valueOf((char) ('a' + i)), shapes[i]))
            .toList());
  }

  static Assembly build(Model model) {
    Assembly assembly = Assembly.of(model, Workers.SERIAL);
    assertThat(assembly.subdivision().validate(Workers.SERIAL)).isEmpty();
    return assembly;
  }

  static Assembly build(Shape... shapes) {
    return build(model(shapes));
  }

  static PartSummary summary(Shape shape) {
    return build(shape).summaries().get(0);
  }

  static List<String> codes(Assembly assembly) {
    return assembly.diagnostics().stream().map(Diagnostic::code).toList();
  }

  private static Vector gridPoint(Random random) {
    return v(random.nextInt(4), random.nextInt(4), random.nextInt(4));
  }

  /** Mostly boxes on a small grid, where flush contact is common; sometimes turned or round. */
  static Shape solid(Random random) {
    Vector low = v(random.nextInt(3), random.nextInt(3), random.nextInt(3));
    Shape box =
        Shapes.box(
            low, low.plus(v(1 + random.nextInt(2), 1 + random.nextInt(2), 1 + random.nextInt(2))));
    return switch (random.nextInt(8)) {
      case 0 -> box.transformed(Affine.rotation(v(1, 2, 3), Rational.of(30), v(1, 1, 1)));
      case 1 ->
          Shapes.cylinder(
              low, low.plus(Vector.unit(random.nextInt(3))), Rational.ONE, Faceting.segments(8));
      case 2 ->
          Shapes.extrude(
              List.of(low, low.plus(v(2, 0, 0)), low.plus(v(0, 2, 0))), List.of(), v(0, 1, 2));
      default -> box;
    };
  }

  static Shape anything(Random random) {
    Vector point = gridPoint(random);
    return switch (random.nextInt(8)) {
      case 0, 1 -> square(random.nextInt(4), random.nextInt(2), 2 + random.nextInt(2));
      case 2 ->
          Shapes.polyline(
              List.of(point, point.plus(v(1, random.nextInt(2), 0)), gridPoint(random)));
      case 3 -> Shapes.points(List.of(point, gridPoint(random)));
      default -> solid(random);
    };
  }

  /** All that a report would say, in a form that does not depend on how it came about. */
  static List<String> fingerprint(Assembly assembly) {
    List<String> lines =
        new ArrayList<>(
            List.of(assembly.complex().cellCounts() + " " + assembly.complex().betti()));
    assembly
        .regions()
        .forEach(
            region ->
                lines.add(
                    assembly.parts(region).stream().map(Part::name).sorted().toList()
                        + " "
                        + assembly.material(region)
                        + " "
                        + (float) region.measure()
                        + " "
                        + assembly.pointIn(region)));
    assembly
        .contacts()
        .forEach(
            contact ->
                lines.add(
                    assembly.id(contact.first())
                        + "-"
                        + assembly.id(contact.second())
                        + " "
                        + (float) contact.area()
                        + " "
                        + (float) contact.length()
                        + " "
                        + contact.points()));
    assembly.summaries().stream()
        .map(
            part ->
                part.part().name()
                    + part.cells()
                    + (float) part.volume()
                    + " "
                    + (float) part.area()
                    + " "
                    + (float) part.length())
        .sorted()
        .forEach(lines::add);
    return lines;
  }
}
