package org.septum.model.shape;

import java.util.Arrays;

/** Which operands of an operator hold a cell. Operands are numbered from 0. */
public final class Membership {
  static final Membership NONE = new Membership(new int[0]);

  /** Rising, with an operand once for each of its members that holds the cell. */
  private final int[] operands;

  Membership(int[] operands) {
    this.operands = operands;
  }

  public boolean in(int operand) {
    return Arrays.binarySearch(operands, operand) >= 0;
  }

  /** How many operands hold it. */
  public int count() {
    int count = 0;
    for (int i = 0; i < operands.length; i++) {
      count += i == 0 || operands[i] != operands[i - 1] ? 1 : 0;
    }
    return count;
  }

  /** How many times it is covered, if each member of an operand counts. */
  public int depth() {
    return operands.length;
  }
}
