package org.cookbook4j.decorators.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.reflect.Member;
import org.jspecify.annotations.Nullable;

/**
 * What one new object is to do.
 *
 * @param chains the interceptors of each decorated method, outermost first
 * @param forwarded the methods that end in the target, and not in an inherited body
 * @param target the wrapped object, if there is one
 * @param problems what cannot work; weaving adds its own, so that one error lists them all
 */
public record Plan<T>(
    Class<T> type,
    Rules rules,
    Map<Member, List<Interceptor>> chains,
    Set<Member> forwarded,
    @Nullable T target,
    Problems problems) {
  /** Returns what plans the same for a clone, with interceptors that are bound anew. */
  public Supplier<Plan<T>> forClones() {
    return forClones(type, rules);
  }

  /** Static, so that the result does not keep the original's interceptors alive. */
  private static <T> Supplier<Plan<T>> forClones(Class<T> type, Rules rules) {
    return () -> new Planner<>(type, rules).subclass();
  }
}
