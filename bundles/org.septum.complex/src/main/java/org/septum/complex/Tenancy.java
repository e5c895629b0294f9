package org.septum.complex;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.septum.geometry.Box;

/** All tenants of a complex, with their boxes side by side so that a search is one quick pass. */
final class Tenancy {
  private final List<Tenant> tenants = new ArrayList<>();
  private double[] boxes = new double[0];

  void add(Tenant tenant) {
    tenant.slot = tenants.size();
    tenants.add(tenant);
    boxes = DoubleArrays.grow(boxes, 6 * tenants.size());
    Box box = tenant.bounds();
    for (int axis = 0; axis < 3; axis++) {
      boxes[6 * tenant.slot + axis] = box.min(axis);
      boxes[6 * tenant.slot + 3 + axis] = box.max(axis);
    }
  }

  void remove(Tenant tenant) {
    Tenant last = tenants.remove(tenants.size() - 1);
    if (last != tenant) {
      System.arraycopy(boxes, 6 * last.slot, boxes, 6 * tenant.slot, 6);
      last.slot = tenant.slot;
      tenants.set(last.slot, last);
    }
  }

  /** Visits the tenants that lie within a box. */
  void within(Box box, Consumer<Tenant> visitor) {
    for (int at = 0; at < 6 * tenants.size(); at += 6) {
      if (box.contains(
          new Box(
              boxes[at],
              boxes[at + 1],
              boxes[at + 2],
              boxes[at + 3],
              boxes[at + 4],
              boxes[at + 5]))) {
        visitor.accept(tenants.get(at / 6));
      }
    }
  }
}
