package org.cookbook4j.files.workbook;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.chrono.JapaneseDate;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.util.LocaleID;

/**
 * Shows dates and times in one of Excel's formats, as ECMA-376 part 1, 18.8.31 describes them. POI
 * ignores the language that a format names, and shows a Japanese date as a count of days.
 */
final class DateDisplay {
  private static final Pattern PIECE =
      Pattern.compile(
          "(?is)\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|am/pm|a/p|a{3,4}|([ymdhsge])\\1*+|(?<=s]?)\\.0{1,3}|.");
  private static final Pattern LANGUAGE = Pattern.compile("\\[\\$[^]-]*+-([\\w-]++)");
  private static final int FIRST_YEAR_WITH_AN_ERA = 1873;

  private static final LocalDateTime DAY_OF_A_BARE_TIME = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]");

  private final List<String> pieces;
  private final Locale locale;
  private final boolean hasDay;
  private final boolean hasHalfOfDay;

  DateDisplay(String code) {
    pieces =
        PIECE
            .matcher(code)
            .results()
            .map(MatchResult::group)
            .takeWhile(piece -> !piece.equals(";"))
            .map(
                piece ->
                    piece.matches("(?i)\\[?[ymdhsge]+]?|a.+")
                        ? piece.toLowerCase(Locale.ROOT)
                        : piece)
            .toList();
    locale = languageOf(code);
    hasDay = pieces.contains("d") || pieces.contains("dd");
    hasHalfOfDay = pieces.contains("am/pm") || pieces.contains("a/p");
  }

  /** A format names its language by Windows's number, as in {@code [$-407]}, or by a tag. */
  private static Locale languageOf(String code) {
    Matcher named = LANGUAGE.matcher(code);
    String tag = named.find() ? named.group(1) : "";
    if (tag.matches("\\p{XDigit}{3,8}")) {
      LocaleID id = LocaleID.lookupByLcid(Integer.parseUnsignedInt(tag, 16) & 0xFFFF);
      tag = id == null ? "" : id.getLanguageTag();
    }
    Locale language = Locale.forLanguageTag(tag);
    return language.getLanguage().length() == 2 ? language : Locale.US;
  }

  String of(LocalDateTime moment) {
    return of(moment, Duration.ZERO);
  }

  /** Shows a time of day, or a time that has passed. A clock is cut off, and a count is rounded. */
  String of(Duration time) {
    boolean isCounted = pieces.stream().anyMatch(DateDisplay::isElapsed);
    Duration size = isCounted ? rounded(time.abs()) : time.abs();
    return (time.isNegative() ? "-" : "") + of(DAY_OF_A_BARE_TIME.plus(size), size);
  }

  private String of(LocalDateTime moment, Duration elapsed) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < pieces.size(); i++) {
      String piece = pieces.get(i);
      if (isElapsed(piece)) {
        shown.append(total(piece.substring(1, piece.length() - 1), elapsed));
      } else {
        shown.append(isMinute(i) ? padded(moment.getMinute(), piece) : show(piece, moment));
      }
    }
    return shown.toString().strip();
  }

  private static boolean isElapsed(String piece) {
    return piece.startsWith("[") && ELAPSED.matcher(piece).matches();
  }

  private Duration rounded(Duration time) {
    long unit =
        pieces.contains(".000")
            ? 1
            : pieces.contains(".00") ? 10 : pieces.contains(".0") ? 100 : 1000;
    return Duration.ofMillis((time.toMillis() + unit / 2) / unit * unit);
  }

  private static String total(String unit, Duration time) {
    return switch (unit.charAt(0)) {
      case 'h' -> padded(time.toHours(), unit);
      case 'm' -> padded(time.toMinutes(), unit);
      default -> padded(time.toSeconds(), unit);
    };
  }

  /** An m is the month, except after an hour or before a second. */
  private boolean isMinute(int index) {
    String piece = pieces.get(index);
    return (piece.equals("m") || piece.equals("mm"))
        && (fieldBeside(index, -1) == 'h' || fieldBeside(index, 1) == 's');
  }

  private char fieldBeside(int index, int step) {
    for (int i = index + step; i >= 0 && i < pieces.size(); i += step) {
      String piece = pieces.get(i);
      char field = piece.charAt(isElapsed(piece) ? 1 : 0);
      if ("ymdhs".indexOf(field) >= 0) {
        return field;
      }
    }
    return ' ';
  }

  private String show(String piece, LocalDateTime moment) {
    int hour = moment.getHour();
    int length = piece.length();
    return switch (piece.charAt(0)) {
      case 'y' -> length > 2 ? padded(moment.getYear(), "y") : padded(moment.getYear() % 100, "yy");
      case 'm' -> month(piece, moment);
      case 'd' ->
          length > 2 ? weekday(moment, length, locale) : padded(moment.getDayOfMonth(), piece);
      case 'h' -> padded(hasHalfOfDay ? (hour + 11) % 12 + 1 : hour, piece);
      case 's' -> padded(moment.getSecond(), piece);
      case '.' ->
          String.format(Locale.ROOT, ".%03d", moment.getNano() / 1_000_000).substring(0, length);
      case 'g', 'e' -> era(piece, moment);
      default ->
          switch (piece) {
            case "am/pm" -> hour < 12 ? "AM" : "PM";
            case "a/p" -> hour < 12 ? "A" : "P";
            case "aaa", "aaaa" ->
                weekday(moment, length, locale.equals(Locale.US) ? Locale.JAPAN : locale);
            default -> Display.literal(piece);
          };
    };
  }

  /** Slavic languages inflect a month that follows a day. */
  private String month(String piece, LocalDateTime moment) {
    if (piece.length() <= 2) {
      return padded(moment.getMonthValue(), piece);
    }
    TextStyle style =
        piece.length() == 3
            ? TextStyle.SHORT
            : piece.length() == 5 ? TextStyle.NARROW : TextStyle.FULL;
    return moment.getMonth().getDisplayName(hasDay ? style : style.asStandalone(), locale);
  }

  private static String weekday(LocalDateTime moment, int letters, Locale language) {
    return moment
        .getDayOfWeek()
        .getDisplayName(letters == 3 ? TextStyle.SHORT : TextStyle.FULL, language);
  }

  /** In Japanese, g is the emperor's era and e the year in it. Elsewhere e is the plain year. */
  private String era(String piece, LocalDateTime moment) {
    boolean isYear = piece.charAt(0) == 'e';
    if (!locale.getLanguage().equals("ja") || moment.getYear() < FIRST_YEAR_WITH_AN_ERA) {
      return isYear ? Integer.toString(moment.getYear()) : "";
    }
    JapaneseDate date = JapaneseDate.from(moment);
    if (isYear) {
      return padded(date.get(ChronoField.YEAR_OF_ERA), piece);
    }
    String name =
        date.getEra().getDisplayName(TextStyle.FULL, piece.length() == 1 ? Locale.US : locale);
    return piece.length() < 3 ? name.substring(0, 1) : name;
  }

  private static String padded(long value, String piece) {
    return (piece.length() > 1 && value < 10 ? "0" : "") + value;
  }
}
