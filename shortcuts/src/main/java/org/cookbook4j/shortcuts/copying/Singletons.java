package org.cookbook4j.shortcuts.copying;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The {@link DeclaredConstants} of the classes that one walk has met. A marker such as {@code new
 * Object()} says nothing about itself, but the walk meets the class that uses it first.
 */
final class Singletons {
  private final Object root;
  private @Nullable IdentityHashMap<Plan, Plan> plansMet;
  private @Nullable IdentityHashMap<Object, Class<?>> constants;

  Singletons(Object root) {
    this.root = root;
  }

  /** Tells whether {@code object}, which {@code holder} refers to, must stay the only one. */
  @SuppressWarnings("ReferenceEquality") // Copying is about identity.
  boolean include(Object object, Plan plan, @Nullable Object holder) {
    if (!plan.constants.isEmpty()) {
      if (plansMet == null || constants == null) {
        plansMet = new IdentityHashMap<>(4);
        constants = new IdentityHashMap<>(4);
      }
      if (plansMet.put(plan, plan) == null) {
        plan.constants.forEach(constants::put);
      }
    }
    Class<?> declarer = constants == null || plan.isHook() ? null : constants.get(object);
    if (declarer == null || declarer == DeclaredConstants.ANYWHERE) {
      return declarer != null;
    }
    return holder instanceof Object[]
        ? holder != root
        : holder != null && DeclaredConstants.belongTogether(holder.getClass(), declarer);
  }
}
