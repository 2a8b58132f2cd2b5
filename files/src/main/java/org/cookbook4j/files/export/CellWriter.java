package org.cookbook4j.files.export;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cookbook4j.files.table.Padding;
import org.jspecify.annotations.Nullable;

/** Writes the cells of a row so that they are read back as the same cells, and never run. */
public final class CellWriter {
  /** Spreadsheets in East Asian locales take the full-width forms too. */
  private static final String WIDE_FORMULA_STARTS = "＝＋－＠";

  /** A spreadsheet cuts at its own locale's separator, which need not be the file's. */
  private static final String OTHER_SEPARATORS = ",;\t\n\r";

  /** Beyond this exponent, a number is shorter and clearer in scientific notation. */
  private static final int LONGEST_PLAIN_SCALE = 100;

  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[+-](?:[.,]?\\d[\\d.,]*+(?:[eE][+-]?\\d++)?%?)?");

  private final char separator;
  private final char decimalMark;
  private final boolean guardsText;
  private final byte[] asciiMarks = new byte[0x80];
  private final StringBuilder line = new StringBuilder();

  /** Makes a writer for one thread. */
  public CellWriter(char separator, char decimalMark, boolean guardsText) {
    this.separator = separator;
    this.decimalMark = decimalMark;
    this.guardsText = guardsText;
    for (char c = 0; c < asciiMarks.length; c++) {
      boolean isMark =
          c == separator || c == '"' || (c != decimalMark && OTHER_SEPARATORS.indexOf(c) >= 0);
      asciiMarks[c] = (byte) (isMark ? 1 : 0);
    }
  }

  /** Returns a row as a line. */
  public String line(List<?> row, String lineEnd) {
    Object[] cells = row.toArray();
    String[] texts = new String[cells.length];
    boolean isPadded = false;
    line.setLength(0);
    for (int i = 0; i < cells.length; i++) {
      String text = textOf(cells[i]);
      texts[i] = guardsText ? guarded(text) : text;
      isPadded |= isPadded(texts[i]);
      (i > 0 ? line.append(separator) : line).append(texts[i]);
    }
    String bare = line.append(lineEnd).toString();
    // One look at a whole line is quicker than one at each cell, and most lines need no quotes.
    return isPadded
            || bare.length() == lineEnd.length()
            || countMarks(bare) >= cells.length + lineEnd.length()
        ? quoted(texts, lineEnd)
        : bare;
  }

  private String quoted(String[] texts, String lineEnd) {
    line.setLength(0);
    for (int i = 0; i < texts.length; i++) {
      String text = texts[i];
      if (i > 0) {
        line.append(separator);
      }
      // One empty cell would otherwise be an empty line, which readers pass over.
      if (isPadded(text) || countMarks(text) > 0 || (text.isEmpty() && texts.length == 1)) {
        line.append('"').append(text.replace("\"", "\"\"")).append('"');
      } else {
        line.append(text);
      }
    }
    return line.append(lineEnd).toString();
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
    char c = i < text.length() ? text.charAt(i) : ' ';
    return c == '='
        || c == '+'
        || c == '-'
        || c == '@'
        || (c > 0xFF && WIDE_FORMULA_STARTS.indexOf(c) >= 0);
  }

  /** Counts the characters that call for quotes in a cell. */
  private int countMarks(String text) {
    byte[] table = asciiMarks;
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      count += c < table.length ? table[c] : c == separator ? 1 : 0;
    }
    return count;
  }

  private static boolean isPadded(String text) {
    return !text.isEmpty()
        && (Padding.is(text.charAt(0)) || Padding.is(text.charAt(text.length() - 1)));
  }
}
