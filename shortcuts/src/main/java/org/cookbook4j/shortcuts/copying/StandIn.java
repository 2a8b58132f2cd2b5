package org.cookbook4j.shortcuts.copying;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Stands for an object that must not be copied alone, but be taken from the copy of its owner. */
final class StandIn extends Plan {
  private final Object owner;
  private final UnaryOperator<Object> fromOwner;
  private final boolean isMadeForOwner;

  private StandIn(Object owner, UnaryOperator<Object> fromOwner, boolean isMadeForOwner) {
    this.owner = owner;
    this.fromOwner = fromOwner;
    this.isMadeForOwner = isMadeForOwner;
  }

  /** Stands for a view, or for anything else that {@code fromOwner} gets from the copied owner. */
  static StandIn ofView(Object owner, UnaryOperator<Object> fromOwner) {
    return new StandIn(owner, fromOwner, false);
  }

  /**
   * Stands for a component whose copy the record's constructor copies again. Everyone but the
   * record must get the one that the new record kept.
   */
  static StandIn ofComponent(Object record, ConstructorPlan plan, int component) {
    return new StandIn(record, copy -> requireNonNull(plan.parts(copy)[component]), true);
  }

  @SuppressWarnings("ReferenceEquality") // Copying is about identity.
  boolean appliesTo(@Nullable Object holder) {
    return !isMadeForOwner || holder != owner;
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
    return fromOwner.apply(requireNonNull(parts[0]));
  }

  @Override
  String step(Object original, int part) {
    return ".(owner)";
  }
}
