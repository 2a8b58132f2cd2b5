package org.cookbook4j.shortcuts.copying;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cookbook4j.common.objects.LazyLoading;
import org.jspecify.annotations.Nullable;

/**
 * How to copy the instances of one class: take an original apart, create a copy, and fill it. The
 * walk replaces the parts by their copies in between, so a plan never recurses.
 *
 * <p>The methods throw whatever the user's constructors, comparators and hash functions throw.
 */
abstract class Plan {
  static final @Nullable Object[] NO_PARTS = {};

  /** For immutable values, which are their own copies. */
  static final Plan SHARE = whole(original -> original);

  // The traits below are set by whoever chooses the plan, before any walk sees it.

  /** The {@link DeclaredConstants} of the class. */
  Map<Object, Class<?>> constants = Map.of();

  /** Null unless the class has a {@code readResolve}. */
  @Nullable Resolver resolver;

  /** Whether the class may keep a hash table of its own, which {@link Rehash} has to check. */
  boolean keepsOwnTable;

  /** Whether the class is a view, of which this plan makes an independent container. */
  boolean copiesAView;

  /** Returns a plan that copies an object in one step, which may safely be repeated. */
  static Plan whole(UnaryOperator<Object> copier) {
    return new Plan() {
      @Override
      Object create(Object original, @Nullable Object[] parts) {
        return copier.apply(original);
      }

      @Override
      Object createPlain(Object original) {
        return copier.apply(original);
      }
    };
  }

  /**
   * Returns a plan that asks the user's hook, which an attempt that may be given up must not do.
   */
  static Plan hooked(UnaryOperator<Object> hook) {
    return new Plan() {
      @Override
      Object create(Object original, @Nullable Object[] parts) {
        return hook.apply(original);
      }

      @Override
      boolean isHook() {
        return true;
      }
    };
  }

  /** Returns a plan that fails with {@code reason}. */
  static Plan refuse(String reason) {
    return whole(
        original -> {
          throw new Refusal(reason);
        });
  }

  /** Returns the keys of a map or the elements of a collection, and nothing for anything else. */
  static Collection<?> keysOf(Object holder) {
    if (holder instanceof Map<?, ?> map) {
      return map.keySet();
    }
    return holder instanceof Collection<?> collection ? collection : List.of();
  }

  /** Returns false for a set or a map that has filed a key in the wrong place. */
  static boolean findsItsKeys(Object holder) {
    return !(keysOf(LazyLoading.peek(holder)) instanceof Set<?> keys)
        || keys.stream().allMatch(keys::contains);
  }

  /** Returns a new array of the objects that {@code original} refers to. */
  @Nullable Object[] parts(Object original) throws Throwable {
    return NO_PARTS;
  }

  /** Returns how many leading parts {@link #create} needs. The others can wait for the fill. */
  int required(@Nullable Object[] parts) {
    return 0;
  }

  abstract Object create(Object original, @Nullable Object[] parts) throws Throwable;

  /**
   * Returns the copy, still to be filled, if it can be made with no parts and none of the user's
   * code.
   */
  @Nullable Object createPlain(Object original) throws Throwable {
    return null;
  }

  /** Tells whether the copy needs a second look, which only {@link GraphCopy} gives it. */
  final boolean needsReview() {
    return keepsOwnTable || copiesAView || resolver != null;
  }

  /** Tells whether this is the user's own rule, which overrides all of ours. */
  boolean isHook() {
    return false;
  }

  /** Tells whether the fill of a plain copy hashes or compares this part. */
  boolean isKey(int part) {
    return false;
  }

  /** Puts the parts into the copy, in place of any that it holds. */
  void fill(Object original, Object copy, @Nullable Object[] parts) throws Throwable {}

  /** Tells whether an instance whose parts are all immutable is itself immutable. */
  boolean isFrozen() {
    return false;
  }

  /** Tells whether the fill only assigns, so that null can stand in for a part not yet made. */
  boolean acceptsGaps() {
    return false;
  }

  /** Tells whether the fill hashes or compares the parts, so that they should be complete. */
  boolean inspectsParts() {
    return false;
  }

  /** Tells whether the parts include private machinery, which even a shallow copy cannot share. */
  boolean exposesInternals() {
    return false;
  }

  /** Returns false if the copy, made in a cycle, is wrong because its parts were incomplete. */
  boolean settle(Object original, Object copy, @Nullable Object[] parts) throws Throwable {
    return true;
  }

  /** Returns the step from an original to one of its parts, for the path in an error message. */
  String step(Object original, int part) throws Throwable {
    return "[" + part + "]";
  }
}
