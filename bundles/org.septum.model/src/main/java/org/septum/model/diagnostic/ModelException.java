package org.septum.model.diagnostic;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Bad input. The message is for the user, and starts with the place if there is one. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;
  private final String reason;

  public ModelException(String reason) {
    this(Place.NOWHERE, reason);
  }

  public ModelException(Place place, String reason) {
    this(place, reason, null);
  }

  public ModelException(Place place, String reason, @Nullable Throwable cause) {
    super(place.equals(Place.NOWHERE) ? reason : place + ": " + reason, cause);
    this.file = place.file();
    this.line = place.line();
    this.reason = reason;
  }

  public Place place() {
    return new Place(file, line);
  }

  /** The message without the place. */
  public String reason() {
    return reason;
  }

  /** Runs an action, and gives the place to any complaint about its input that has none. */
  public static <T> T at(Place place, Supplier<T> action) {
    try {
      return action.get();
    } catch (ModelException e) {
      throw e.place().equals(Place.NOWHERE) ? new ModelException(place, e.reason, e) : e;
    } catch (IllegalArgumentException e) {
      throw new ModelException(place, String.valueOf(e.getMessage()), e);
    }
  }
}
