package org.cookbook4j.decorators.run;

import org.jspecify.annotations.Nullable;

/**
 * An interceptor that may know the answer from a method's only argument. As the outermost one it is
 * asked first, which saves making a {@link Frame}: that costs as much as a cache's lookup.
 */
public interface Shortcut {
  /** Returns what intercepting the call would return, or null to have the call intercepted. */
  @Nullable Object answerTo(@Nullable Object argument);
}
