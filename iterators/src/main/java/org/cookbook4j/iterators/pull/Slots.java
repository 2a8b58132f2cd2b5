package org.cookbook4j.iterators.pull;

import org.jspecify.annotations.Nullable;

/** Takes items, which may be null, in and out of untyped storage. */
public final class Slots {
  private static final Object NULL = new Object();

  private Slots() {}

  /** Returns a stored item as the type that it went in as. */
  // The caller stored a T there, so it is null only if T allows that.
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  public static <T extends @Nullable Object> T read(@Nullable Object stored) {
    return (T) stored;
  }

  /** Returns a stand-in for null, which the JDK's queues refuse. */
  public static Object mask(@Nullable Object item) {
    return item == null ? NULL : item;
  }

  /** Undoes {@link #mask}. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // as in read
  public static <T extends @Nullable Object> T unmask(Object stored) {
    return read(stored == NULL ? null : stored);
  }
}
