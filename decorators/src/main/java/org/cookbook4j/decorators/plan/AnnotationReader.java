package org.cookbook4j.decorators.plan;

import static java.util.Objects.requireNonNull;

import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.decorators.DecoratedBy;
import org.cookbook4j.decorators.Decorator;
import org.cookbook4j.decorators.Fallback;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.Transactional;
import org.cookbook4j.decorators.builtin.ArgumentRules;
import org.cookbook4j.decorators.builtin.Exhaustions;
import org.cookbook4j.decorators.builtin.FallbackMethods;
import org.cookbook4j.decorators.builtin.RetryLoop;
import org.cookbook4j.decorators.reflect.Catalog;
import org.cookbook4j.decorators.reflect.Handles;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.transaction.Transacting;

/** Turns annotations into interceptors, and reports those that could have no effect. */
final class AnnotationReader {
  /** Annotations that mean nothing until a set gives them a decorator. */
  private static final Set<Class<?>> NEED_A_DECORATOR = Set.of(Transactional.class);

  private static final ClassCache<Optional<Function<Annotation, Interceptor>>> DECLARED =
      new ClassCache<>(AnnotationReader::declaredBy);
  private static final ClassCache<Supplier<Object>> FACTORIES =
      new ClassCache<>(Handles::factoryOf);

  private final Map<Class<?>, Function<Annotation, Interceptor>> bound;
  private final Problems problems;
  private final boolean onlyBound;

  AnnotationReader(Map<Class<?>, Function<Annotation, Interceptor>> bound, Problems problems) {
    this(bound, problems, false);
  }

  private AnnotationReader(
      Map<Class<?>, Function<Annotation, Interceptor>> bound,
      Problems problems,
      boolean onlyBound) {
    this.bound = bound;
    this.problems = problems;
    this.onlyBound = onlyBound;
  }

  /** Returns a reader for a decorated object, whose self-describing annotations are in effect. */
  AnnotationReader withoutApplied() {
    return new AnnotationReader(bound, problems, true);
  }

  /** Returns the layers that the annotations of {@code member} ask for, outermost first. */
  List<Layer> layersOf(Member member, Class<?> owner, Method boundTo) {
    List<Layer> found = new ArrayList<>();
    // Arguments are settled first, so that a cache or a log sees what the method will see.
    for (int i = 0; i < member.parameterAnnotations().size(); i++) {
      int index = i;
      for (Annotation annotation : member.parameterAnnotations().get(i)) {
        add(
            found,
            annotation,
            member,
            () -> ArgumentRules.of(annotation, member, index).bind(boundTo));
      }
    }
    for (Annotation annotation : member.annotations()) {
      add(found, annotation, member, () -> interceptorOf(annotation, member, owner).bind(boundTo));
    }
    return found;
  }

  /** Tells a policy which annotation asked for it. */
  private static Interceptor inform(
      Interceptor made, Annotation annotation, Exhaustions exhaustions) {
    return annotation instanceof Transactional stated
        ? Transacting.asStated(made, stated)
        : RetryLoop.withOrigin(made, annotation, exhaustions);
  }

  private void add(
      List<Layer> found, Annotation annotation, Member member, Supplier<Interceptor> maker) {
    if (decorates(annotation)) {
      found.add(
          new Layer(
              exhaustions ->
                  inform(requireNonNull(maker.get(), "interceptor"), annotation, exhaustions),
              () -> placeOf(annotation, member.method())));
    }
  }

  private Interceptor interceptorOf(Annotation annotation, Member member, Class<?> owner) {
    Class<?> kind = annotation.annotationType();
    Function<Annotation, Interceptor> decorator = bound.get(kind);
    if (decorator == null && annotation instanceof Fallback fallback) {
      return FallbackMethods.of(fallback, member, owner);
    }
    if (decorator == null) {
      decorator =
          DECLARED
              .get(kind)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "no decorator is given for it; use DecoratorSet.with("
                              + kind.getSimpleName()
                              + ".class, ...)"));
    }
    return decorator.apply(annotation);
  }

  void refuseUnreachable(Catalog catalog) {
    for (Catalog.Unreachable each : catalog.unreachable()) {
      refuse(each.annotations().stream(), each.executable(), each.reason());
    }
  }

  /** Refuses annotations on a type that has no method for them to apply to. */
  void refuseIdle(Class<?> type, Catalog catalog) {
    for (Annotation annotation : type.getDeclaredAnnotations()) {
      if (decorates(annotation) && catalog.members().stream().allMatch(Member::isFromObject)) {
        problems.add(
            "@"
                + annotation.annotationType().getSimpleName()
                + " on the type has no method to decorate");
      }
    }
  }

  /** Refuses annotations on the methods of a wrapped object that its wrapper does not have. */
  void refuseOutside(Catalog actual, Collection<Member> wrapped, Class<?> view) {
    Set<Member> reachable = new HashSet<>(wrapped);
    for (Member member : actual.members()) {
      if (!reachable.contains(member)) {
        Stream<Annotation> own =
            Stream.concat(
                member.declarations().stream().flatMap(each -> Stream.of(each.getAnnotations())),
                member.parameterAnnotations().stream().flatMap(List::stream));
        refuse(own, member.method(), "it is not a method of " + view.getSimpleName());
      }
    }
  }

  private void refuse(Stream<Annotation> annotations, Executable where, String reason) {
    annotations
        .filter(this::decorates)
        .forEach(annotation -> problems.add(placeOf(annotation, where) + ": " + reason));
  }

  private static String placeOf(Annotation annotation, Executable where) {
    return "@"
        + annotation.annotationType().getSimpleName()
        + " on "
        + Types.describe(where)
        + " cannot work";
  }

  private boolean decorates(Annotation annotation) {
    Class<?> kind = annotation.annotationType();
    return bound.containsKey(kind)
        || (!onlyBound
            && (NEED_A_DECORATOR.contains(kind)
                || annotation instanceof Fallback
                || ArgumentRules.handles(annotation)
                || DECLARED.get(kind).isPresent()));
  }

  private static Optional<Function<Annotation, Interceptor>> declaredBy(Class<?> kind) {
    for (Annotation meta : kind.getDeclaredAnnotations()) {
      if (meta instanceof DecoratedBy by) {
        return Optional.of(annotation -> instantiate(by.value()).interceptorFor(annotation));
      }
      if (meta.annotationType().getName().equals(DecoratedBy.class.getName())) {
        return Optional.of(
            annotation -> {
              throw new IllegalArgumentException(
                  "it belongs to a second copy of this library, in another class loader");
            });
      }
    }
    return Optional.empty();
  }

  @SuppressWarnings("unchecked") // An annotation names the decorator of its own type.
  private static Decorator<Annotation> instantiate(Class<? extends Decorator<?>> type) {
    return (Decorator<Annotation>) FACTORIES.get(type).get();
  }
}
