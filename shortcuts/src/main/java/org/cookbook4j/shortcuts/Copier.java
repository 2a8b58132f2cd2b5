package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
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
public final class Copier implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final Copier STANDARD = new Copier(List.of());

  private final ArrayList<Rule> rules;
  private transient volatile @Nullable Plans plans;

  /** A type, and the hook that copies it, or null if it is shared. */
  private static final class Rule implements Serializable {
    @Serial private static final long serialVersionUID = 1;
    private final Class<?> type;

    @SuppressWarnings("serial") // Serializable if the user's hook is.
    private final @Nullable UnaryOperator<?> hook;

    Rule(Class<?> type, @Nullable UnaryOperator<?> hook) {
      this.type = requireNonNull(type, "type");
      this.hook = hook;
    }

    @SuppressWarnings("unchecked") // The hook is only given instances of its own type.
    Object copy(Object original) {
      return hook == null
          ? original
          : requireNonNull(((UnaryOperator<Object>) hook).apply(original), "the hook's result");
    }
  }

  private Copier(List<Rule> rules) {
    this.rules = new ArrayList<>(rules);
  }

  /** Returns the copier with no rules of yours. */
  public static Copier standard() {
    return STANDARD;
  }

  /** Returns a copier whose copies refer to the original instances of {@code type}. */
  public Copier sharing(Class<?> type) {
    return with(new Rule(type, null));
  }

  /**
   * Returns a copier that asks {@code hook} for the copy of each {@code type}. It asks once for
   * each object, or twice in a graph where a record copies a part that is also held elsewhere.
   */
  public <T> Copier withHook(Class<T> type, UnaryOperator<T> hook) {
    return with(new Rule(type, requireNonNull(hook, "hook")));
  }

  /** Returns a copy of {@code original} and all that it reaches. Null gives null. */
  @SuppressWarnings("unchecked") // A copy has the type of its original.
  public <T extends @Nullable Object> T deep(T original) {
    return original == null ? original : (T) GraphCopy.deep(original, plans());
  }

  /** Returns a copy of {@code original} that holds the same objects. Null gives null. */
  @SuppressWarnings("unchecked") // A copy has the type of its original.
  public <T extends @Nullable Object> T shallow(T original) {
    return original == null ? original : (T) GraphCopy.shallow(original, plans());
  }

  private Copier with(Rule rule) {
    Copier copier = new Copier(rules);
    copier.rules.add(rule);
    return copier;
  }

  private Plans plans() {
    Plans known = plans;
    if (known == null) {
      known = Plans.STANDARD;
      for (Rule rule : rules) {
        known = known.withHook(rule.type, rule::copy);
      }
      plans = known;
    }
    return known;
  }
}
