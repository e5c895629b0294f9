package org.septum.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Tells listeners, on the display thread, that something has changed. */
public final class Signal {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /** Adds a listener, and returns what takes it away again. */
  public Runnable listen(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  public void fire() {
    listeners.forEach(Runnable::run);
  }
}
