package org.septum.geometry;

/** Follows long work and may cancel it. Called from any thread. */
public interface Progress {
  Progress NONE = (stage, done) -> {};

  /** Says that a fraction, from 0 to 1, of a stage is done. */
  void report(String stage, double done);

  /** Once true, the work stops with a {@link java.util.concurrent.CancellationException}. */
  default boolean isCancelled() {
    return false;
  }
}
