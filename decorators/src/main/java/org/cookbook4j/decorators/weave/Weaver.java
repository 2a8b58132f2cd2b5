package org.cookbook4j.decorators.weave;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.plan.Plan;
import org.cookbook4j.decorators.plan.Planner;
import org.cookbook4j.decorators.plan.Rules;
import org.cookbook4j.decorators.reflect.Handles;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.run.Chains;
import org.cookbook4j.decorators.run.Link;
import org.jspecify.annotations.Nullable;

/**
 * Makes the object that a plan describes.
 *
 * @param lookup the caller's rights, if they were lent
 */
public record Weaver(Hooks hooks, @Nullable Lookup lookup) {
  /** Has no hooks, and only this library's rights. */
  public static final Weaver PLAIN = new Weaver(Hooks.NONE, null);

  /** Implements an interface with {@code bodies}, inside the interface's own annotations. */
  public static <T> T implement(Class<T> type, Function<Member, @Nullable Interceptor> bodies) {
    return PLAIN.make(new Planner<>(type, Rules.NONE).applyAnnotations().implementation(bodies));
  }

  /** Returns the object, or throws {@link IllegalArgumentException} with all that is wrong. */
  public <T> T make(Plan<T> plan, @Nullable Object @Nullable ... arguments) {
    Class<T> type = plan.type();
    ClassSite site = ClassSite.of(type, lookup);
    boolean needsNoSubclass = plan.chains().isEmpty() && Modifier.isFinal(type.getModifiers());
    if (!needsNoSubclass) {
      noteObstacles(plan, site);
    }
    plan.problems().throwIfAny();
    hooks.defined(type);
    T instance =
        type.cast(needsNoSubclass ? plain(type, site, arguments) : woven(plan, site, arguments));
    hooks.created(instance);
    return instance;
  }

  private static void noteObstacles(Plan<?> plan, ClassSite site) {
    String ofType = site.obstacle();
    if (ofType != null && plan.chains().isEmpty()) {
      plan.problems().add(ofType);
    }
    for (Member member : plan.chains().keySet()) {
      String obstacle = ofType != null ? ofType : site.obstacle(member);
      if (obstacle != null) {
        plan.problems().add(member + " cannot be decorated: " + obstacle);
      }
    }
  }

  private static Object plain(
      Class<?> type, ClassSite site, @Nullable Object @Nullable [] arguments) {
    Constructors.Choice choice = Constructors.choose(type, site.constructors(), arguments);
    return Handles.construct(Handles.of(choice.constructor()), choice.arguments().toArray());
  }

  private static Object woven(
      Plan<?> plan, ClassSite site, @Nullable Object @Nullable [] arguments) {
    List<Member> intercepted = List.copyOf(plan.chains().keySet());
    Supplier<? extends Plan<?>> again = plan.forClones();
    Chains chains =
        new Chains(
            links(plan, intercepted),
            Layout.canBeCloned(plan.type()) ? () -> links(again.get(), intercepted) : null);
    return new Layout(site.isInside(), intercepted, plan.forwarded())
        .instantiate(plan.type(), site, chains, plan.target(), arguments);
  }

  private static Link[] links(Plan<?> plan, List<Member> intercepted) {
    plan.problems().throwIfAny();
    return intercepted.stream()
        .map(member -> Link.chain(member, requireNonNull(plan.chains().get(member))))
        .toArray(Link[]::new);
  }
}
