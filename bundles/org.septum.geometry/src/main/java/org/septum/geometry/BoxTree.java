package org.septum.geometry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A fixed hierarchy of boxes over items numbered from 0.
 *
 * <p>A subtree of n items takes 2n - 1 consecutive nodes, its left child first. Every subtree
 * therefore knows where to write before it is built, which lets threads build them at once.
 */
public final class BoxTree {
  private static final int TASK_ITEMS = 4096;

  /** Past this depth ranges are halved blindly, which bounds the recursion on any input. */
  private static final int DEEPEST_CUT = 200;

  /** Receives pairs of items. */
  public interface PairVisitor {
    void visit(int first, int second);
  }

  private record Range(int node, int from, int to, int depth) {}

  private final int size;
  private final double[] boxes;

  /** For a branch, its right child; for a leaf, the complement of its item. */
  private final int[] links;

  public BoxTree(int size, IntFunction<Box> boxOf, Workers workers) {
    this.size = size;
    boxes = new double[6 * Math.max(0, 2 * size - 1)];
    links = new int[Math.max(0, 2 * size - 1)];
    if (size > 0) {
      new Assembly(boxOf, workers).run();
    }
  }

  public int size() {
    return size;
  }

  public Box bounds() {
    return size == 0 ? Box.EMPTY : box(0);
  }

