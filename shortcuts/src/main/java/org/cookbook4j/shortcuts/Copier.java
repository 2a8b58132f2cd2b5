package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import org.cookbook4j.shortcuts.copying.GraphCopy;
import org.cookbook4j.shortcuts.copying.Plans;
import org.jspecify.annotations.Nullable;

/**
 * Copies as {@link Copies} does, with your own rules for some types.
 *
 * <pre>{@code
 * jshell> record Job(Thread owner, List<String> steps) {}
 * jshell> var job = new Job(Thread.currentThread(), new ArrayList<>());
 * jshell> Copier.standard().sharing(Thread.class).deep(job).owner() == job.owner()
 * true
 * }</pre>
 *
 * <p>A rule covers subtypes, and the latest rule that fits wins. Strings, boxed primitives and enum
 * constants are always shared. A copier is immutable and thread-safe, and learns each class once,
 * so keep it.
 */
public final class Copier {
  private static final Copier STANDARD = new Copier(Plans.STANDARD);

  private final Plans plans;

  private Copier(Plans plans) {
    this.plans = plans;
  }

  /** Returns the copier with no rules of yours. */
  public static Copier standard() {
    return STANDARD;
  }

  /** Returns a copier whose copies refer to the original instances of {@code type}. */
  public Copier sharing(Class<?> type) {
    return withHook(type, original -> original);
  }

  /**
   * Returns a copier that asks {@code hook} for the copy of each {@code type}. It asks once for
   * each object, or twice in a graph where a record copies a part that is also held elsewhere.
   */
  public <T> Copier withHook(Class<T> type, UnaryOperator<T> hook) {
    requireNonNull(type, "type");
    requireNonNull(hook, "hook");
    return new Copier(
        plans.withHook(
            type,
            original -> requireNonNull(hook.apply(type.cast(original)), "the hook's result")));
  }

  /** Returns a copy of {@code original} and all that it reaches. Null gives null. */
  @SuppressWarnings("unchecked") // A copy has the type of its original.
  public <T extends @Nullable Object> T deep(T original) {
    return original == null ? original : (T) GraphCopy.deep(original, plans);
  }

  /** Returns a copy of {@code original} that holds the same objects. Null gives null. */
  @SuppressWarnings("unchecked") // A copy has the type of its original.
  public <T extends @Nullable Object> T shallow(T original) {
    return original == null ? original : (T) GraphCopy.shallow(original, plans);
  }
}
