package org.cookbook4j.timemoney.grammar;

/**
 * A rule over a run of at most 63 tokens. It follows every way of matching at once: a set of places
 * goes in, one bit each, and the set of places where a match can end comes out. So it never
 * backtracks, and the order of its alternatives does not matter.
 *
 * @param <T> the run of tokens
 */
@FunctionalInterface
public interface Rule<T> {
  /** Returns where matches end that start at any of the given places. */
  long ends(T tokens, long starts);

  /** Tests one place in a run of tokens. */
  interface Test<T> {
    /** Tells whether the test holds at a place. */
    boolean holds(T tokens, int place);
  }

  /** Returns a rule that takes one token that passes a test. */
  static <T> Rule<T> token(Test<T> test) {
    Rule<T> here = condition(test);
    return (tokens, starts) -> here.ends(tokens, starts) << 1;
  }

  /** Returns a rule that takes nothing, and matches where a test holds. */
  static <T> Rule<T> condition(Test<T> test) {
    return (tokens, starts) -> {
      long ends = 0;
      for (long rest = starts; rest != 0; rest &= rest - 1) {
        ends |= test.holds(tokens, Long.numberOfTrailingZeros(rest)) ? Long.lowestOneBit(rest) : 0;
      }
      return ends;
    };
  }
}
