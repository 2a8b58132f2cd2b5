package org.cookbook4j.timemoney.parse;

import org.jspecify.annotations.Nullable;

/** The meanings of one word. It does not change once its vocabulary is built. */
@SuppressWarnings("EnumOrdinal") // Bit and array indexes that are never stored.
final class Term {
  static final Term UNKNOWN = new Term();

  private final int[] values = new int[Meaning.values().length];
  private long meanings;
  @Nullable ZoneName zone;

  boolean means(Meaning meaning) {
    return (meanings & 1L << meaning.ordinal()) != 0;
  }

  int value(Meaning meaning) {
    return values[meaning.ordinal()];
  }

  void define(Meaning meaning, int value) {
    meanings |= 1L << meaning.ordinal();
    values[meaning.ordinal()] = value;
  }

  void forget(Meaning meaning) {
    meanings &= ~(1L << meaning.ordinal());
  }
}
