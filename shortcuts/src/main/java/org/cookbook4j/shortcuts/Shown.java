package org.cookbook4j.shortcuts;

import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/** Shows a user's object in an error message. */
final class Shown {
  private Shown() {}

  static String of(@Nullable Object item) {
    return item == null || item instanceof Number
        ? String.valueOf(item)
        : Messages.quote(String.valueOf(item));
  }
}
