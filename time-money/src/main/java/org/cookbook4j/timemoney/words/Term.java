package org.cookbook4j.timemoney.words;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The meanings of one word. It does not change once its vocabulary is built. */
final class Term {
  private static final Map<BitSet, Integer> SHAPES = new ConcurrentHashMap<>();
  private static final AtomicInteger LAST_SHAPE = new AtomicInteger();

  static final Term NOTHING = new Term();
  static final Term UNKNOWN = word();

  final BitSet kinds = new BitSet();

  /** Pairs of a kind's index and its value. A later pair overrules an earlier one. */
  private int[] values = {};

  private int shape;

  @Nullable ZoneName zone;

  /** The English words that this one stands for, as "last" and "year" for 去年. */
  List<Term> translation = List.of();

  static Term word() {
    return new Term().define(Kind.WORD, 0);
  }

  boolean is(Kind kind) {
    return kinds.get(kind.index());
  }

  int value(Kind kind) {
    for (int i = values.length - 2; i >= 0; i -= 2) {
      if (values[i] == kind.index()) {
        return values[i + 1];
      }
    }
    return 0;
  }

  boolean isUnknown() {
    return is(Kind.WORD) && kinds.cardinality() == (is(Kind.AREA) ? 2 : 1);
  }

  Term define(Kind kind, int value) {
    // "5 m" is minutes in English and months in Spanish.
    if (kind.isUnit() && !is(kind) && kinds.intersects(Kind.units())) {
      kinds.set(Kind.AMBIGUOUS.index());
    }
    kinds.set(kind.index());
    if (value != value(kind)) {
      values = Arrays.copyOf(values, values.length + 2);
      values[values.length - 2] = kind.index();
      values[values.length - 1] = value;
    }
    return this;
  }

  void forget(Kind kind) {
    kinds.clear(kind.index());
  }

  Term copy() {
    Term copy = new Term();
    copy.kinds.or(kinds);
    copy.values = values;
    copy.zone = zone;
    return copy;
  }

  /** Returns a number that the terms of the same kinds share. Racing threads get the same one. */
  int shape() {
    if (shape == 0) {
      shape = SHAPES.computeIfAbsent((BitSet) kinds.clone(), k -> LAST_SHAPE.incrementAndGet());
    }
    return shape;
  }
}
