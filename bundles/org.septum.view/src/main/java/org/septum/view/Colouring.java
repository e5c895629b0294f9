package org.septum.view;

/** What colours stand for. */
public enum Colouring {
  MATERIAL,
  REGION,
  PART,
  /** The least dihedral angle of each element. Without a mesh it is the material. */
  QUALITY
}
