package org.cookbook4j.files.table;

import java.util.Arrays;
import org.cookbook4j.common.MemoryUse;

/**
 * Finds where the cells of one row start and end in a buffer, under one reading of quotes and
 * carriage returns. It copies nothing, so a cell that is never asked for costs only this scan.
 */
final class RowScanner {
  /** How a scan ended. */
  enum Outcome {
    /** The row is well formed. */
    CLEAN,
    /** A quoted cell on one line holds a quote that is not escaped, which was kept as text. */
    REPAIRED,
    /** A quote is opened and not properly closed. */
    UNCLOSED,
    /** The row may go on past the end of the buffer. */
    NEEDS_MORE,
    TOO_MANY_CELLS
  }

  private static final byte PLAIN = 0;
  private static final byte QUOTED = 1;
  private static final byte ESCAPED = 2;
  private static final int NOT_CLOSED = -1;
  private static final int CUT_OFF = -2;

  final int mostCells = Integer.highestOneBit(MemoryUse.DELIMITED_CELLS.allowance().most());
  private final char separator;
  private final char mark;
  int[] starts = new int[16];
  int[] ends = new int[16];
  private byte[] forms = new byte[16];
  int size;

  /** Where the next row starts. */
  int end;

  /** The line ends in the row, with its own. */
  int lineEnds;

  boolean sawBackslashQuote;
  boolean sawBareCr;

  boolean crEndsLine;
  boolean backslashEscapes;

  /** Whether a quote that is not closed on its own line is text. */
  boolean oneLine;

  private char[] text = {};
  private int limit;
  private boolean atEnd;
  private boolean repaired;

  RowScanner(char separator, char quoteMark) {
    this.separator = separator;
    this.mark = quoteMark;
  }

  /** Sets the text. {@code text[limit]} must be a line feed, so that loops need no other bound. */
  void use(char[] text, int limit, boolean atEnd) {
    this.text = text;
    this.limit = limit;
    this.atEnd = atEnd;
  }

  Outcome scan(int from) {
    char[] chars = text;
    char between = separator;
    size = 0;
    lineEnds = 1;
    sawBackslashQuote = false;
    sawBareCr = false;
    repaired = false;
    for (int i = from; ; i++) {
      if (size == starts.length && !grow()) {
        return Outcome.TOO_MANY_CELLS;
      }
      int start = i;
      char c = chars[i];
      int quote = c == mark ? i : c == ' ' || c == '=' || c == '\uFEFF' ? openingQuote(i) : -1;
      if (quote >= 0) {
        i = scanQuoted(start, quote);
        if (i < 0) {
          return i == CUT_OFF ? Outcome.NEEDS_MORE : Outcome.UNCLOSED;
        }
      } else {
        i = nextStop(chars, i, between);
        while (chars[i] != between && !endsLine(i)) {
          i = nextStop(chars, i + 1, between);
        }
        add(start, i, PLAIN);
      }
      if (chars[i] != between) {
        return finish(i);
      }
    }
  }

  /** Finds what may end a plain cell. The compiler unrolls this loop, since it has a bound. */
  private static int nextStop(char[] chars, int from, char separator) {
    int i = from;
    while (i < chars.length && chars[i] != separator && chars[i] > '\r') {
      i++;
    }
    return i;
  }

  private Outcome finish(int lineEnd) {
    int i = lineEnd;
    while (text[i] == '\r') {
      i++;
    }
    if (i == limit && !atEnd) {
      return Outcome.NEEDS_MORE;
    }
    boolean hasLineFeed = text[i] == '\n' && (i - lineEnd <= 1 || !crEndsLine);
    end = Math.min(limit, hasLineFeed ? i + 1 : lineEnd + 1);
    return repaired ? Outcome.REPAIRED : Outcome.CLEAN;
  }

  /** CR CR LF, which comes from translating CRLF twice, is one line end. */
  private boolean endsLine(int index) {
    char c = text[index];
    if (c != '\r') {
      return c == '\n';
    }
    if (crEndsLine || text[index + 1] == '\n') {
      return true;
    }
    boolean doubled = text[index + 1] == '\r' && text[index + 2] == '\n';
    sawBareCr |= !doubled;
    return doubled;
  }

  private boolean endsCell(int index) {
    return text[index] == separator || endsLine(index);
  }

