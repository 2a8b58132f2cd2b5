package org.cookbook4j.shortcuts.copying;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies objects that all reach each other, so that none can wait until its parts are complete.
 *
 * <p>Mutable objects are created empty and wired together. Then come those that a constructor
 * builds from their parts, and the containers that hash or compare. Either may have looked at a
 * part too early, so the result is checked and, if need be, made again. The next round sees the
 * values of this one in place of the gaps, and so computes the right hashes.
 */
final class Cycle {
  private static final int ROUNDS_WITHOUT_PROGRESS = 3;

  private final List<Node> members;
  private final boolean hasBuiltMember;
  private int faults;
  private @Nullable Node failedNode;
  private @Nullable Throwable failure;

  private Cycle(List<Node> nodes) {
    boolean anyBuilt = false;
    for (Node node : nodes) {
      anyBuilt |= isBuilt(node);
    }
    hasBuiltMember = anyBuilt;
    members = anyBuilt ? BuildOrder.of(nodes) : nodes;
  }

  /** Finishes {@code nodes}, which come in the order in which the walk left them. */
  static void copy(List<Node> nodes) {
    Cycle cycle = new Cycle(nodes);
    cycle.repeatUntilSettled();
    nodes.forEach(Node::finish);
  }

  private void repeatUntilSettled() {
    for (Node node : members) {
      if (!isBuilt(node)) {
        try {
          node.copy = node.plan.create(node.original, node.parts);
        } catch (Throwable thrown) {
          throw node.failure(thrown);
        }
      }
    }
    if (hasBuiltMember) {
      fillUninspecting();
    }
    int fewestFaults = Integer.MAX_VALUE;
    int idleRounds = 0;
    do {
      round();
      idleRounds = faults < fewestFaults ? 0 : idleRounds + 1;
      fewestFaults = Math.min(fewestFaults, faults);
    } while (faults > 0 && idleRounds < ROUNDS_WITHOUT_PROGRESS);
    // A fault with no exception is a key whose hash depends on its own container, as it did before.
    if (failedNode != null && failure != null) {
      throw failedNode.failure(failure);
    }
  }

  private void round() {
    faults = 0;
    failedNode = null;
    if (hasBuiltMember) {
      for (Node node : members) {
        if (isBuilt(node)) {
          rebuild(node);
        }
        fill(node, false);
      }
    }
    fillUninspecting();
    for (Node node : members) {
      if (node.plan.inspectsParts()) {
        fill(node, true);
      }
    }
    for (Node node : members) {
      if (node.plan.inspectsParts()) {
        settle(node);
      }
    }
  }

  /** Fills the members that need not wait for their parts to be complete. */
  private void fillUninspecting() {
    for (Node node : members) {
      if (!node.plan.inspectsParts()) {
        fill(node, true);
      }
    }
  }

  private void rebuild(Node node) {
    if (hasGap(node, node.plan.required(node.parts))) {
      faults++;
      return;
    }
    try {
      node.copy = node.plan.create(node.original, currentParts(node));
    } catch (Throwable thrown) {
      fault(node, thrown);
    }
  }

  private void fill(Node node, boolean mustSucceed) {
    Object copy = node.copy;
    if (copy == null || (!node.plan.acceptsGaps() && hasGap(node, node.parts.length))) {
      return;
    }
    try {
      node.plan.fill(node.original, copy, currentParts(node));
    } catch (Throwable thrown) {
      if (mustSucceed) {
        fault(node, thrown);
      }
    }
  }

  private void settle(Node node) {
    try {
      if (node.copy != null && !node.plan.settle(node.original, node.copy, currentParts(node))) {
        faults++;
      }
    } catch (StackOverflowError endlessHash) {
      // The hash of a key follows the cycle for ever, so the original cannot look it up either.
    } catch (Throwable thrown) {
      fault(node, thrown);
    }
  }

  private void fault(Node node, Throwable thrown) {
    faults++;
    if (failedNode == null) {
      failedNode = node;
      failure = thrown;
    }
  }

  private static boolean isBuilt(Node node) {
    return node.plan.required(node.parts) > 0;
  }

  private boolean hasGap(Node node, int partCount) {
    for (int i = 0; hasBuiltMember && i < partCount; i++) {
      if (node.parts[i] instanceof Node part && part.copy == null) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Object[] currentParts(Node node) {
    // Only a rebuilt member changes identity. With none, the links can be resolved for good.
    @Nullable Object[] parts = hasBuiltMember ? node.parts.clone() : node.parts;
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] instanceof Node part) {
        parts[i] = part.copy;
      }
    }
    return parts;
  }
}
