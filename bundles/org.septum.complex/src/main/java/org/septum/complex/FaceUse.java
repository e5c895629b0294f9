package org.septum.complex;

/** One side of a face. */
public record FaceUse(Face face, boolean front) {
  /** The region on this side. */
  public Region region() {
    return front ? face.front() : face.back();
  }

  public FaceUse opposite() {
    return new FaceUse(face, !front);
  }
}
