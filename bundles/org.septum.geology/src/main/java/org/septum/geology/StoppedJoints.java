package org.septum.geology;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.septum.complex.Region;
import org.septum.geometry.Box;
import org.septum.model.Assembly;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.figure.Figure;
import org.septum.model.shape.Evaluator;
import org.septum.model.shape.Shape;
import org.septum.model.shape.Shapes;

/**
 * Joints that end against other sheets: each compartment that those make of a solid gets a draw of
 * the set for itself.
 */
record StoppedJoints(Joints joints, Shape within, List<Shape> stops) implements Shape {
  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    List<Figure> solid =
        evaluator
            .boundedFigures(within)
            .orElseThrow(() -> new ModelException("'within' must be a bounded solid"));
    Assembly divided =
        Assembly.of(
            Model.EMPTY.withParts(
                Stream.concat(
                        Stream.of(Part.of("solid", Shapes.of(solid))),
                        IntStream.range(0, stops.size())
                            .mapToObj(
                                i ->
                                    Part.of(
                                        "stop" + i,
                                        Shapes.of(
                                            evaluator.figures(
                                                stops.get(i).clipped(Shapes.of(solid)), window)))))
                    .toList()),
            evaluator.workers());
    List<Region> compartments = divided.regions().stream().filter(divided::isSolid).toList();
    return Figure.members(
        evaluator
            .workers()
            .map(
                compartments.size(),
                i ->
                    evaluator.figures(
                        joints
                            .redrawn(i)
                            .clipped(
                                Shapes.of(
                                    List.of(Solids.of(compartments.get(i), divided.complex())))),
                        window)),
        IntStream.rangeClosed(1, compartments.size()).mapToObj(String::valueOf).toList());
  }
}
