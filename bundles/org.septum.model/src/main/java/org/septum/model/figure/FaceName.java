package org.septum.model.figure;

/**
 * A name by which a set can select a face.
 *
 * @param operand the named shape that the face came through, or empty
 * @param name the face's own name, or empty to stand for all faces of the operand
 * @param grouped whether it is one of several groups in a file, whose borders no operator erases
 */
public record FaceName(String operand, String name, boolean grouped) {
  /** As a set writes it: {@code NAME}, {@code OPERAND} or {@code OPERAND.NAME}. */
  public String text() {
    return operand.isEmpty() || name.isEmpty() ? operand + name : operand + "." + name;
  }
}
