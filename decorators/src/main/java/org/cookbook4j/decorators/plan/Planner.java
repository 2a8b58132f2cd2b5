package org.cookbook4j.decorators.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.builtin.Exhaustions;
import org.cookbook4j.decorators.builtin.RetryLoop;
import org.cookbook4j.decorators.reflect.Catalog;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Woven;
import org.jspecify.annotations.Nullable;

/** Works out the chain of each method of a type, and notes what cannot work. */
public final class Planner<T> {
  private final Class<T> type;
  private final Rules rules;
  private final Catalog catalog;

  private final Problems problems;
  private final AnnotationReader annotations;
  private final Map<Member, List<Layer>> chains = new LinkedHashMap<>();
  private final Set<Member> forwarded = new HashSet<>();

  /**
   * Starts a plan, which one of {@link #subclass}, {@link #wrapper} and {@link #implementation}
   * ends.
   */
  public Planner(Class<T> type, Rules rules) {
    if (requireNonNull(type, "type").isPrimitive() || type.isArray()) {
      throw new IllegalArgumentException(
          "type must be a class or an interface: " + type.getTypeName());
    }
    this.type = type;
    this.rules = rules;
    this.catalog = Catalog.of(type);

    this.problems = new Problems(type);
    this.annotations = new AnnotationReader(rules.decorators(), problems);
  }

  /** Plans an instance of a subclass. */
  public Plan<T> subclass() {
    applyRules(member -> true);
    applyAnnotations();
    for (Member member : catalog.members()) {
      if (member.isAbstract()) {
        problems.add(member + " is not implemented");
      }
    }
    return plan(null);
  }

  /** Plans an implementation of the interface that forwards to {@code target}. */
  public Plan<T> wrapper(T target) {
    requireInterface(type);
    if (!type.isInstance(requireNonNull(target, "target"))) {
      throw new IllegalArgumentException(
          Types.nameOf(target) + " does not implement " + type.getName());
    }
    Catalog actual = Catalog.of(target.getClass());
    Map<Member, Member> implementations = new LinkedHashMap<>();
    for (Member member : catalog.members()) {
      Member implementation = requireNonNull(actual.counterpartOf(member));
      implementations.put(member, implementation);
      if (Forwarding.reaches(member, implementation)) {
        forwarded.add(member);
      }
    }
    applyRules(forwarded::contains);
    AnnotationReader reader = target instanceof Woven ? annotations.withoutApplied() : annotations;
    boolean isAnnotated = mayAskForDecorators(actual);
    if (isAnnotated) {
      reader.refuseUnreachable(actual);
      reader.refuseOutside(actual, implementations.values(), type);
    }
    implementations.forEach(
        (member, implementation) -> {
          List<Layer> found =
              isAnnotated
                  ? reader.layersOf(
                      implementation, Woven.unwrap(target).getClass(), member.method())
                  : List.of();
          if (!found.isEmpty() && member.isFromObject()) {
            forwarded.add(member);
          }
          append(member, found);
          if (forwarded.contains(member) && Forwarding.isEquals(member)) {
            append(member, List.of(Layer.of(Forwarding.equalsOf(target))));
          }
        });
    return plan(target);
  }

  /**
   * Plans an implementation of the interface whose bodies are interceptors. {@code bodies} gives
   * null for a method that keeps its inherited body, and may refuse one by throwing.
   */
  public Plan<T> implementation(Function<Member, @Nullable Interceptor> bodies) {
    requireInterface(type);
    for (Member member : catalog.members()) {
      try {
        Interceptor body = bodies.apply(member);
        if (body != null) {
          append(member, List.of(Layer.of(body)));
        } else if (member.isAbstract()) {
          problems.add(member + " is not implemented");
        }
      } catch (IllegalArgumentException refusal) {
        problems.add(member + ": " + refusal.getMessage());
      }
    }
    return plan(null);
  }

  /** Puts the interceptors of the type's annotations inside those that are there. */
  public Planner<T> applyAnnotations() {
    if (!mayAskForDecorators(catalog)) {
      return this;
    }
    annotations.refuseUnreachable(catalog);
    annotations.refuseIdle(type, catalog);
    for (Member member : catalog.members()) {
      append(member, annotations.layersOf(member, type, member.method()));
    }
    return this;
  }

  /** A set may give a meaning even to an annotation of the JDK. */
  private boolean mayAskForDecorators(Catalog of) {
    return of.isAnnotated() || !rules.decorators().isEmpty();
  }

  /** Refuses a class. */
  public static void requireInterface(Class<?> type) {
    if (!requireNonNull(type, "type").isInterface()) {
      throw new IllegalArgumentException("type must be an interface: " + type.getTypeName());
    }
  }

  private void applyRules(Predicate<Member> coveredByAll) {
    for (Interceptor interceptor : rules.layers().outermostFirst()) {
      Set<Member> chosen = new LinkedHashSet<>();
      for (Selector selector : rules.layers().selectorsOf(interceptor)) {
        chosen.addAll(selector.select(catalog, coveredByAll, problems));
      }
      for (Member member : chosen) {
        Function<Exhaustions, Interceptor> binder =
            exhaustions ->
                RetryLoop.withOrigin(interceptor.bind(member.method()), interceptor, exhaustions);
        append(member, List.of(new Layer(binder, member::toString)));
      }
    }
  }

  private void append(Member member, List<Layer> layers) {
    if (!layers.isEmpty()) {
      chains.computeIfAbsent(member, key -> new ArrayList<>()).addAll(layers);
    }
  }

  private Plan<T> plan(@Nullable T target) {
    return new Plan<>(
        type,
        List.copyOf(chains.keySet()),
        List.copyOf(chains.values()),
        forwarded,
        target,
        problems);
  }
}