  /** Finds a quote after spaces, or that of {@code ="007"}, with which exports protect a text. */
  private int openingQuote(int start) {
    if (text[start] == '=') {
      int close = start + 2;
      if (text[start + 1] != mark) {
        return -1;
      }
      while (text[close] != mark && text[close] != '\n') {
        close++;
      }
      return text[close] == mark && endsCell(close + 1) ? start + 1 : -1;
    }
    int i = skipSpaces(text[start] == '\uFEFF' ? start + 1 : start);
    return text[i] == mark ? i : -1;
  }

  /** Banks put a tab after a figure, so that a spreadsheet leaves it alone. */
  private int skipSpaces(int from) {
    int i = from;
    while ((text[i] == ' ' || text[i] == '\t') && text[i] != separator) {
      i++;
    }
    return i;
  }

  /** Adds the cell and returns the index of what ends it, or a negative code. */
  private int scanQuoted(int start, int quote) {
    char[] chars = text;
    byte form = QUOTED;
    int breaks = 0;
    for (int i = quote + 1; i < limit; i++) {
      char c = chars[i];
      if (c == mark) {
        sawBackslashQuote |= chars[i - 1] == '\\';
        if (chars[i + 1] == mark) {
          form = ESCAPED;
          i++;
          continue;
        }
        int after = skipSpaces(i + 1);
        if (chars[after] == '\r' || endsCell(after)) {
          add(quote + 1, i, chars[quote + 1] == '=' ? ESCAPED : form);
          lineEnds += breaks;
          return after;
        }
        return breaks == 0 ? repair(start, quote, i) : NOT_CLOSED;
      } else if (c <= '\r' && (c == '\n' || (c == '\r' && crEndsLine && chars[i + 1] != '\n'))) {
        if (oneLine) {
          return repair(start, quote, quote);
        }
        breaks++;
      } else if (c == '\\' && backslashEscapes && isEscapable(chars[i + 1])) {
        sawBackslashQuote |= chars[i + 1] == mark;
        form = ESCAPED;
        i++;
      }
    }
    return !atEnd ? CUT_OFF : oneLine ? repair(start, quote, quote) : NOT_CLOSED;
  }

  private boolean isEscapable(char c) {
    return c == mark || c == '\\';
  }

  /**
   * Reads {@code "The "Blue" Cafe"} as a quoted cell, and {@code "Blue" Cafe} as a plain one. The
   * cell ends at a quote before a separator, by preference where its quotes pair up.
   */
  private int repair(int start, int quote, int stray) {
    repaired = true;
    int firstBoundary = -1;
    int closing = -1;
    int quotes = 0;
    for (int i = quote; ; i++) {
      quotes += text[i] == mark ? 1 : 0;
      if (i <= stray || !endsCell(i)) {
        continue;
      }
      firstBoundary = firstBoundary < 0 ? i : firstBoundary;
      boolean afterQuote = text[i - 1] == mark && i - 1 > quote;
      closing = afterQuote && (closing < 0 || quotes % 2 == 0) ? i : closing;
      if ((afterQuote && quotes % 2 == 0) || text[i] != separator || text[i + 1] == mark) {
        if (i + 1 >= limit && !atEnd) {
          return CUT_OFF;
        }
        break;
      }
    }
    if (closing < 0) {
      add(start, firstBoundary, PLAIN);
      return firstBoundary;
    }
    add(quote + 1, closing - 1, QUOTED);
    return closing;
  }

  private void add(int start, int stop, byte form) {
    starts[size] = start;
    ends[size] = stop;
    forms[size++] = form;
  }

  private boolean grow() {
    if (size >= mostCells) {
      return false;
    }
    starts = Arrays.copyOf(starts, size * 2);
    ends = Arrays.copyOf(ends, size * 2);
    forms = Arrays.copyOf(forms, size * 2);
    return true;
  }

  boolean isQuoted(int column) {
    return forms[column] != PLAIN;
  }

  /** Rewrites a cell in place as the text that it stands for; the row cannot be scanned again. */
  void unescape(int column) {
    if (forms[column] == ESCAPED) {
      rewrite(column);
    }
  }

  private void rewrite(int column) {
    forms[column] = QUOTED;
    int start = starts[column];
    int to = start;
    int quotes = 0;
    for (int i = start; i < ends[column]; i++) {
      if (text[i] == mark || (backslashEscapes && text[i] == '\\' && isEscapable(text[i + 1]))) {
        i++;
      }
      quotes += text[i] == mark ? 1 : 0;
      text[to++] = text[i];
    }
    boolean textFormula =
        quotes == 2 && text[start] == '=' && text[start + 1] == mark && text[to - 1] == mark;
    starts[column] = textFormula ? start + 2 : start;
    ends[column] = textFormula ? to - 1 : to;
  }
}
