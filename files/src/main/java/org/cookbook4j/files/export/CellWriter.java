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
  private final boolean[] asciiMarks = new boolean[0x80];
  private char[] line = new char[128];
  private int size;

  /** Makes a writer for one thread. */
  public CellWriter(char separator, char decimalMark, boolean guardsText) {
    this.separator = separator;
    this.decimalMark = decimalMark;
    this.guardsText = guardsText;
    for (char c = 0; c < asciiMarks.length; c++) {
      asciiMarks[c] =
          c == separator || c == '"' || (c != decimalMark && OTHER_SEPARATORS.indexOf(c) >= 0);
    }
  }

  /** Returns a row as a line. */
  public String line(List<?> row, String lineEnd) {
    Object[] cells = row.toArray();
    size = 0;
    for (int i = 0; i < cells.length; i++) {
      if (i > 0) {
        line[size++] = separator;
      }
      addCell(textOf(cells[i]));
    }
    // One empty cell would otherwise be an empty line, which readers pass over.
    if (size == 0 && cells.length == 1) {
      add("\"\"");
    }
    add(lineEnd);
    return new String(line, 0, size);
  }

  private void addCell(String text) {
    int start = size;
    add(text);
    if (guardsText && startsFormula(start) && !SIGNED_NUMBER.matcher(text).matches()) {
      size = start;
      add("'" + text);
    }
    if (needsQuotes(start)) {
      String bare = new String(line, start, size - start);
      size = start;
      add('"' + bare.replace("\"", "\"\"") + '"');
    }
  }

  /** Leaves room for a separator. */
  private void add(String text) {
    int end = Math.addExact(size, text.length());
    if (end >= line.length) {
      line = Arrays.copyOf(line, Math.max(end + 1, 2 * line.length));
    }
    text.getChars(0, text.length(), line, size);
    size = end;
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

  /** Spreadsheets can be set to trim a cell before they read it. */
  private boolean startsFormula(int start) {
    int i = start;
    while (i < size && Padding.is(line[i])) {
      i++;
    }
    char c = i < size ? line[i] : ' ';
    return c == '='
        || c == '+'
        || c == '-'
        || c == '@'
        || (c > 0xFF && WIDE_FORMULA_STARTS.indexOf(c) >= 0);
  }

  private boolean needsQuotes(int start) {
    for (int i = start; i < size; i++) {
      char c = line[i];
      if (c < asciiMarks.length ? asciiMarks[c] : c == separator) {
        return true;
      }
    }
    return start < size && (Padding.is(line[start]) || Padding.is(line[size - 1]));
  }
}
