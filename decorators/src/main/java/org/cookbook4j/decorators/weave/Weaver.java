package org.cookbook4j.decorators.weave;

import java.lang.invoke.MethodHandles.Lookup;
import java.util.function.Function;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.plan.Plan;
import org.cookbook4j.decorators.plan.Planner;
import org.cookbook4j.decorators.plan.Rules;
import org.cookbook4j.decorators.reflect.Member;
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
    return factoryOf(plan).make(arguments);
  }

  /** Returns a way to make any number of objects by a plan. */
  public <T> Factory<T> factoryOf(Plan<T> plan) {
    return new Factory<>(plan, ClassSite.of(plan.type(), lookup), hooks);
  }
}
