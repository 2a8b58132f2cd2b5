package org.cookbook4j.shortcuts.copying;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Stands for an object that a record holds, and whose copy the record's constructor copies again.
 * Everyone else who refers to that object must get the one that the new record kept.
 */
final class OwnedPart extends Plan {
  final Object owner;
  private final ConstructorPlan ownerPlan;
  private final int component;

  OwnedPart(Object owner, ConstructorPlan ownerPlan, int component) {
    this.owner = owner;
    this.ownerPlan = ownerPlan;
    this.component = component;
  }

  @Override
  @Nullable Object[] parts(Object original) {
    return new Object[] {owner};
  }

  @Override
  int required(@Nullable Object[] parts) {
    return 1;
  }

  @Override
  Object create(Object original, @Nullable Object[] parts) {
    return requireNonNull(ownerPlan.parts(requireNonNull(parts[0]))[component]);
  }
}
