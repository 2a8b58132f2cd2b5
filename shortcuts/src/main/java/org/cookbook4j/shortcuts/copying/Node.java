package org.cookbook4j.shortcuts.copying;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One original object on its way to being copied. */
final class Node {
  private static final int STEPS_SHOWN = 24;

  final Object original;
  final Plan plan;
  final int hash;

  /** The node through which the walk came here. The chain of these is the walk's stack. */
  final @Nullable Node parent;

  /** The position in the order of discovery. */
  final int index;

  /** Where {@link #parent} holds this node among its parts. */
  final int slot;

  /** Originals from {@link #next} on. Before it: copies, or the nodes of unfinished copies. */
  @Nullable Object[] parts = Plan.NO_PARTS;

  int next;

  /** The least index among the unfinished nodes that this one reaches. */
  int lowLink = Integer.MAX_VALUE;

  boolean hasCopiedPart;
  boolean isShared;
  boolean finished;
  @Nullable Object copy;

  Node(Object original, Plan plan, @Nullable Node parent, int index) {
    this.original = original;
    this.plan = plan;
    this.hash = System.identityHashCode(original);
    this.parent = parent;
    this.index = index;
    this.slot = parent == null ? 0 : parent.next;
  }

  /** Records {@code child} as the next part. */
  void link(Node child) {
    if (child.finished) {
      hasCopiedPart |= child.copy != child.original;
      parts[next++] = child.copy;
    } else {
      lowLink = Math.min(lowLink, Math.min(child.index, child.lowLink));
      parts[next++] = child;
    }
  }

  void finish() {
    finished = true;
    parts = Plan.NO_PARTS;
  }

  /** Returns the error that the user sees when copying this node threw {@code thrown}. */
  IllegalArgumentException failure(Throwable thrown) {
    Throwable cause =
        thrown instanceof InvocationTargetException wrapper ? wrapper.getCause() : thrown;
    if (cause instanceof StackOverflowError) {
      cause = new Refusal("hashing, comparing or checking its contents overflows the stack");
    } else if (cause instanceof Error error) {
      throw error;
    }
    String subject = "cannot copy " + original.getClass().getTypeName() + " at " + path() + ": ";
    return cause instanceof Refusal
        ? new IllegalArgumentException(subject + cause.getMessage())
        : new IllegalArgumentException(subject + cause, cause);
  }

  String path() {
    Deque<String> steps = new ArrayDeque<>();
    Node node = this;
    for (; node.parent != null; node = node.parent) {
      if (steps.size() < STEPS_SHOWN) {
        steps.push(node.parent.step(node.slot));
      } else if (steps.size() == STEPS_SHOWN) {
        steps.push("(...)");
      }
    }
    return "root" + String.join("", steps);
  }

  private String step(int part) {
    try {
      return plan.step(original, part);
    } catch (Throwable unreadable) {
      return "[?]";
    }
  }
}
