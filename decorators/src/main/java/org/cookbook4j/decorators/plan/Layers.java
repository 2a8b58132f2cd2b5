package org.cookbook4j.decorators.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.decorators.Interceptor;

/** The interceptors of a set, each once, with where they apply and which must be inside which. */
public final class Layers {
  public static final Layers NONE = new Layers(Map.of(), Map.of());

  private final Map<Interceptor, Set<Selector>> selectors;

  /** Only the orders that a user stated, so that the order of combining invents no conflict. */
  private final Map<Interceptor, Set<Interceptor>> outerOf;

  private final List<Interceptor> outermostFirst;

  private Layers(
      Map<Interceptor, Set<Selector>> selectors, Map<Interceptor, Set<Interceptor>> outerOf) {
    this.selectors = selectors;
    this.outerOf = outerOf;
    this.outermostFirst = sort(outerOf);
  }

  /** Adds {@code interceptor} inside all others, or widens it where it is already there. */
  public Layers plus(Selector selector, Interceptor interceptor) {
    if (selectors.isEmpty()) {
      return new Layers(Map.of(interceptor, Set.of(selector)), Map.of(interceptor, Set.of()));
    }
    Set<Interceptor> outer = selectors.containsKey(interceptor) ? Set.of() : selectors.keySet();
    return new Layers(
        union(selectors, Map.of(interceptor, Set.of(selector))),
        union(outerOf, Map.of(interceptor, outer)));
  }

  /** Combines two sets of layers, and refuses orders that contradict each other. */
  public Layers and(Layers other) {
    return new Layers(union(selectors, other.selectors), union(outerOf, other.outerOf));
  }

  /** Tells whether the same methods of a class are chosen each time. */
  public boolean chooseAlike() {
    return selectors.values().stream()
        .flatMap(Set::stream)
        .noneMatch(Selector.Matching.class::isInstance);
  }

  List<Interceptor> outermostFirst() {
    return outermostFirst;
  }

  Set<Selector> selectorsOf(Interceptor interceptor) {
    return selectors.getOrDefault(interceptor, Set.of());
  }

  private static <V> Map<Interceptor, Set<V>> union(
      Map<Interceptor, Set<V>> first, Map<Interceptor, Set<V>> second) {
    Map<Interceptor, Set<V>> all = new LinkedHashMap<>();
    for (Map<Interceptor, Set<V>> each : List.of(first, second)) {
      each.forEach(
          (key, values) ->
              all.computeIfAbsent(key, absent -> new LinkedHashSet<>()).addAll(values));
    }
    return all;
  }

  /** A topological sort that leaves ties in the order of adding. */
  private static List<Interceptor> sort(Map<Interceptor, Set<Interceptor>> outerOf) {
    Set<Interceptor> placed = new LinkedHashSet<>();
    Map<Interceptor, Set<Interceptor>> waiting = new LinkedHashMap<>(outerOf);
    while (!waiting.isEmpty()) {
      Interceptor next = firstFree(waiting, placed);
      waiting.remove(next);
      placed.add(next);
    }
    return List.copyOf(placed);
  }

  private static Interceptor firstFree(
      Map<Interceptor, Set<Interceptor>> waiting, Set<Interceptor> placed) {
    for (Map.Entry<Interceptor, Set<Interceptor>> entry : waiting.entrySet()) {
      if (placed.containsAll(entry.getValue())) {
        return entry.getKey();
      }
    }
    throw contradiction(waiting);
  }

  /** Every waiting layer waits for another, so a walk outwards must come round. */
  private static IllegalArgumentException contradiction(
      Map<Interceptor, Set<Interceptor>> waiting) {
    List<Interceptor> path = new ArrayList<>();
    Interceptor current = waiting.keySet().iterator().next();
    while (!path.contains(current)) {
      path.add(current);
      current =
          requireNonNull(waiting.get(current)).stream()
              .filter(waiting::containsKey)
              .findFirst()
              .orElseThrow();
    }
    List<Interceptor> cycle = new ArrayList<>(path.subList(path.indexOf(current), path.size()));
    cycle.add(current);
    Collections.reverse(cycle);
    return new IllegalArgumentException(
        "contradictory orders: "
            + cycle.stream().map(String::valueOf).collect(joining(" around ")));
  }
}
