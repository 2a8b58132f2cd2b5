package org.cookbook4j.files.export;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cookbook4j.files.table.Padding;
import org.jspecify.annotations.Nullable;

/** Writes the cells of a row so that they are read back as the same cells, and never run. */
public final class CellWriter {
  /** Spreadsheets in East Asian locales take the full-width forms too. */
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  /** A spreadsheet cuts at its own locale's separator, which need not be the file's. */
  private static final String OTHER_SEPARATORS = ",;\t\n\r";

  /** Beyond this exponent, a number is shorter and clearer in scientific notation. */
  private static final int LONGEST_PLAIN_SCALE = 100;

  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[+-](?:[.,]?\\d[\\d.,]*+(?:[eE][+-]?\\d++)?%?)?");

  private final char separator;
  private final char decimalMark;
  private final boolean guardsText;
  private final boolean[] asciiToQuote = new boolean[0x80];
  private char[] line = new char[256];
  private int length;

  /** Makes a writer for one thread. */
  public CellWriter(char separator, char decimalMark, boolean guardsText) {
    this.separator = separator;
    this.decimalMark = decimalMark;
    this.guardsText = guardsText;
    for (char c = 0; c < asciiToQuote.length; c++) {
      asciiToQuote[c] =
          c == separator || c == '"' || (c != decimalMark && OTHER_SEPARATORS.indexOf(c) >= 0);
    }
  }

  /** Returns a row as a line. */
  public String line(List<?> row, String lineEnd) {
    length = 0;
    for (Object cell : row) {
      append(textOf(cell));
      line[length++] = separator;
    }
    if (length > 0 && --length == 0) {
      copy("\"\""); // One empty cell would otherwise be an empty line, which readers pass over.
    }
    copy(lineEnd);
    return new String(line, 0, length);
  }

  private String textOf(@Nullable Object cell) {
    if (cell instanceof String text) {
      return text;
    } else if (cell instanceof Optional<?> optional) {
      return textOf(optional.orElse(null));
    } else if (cell instanceof Number number) {
      return plain(number).replace('.', decimalMark);
    }
    return cell == null ? "" : cell.toString();
  }

  static String plain(Number number) {
    String text = number.toString();
    boolean isFloating = number instanceof Double || number instanceof Float;
    if ((isFloating || number instanceof BigDecimal) && text.indexOf('E') >= 0) {
      BigDecimal exact =
          isFloating ? new BigDecimal(text).stripTrailingZeros() : (BigDecimal) number;
      text = Math.abs((long) exact.scale()) <= LONGEST_PLAIN_SCALE ? exact.toPlainString() : text;
    }
    return text;
  }

  private static String guarded(String text) {
    return startsFormula(text) && !SIGNED_NUMBER.matcher(text).matches() ? "'" + text : text;
  }

  /** Spreadsheets can be set to trim a cell before they read it. */
  private static boolean startsFormula(String text) {
    int i = 0;
    while (i < text.length() && Padding.is(text.charAt(i))) {
      i++;
    }
    return i < text.length()
        && !Character.isLetterOrDigit(text.charAt(i))
        && FORMULA_STARTS.indexOf(text.charAt(i)) >= 0;
  }

  private void append(String text) {
    int start = length;
    copy(text);
    // Most cells start with a letter or a digit of ASCII, and those need no closer look.
    boolean mayRun = guardsText && length > start && !isAsciiWordStart(line[start]);
    String safe = mayRun ? guarded(text) : text;
    if (safe.length() != text.length()) {
      length = start;
      copy(safe);
    }
    if (needsQuotes(start)) {
      length = start;
      copy('"' + safe.replace("\"", "\"\"") + '"');
    }
  }

  private static boolean isAsciiWordStart(char c) {
    return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'z');
  }

  /** Leaves room for a separator. */
  private void copy(String text) {
    if (text.length() >= line.length - length) {
      line =
          Arrays.copyOf(line, Math.max(2 * line.length, Math.addExact(length + 1, text.length())));
    }
    text.getChars(0, text.length(), line, length);
    length += text.length();
  }

  private boolean needsQuotes(int start) {
    for (int i = start; i < length; i++) {
      char c = line[i];
      if (c < asciiToQuote.length ? asciiToQuote[c] : c == separator) {
        return true;
      }
    }
    return length > start && (Padding.is(line[start]) || Padding.is(line[length - 1]));
  }
}
