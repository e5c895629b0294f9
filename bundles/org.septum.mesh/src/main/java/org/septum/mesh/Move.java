package org.septum.mesh;

/** A local change that has been judged good on the mesh as it is. */
interface Move {
  void apply();
}
