package org.cookbook4j.files.workbook;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.cookbook4j.files.io.Libraries;
import org.jspecify.annotations.Nullable;

/**
 * The number formats of an Excel workbook. Excel stores a date as a count of days, and only the
 * cell's format tells it from a number.
 */
final class NumberFormats {
  private static final long MILLIS_PER_DAY = 86_400_000;

  /** Excel counts a 29 February 1900, which never was. */
  private static final int FALSE_LEAP_DAY = 60;

  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final int DAYS_TO_1904 = 1462;
  private static final int DAYS_TO_YEAR_1 = -693_593;
  private static final int DAYS_TO_YEAR_10000 = 2_958_466;
  private static final int MOST_STYLES = 1 << 20;
  private static final Pattern ELAPSED = Pattern.compile("\\[(?:h+|m+|s+)]");
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^]]*+]|general|standard|(?<=s)[.,]0+");

  private enum Meaning {
    NUMBER,
    TRUTH,
    DATE,
    TIME,
    DURATION
  }

  private final Map<Integer, String> codes = new HashMap<>();
  private final Map<Integer, Meaning> meanings = new HashMap<>();
  private final List<Integer> formatOfStyle = new ArrayList<>();
  private boolean from1904;
  private @Nullable Display display;

  void countFrom1904() {
    from1904 = true;
  }

  void define(int format, String code) {
    codes.put(format, code);
    meanings.put(format, meaningOf(code));
  }

  int definedCount() {
    return codes.size();
  }

  /** Adds the next cell style, which has this format. */
  void addStyle(int format) throws IOException {
    if (formatOfStyle.size() == MOST_STYLES) {
      throw new IOException("has more than the limit of " + MOST_STYLES + " cell styles");
    }
    formatOfStyle.add(format);
  }

  int formatOf(int style) {
    return style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
  }

  Cell cell(double value, int format, Workbook.Detail detail) {
    Meaning defined = meanings.get(format);
    Meaning meaning = defined != null ? defined : builtInMeaning(format);
    Cell cell = typed(value, meaning);
    boolean isNoDate = cell.kind() == Cell.Kind.NUMBER && meaning != Meaning.NUMBER;
    if (detail == Workbook.Detail.VALUES || isNoDate || (meaning == Meaning.DATE && value < 0)) {
      return cell;
    }
    if (display == null) {
      Libraries.POI.require("Showing a workbook's cells in their formats");
      display = new Display();
    }
    return Cells.displayedAs(cell, display.of(cell, format, codes.get(format)));
  }

  private Cell typed(double value, Meaning meaning) {
    if (meaning == Meaning.TRUTH) {
      return Cells.truth(value != 0);
    }
    double days = from1904 ? value + DAYS_TO_1904 : value;
    if (meaning == Meaning.NUMBER || !(days >= DAYS_TO_YEAR_1 && days < DAYS_TO_YEAR_10000)) {
      return Cells.number(value);
    }
    Duration elapsed = Duration.ofMillis(Math.round(value * MILLIS_PER_DAY));
    if (meaning == Meaning.DURATION) {
      return Cells.duration(elapsed);
    }
    boolean hasNoDay =
        meaning == Meaning.TIME ? value <= FALSE_LEAP_DAY : !from1904 && value >= 0 && value < 1;
    if (hasNoDay) {
      return Cells.time(elapsed);
    }
    int shift = from1904 ? DAYS_TO_1904 : value >= 1 && value < FALSE_LEAP_DAY ? 1 : 0;
    return Cells.moment(DAY_ZERO.plusDays(shift).plus(elapsed));
  }

  /** ECMA-376 part 1, 18.8.30, with the formats of East Asian and Thai versions. */
  private static Meaning builtInMeaning(int format) {
    return switch (format) {
      case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> Meaning.TIME;
      case 46, 79 -> Meaning.DURATION;
      case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36 -> Meaning.DATE;
      case 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 77, 81 -> Meaning.DATE;
      default -> Meaning.NUMBER;
    };
  }

  private static Meaning meaningOf(String code) {
    String lower = code.toLowerCase(Locale.ROOT);
    if (lower.equals("\"true\";\"true\";\"false\"")) { // LibreOffice's way to mark a boolean.
      return Meaning.TRUTH;
    }
    String symbols =
        LITERALS
            .matcher(lower)
            .replaceAll(literal -> ELAPSED.matcher(literal.group()).matches() ? "[" : "");
    int sectionEnd = symbols.indexOf(';');
    String first = sectionEnd < 0 ? symbols : symbols.substring(0, sectionEnd);
    if (first.contains("[")) {
      return Meaning.DURATION;
    }
    if (hasAny(first, "0#?")) {
      return Meaning.NUMBER;
    }
    if (hasAny(first, "dy") || first.contains("mmm") || first.contains("aaa")) {
      return Meaning.DATE;
    }
    return hasAny(first, "hs") ? Meaning.TIME : hasAny(first, "m") ? Meaning.DATE : Meaning.NUMBER;
  }

  private static boolean hasAny(String text, String characters) {
    return characters.chars().anyMatch(c -> text.indexOf(c) >= 0);
  }
}
