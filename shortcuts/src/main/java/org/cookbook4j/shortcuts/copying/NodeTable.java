package org.cookbook4j.shortcuts.copying;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes of one walk, by the identity of their originals, with linear probing. */
final class NodeTable {
  private static final int LARGE = 1 << 17;

  private @Nullable Node[] slots = new Node[32];
  private int size;

  int size() {
    return size;
  }

  @Nullable Node find(Object original) {
    int mask = slots.length - 1;
    int slot = System.identityHashCode(original) & mask;
    Node node = slots[slot];
    while (node != null && node.original != original) {
      slot = (slot + 1) & mask;
      node = slots[slot];
    }
    return node;
  }

  /** Returns the nodes in the order of discovery. */
  List<Node> all() {
    Node[] all = new Node[size];
    for (Node node : slots) {
      if (node != null) {
        all[node.index] = node;
      }
    }
    return Arrays.asList(all);
  }

  void add(Node node) {
    if (++size > slots.length / 2) {
      @Nullable Node[] old = slots;
      // Rehashing is a large share of a small copy, so small tables grow in larger steps.
      slots = new Node[old.length * (old.length < LARGE ? 8 : 2)];
      for (Node moved : old) {
        if (moved != null) {
          place(moved);
        }
      }
    }
    place(node);
  }

  private void place(Node node) {
    int mask = slots.length - 1;
    int slot = node.hash & mask;
    while (slots[slot] != null) {
      slot = (slot + 1) & mask;
    }
    slots[slot] = node;
  }
}
