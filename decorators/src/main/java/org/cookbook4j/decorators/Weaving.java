package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cookbook4j.decorators.engine.Catalog;
import org.cookbook4j.decorators.engine.ClassSite;
import org.cookbook4j.decorators.engine.Constructors;
import org.cookbook4j.decorators.engine.Handles;
import org.cookbook4j.decorators.engine.Link;
import org.cookbook4j.decorators.engine.Member;
import org.cookbook4j.decorators.engine.Problems;
import org.cookbook4j.decorators.engine.Types;
import org.cookbook4j.decorators.engine.Woven;
import org.jspecify.annotations.Nullable;

/** Works out the chain of each method of one new object, checks that all can work, and makes it. */
final class Weaving<T> {
  private final Class<T> type;
  private final DecoratorSet set;
  private final Catalog catalog;
  private final ClassSite site;
  private final Problems problems;
  private final AnnotationReader annotations;
  private final Map<Member, List<Interceptor>> chains = new LinkedHashMap<>();
  private final Set<Member> forwarded = new HashSet<>();

  Weaving(Class<T> type, DecoratorSet set) {
    if (requireNonNull(type, "type").isPrimitive() || type.isArray()) {
      throw new IllegalArgumentException(
          "type must be a class or an interface: " + type.getTypeName());
    }
    this.type = type;
    this.set = set;
    this.catalog = Catalog.of(type);
    this.site = ClassSite.of(type, set.lookup());
    this.problems = new Problems(type);
    this.annotations = new AnnotationReader(set.decorators(), problems);
  }

  /** Makes an instance of a subclass. */
  T create(@Nullable Object @Nullable [] arguments) {
    applyRules(member -> true);
    applyAnnotations();
    for (Member member : catalog.members()) {
      if (member.isAbstract()) {
        problems.add(member + " is not implemented");
      }
    }
    if (chains.isEmpty() && Modifier.isFinal(type.getModifiers())) {
      problems.throwIfAny();
      Constructors.Choice choice = Constructors.choose(type, site.constructors(), arguments);
      return withHooks(
          () -> Handles.construct(Handles.of(choice.constructor()), choice.arguments().toArray()));
    }
    return build(null, arguments);
  }

  /** Makes an implementation of the interface that forwards to {@code target}. */
  T wrap(T target) {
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
    reader.refuseUnreachable(actual);
    reader.refuseOutside(actual, implementations.values(), type);
    implementations.forEach(
        (member, implementation) -> {
          List<Interceptor> found = reader.interceptorsOf(implementation, member.method());
          if (!found.isEmpty() && member.isFromObject()) {
            forwarded.add(member);
          }
          append(member, found);
          if (forwarded.contains(member) && Forwarding.isEquals(member)) {
            append(member, List.of(Forwarding.equalsOf(target)));
          }
        });
    return build(target, new Object[0]);
  }

  /**
   * Makes an implementation of the interface whose bodies are interceptors. {@code bodies} gives
   * null for a method that keeps its inherited body, and may refuse one by throwing.
   */
  T implement(Function<Member, @Nullable Interceptor> bodies) {
    requireInterface(type);
    for (Member member : catalog.members()) {
      try {
        Interceptor body = bodies.apply(member);
        if (body != null) {
          append(member, List.of(body));
        } else if (member.isAbstract()) {
          problems.add(member + " is not implemented");
        }
      } catch (IllegalArgumentException refusal) {
        problems.add(member + ": " + refusal.getMessage());
      }
    }
    return build(null, new Object[0]);
  }

  /** Puts the interceptors of the type's annotations inside those that are there. */
  Weaving<T> applyAnnotations() {
    annotations.refuseUnreachable(catalog);
    annotations.refuseIdle(type, catalog);
    for (Member member : catalog.members()) {
      append(member, annotations.interceptorsOf(member, member.method()));
    }
    return this;
  }

  static void requireInterface(Class<?> type) {
    if (!requireNonNull(type, "type").isInterface()) {
      throw new IllegalArgumentException("type must be an interface: " + type.getTypeName());
    }
  }

  private void applyRules(Predicate<Member> coveredByAll) {
    for (Interceptor interceptor : set.layers().outermostFirst()) {
      Set<Member> chosen = new LinkedHashSet<>();
      for (Selector selector : set.layers().selectorsOf(interceptor)) {
        chosen.addAll(selector.select(catalog, coveredByAll, problems));
      }
      for (Member member : chosen) {
        try {
          append(member, List.of(interceptor.bind(member.method())));
        } catch (IllegalArgumentException refusal) {
          problems.add(member + ": " + refusal.getMessage());
        }
      }
    }
  }

  private void append(Member member, List<Interceptor> interceptors) {
    if (!interceptors.isEmpty()) {
      chains.computeIfAbsent(member, key -> new ArrayList<>()).addAll(interceptors);
    }
  }

  private T build(@Nullable Object target, @Nullable Object @Nullable [] arguments) {
    String ofType = site.obstacle();
    if (ofType != null && chains.isEmpty()) {
      problems.add(ofType);
    }
    List<Link> links = new ArrayList<>();
    chains.forEach(
        (member, chain) -> {
          String obstacle = ofType != null ? ofType : site.obstacle(member);
          if (obstacle != null) {
            problems.add(member + " cannot be decorated: " + obstacle);
          }
          links.add(Link.chain(member, chain));
        });
    problems.throwIfAny();
    Layout layout = new Layout(site.isInside(), List.copyOf(chains.keySet()), forwarded);
    return withHooks(
        () -> layout.instantiate(type, site, links.toArray(Link[]::new), target, arguments));
  }

  private T withHooks(Supplier<Object> constructor) {
    set.hooks().defined(type);
    T instance = type.cast(constructor.get());
    set.hooks().created(instance);
    return instance;
  }
}