  private Box box(int node) {
    int at = 6 * node;
    return new Box(
        boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], boxes[at + 4], boxes[at + 5]);
  }

  /** Visits the items whose boxes touch the given one. */
  public void query(Box box, IntConsumer visitor) {
    if (size > 0) {
      query(0, box, visitor);
    }
  }

  private void query(int node, Box box, IntConsumer visitor) {
    if (!box.touches(box(node))) {
      return;
    }
    if (links[node] < 0) {
      visitor.accept(~links[node]);
    } else {
      query(node + 1, box, visitor);
      query(links[node], box, visitor);
    }
  }

  /** Visits the items whose boxes pass a test, which every box around one that passes must pass. */
  public void search(Predicate<Box> test, IntConsumer visitor) {
    if (size > 0) {
      search(0, test, visitor);
    }
  }

  private void search(int node, Predicate<Box> test, IntConsumer visitor) {
    if (!test.test(box(node))) {
      return;
    }
    if (links[node] < 0) {
      visitor.accept(~links[node]);
    } else {
      search(node + 1, test, visitor);
      search(links[node], test, visitor);
    }
  }

  /**
   * Visits each pair of items with touching boxes once, in parallel. The work is cut into tasks
   * that depend on the tree alone, so the result does not depend on the number of threads.
   *
   * @return one visitor for each task, in a fixed order
   */
  public <V extends PairVisitor> List<V> pairs(Supplier<V> visitors, Workers workers) {
    IntArrayList tasks = new IntArrayList();
    if (size > 1) {
      plan(0, 0, size < 64 ? 0 : size < TASK_ITEMS ? 4 : 9, tasks);
    }
    return workers.map(
        tasks.size() / 2,
        task -> {
          V visitor = visitors.get();
          int first = tasks.getInt(2 * task);
          int second = tasks.getInt(2 * task + 1);
          if (first == second) {
            pairsWithin(first, visitor);
          } else {
            pairsBetween(first, second, visitor);
          }
          return visitor;
        });
  }

  private void plan(int first, int second, int depth, IntArrayList tasks) {
    if (!touch(first, second)) {
      return;
    }
    if (depth == 0 || links[first] < 0) {
      tasks.add(first);
      tasks.add(second);
    } else if (first == second) {
      plan(first + 1, first + 1, depth - 1, tasks);
      plan(first + 1, links[first], depth - 1, tasks);
      plan(links[first], links[first], depth - 1, tasks);
    } else {
      plan(second, first + 1, depth - 1, tasks);
      plan(second, links[first], depth - 1, tasks);
    }
  }

  private void pairsWithin(int node, PairVisitor visitor) {
    if (links[node] >= 0) {
      pairsWithin(node + 1, visitor);
      pairsWithin(links[node], visitor);
      if (touch(node + 1, links[node])) {
        pairsBetween(node + 1, links[node], visitor);
      }
    }
  }

  /** Descends two subtrees whose boxes touch, taking turns. */
  private void pairsBetween(int first, int second, PairVisitor visitor) {
    if (links[first] < 0 && links[second] < 0) {
      visitor.visit(~links[first], ~links[second]);
      return;
    }
    int opened = links[first] < 0 ? second : first;
    int other = first + second - opened;
    if (touch(opened + 1, other)) {
      pairsBetween(other, opened + 1, visitor);
    }
    if (touch(links[opened], other)) {
      pairsBetween(other, links[opened], visitor);
    }
  }

  // The comparisons are unpredictable, so one branch at the end beats six.
  @SuppressWarnings("ShortCircuitBoolean")
  private boolean touch(int first, int second) {
    int a = 6 * first;
    int b = 6 * second;
    return (boxes[a] <= boxes[b + 3])
        & (boxes[b] <= boxes[a + 3])
        & (boxes[a + 1] <= boxes[b + 4])
        & (boxes[b + 1] <= boxes[a + 4])
        & (boxes[a + 2] <= boxes[b + 5])
        & (boxes[b + 2] <= boxes[a + 5]);
  }

  /** Cuts the items' centres in the middle of their longest extent, again and again. */
  private final class Assembly {
    private static final int SAMPLES = 32;

    private final IntFunction<Box> boxOf;
    private final Workers workers;
    private final int[] items = new int[size];
    private final double[] centres = new double[3 * size];

    Assembly(IntFunction<Box> boxOf, Workers workers) {
      this.boxOf = boxOf;
      this.workers = workers;
    }

    void run() {
      workers.forEach(size, TASK_ITEMS, this::load);
      List<Range> tasks = new ArrayList<>();
      IntArrayList branches = new IntArrayList();
      divide(new Range(0, 0, size, 0), tasks, branches);
      workers.forEach(
          tasks.size(),
          1,
          task -> {
            Range range = tasks.get(task);
            build(range.node, range.from, range.to, range.depth);
          });
      branches.forEach(this::fit);
    }

    private void load(int item) {
      Box box = boxOf.apply(item);
      items[item] = item;
      for (int axis = 0; axis < 3; axis++) {
        centres[3 * item + axis] = box.min(axis) + box.max(axis);
      }
    }

    private void divide(Range range, List<Range> tasks, IntArrayList branches) {
      if (range.to - range.from <= Math.max(TASK_ITEMS, size / 8)) {
        tasks.add(range);
        return;
      }
      int middle = cut(range.node, range.from, range.to, range.depth);
      divide(new Range(range.node + 1, range.from, middle, range.depth + 1), tasks, branches);
      divide(new Range(links[range.node], middle, range.to, range.depth + 1), tasks, branches);
      branches.add(range.node);
    }

    private void build(int node, int from, int to, int depth) {
      if (to - from == 1) {
        links[node] = ~items[from];
        Box box = boxOf.apply(items[from]);
        for (int axis = 0; axis < 3; axis++) {
          boxes[6 * node + axis] = box.min(axis);
          boxes[6 * node + 3 + axis] = box.max(axis);
        }
        return;
      }
      int middle = cut(node, from, to, depth);
      build(node + 1, from, middle, depth + 1);
      build(links[node], middle, to, depth + 1);
      fit(node);
    }

    private int cut(int node, int from, int to, int depth) {
      int middle = to - from > 2 && depth < DEEPEST_CUT ? partition(from, to) : from;
      if (middle == from || middle == to) {
        middle = (from + to) >>> 1;
      }
      links[node] = node + 2 * (middle - from);
      return middle;
    }

    private int partition(int from, int to) {
      int step = Math.max(1, (to - from) / SAMPLES);
      int longest = 0;
      double extent = -1;
      double level = 0;
      for (int axis = 0; axis < 3; axis++) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i += step) {
          low = Math.min(low, centres[3 * i + axis]);
          high = Math.max(high, centres[3 * i + axis]);
        }
        if (high - low > extent) {
          extent = high - low;
          longest = axis;
          level = (low + high) / 2;
        }
      }
      return partition(from, to, longest, level);
    }

    private int partition(int from, int to, int axis, double level) {
      int middle = from;
      for (int i = from; i < to; i++) {
        if (centres[3 * i + axis] < level) {
          swap(i, middle++);
        }
      }
      return middle;
    }

    private void swap(int i, int j) {
      int item = items[i];
      items[i] = items[j];
      items[j] = item;
      for (int axis = 0; axis < 3; axis++) {
        double centre = centres[3 * i + axis];
        centres[3 * i + axis] = centres[3 * j + axis];
        centres[3 * j + axis] = centre;
      }
    }

    private void fit(int node) {
      int left = 6 * (node + 1);
      int right = 6 * links[node];
      for (int axis = 0; axis < 3; axis++) {
        boxes[6 * node + axis] = Math.min(boxes[left + axis], boxes[right + axis]);
        boxes[6 * node + 3 + axis] = Math.max(boxes[left + 3 + axis], boxes[right + 3 + axis]);
      }
    }
  }
}
