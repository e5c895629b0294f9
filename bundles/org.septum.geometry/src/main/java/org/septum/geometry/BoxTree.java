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
    links = new int[Math.max(0, 2 * size - 1)];
    Assembly assembly = new Assembly(boxOf, workers);
    // The first touch of so much memory takes as long as the first sort.
    double[][] room = new double[1][];
    (size < TASK_ITEMS ? Workers.SERIAL : workers)
        .together(assembly::divide, () -> room[0] = new double[6 * links.length]);
    boxes = room[0];
    assembly.build();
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
    int at = 6 * node;
    if (boxes[at] > box.maxX()
        || boxes[at + 1] > box.maxY()
        || boxes[at + 2] > box.maxZ()
        || !(boxes[at + 3] >= box.minX())
        || !(boxes[at + 4] >= box.minY())
        || !(boxes[at + 5] >= box.minZ())) {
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

  /** The comparisons are unpredictable, so their signs are gathered for one branch at the end. */
  private boolean touch(int first, int second) {
    double[] all = boxes;
    int a = 6 * first;
    int b = 6 * second;
    return (Double.doubleToRawLongBits(all[b + 3] - all[a])
            | Double.doubleToRawLongBits(all[a + 3] - all[b])
            | Double.doubleToRawLongBits(all[b + 4] - all[a + 1])
            | Double.doubleToRawLongBits(all[a + 4] - all[b + 1])
            | Double.doubleToRawLongBits(all[b + 5] - all[a + 2])
            | Double.doubleToRawLongBits(all[a + 5] - all[b + 2]))
        >= 0;
  }

  /** Sorts the items' centres along a space-filling curve, and cuts it where it leaves a cell. */
  private final class Assembly {
    private final IntFunction<Box> boxOf;
    private final Workers workers;
    private final double[] itemBoxes = new double[6 * size];
    private final double[] centres = new double[3 * size];

    /** A place along the curve in the upper half, and an item in the lower. */
    private final long[] keys = new long[size];

    private final List<Range> tasks = new ArrayList<>();
    private final IntArrayList branches = new IntArrayList();

    Assembly(IntFunction<Box> boxOf, Workers workers) {
      this.boxOf = boxOf;
      this.workers = workers;
    }

    /** Makes the cuts at the top, down to subtrees that are a task each. */
    void divide() {
      workers.forEach(size, TASK_ITEMS, this::load);
      if (size > 0) {
        divide(new Range(0, 0, size, 0));
      }
    }

    void build() {
      workers.forEach(
          tasks.size(),
          1,
          task -> {
            Range range = tasks.get(task);
            build(range.node, range.from, range.to, range.depth);
          });
      branches.forEach(this::fit);
    }

    /** Adding zero leaves no negative zero, whose sign would part two boxes that touch. */
    private void load(int item) {
      Box box = boxOf.apply(item);
      keys[item] = item;
      itemBoxes[6 * item] = box.minX() + 0.0;
      itemBoxes[6 * item + 1] = box.minY() + 0.0;
      itemBoxes[6 * item + 2] = box.minZ() + 0.0;
      itemBoxes[6 * item + 3] = box.maxX() + 0.0;
      itemBoxes[6 * item + 4] = box.maxY() + 0.0;
      itemBoxes[6 * item + 5] = box.maxZ() + 0.0;
      centres[3 * item] = box.minX() + box.maxX();
      centres[3 * item + 1] = box.minY() + box.maxY();
      centres[3 * item + 2] = box.minZ() + box.maxZ();
    }

    private void divide(Range range) {
      if (range.to - range.from <= Math.max(TASK_ITEMS, size / 32)) {
        tasks.add(range);
        return;
      }
      int middle = cut(range.node, range.from, range.to, range.depth);
      divide(new Range(range.node + 1, range.from, middle, range.depth + 1));
      divide(new Range(links[range.node], middle, range.to, range.depth + 1));
      branches.add(range.node);
    }

    private void build(int node, int from, int to, int depth) {
      if (to - from == 1) {
        int item = (int) keys[from];
        links[node] = ~item;
        System.arraycopy(itemBoxes, 6 * item, boxes, 6 * node, 6);
        return;
      }
      int middle = cut(node, from, to, depth);
      build(node + 1, from, middle, depth + 1);
      build(links[node], middle, to, depth + 1);
      fit(node);
    }

    private int cut(int node, int from, int to, int depth) {
      int middle = to - from > 2 && depth < DEEPEST_CUT ? border(from, to) : (from + to) >>> 1;
      links[node] = node + 2 * (middle - from);
      return middle;
    }

    /** Where the highest bit that varies is first set. Items in one cell get a finer curve. */
    private int border(int from, int to) {
      if (keys[from] >> 32 == keys[to - 1] >> 32) {
        SpatialOrder.encode(centres, keys, from, to);
        SpatialOrder.sort(keys, from, to);
      }
      long first = keys[from];
      long last = keys[to - 1];
      if (first >> 32 == last >> 32) {
        return (from + to) >>> 1;
      }
      int low = from;
      int high = to - 1;
      while (high - low > 1) {
        int middle = (low + high) >>> 1;
        if ((keys[middle] ^ first) < (keys[middle] ^ last)) {
          low = middle;
        } else {
          high = middle;
        }
      }
      return high;
    }

    private void fit(int node) {
      double[] all = boxes;
      int left = 6 * (node + 1);
      int right = 6 * links[node];
      for (int i = 0; i < 3; i++) {
        all[6 * node + i] = all[left + i] < all[right + i] ? all[left + i] : all[right + i];
      }
      for (int i = 3; i < 6; i++) {
        all[6 * node + i] = all[left + i] > all[right + i] ? all[left + i] : all[right + i];
      }
    }
  }
}
