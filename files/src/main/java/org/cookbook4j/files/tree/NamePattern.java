package org.cookbook4j.files.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cookbook4j.common.CaseFold;

/**
 * Patterns as in Python's {@code fnmatch}. The pieces between stars have fixed lengths, so each can
 * be taken at its first place, and none is ever tried again.
 */
public final class NamePattern {
  /** For each alternative, the pieces before, between and after its stars. */
  private final List<List<Piece>> alternatives = new ArrayList<>();

  private final boolean ignoresCase;

  /** Parses patterns that semicolons separate. */
  public NamePattern(String pattern, boolean ignoresCase) {
    this.ignoresCase = ignoresCase;
    int[] text = pattern.codePoints().toArray();
    List<Piece> pieces = new ArrayList<>();
    List<CharTest> tests = new ArrayList<>();
    int lastClose = text.length - 1;
    while (lastClose >= 0 && text[lastClose] != ']') {
      lastClose--;
    }
    for (int i = 0; i <= text.length; i++) {
      int c = i < text.length ? text[i] : ';';
      int first = i + 1 < text.length && text[i + 1] == '!' ? i + 2 : i + 1;
      if (c == '[' && first < lastClose) {
        int close = first + 1; // A set's first member may be a closing bracket.
        while (text[close] != ']') {
          close++;
        }
        tests.add(new CharTest(first == i + 2, ranges(text, first, close)));
        i = close;
      } else if (c == ';' || c == '*') {
        pieces.add(new Piece(tests.toArray(CharTest[]::new)));
        tests.clear();
        if (c == ';') {
          alternatives.add(List.copyOf(pieces));
          pieces.clear();
        }
      } else {
        tests.add(c == '?' ? CharTest.ANY : CharTest.of(c));
      }
    }
  }

  private static int[] ranges(int[] text, int from, int to) {
    IntStream.Builder ranges = IntStream.builder();
    for (int i = from; i < to; i++) {
      ranges.add(text[i]);
      if (i + 2 < to && text[i + 1] == '-') {
        i += 2;
      }
      ranges.add(text[i]);
    }
    return ranges.build().toArray();
  }

  /** Tells whether one of the patterns matches the whole name. */
  public boolean matches(String name) {
    int[] text = new int[name.codePointCount(0, name.length())];
    for (int i = 0, at = 0; i < text.length; at += Character.charCount(text[i++])) {
      text[i] = name.codePointAt(at);
    }
    for (List<Piece> pieces : alternatives) {
      if (matches(pieces, text)) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(List<Piece> pieces, int[] text) {
    Piece first = pieces.get(0);
    Piece last = pieces.get(pieces.size() - 1);
    int end = text.length - last.tests.length;
    int position = first.tests.length;
    boolean fits = pieces.size() == 1 ? end == 0 : position <= end;
    if (!fits || first.mismatch(text, 0) >= 0 || last.mismatch(text, end) >= 0) {
      return false;
    }
    for (int i = 1; i < pieces.size() - 1 && position >= 0; i++) {
      position = pieces.get(i).endOfFirst(text, position, end);
    }
    return position >= 0;
  }

  private final class Piece {
    private final CharTest[] tests;

    /** The text of a piece with no wildcard, and else nothing. */
    private final int[] literal;

    /** Knuth, Morris and Pratt's table: the longest proper border of each prefix. */
    private final int[] borders;

    Piece(CharTest[] tests) {
      this.tests = tests;
      boolean isLiteral = Arrays.stream(tests).allMatch(test -> test.literal() >= 0);
      literal =
          isLiteral
              ? Arrays.stream(tests).mapToInt(test -> fold(test.literal())).toArray()
              : new int[0];
      borders = new int[literal.length];
      for (int i = 1; i < literal.length; i++) {
        borders[i] = extend(borders[i - 1], literal[i]);
      }
    }

    private int fold(int c) {
      return ignoresCase ? CaseFold.of(c) : c;
    }

    private int extend(int matched, int c) {
      int length = matched;
      while (length > 0 && literal[length] != c) {
        length = borders[length - 1];
      }
      return literal[length] == c ? length + 1 : 0;
    }

    /** Returns the index of the first test that fails at a place, or -1. */
    int mismatch(int[] text, int start) {
      for (int i = 0; i < tests.length; i++) {
        if (!tests[i].accepts(text[start + i], ignoresCase)) {
          return i;
        }
      }
      return -1;
    }

    /** Returns where the first occurrence in a range ends, or -1. */
    int endOfFirst(int[] text, int from, int to) {
      if (literal.length == 0) {
        return tests.length == 0 ? from : searchWithWildcards(text, from, to);
      }
      int matched = 0;
      for (int i = from; i < to; i++) {
        matched = extend(matched, fold(text[i]));
        if (matched == literal.length) {
          return i + 1;
        }
      }
      return -1;
    }

    /** In repetitive text, the test or the character that failed last is apt to fail again. */
    private int searchWithWildcards(int[] text, int from, int to) {
      int failedTest = 0;
      int failedAt = -1;
      for (int start = from; start + tests.length <= to; start++) {
        if (tests[failedTest].accepts(text[start + failedTest], ignoresCase)
            && (failedAt < start || tests[failedAt - start].accepts(text[failedAt], ignoresCase))) {
          failedTest = mismatch(text, start);
          if (failedTest < 0) {
            return start + tests.length;
          }
          failedAt = start + failedTest;
        }
      }
      return -1;
    }
  }
}
