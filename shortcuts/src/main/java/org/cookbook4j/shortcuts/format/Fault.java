package org.cookbook4j.shortcuts.format;

import java.io.Serial;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a directive or a field. The reader of the format adds where. */
final class Fault extends RuntimeException {
  /** The most that a width, a precision or an exponent may be, so that no format fills the heap. */
  static final int LIMIT = 1_000_000;

  @Serial private static final long serialVersionUID = 1;

  Fault(String problem) {
    super(problem, null, false, false);
  }

  static Fault mismatch(String user, String wanted, @Nullable Object value) {
    String got =
        value == null
            ? "null"
            : value.getClass().getSimpleName() + " " + Messages.quote(String.valueOf(value));
    return new Fault(user + " needs " + wanted + " but got " + got);
  }

  IllegalArgumentException at(int index, String format) {
    return new IllegalArgumentException(
        getMessage() + " at index " + index + " of " + Messages.quote(format));
  }
}
