package org.cookbook4j.shortcuts.format;

import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** What both kinds of format take for an integer, and how large a number they write. */
final class Numbers {
  private Numbers() {}

  static boolean isFixedWidthInteger(@Nullable Object value) {
    return value instanceof Integer
        || isLong(value)
        || value instanceof Short
        || value instanceof Byte
        || value instanceof AtomicInteger;
  }

  static boolean isLong(@Nullable Object value) {
    return value instanceof Long || value instanceof AtomicLong || value instanceof LongAdder;
  }

  static BigDecimal withinLimit(BigDecimal value, String user) {
    if (Math.abs((long) value.precision() - value.scale() - 1) > Fault.LIMIT) {
      throw Fault.mismatch(user, "an exponent up to " + Fault.LIMIT, value);
    }
    return value;
  }
}
