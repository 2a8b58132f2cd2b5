package org.cookbook4j.files.workbook;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import org.cookbook4j.files.workbook.Cell.Kind;
import org.jspecify.annotations.Nullable;

/** Makes cells, so that a value has the same form whichever format it came from. */
final class Cells {
  /** Spreadsheets show 15 digits, which hides the error of their binary fractions. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

  private static final double FIRST_OF_16_DIGITS = 1e15;
  private static final int LONGEST_USUAL_FRACTION = 6;
  private static final Pattern BEYOND_NANOS = Pattern.compile("(\\.\\d{9})\\d+");
  private static final Cell TRUE = of(Kind.BOOLEAN, "TRUE", true);
  private static final Cell FALSE = of(Kind.BOOLEAN, "FALSE", false);

  private Cells() {}

  static Cell text(String text) {
    return text.isEmpty() ? Cell.EMPTY : of(Kind.TEXT, text, text);
  }

  static Cell truth(boolean value) {
    return value ? TRUE : FALSE;
  }

  static Cell truth(String written) {
    String word = written.strip();
    return truth(word.equals("1") || word.equalsIgnoreCase("true"));
  }

  static Cell error(String name) {
    return of(Kind.ERROR, name.isEmpty() ? "#VALUE!" : name, null);
  }

  static Cell uncalculated(String formula) {
    return of(Kind.UNCALCULATED, formula.startsWith("=") ? formula : "=" + formula, null);
  }

  static Cell number(double value) {
    if (!Double.isFinite(value)) {
      return error("#NUM!");
    }
    BigDecimal number = decimal(value);
    return of(Kind.NUMBER, number.toPlainString(), number);
  }

  private static BigDecimal decimal(double value) {
    double power = 1;
    for (int scale = 0; scale <= LONGEST_USUAL_FRACTION; scale++, power *= 10) {
      double digits = Math.rint(value * power);
      if (Math.abs(digits) < FIRST_OF_16_DIGITS && digits / power == value) {
        return BigDecimal.valueOf((long) digits, scale);
      }
    }
    BigDecimal rounded = new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
  }

  /** Reads a number as XML Schema writes it. */
  static double parseNumber(String written) throws IOException {
    double plain = parsePlain(written);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    try {
      char last = written.charAt(written.length() - 1);
      if (Character.isLetter(last)) { // Java would take "1d" and "1f" for numbers.
        return written.endsWith("INF") || written.equals("NaN")
            ? Double.NaN
            : new BigDecimal(written).doubleValue();
      }
      return Double.parseDouble(written);
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new IOException("is damaged: a number cell holds " + quote(written), e);
    }
  }

  /**
   * Reads digits with at most one point, and gives NaN for any other text. Up to 15 digits and
   * their power of ten are exact as doubles, so their quotient is rounded rightly (Clinger, 1990).
   */
  private static double parsePlain(String written) {
    if (written.isEmpty() || written.length() > SHOWN_DIGITS.getPrecision()) {
      return Double.NaN;
    }
    long digits = 0;
    long power = 0;
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
        power *= 10;
      } else if (c == '.' && power == 0 && i > 0) {
        power = 1;
      } else {
        return Double.NaN;
      }
    }
    return digits / (double) Math.max(1, power);
  }

  /** Workbooks store a date as its midnight, so a midnight is a date. */
  static Cell moment(LocalDateTime moment) {
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? of(Kind.DATE, moment.toLocalDate().toString(), moment.toLocalDate())
        : of(Kind.DATE, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment), moment);
  }

  /** Returns a time of day, or a duration if it does not fit in a day. */
  static Cell time(Duration sinceMidnight) {
    if (sinceMidnight.isNegative() || sinceMidnight.toDays() > 0) {
      return duration(sinceMidnight);
    }
    LocalTime time = LocalTime.MIDNIGHT.plus(sinceMidnight);
    return of(Kind.DATE, DateTimeFormatter.ISO_LOCAL_TIME.format(time), time);
  }

  static Cell duration(Duration duration) {
    return of(Kind.DATE, duration.toString(), duration);
  }

  /** Reads a date, a time or a duration in ISO 8601. Like a spreadsheet, it ignores an offset. */
  static Cell iso(String written) throws IOException {
    // Strict xlsx has up to 17 decimals, and java.time reads nine.
    String text = BEYOND_NANOS.matcher(written.strip()).replaceFirst("$1");
    try {
      if (text.startsWith("P") || text.startsWith("-P")) {
        Duration exact = Duration.parse(text.replaceFirst("P0+Y0+M", "P"));
        return time(
            Duration.ofMillis(exact.plusNanos(exact.isNegative() ? -499_999 : 500_000).toMillis()));
      }
      if (text.indexOf('T') > 0) {
        LocalDateTime exact = LocalDateTime.from(DateTimeFormatter.ISO_DATE_TIME.parse(text));
        return moment(exact.plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS));
      }
      if (text.indexOf(':') == 2 || text.startsWith("T")) {
        LocalTime time = LocalTime.parse(text.replace("T", ""), DateTimeFormatter.ISO_TIME);
        return time(Duration.ofMillis((time.toNanoOfDay() + 500_000) / 1_000_000));
      }
      return moment(LocalDate.parse(text, DateTimeFormatter.ISO_DATE).atStartOfDay());
    } catch (DateTimeException | ArithmeticException e) {
      throw new IOException("is damaged: a date cell holds " + quote(written), e);
    }
  }

  static Cell displayedAs(Cell cell, String displayed) {
    return new Cell(cell.kind(), cell.text(), cell.value(), displayed, cell.formula());
  }

  static Cell calculated(Cell cell, @Nullable Formula formula) {
    return formula == null
        ? cell
        : new Cell(cell.kind(), cell.text(), cell.value(), cell.displayed(), formula);
  }

  private static Cell of(Kind kind, String text, @Nullable Object value) {
    return new Cell(kind, text, value, text, null);
  }
}
