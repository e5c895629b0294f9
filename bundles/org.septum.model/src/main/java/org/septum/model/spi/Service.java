package org.septum.model.spi;

/**
 * Something of another kind that an extension offers, such as a mesher. The bundle that uses a kind
 * defines it.
 */
public interface Service {
  /** What users call it. */
  String name();
}
