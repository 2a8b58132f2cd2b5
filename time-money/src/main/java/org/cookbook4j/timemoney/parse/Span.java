package org.cookbook4j.timemoney.parse;

/**
 * A stretch of tokens that the grammar accepts.
 *
 * @param after the token after its last
 */
record Span(Kind kind, Token first, Token after) {
  /** Each is a rule of the {@link SpanGrammar}. Of two matches of one length, the first wins. */
  enum Kind {
    /** A day or a month, perhaps with a time. */
    DAY,
    TIME,
    YEAR,
    PART,
    UNCLEAR
  }

  int start() {
    return first.start;
  }

  int end() {
    return after.previous.end;
  }

  /** Tells whether nothing but "to" or a dash parts this span from the next. */
  boolean runsTo(Span next) {
    boolean link = after.means(Meaning.RANGE) || after.isAnyOf("-~");
    return link && after.next == next.first;
  }
}
