package org.septum.formats.deck;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.IntFunction;
import org.septum.geometry.Point;
import org.septum.geometry.Predicates;
import org.septum.geometry.Workers;
import org.septum.mesh.Block;
import org.septum.mesh.TetMesh;
import org.septum.model.diagnostic.ModelException;

/** Numbers in fields of limited width. */
final class Widths {
  private Widths() {}

  /** As many digits as fit, always with a decimal point. */
  static String fit(double value, int width) {
    String text = NumberOutput.toString(value + 0.0, true);
    for (int digits = Math.min(17, width - 1); text.length() > width; digits--) {
      text =
          NumberOutput.toString(new BigDecimal(value, new MathContext(digits)).doubleValue(), true);
    }
    return text;
  }

  /** Refuses a mesh in which some tetrahedron is not positive on coordinates of that width. */
  static void requirePositive(TetMesh mesh, int width, String extension) {
    Workers workers = mesh.assembly().workers().quiet();
    IntFunction<Point> written =
        node ->
            Point.binary(
                read(mesh.node(node).x(), width),
                read(mesh.node(node).y(), width),
                read(mesh.node(node).z(), width));
    List<Point> nodes = workers.map(mesh.nodeCount(), written);
    for (Block block : mesh.blocks(Block.Kind.TETRAHEDRON)) {
      workers.forEach(
          block.size(),
          4096,
          element -> {
            IntFunction<Point> corner = index -> nodes.get(block.node(element, index));
            if (Predicates.orient3d(
                    corner.apply(0), corner.apply(1), corner.apply(2), corner.apply(3))
                <= 0) {
              throw new ModelException(
                  "the "
                      + width
                      + " characters of a number in a ."
                      + extension
                      + " file cannot hold the element at "
                      + corner.apply(0)
                      + "; write .msh, or move the model toward the origin");
            }
          });
    }
  }

  private static double read(double value, int width) {
    return NumberInput.parseDouble(fit(value, width), true);
  }
}
