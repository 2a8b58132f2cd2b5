package org.cookbook4j.common.records;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cookbook4j.common.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Reads texts that have one meaning in every country. A reader refuses any other text with an
 * {@code IllegalArgumentException}, whose message is a reason such as "is not a plain number".
 */
public final class PlainText {
  /** Any 15 digits fit a {@code double} as well as a {@code long}. */
  private static final int MOST_QUICK_DIGITS = 15;

  private static final int DATE_LENGTH = "2024-05-31".length();
  private static final int LONGEST_NUMBER = 10_000;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,9})?");

  /** A spreadsheet saves a long identifier as it shows it. */
  private static final Pattern SHORTENED = Pattern.compile("-?\\d\\.\\d+E\\+\\d\\d");

  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.000");

  /** A hyphen that leads or ends is a sign, as in the grade A-, and no gap between words. */
  private static final Pattern INNER_HYPHEN = Pattern.compile("\\b-\\b");

  private static final Pattern UUID_FORM =
      Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private static final Map<Class<?>, Function<CharSequence, ?>> READERS =
      Map.ofEntries(
          entry(String.class, CharSequence::toString),
          entry(Boolean.class, PlainText::truth),
          entry(Character.class, PlainText::character),
          entry(UUID.class, PlainText::uuid),
          entry(LocalDate.class, iso("a date", "2024-05-31", PlainText::date)),
          entry(LocalTime.class, iso("a time", "09:30", LocalTime::parse)),
          entry(OffsetTime.class, iso("a time", "09:30+02:00", OffsetTime::parse)),
          entry(LocalDateTime.class, stamp("", LocalDateTime::parse)),
          entry(OffsetDateTime.class, stamp("+02:00", OffsetDateTime::parse)),
          entry(ZonedDateTime.class, stamp("+02:00", ZonedDateTime::parse)),
          entry(Instant.class, stamp("Z", text -> ZonedDateTime.parse(text).toInstant())),
          entry(YearMonth.class, iso("a month", "2024-05", YearMonth::parse)),
          entry(
              Year.class,
              iso("a year", "2024", text -> YearMonth.parse(text + "-01").query(Year::from))),
          entry(MonthDay.class, iso("a day", "--05-31", MonthDay::parse)),
          entry(Duration.class, iso("a duration", "PT1H30M", Duration::parse)),
          entry(Period.class, iso("a period", "P1M15D", Period::parse)),
          entry(ZoneId.class, iso("a zone", "Europe/Paris", text -> ZoneId.of(text.toString()))),
          entry(
              ZoneOffset.class,
              iso("an offset", "+02:00", text -> ZoneOffset.of(text.toString()))));

  private PlainText() {}

  /** Returns the reader of a boxed type, or null if the type has no plain text. */
  public static @Nullable Function<CharSequence, ?> readerOf(Class<?> type) {
    if (ExactNumbers.isNumber(type)) {
      return text -> number(text, type);
    }
    return type.isEnum() ? constantsOf(type) : READERS.get(type);
  }

  /** Reads the usual digits, minus and point in one pass. */
  private static Number number(CharSequence text, Class<?> type) {
    int length = text.length();
    int start = length > 0 && text.charAt(0) == '-' ? 1 : 0;
    if (length == start || length > MOST_QUICK_DIGITS) {
      return anyNumber(text, type);
    }
    long units = 0;
    int scale = 0;
    for (int i = start; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        units = units * 10 + (c - '0');
      } else if (c == '.' && scale == 0 && i < length - 1 && !ExactNumbers.isWhole(type)) {
        scale = length - 1 - i;
      } else {
        return anyNumber(text, type);
      }
    }
    return ExactNumbers.fit(start == 0 ? units : -units, scale, type);
  }

  private static Number anyNumber(CharSequence text, Class<?> type) {
    if (text.length() > LONGEST_NUMBER || !NUMBER.matcher(text).matches()) {
      throw new IllegalArgumentException("is not a plain number, such as -1234.5");
    } else if (ExactNumbers.isWhole(type) && THOUSANDS.matcher(text).matches()) {
      throw new IllegalArgumentException("may have a decimal point or a point between thousands");
    }
    BigDecimal number = new BigDecimal(text.toString());
    if (ExactNumbers.isWhole(type) && number.scale() < 0 && SHORTENED.matcher(text).matches()) {
      throw new IllegalArgumentException("has lost its last digits in a spreadsheet");
    }
    return ExactNumbers.fit(number, type);
  }

  private static Boolean truth(CharSequence text) {
    return switch (text.toString().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "t", "y", "1" -> true;
      case "false", "no", "f", "n", "0" -> false;
      default -> throw new IllegalArgumentException("is not true, false, yes, no, 1 or 0");
    };
  }

  private static Character character(CharSequence text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException("is not one character");
    }
    return text.charAt(0);
  }

  /** The JDK would also take a shortened one, and pad it with zeros. */
  private static UUID uuid(CharSequence text) {
    if (!UUID_FORM.matcher(text).matches()) {
      throw new IllegalArgumentException("is not a UUID");
    }
    return UUID.fromString(text.toString());
  }

  private static Function<CharSequence, Object> constantsOf(Class<?> type) {
    Object[] constants = type.getEnumConstants();
    List<String> names = Stream.of(constants).map(each -> ((Enum<?>) each).name()).toList();
    Map<String, List<Object>> byName = new HashMap<>();
    for (int i = 0; i < constants.length; i++) {
      byName.computeIfAbsent(Names.key(names.get(i)), key -> new ArrayList<>()).add(constants[i]);
    }
    for (int i = 0; i < constants.length; i++) {
      byName.putIfAbsent(constants[i].toString(), List.of(constants[i]));
    }
    for (int i = 0; i < constants.length; i++) {
      byName.put(names.get(i), List.of(constants[i]));
    }
    return text -> {
      List<Object> named = byName.get(text.toString());
      if (named == null) {
        named = byName.get(Names.key(INNER_HYPHEN.matcher(text).replaceAll("")));
      }
      if (named == null || named.size() > 1) {
        throw new IllegalArgumentException(
            "is no " + type.getSimpleName() + Spelling.hint(text, names));
      }
      return named.get(0);
    };
  }

  /** Databases export a date with its midnight. */
  private static LocalDate date(CharSequence text) {
    if (text.length() == DATE_LENGTH && text.charAt(4) == '-' && text.charAt(7) == '-') {
      return LocalDate.of(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, DATE_LENGTH));
    }
    LocalDateTime moment = LocalDateTime.parse(withT(text));
    if (!moment.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      throw new IllegalArgumentException("has a time of day, which a LocalDate would lose");
    }
    return moment.toLocalDate();
  }

  private static int digits(CharSequence text, int from, int to) {
    int value = 0;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c < '0' || c > '9') {
        throw new DateTimeException("not a digit");
      }
      value = value * 10 + (c - '0');
    }
    return value;
  }

  private static CharSequence withT(CharSequence text) {
    return text.length() > DATE_LENGTH && text.charAt(DATE_LENGTH) == ' '
        ? new StringBuilder(text).replace(DATE_LENGTH, DATE_LENGTH + 1, "T")
        : text;
  }

  private static Function<CharSequence, ?> stamp(String zone, Function<CharSequence, ?> parser) {
    return iso("a date and time", "2024-05-31T09:30" + zone, text -> parser.apply(withT(text)));
  }

  private static Function<CharSequence, ?> iso(
      String what, String example, Function<CharSequence, ?> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (DateTimeException e) {
        throw new IllegalArgumentException("is not " + what + " such as " + example, e);
      }
    };
  }
}
