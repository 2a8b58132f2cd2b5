package org.cookbook4j.shortcuts.copying;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.UnaryOperator;
import org.cookbook4j.common.objects.Classes;
import org.jspecify.annotations.Nullable;

/**
 * Ties the JDK's views to their owners. A view does not reveal its owner, but a map always hands
 * out the same key set, values and entry set, so each map of the graph can be asked.
 */
final class Views {
  private static final List<UnaryOperator<Object>> OF_ANY_MAP =
      List.of(
          map -> ((Map<?, ?>) map).keySet(),
          map -> ((Map<?, ?>) map).values(),
          map -> ((Map<?, ?>) map).entrySet());

  private static final List<UnaryOperator<Object>> OF_NAVIGABLE_MAP =
      List.of(
          map -> ((NavigableMap<?, ?>) map).navigableKeySet(),
          map -> ((NavigableMap<?, ?>) map).descendingKeySet(),
          map -> ((NavigableMap<?, ?>) map).descendingMap().values(),
          map -> ((NavigableMap<?, ?>) map).descendingMap().entrySet());

  /** A range of a sorted set has the class of the whole set, and differs only in its iterator. */
  private static final Map<Class<?>, Class<?>> ITERATOR_OF_WHOLE_SET =
      Map.of(
          TreeSet.class, new TreeSet<String>().iterator().getClass(),
          ConcurrentSkipListSet.class, new ConcurrentSkipListSet<String>().iterator().getClass());

  private Views() {}

  /** Tells whether the node is a view that its plan turns into an independent container. */
  static boolean isDetached(Node node) {
    if (node.plan.copiesAView) {
      return true;
    }
    Class<?> whole =
        node.plan instanceof CollectionPlan && node.original instanceof NavigableSet<?>
            ? ITERATOR_OF_WHOLE_SET.get(node.original.getClass())
            : null;
    return whole != null && ((Set<?>) node.original).iterator().getClass() != whole;
  }

  /** Adds a stand-in for each view that a map of the walk has handed out. */
  static void findOwners(NodeTable nodes, Map<Object, StandIn> standIns) {
    for (Node owner : nodes.all()) {
      Class<?> type = owner.original.getClass();
      if (!(owner.original instanceof Map<?, ?>) || Classes.jdkAncestor(type) == Object.class) {
        continue;
      }
      List<UnaryOperator<Object>> accessors = new ArrayList<>(OF_ANY_MAP);
      if (owner.original instanceof NavigableMap<?, ?> && Classes.isJdk(type)) {
        accessors.addAll(OF_NAVIGABLE_MAP);
      }
      for (UnaryOperator<Object> accessor : accessors) {
        Node view = find(nodes, accessor, owner.original);
        // A map from outside the JDK may only pass on the view of one that it wraps.
        if (view != null && Classes.isJdk(type) && Classes.isJdk(view.original.getClass())) {
          standIns.put(view.original, StandIn.ofView(owner.original, accessor));
        } else if (view != null && view.plan.copiesAView) {
          standIns.putIfAbsent(view.original, StandIn.ofView(owner.original, accessor));
        }
      }
    }
  }

  /**
   * Refuses a range or a reversal whose owner seems to be in the graph: a container of the right
   * class that holds the very same objects. Nothing public says which part of it the view shows.
   */
  static void refuseThoseCutOff(List<Node> views, NodeTable nodes) {
    IdentityHashMap<@Nullable Object, List<Node>> byFirstItem = new IdentityHashMap<>();
    Set<Class<?>> families = new HashSet<>();
    for (Node view : views) {
      Collection<?> items = Plan.keysOf(view.original);
      if (isRangeOrReversal(view.original) && !items.isEmpty()) {
        byFirstItem.computeIfAbsent(items.iterator().next(), item -> new ArrayList<>()).add(view);
        families.add(view.original.getClass().getNestHost());
      }
    }
    for (Node owner : families.isEmpty() ? List.<Node>of() : nodes.all()) {
      if (families.stream().anyMatch(family -> isOwnerIn(family, owner))) {
        Set<@Nullable Object> held = Collections.newSetFromMap(new IdentityHashMap<>());
        held.addAll(Plan.keysOf(owner.original));
        for (Object item : held) {
          for (Node view : byFirstItem.getOrDefault(item, List.of())) {
            refuseIfShows(view, owner, held);
          }
        }
      }
    }
  }

  private static void refuseIfShows(Node view, Node owner, Set<@Nullable Object> held) {
    if (isOwnerIn(view.original.getClass().getNestHost(), owner)
        && held.containsAll(Plan.keysOf(view.original))) {
      throw view.failure(
          new Refusal(
              "it is a view, such as a subList, of what seems to be the container at "
                  + owner.path()
                  + ", and the JDK does not tell which part it shows; keep a collection of its own"
                  + " there, or give its type a hook (see Copier.withHook)"));
    }
  }

  private static boolean isOwnerIn(Class<?> family, Node candidate) {
    // The class of a reversed list or deque stands alone, and serves every kind of owner.
    boolean fits = family.isInstance(candidate.original) || isReversal(family);
    return fits && Classes.isJdk(candidate.original.getClass()) && !isDetached(candidate);
  }

  private static boolean isRangeOrReversal(Object view) {
    return view instanceof List<?>
        || view instanceof SortedSet<?>
        || view instanceof SortedMap<?, ?>
        || isReversal(view.getClass());
  }

  private static boolean isReversal(Class<?> type) {
    return type.getName().contains("Reverse");
  }

  private static @Nullable Node find(NodeTable nodes, UnaryOperator<Object> accessor, Object map) {
    try {
      return nodes.find(accessor.apply(map));
    } catch (UnsupportedOperationException noSuchView) {
      return null;
    }
  }
}
