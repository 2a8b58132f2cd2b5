package org.cookbook4j.shortcuts.copying;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Copies one object graph, depth first and without recursion.
 *
 * <p>An object is copied after everything that it refers to, so constructors and hash functions see
 * complete values. Objects that refer to each other are found as Tarjan's strongly connected
 * components, and each such group goes to {@link Cycle}.
 */
public final class GraphCopy {
  private final Plans plans;

  private final Object root;
  private final Singletons singletons;

  /** Null in a deep copy. */
  private final @Nullable Storage storage;

  /** Empty but in a second walk, which is needed when the first finds parts that have an owner. */
  private final Map<Object, StandIn> standIns;

  private final NodeTable nodes = new NodeTable();
  private long partsSeen;

  /** Nodes that the walk has left but that wait for the rest of their cycle, in that order. */
  private final List<Node> waiting = new ArrayList<>();

  private final List<Node> records = new ArrayList<>();
  private final List<Node> views = new ArrayList<>();
  private final List<Node> enumSetWrappers = new ArrayList<>();

  private GraphCopy(
      Object root, Plans plans, @Nullable Storage storage, Map<Object, StandIn> standIns) {
    this.root = root;
    this.plans = plans;
    this.singletons = new Singletons(root);
    this.storage = storage;
    this.standIns = standIns;
  }

  /** Copies {@code root} and all that it reaches. */
  public static Object deep(Object root, Plans plans) {
    Object plain = PlainCopy.attempt(root, plans);
    return plain == null ? new GraphCopy(root, plans, null, Map.of()).copyWithOwners() : plain;
  }

  /** Copies {@code original} and its private storage, but not what it holds. */
  public static Object shallow(Object original, Plans plans) {
    Object root = LazyPlan.withoutProxy(original);
    Storage storage = new Storage(root, plans.of(root.getClass()));
    return new GraphCopy(root, plans, storage, Map.of()).copyWithOwners();
  }

  private Object copyWithOwners() {
    Object copy = copy();
    IdentityHashMap<Object, StandIn> owned = new IdentityHashMap<>(1);
    findPartsThatLostTheirSharing(owned);
    if (!views.isEmpty()) {
      Views.findOwners(nodes, owned);
    }
    if (!enumSetWrappers.isEmpty()) {
      WrappedEnumSets.findOwners(enumSetWrappers, nodes, owned);
    }
    GraphCopy last = this;
    if (!owned.isEmpty()) {
      last = new GraphCopy(root, plans, storage, owned);
      copy = last.copy();
    }
    Views.refuseThoseCutOff(last.views, last.nodes);
    return copy;
  }

  private Object copy() {
    Plan plan = plans.of(root.getClass());
    if (isSingleton(root, plan, null)) {
      return root;
    }
    StandIn standIn = standIn(root, null);
    Node first = standIn == null ? enter(root, plan, null) : enter(standIn, standIn, null);
    Node node = first;
    while (node != null) {
      Node child = nextNewPart(node);
      if (child != null) {
        node = child;
        continue;
      }
      leave(node);
      if (node.parent != null) {
        node.parent.link(node);
      }
      node = node.parent;
    }
    return requireNonNull(first.copy);
  }

  /** Moves over the parts that need no visit, and returns the first that does. */
  private @Nullable Node nextNewPart(Node node) {
    @Nullable Object[] parts = node.parts;
    while (node.next < parts.length) {
      Object part = parts[node.next];
      Plan plan = part == null || part instanceof String ? Plan.SHARE : plans.of(part.getClass());
      if (part == null || plan == Plan.SHARE) {
        node.next++;
        continue;
      }
      StandIn standIn = standIn(part, node.original);
      Node known = nodes.find(standIn == null ? part : standIn);
      if (known != null && (!isKeptShallow(part, node) || isRedirected(part))) {
        known.isShared = true;
        node.link(known);
      } else if (standIn != null) {
        return enter(standIn, standIn, node);
      } else if (isKeptShallow(part, node) || isSingleton(part, plan, node.original)) {
        node.next++;
      } else {
        return enter(part, plan, node);
      }
    }
    return null;
  }

  private boolean isKeptShallow(Object part, Node holder) {
    return storage != null && !(holder.plan instanceof StandIn) && !storage.includes(part, holder);
  }

  private boolean isRedirected(Object part) {
    return storage != null && storage.isRedirected(part);
  }

  private boolean isSingleton(Object object, Plan plan, @Nullable Object holder) {
    return singletons.include(object, plan, holder)
        || (plan.resolver != null && plan.resolver.isNamedSingleton(object));
  }

  private @Nullable StandIn standIn(Object part, @Nullable Object holder) {
    StandIn standIn = standIns.isEmpty() ? null : standIns.get(part);
    return standIn != null && standIn.appliesTo(holder) ? standIn : null;
  }

  private Node enter(Object original, Plan plan, @Nullable Node parent) {
    Node node = new Node(original, plan, parent, nodes.size());
    nodes.add(node);
    if (plan instanceof ConstructorPlan) {
      records.add(node);
    } else if (Views.isDetached(node)) {
      views.add(node);
    } else if (plan == SerialPlan.INSTANCE && parent != null && WrappedEnumSets.isProxy(original)) {
      enumSetWrappers.add(parent);
    }
    try {
      node.parts = plan.parts(original);
    } catch (Throwable thrown) {
      throw node.failure(thrown);
    }
    partsSeen += node.parts.length;
    return node;
  }

  private void leave(Node node) {
    if (node.lowLink > node.index) {
      build(node);
      if (node.plan.keepsOwnTable) {
        Rehash.mend(List.of(node), partsSeen);
      }
      return;
    }
    waiting.add(node);
    if (node.lowLink == node.index) {
      int start = waiting.size() - 1;
      while (start > 0 && waiting.get(start - 1).index > node.index) {
        start--;
      }
      List<Node> members = waiting.subList(start, waiting.size());
      Cycle.copy(new ArrayList<>(members));
      Rehash.mend(members, partsSeen);
      members.clear();
    }
  }

  private static void build(Node node) {
    Plan plan = node.plan;
    try {
      if (!node.hasCopiedPart && plan.isFrozen()) {
        node.copy = node.original;
      } else {
        Object copy = plan.create(node.original, node.parts);
        plan.fill(node.original, copy, node.parts);
        node.copy = plan.resolver == null ? copy : resolved(node, plan.resolver, copy);
      }
    } catch (Throwable thrown) {
      throw node.failure(thrown);
    }
    node.finish();
  }

  private static Object resolved(Node node, Resolver resolver, Object copy) throws Throwable {
    if (resolver.resolvesTo(node.original, copy)) {
      return node.original;
    }
    // The method may have reset transient fields, as it should after reading from a stream.
    node.plan.fill(node.original, copy, node.parts);
    return copy;
  }

  /** Finds the objects with several holders of which a record has taken a copy of its own. */
  private void findPartsThatLostTheirSharing(Map<Object, StandIn> owned) {
    for (Node record : records) {
      ConstructorPlan plan = (ConstructorPlan) record.plan;
      if (!plan.hasCopiedDefensively()) {
        continue;
      }
      @Nullable Object[] originals = plan.parts(record.original);
      @Nullable Object[] kept = plan.parts(requireNonNull(record.copy));
      for (int i = 0; i < originals.length; i++) {
        Object original = originals[i];
        Node part = original == null ? null : nodes.find(original);
        if (part != null && part.isShared && part.copy != kept[i] && part.copy != original) {
          owned.put(part.original, StandIn.ofComponent(record.original, plan, i));
        }
      }
    }
  }
}
