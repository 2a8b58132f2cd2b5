package org.cookbook4j.decorators.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What is in progress around the running code, such as attempts and transactions, innermost first.
 * A scope is immutable, so a call that goes on in another thread can take it along.
 */
public final class Scope {
  private static final Scope EMPTY = new Scope(null, null);

  /** A slot of a JDK type, and null for the empty scope, so that an idle thread pins no loader. */
  private static final ThreadLocal<@Nullable Object[]> CURRENT =
      ThreadLocal.withInitial(() -> new Object[1]);

  /** Work that may throw anything. */
  public interface Work {
    /** Returns the result. */
    @Nullable Object run() throws Throwable;
  }

  private final @Nullable Object entry;
  private final @Nullable Scope outer;

  private Scope(@Nullable Object entry, @Nullable Scope outer) {
    this.entry = entry;
    this.outer = outer;
  }

  /** Returns the calling thread's scope. */
  public static Scope current() {
    return CURRENT.get()[0] instanceof Scope scope ? scope : EMPTY;
  }

  /** Tells whether nothing is in progress. */
  public boolean isEmpty() {
    return outer == null;
  }

  /** Returns this scope with a further entry inside it. */
  public Scope with(Object inner) {
    return new Scope(inner, this);
  }

  /** Returns this scope without some entries. */
  public Scope without(Predicate<Object> unwanted) {
    List<Object> entries = all(Object.class);
    Scope kept = EMPTY;
    for (int i = entries.size() - 1; i >= 0; i--) {
      kept = unwanted.test(entries.get(i)) ? kept : kept.with(entries.get(i));
    }
    return kept;
  }

  /** Returns the entries of a type, innermost first. */
  public <T> List<T> all(Class<T> type) {
    List<T> found = new ArrayList<>(0);
    for (Scope scope = this; scope.outer != null; scope = scope.outer) {
      if (type.isInstance(scope.entry)) {
        found.add(type.cast(scope.entry));
      }
    }
    return found;
  }

  /** Makes this the thread's scope while the work runs. */
  public @Nullable Object run(Work work) throws Throwable {
    @Nullable Object[] slot = CURRENT.get();
    Object before = slot[0];
    slot[0] = this;
    try {
      return work.run();
    } finally {
      slot[0] = before;
    }
  }
}
