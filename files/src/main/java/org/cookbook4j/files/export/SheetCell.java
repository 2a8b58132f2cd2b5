package org.cookbook4j.files.export;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value as a workbook stores it. What a workbook cannot hold as a number or a date is text.
 *
 * @param text the content of a text cell
 * @param number that of a number, a count of days, or 1 and 0 for true and false
 * @param format a number format, or empty for the general one
 * @param width about how many digits wide the cell is shown
 */
record SheetCell(Kind kind, String text, double number, String format, int width) {
  enum Kind {
    EMPTY,
    TEXT,
    NUMBER,
    TRUTH
  }

  private static final List<Kind> KINDS = List.of(Kind.values());
  private static final SheetCell EMPTY = new SheetCell(Kind.EMPTY, "", 0, "", 0);

  /** Excel shows 15 digits, and turns the later ones into zeros. */
  private static final int MOST_DIGITS = 15;

  /** A number format may have no more decimal places. */
  private static final int MOST_PLACES = 30;

  /** The general format shows 11 digits, and then an exponent. */
  private static final int GENERAL_WIDTH = 12;

  /** Spreadsheets disagree about earlier days, since Excel counts a 29 February 1900. */
  private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final LocalDate LAST_DAY = LocalDate.of(9999, 12, 31);

  /** Excel takes no longer duration when it is typed. */
  private static final int MOST_HOURS = 9999;

  private static final double MILLIS_PER_DAY = 86_400_000;

  /** Without a format, LibreOffice shows a boolean as 1 or 0. This is the one that it writes. */
  private static final String TRUTH_FORMAT = "\"TRUE\";\"TRUE\";\"FALSE\"";

  /** From here on, scripts mostly have characters that are two digits wide. */
  private static final char FIRST_WIDE = '\u1100';

  static SheetCell of(@Nullable Object value) {
    if (value == null) {
      return EMPTY;
    } else if (value instanceof Optional<?> optional) {
      return of(optional.orElse(null));
    } else if (value instanceof Number number) {
      return ofNumber(number);
    } else if (value instanceof Boolean truth) {
      return new SheetCell(Kind.TRUTH, "", truth ? 1 : 0, TRUTH_FORMAT, "FALSE".length() + 1);
    } else if (value instanceof LocalDate day && isHeld(day)) {
      return ofDays(Duration.between(DAY_ZERO, day.atStartOfDay()), "yyyy-mm-dd");
    } else if (value instanceof LocalDateTime moment && isHeld(moment.toLocalDate())) {
      return ofDays(Duration.between(DAY_ZERO, moment), "yyyy-mm-dd hh:mm:ss");
    } else if (value instanceof LocalTime time) {
      return ofDays(Duration.ofNanos(time.toNanoOfDay()), "hh:mm:ss");
    } else if (value instanceof Duration span
        && !span.isNegative()
        && span.toHours() <= MOST_HOURS) {
      return ofDays(span, "[hh]:mm:ss");
    }
    return ofText(value.toString());
  }

  private static boolean isHeld(LocalDate day) {
    return !day.isBefore(FIRST_DAY) && !day.isAfter(LAST_DAY);
  }

  private static SheetCell ofDays(Duration exact, String format) {
    Duration kept = exact.truncatedTo(ChronoUnit.MILLIS);
    String shown = kept.toMillisPart() == 0 ? format : format + ".000";
    return new SheetCell(Kind.NUMBER, "", kept.toMillis() / MILLIS_PER_DAY, shown, shown.length());
  }

  private static SheetCell ofNumber(Number number) {
    if (number instanceof Double || number instanceof Float) {
      // A float's own digits are meant, and not those of the double nearest to it.
      double value =
          number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
      return Double.isFinite(value)
          ? new SheetCell(
              Kind.NUMBER, "", value, "", Math.min(GENERAL_WIDTH + 1, number.toString().length()))
          : ofText(number.toString());
    }
    BigDecimal exact;
    try {
      exact = number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
    } catch (NumberFormatException notDecimal) {
      return ofText(number.toString());
    }
    String plain = CellWriter.plain(exact);
    long wholeDigits = (long) exact.precision() - exact.scale();
    if (wholeDigits > MOST_DIGITS
        || exact.scale() > MOST_PLACES
        || exact.stripTrailingZeros().precision() > MOST_DIGITS) {
      return ofText(plain);
    }
    String format =
        exact.scale() > 0
            ? "0." + "0".repeat(exact.scale())
            : plain.length() < GENERAL_WIDTH ? "" : "0";
    return new SheetCell(Kind.NUMBER, "", exact.doubleValue(), format, plain.length());
  }

  private static SheetCell ofText(String text) {
    int widest = 0;
    int tenths = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean isBroad = Character.isUpperCase(c) || c == 'm' || c == 'w' || c == '@';
      tenths = c == '\n' ? 0 : tenths + (c >= FIRST_WIDE ? 20 : isBroad ? 14 : 10);
      widest = Math.max(widest, tenths);
    }
    return text.isEmpty() ? EMPTY : new SheetCell(Kind.TEXT, text, 0, "", (widest + 9) / 10);
  }

  /** Saves all but the width. */
  void saveTo(DataOutput out) throws IOException {
    out.writeByte(KINDS.indexOf(kind));
    if (kind == Kind.TEXT) {
      // writeUTF takes 65,535 bytes, which half of the longest cell always fits.
      out.writeUTF(text.substring(0, text.length() / 2));
      out.writeUTF(text.substring(text.length() / 2));
    } else if (kind != Kind.EMPTY) {
      out.writeDouble(number);
      out.writeUTF(format);
    }
  }

  static SheetCell loadFrom(DataInput in) throws IOException {
    Kind kind = KINDS.get(in.readByte());
    return switch (kind) {
      case EMPTY -> EMPTY;
      case TEXT -> new SheetCell(kind, in.readUTF() + in.readUTF(), 0, "", 0);
      default -> new SheetCell(kind, "", in.readDouble(), in.readUTF(), 0);
    };
  }
}
