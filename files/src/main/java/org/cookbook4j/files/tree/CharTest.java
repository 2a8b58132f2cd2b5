package org.cookbook4j.files.tree;

import org.cookbook4j.common.CaseFold;

/** What one position of a glob accepts: a code point, any, or those inside or outside ranges. */
final class CharTest {
  static final CharTest ANY = new CharTest(true);

  private final boolean isNegated;
  private final int[] bounds;

  /** Takes pairs of inclusive bounds. */
  CharTest(boolean isNegated, int... bounds) {
    this.isNegated = isNegated;
    this.bounds = bounds;
  }

  static CharTest of(int codePoint) {
    return new CharTest(false, codePoint, codePoint);
  }

  /** Returns the one code point that passes, or -1. */
  int literal() {
    return !isNegated && bounds.length == 2 && bounds[0] == bounds[1] ? bounds[0] : -1;
  }

  boolean accepts(int c, boolean ignoresCase) {
    if (lists(c) || !ignoresCase) {
      return lists(c) != isNegated;
    }
    if (literal() >= 0) {
      return CaseFold.of(c) == CaseFold.of(literal());
    }
    return (lists(CaseFold.of(c)) || lists(Character.toUpperCase(c))) != isNegated;
  }

  private boolean lists(int c) {
    for (int i = 0; i < bounds.length; i += 2) {
      if (c >= bounds[i] && c <= bounds[i + 1]) {
        return true;
      }
    }
    return false;
  }
}
