package org.septum.model.shape;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.septum.geometry.Box;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.figure.Figure;

/**
 * A shape with an operand name or a place. Shared shapes come through here, so it remembers what
 * would otherwise be worked out once for every path to them. The place is no part of its identity.
 */
final class Tagged implements Shape {
  private final Shape shape;
  private final String operand;
  private final Place place;
  private final boolean bounded;
  private final int hash;
  private WeakReference<Tagged> knownEqual = new WeakReference<>(this);

  Tagged(Shape shape, String operand, Place place) {
    this.shape = shape;
    this.operand = operand;
    this.place = place;
    bounded = shape.isBounded();
    hash = Objects.hash(shape, operand);
  }

  /** The shape within all tags that do not rename its faces. */
  static Shape bare(Shape shape) {
    return shape instanceof Tagged tagged && tagged.operand.isEmpty() ? bare(tagged.shape) : shape;
  }

  @Override
  public List<Figure> evaluate(Evaluator evaluator, Box window) {
    List<Figure> figures = ModelException.at(place, () -> evaluator.figures(shape, window));
    return operand.isEmpty()
        ? figures
        : figures.stream().map(figure -> figure.through(operand)).toList();
  }

  @Override
  public boolean isBounded() {
    return bounded;
  }

  @Override
  public Extent extent(Evaluator evaluator) {
    return ModelException.at(place, () -> evaluator.extent(shape));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    if (!(object instanceof Tagged other) || hash != other.hash) {
      return false;
    }
    if (other == this || knownEqual.get() == other) {
      return true;
    }
    boolean equal = operand.equals(other.operand) && shape.equals(other.shape);
    knownEqual = equal ? new WeakReference<>(other) : knownEqual;
    return equal;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
