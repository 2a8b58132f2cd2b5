package org.cookbook4j.sorting.tree;

import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A sequence that is stored as a B+ tree in which each branch counts the items under its children.
 * Reading, inserting and removing by index take logarithmic time, and so does bisection.
 */
@SuppressWarnings("serial") // It is serializable if what the user puts into it is.
public final class RankTree<E> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final int FANOUT = 64;

  private Node root = new Node(true);
  private int size;

  /** Returns the number of items. */
  public int size() {
    return size;
  }

  /** Removes every item. */
  public void clear() {
    root = new Node(true);
    size = 0;
  }

  /** Returns the item at a position. */
  public E get(int index) {
    int offset = Objects.checkIndex(index, size);
    Node node = root;
    while (!node.isLeaf()) {
      int slot = 0;
      for (; offset >= node.sizes[slot]; slot++) {
        offset -= node.sizes[slot];
      }
      node = node.children[slot];
    }
    return item(node, offset);
  }

  /** Counts the leading items that pass {@code isBefore}, given that no later item does. */
  public int partitionPoint(Predicate<? super E> isBefore) {
    int skipped = 0;
    Node node = root;
    while (!node.isLeaf()) {
      int slot = bisect(node, 1, isBefore) - 1;
      for (int i = 0; i < slot; i++) {
        skipped += node.sizes[i];
      }
      node = node.children[slot];
    }
    return skipped + bisect(node, 0, isBefore);
  }

  /** Returns any item that ties with {@code item}, or null. */
  public @Nullable E tieOf(E item, Comparator<? super E> order) {
    for (Node node = root; ; ) {
      int low = 0;
      for (int high = node.count; low < high; ) {
        int middle = (low + high) >>> 1;
        int sign = order.compare(item(node, middle), item);
        if (sign == 0) {
          return item(node, middle);
        } else if (sign < 0) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      if (node.isLeaf() || low == 0) {
        return null;
      }
      node = node.children[low - 1];
    }
  }

  /** Returns the first slot whose item is greater than {@code item}. */
  private int slotAfter(Node node, E item, Comparator<? super E> order) {
    int low = node.isLeaf() ? 0 : 1;
    int high = node.count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (order.compare(item(node, middle), item) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int bisect(Node node, int from, Predicate<? super E> isBefore) {
    int low = from;
    int high = node.count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (isBefore.test(item(node, middle))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Puts an item after those that are not greater than it. A comparator that throws changes
   * nothing.
   */
  public void insert(E item, Comparator<? super E> order) {
    int grown = Math.incrementExact(size);
    insert(root, item, order);
    size = grown;
    if (root.count == FANOUT) {
      Node full = root;
      root = new Node(false);
      root.insertChild(0, full);
      root.splitChild(0);
    }
  }

  private void insert(Node node, E item, Comparator<? super E> order) {
    int low = slotAfter(node, item, order);
    if (node.isLeaf()) {
      node.open(low, 1);
      node.items[low] = item;
    } else {
      insert(node.children[low - 1], item, order);
      node.childGrew(low - 1);
    }
  }

  /** Removes and returns the item at a position. */
  public E remove(int index) {
    @SuppressWarnings("unchecked") // Only items are stored there.
    E removed = (E) root.remove(Objects.checkIndex(index, size));
    size--;
    while (!root.isLeaf() && root.count == 1) {
      root = root.children[0];
    }
    return removed;
  }

  @SuppressWarnings("unchecked") // Only items are stored there.
  private E item(Node node, int slot) {
    return (E) node.items[slot];
  }

  /** Between operations, every node but the root is from a quarter full to almost full. */
  private static final class Node implements Serializable {
    @Serial private static final long serialVersionUID = 1;

    private static final Node[] NO_CHILDREN = {};
    private static final int[] NO_SIZES = {};

    /** In a leaf the items, and in a branch the first item under each child. */
    final Object[] items = new Object[FANOUT];

    final Node[] children;
    final int[] sizes;
    int count;

    Node(boolean leaf) {
      children = leaf ? NO_CHILDREN : new Node[FANOUT];
      sizes = leaf ? NO_SIZES : new int[FANOUT];
    }

    boolean isLeaf() {
      return sizes.length == 0;
    }

    /** Only the first child can have a new first item, and the store is dear to the collector. */
    void childGrew(int slot) {
      sizes[slot]++;
      if (slot == 0) {
        items[0] = children[0].items[0];
      }
      if (children[slot].count == FANOUT) {
        splitChild(slot);
      }
    }

    Object remove(int index) {
      if (isLeaf()) {
        Object item = items[index];
        close(index, 1);
        return item;
      }
      int slot = 0;
      int offset = index;
      for (; offset >= sizes[slot]; slot++) {
        offset -= sizes[slot];
      }
      Object removed = children[slot].remove(offset);
      sizes[slot]--;
      if (offset == 0) {
        items[slot] = children[slot].items[0];
      }
      if (children[slot].count < FANOUT / 4) {
        rebalance(Math.max(0, slot - 1));
      }
      return removed;
    }

    void splitChild(int slot) {
      Node right = new Node(children[slot].isLeaf());
      move(children[slot], FANOUT / 2, right, 0, FANOUT / 2);
      describe(slot);
      insertChild(slot + 1, right);
    }

    void insertChild(int slot, Node child) {
      open(slot, 1);
      children[slot] = child;
      describe(slot);
    }

    /** Joins a child with the next one if they fit in one node, and otherwise evens them out. */
    private void rebalance(int slot) {
      Node left = children[slot];
      Node right = children[slot + 1];
      int half = (left.count + right.count) / 2;
      if (half < FANOUT / 2) {
        move(right, 0, left, left.count, right.count);
        close(slot + 1, 1);
      } else {
        if (left.count < half) {
          move(right, 0, left, left.count, half - left.count);
        } else {
          move(left, half, right, 0, left.count - half);
        }
        describe(slot + 1);
      }
      describe(slot);
    }

    private void describe(int slot) {
      Node child = children[slot];
      items[slot] = child.items[0];
      sizes[slot] = child.isLeaf() ? child.count : Arrays.stream(child.sizes, 0, child.count).sum();
    }

    private static void move(Node source, int from, Node target, int to, int length) {
      target.open(to, length);
      source.copy(from, target, to, length);
      source.close(from, length);
    }

    private void open(int slot, int length) {
      copy(slot, this, slot + length, count - slot);
      count += length;
    }

    private void close(int slot, int length) {
      copy(slot + length, this, slot, count - slot - length);
      count -= length;
      Arrays.fill(items, count, count + length, null);
      if (!isLeaf()) {
        Arrays.fill(children, count, count + length, null);
      }
    }

    private void copy(int from, Node target, int to, int length) {
      System.arraycopy(items, from, target.items, to, length);
      if (!isLeaf()) {
        System.arraycopy(children, from, target.children, to, length);
        System.arraycopy(sizes, from, target.sizes, to, length);
      }
    }
  }
}
