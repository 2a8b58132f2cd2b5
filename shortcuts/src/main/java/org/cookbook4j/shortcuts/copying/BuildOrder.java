package org.cookbook4j.shortcuts.copying;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToIntFunction;

/** Orders the members of a cycle so that as many as possible come after their parts. */
final class BuildOrder {
  private BuildOrder() {}

  static List<Node> of(List<Node> members) {
    // A constructor may read a collection that it is given, so that should be filled first...
    List<Node> preferred =
        partsFirst(members, node -> node.plan.acceptsGaps() ? 0 : node.parts.length, false);
    // ...most of all behind a wrapper, where a defensive copy cannot be mended later...
    preferred =
        partsFirst(
            preferred,
            node -> isWrapped(node) ? node.parts.length : node.plan.required(node.parts),
            false);
    // ...but what it is given must at least exist.
    return partsFirst(preferred, node -> node.plan.required(node.parts), true);
  }

  private static boolean isWrapped(Node node) {
    return node.parent != null && node.parent.plan.exposesInternals() && !node.plan.acceptsGaps();
  }

  private static List<Node> partsFirst(
      List<Node> members, ToIntFunction<Node> partCount, boolean strict) {
    List<Node> order = new ArrayList<>(members.size());
    IdentityHashMap<Node, Boolean> placed = new IdentityHashMap<>(members.size());
    Deque<Node> path = new ArrayDeque<>();
    members.forEach(node -> node.next = 0);
    for (Node start : members) {
      if (placed.putIfAbsent(start, false) == null) {
        path.push(start);
      }
      while (!path.isEmpty()) {
        Node node = path.element();
        if (node.next == partCount.applyAsInt(node)) {
          order.add(path.pop());
          placed.put(node, true);
        } else if (node.parts[node.next++] instanceof Node part) {
          Boolean isPlaced = placed.putIfAbsent(part, false);
          if (isPlaced == null) {
            path.push(part);
          } else if (strict && !isPlaced) {
            throw part.failure(new Refusal("it can only be built from a copy of itself"));
          }
        }
      }
    }
    return order;
  }
}
