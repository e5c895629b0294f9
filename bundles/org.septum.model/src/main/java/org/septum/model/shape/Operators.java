package org.septum.model.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The operators. Each takes any mix of solids, sheets, wires and points, bounded or not, and
 * inserts all its operands at once. An operand with members stands for all of them together.
 */
public final class Operators {
  private Operators() {}

  /** The regular solid that any operand covers, in the fewest cells. */
  public static Shape union(List<Shape> operands) {
    return combine(Operator.Logic.ANY, true, operands);
  }

  /** The regular solid that every operand covers, in the fewest cells. */
  public static Shape intersection(List<Shape> operands) {
    // n planes make n³ cells in an overlay, of which only one is wanted.
    List<Extent.Flat> flats = new ArrayList<>();
    List<Shape> rest = new ArrayList<>();
    for (Shape operand : operands) {
      if (Tagged.bare(operand) instanceof Convex convex && convex.solid()) {
        flats.addAll(convex.flats());
      } else {
        rest.add(operand);
      }
    }
    if (!flats.isEmpty()) {
      rest.add(new Convex(List.copyOf(flats), true));
    }
    return combine(Operator.Logic.EVERY, true, rest);
  }

  /** The regular solid that only the first operand covers, in the fewest cells. */
  public static Shape difference(List<Shape> operands) {
    return combine(Operator.Logic.FIRST_ONLY, true, operands);
  }

  /** The regular solid that an odd number of operands cover, in the fewest cells. */
  public static Shape xor(List<Shape> operands) {
    return combine(Operator.Logic.ODD, true, operands);
  }

  /** The regular solid that is covered at least so often. Each member of an operand counts. */
  public static Shape atLeast(int count, List<Shape> operands) {
    if (count < 1) {
      throw new IllegalArgumentException("the count must be at least 1");
    }
    return solidWhere(new Operator.AtLeast(count), operands);
  }

  /** Every bounded region that the operands enclose, with the walls between and no overhangs. */
  public static Shape enclosed(List<Shape> operands) {
    return new Enclosure(List.copyOf(operands));
  }

  /** The true union, with inner boundaries. */
  public static Shape sum(List<Shape> operands) {
    return combine(Operator.Logic.ANY, false, operands);
  }

  /** The true intersection, which may have a lower dimension. */
  public static Shape product(List<Shape> operands) {
    return combine(Operator.Logic.EVERY, false, operands);
  }

  /** The true difference, which may be open. */
  public static Shape subtraction(List<Shape> operands) {
    return combine(Operator.Logic.FIRST_ONLY, false, operands);
  }

  /** The regular solid of the regions that pass a rule, in the fewest cells. */
  public static Shape solidWhere(Predicate<Membership> rule, List<Shape> operands) {
    return new Operation(new Operator.Rule(rule, true), operands);
  }

  /** Exactly the cells, of any dimension, that pass a rule. */
  public static Shape cellsWhere(Predicate<Membership> rule, List<Shape> operands) {
    return new Operation(new Operator.Rule(rule, false), operands);
  }

  public static Shape complement(Shape shape) {
    return new Operation(Operator.Topology.COMPLEMENT, List.of(shape));
  }

  public static Shape interior(Shape shape) {
    return new Operation(Operator.Topology.INTERIOR, List.of(shape));
  }

  public static Shape closure(Shape shape) {
    return new Operation(Operator.Topology.CLOSURE, List.of(shape));
  }

  /** The boundary in space, so that of a sheet or wire is all of it. */
  public static Shape boundary(Shape shape) {
    return new Operation(Operator.Topology.BOUNDARY, List.of(shape));
  }

  /** The closure of the interior, with inner boundaries. */
  public static Shape regularize(Shape shape) {
    return new Operation(Operator.Topology.REGULARIZE, List.of(shape));
  }

  /** The same point set in the fewest cells. */
  public static Shape simplify(Shape shape) {
    return new Operation(Operator.Topology.SIMPLIFY, List.of(shape));
  }

  /** The shape's cells of the given dimension and lower. */
  public static Shape skeleton(Shape shape, int dimension) {
    if (dimension < 0 || dimension > 3) {
      throw new IllegalArgumentException("the dimension must be from 0 to 3");
    }
    return new Operation(new Operator.Skeleton(dimension), List.of(shape));
  }

  private static Shape combine(Operator.Logic logic, boolean regular, List<Shape> operands) {
    return new Operation(new Operator.Combination(logic, regular), operands);
  }
}
