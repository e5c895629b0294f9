package org.septum.model.shape;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.septum.complex.Cell;
import org.septum.model.figure.Cells;
import org.septum.model.figure.Structure;

/** A way to choose cells from the overlay of some operands. */
interface Operator {
  /** The cells of the result. */
  Predicate<Cell> choose(Function<Cell, Membership> memberships, int operands);

  Structure structure();

  /** Operands whose box is sure to hold the result, or nothing if it may reach past them all. */
  default Optional<List<Shape>> confinedTo(List<Shape> operands) {
    return operands.stream().allMatch(Shape::isBounded) ? Optional.of(operands) : Optional.empty();
  }

  /** The set operations of several operands. */
  enum Logic {
    ANY,
    EVERY,
    FIRST_ONLY,
    ODD;

    boolean holds(Membership membership, int operands) {
      return switch (this) {
        case ANY -> membership.depth() > 0;
        case EVERY -> membership.count() == operands;
        case FIRST_ONLY -> membership.in(0) && membership.count() == 1;
        case ODD -> membership.count() % 2 == 1;
      };
    }
  }

  /** A set operation: regularized and simplified, or the true one with all its structure. */
  record Combination(Logic logic, boolean regular) implements Operator {
    @Override
    public Predicate<Cell> choose(Function<Cell, Membership> memberships, int operands) {
      Predicate<Cell> chosen = cell -> logic.holds(memberships.apply(cell), operands);
      return regular ? Cells.regular(Cells.remembered(chosen)) : chosen;
    }

    @Override
    public Structure structure() {
      return regular ? Structure.NONE : Structure.ALL;
    }

    @Override
    public Optional<List<Shape>> confinedTo(List<Shape> operands) {
      return switch (logic) {
        case EVERY -> operands.stream().filter(Shape::isBounded).findFirst().map(List::of);
        case FIRST_ONLY -> Operator.super.confinedTo(operands.subList(0, 1));
        default -> Operator.super.confinedTo(operands);
      };
    }
  }

  /** Any rule on memberships. */
  record Rule(Predicate<Membership> rule, boolean regular) implements Operator {
    @Override
    public Predicate<Cell> choose(Function<Cell, Membership> memberships, int operands) {
      Predicate<Cell> chosen = cell -> rule.test(memberships.apply(cell));
      return regular ? Cells.regular(Cells.remembered(chosen)) : chosen;
    }

    @Override
    public Structure structure() {
      return regular ? Structure.NONE : Structure.ALL;
    }

    @Override
    public Optional<List<Shape>> confinedTo(List<Shape> operands) {
      return rule.test(Membership.NONE) ? Optional.empty() : Operator.super.confinedTo(operands);
    }
  }

  /** A rule that equals others of the same count, as a lambda would not. */
  record AtLeast(int count) implements Predicate<Membership> {
    @Override
    public boolean test(Membership membership) {
      return membership.depth() >= count;
    }
  }

  /** The operators of point-set topology, on all operands together. */
  enum Topology implements Operator {
    COMPLEMENT,
    INTERIOR,
    CLOSURE,
    BOUNDARY,
    REGULARIZE,
    SIMPLIFY;

    @Override
    public Predicate<Cell> choose(Function<Cell, Membership> memberships, int operands) {
      Predicate<Cell> inside = Cells.remembered(cell -> memberships.apply(cell).depth() > 0);
      return switch (this) {
        case COMPLEMENT -> inside.negate();
        case INTERIOR -> Cells.interior(inside);
        case CLOSURE -> Cells.closure(inside);
        case BOUNDARY -> Cells.closure(inside).and(Cells.interior(inside).negate());
        case REGULARIZE -> Cells.regular(inside);
        case SIMPLIFY -> inside;
      };
    }

    @Override
    public Structure structure() {
      return this == SIMPLIFY ? Structure.NONE : Structure.ALL;
    }

    @Override
    public Optional<List<Shape>> confinedTo(List<Shape> operands) {
      return this == COMPLEMENT ? Optional.empty() : Operator.super.confinedTo(operands);
    }
  }

  /** The cells up to a dimension. */
  record Skeleton(int dimension) implements Operator {
    @Override
    public Predicate<Cell> choose(Function<Cell, Membership> memberships, int operands) {
      return cell -> cell.dimension() <= dimension && memberships.apply(cell).depth() > 0;
    }

    @Override
    public Structure structure() {
      return Structure.ALL;
    }
  }
}
