package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;

/**
 * Reads, adds and prints lengths of time as people write them.
 *
 * <pre>{@code
 * jshell> Durations.toClock(Durations.sum(List.of("3:35", "1:02:03", "1h 30m")))
 * "2:35:38"
 * }</pre>
 *
 * <p>A day is 24 hours. Months and years have no fixed length, and are refused.
 */
public final class Durations {
  private static final int LONGEST = 1_000;
  private static final Pattern SPACE = Pattern.compile("[\\h\\v]");
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d+) days?,? )?(\\d+):([0-5]\\d)(?::([0-5]\\d))?(\\.\\d+)?");
  private static final Pattern TERM =
      Pattern.compile("(\\d+(?:\\.\\d+)?|\\.\\d+) *(\\p{L}+)(?:,? *(?:and +)?(?=[\\d.])|$)");
  private static final Pattern ISO =
      Pattern.compile(
          "(?i)P(?=.)(?:0+Y)?(?:0+M)?(?:#W)?(?:#D)?(?:T(?=.)(?:#H)?(?:#M)?(?:#S)?)?"
              .replace("#", "(\\d++(?:[.,]\\d++)?+)"));

  /** The first five are the units of {@link #ISO}, in order. */
  private static final List<Unit> UNITS =
      List.of(
          new Unit("604800", "w", "wk", "wks", "week", "weeks"),
          new Unit("86400", "d", "day", "days"),
          new Unit("3600", "h", "hr", "hrs", "hour", "hours"),
          new Unit("60", "m", "min", "mins", "minute", "minutes"),
          new Unit("1", "s", "sec", "secs", "second", "seconds"),
          new Unit("1e-3", "ms", "millisecond", "milliseconds"),
          new Unit("1e-6", "us", "µs", "μs", "microsecond", "microseconds"),
          new Unit("1e-9", "ns", "nanosecond", "nanoseconds"));

  private Durations() {}

  /**
   * Reads {@code 3:35} (minutes and seconds), {@code 1:02:03.5}, {@code 1h 30m}, {@code 1.5 hours}
   * or ISO 8601's {@code PT1H30M} and {@code PT7.5H}, of up to 1,000 characters. A leading minus
   * negates the whole.
   *
   * @throws DateTimeParseException with the position and the cause; a bare number has no unit
   */
  public static Duration parse(CharSequence text) {
    if (requireNonNull(text, "text").length() > LONGEST) {
      throw error(text, LONGEST, "it is longer than " + LONGEST + " characters");
    }
    String written = text.toString();
    String spaced =
        (Messages.isPlainAscii(written) ? written : SPACE.matcher(written).replaceAll(" "))
            .stripTrailing();
    int start = spaced.length() - spaced.stripLeading().length();
    boolean negative = spaced.startsWith("-", start) || spaced.startsWith("−", start);
    start += negative || spaced.startsWith("+", start) ? 1 : 0;
    boolean iso = spaced.regionMatches(true, start, "P", 0, 1);
    Matcher form = (iso ? ISO : CLOCK).matcher(spaced).region(start, spaced.length());
    boolean fits = form.matches();
    if (iso && !fits) {
      return signedIso(spaced.strip(), text, start);
    }
    BigDecimal seconds =
        iso
            ? secondsInIso(form, text)
            : fits ? secondsOnClock(form) : secondsInTerms(spaced, start);
    try {
      BigDecimal signed = negative ? seconds.negate() : seconds;
      BigDecimal whole = signed.setScale(0, RoundingMode.FLOOR);
      return Duration.ofSeconds(
          whole.longValueExact(), signed.subtract(whole).movePointRight(9).longValueExact());
    } catch (ArithmeticException unfit) {
      throw error(text, start, "it is too long, or finer than a nanosecond");
    }
  }

  /** The JDK also takes a sign on each number, as in PT-6H+3M. */
  private static Duration signedIso(String period, CharSequence text, int start) {
    try {
      return Duration.parse(period);
    } catch (DateTimeParseException unread) {
      boolean calendar = period.matches("(?i)[^T]*\\d[YM].*");
      throw error(
          text,
          start,
          calendar
              ? "months and years have no fixed length"
              : "expected ISO 8601, such as P2DT1H30M");
    }
  }

  private static BigDecimal secondsInIso(Matcher period, CharSequence text) {
    BigDecimal seconds = BigDecimal.ZERO;
    for (int group = 1; group <= period.groupCount(); group++) {
      if (period.start(group) >= 0) {
        BigDecimal count = new BigDecimal(period.group(group).replace(',', '.'));
        if (count.scale() > 0 && period.end(group) + 1 < period.end()) {
          throw error(text, period.start(group), "only the last unit may have a fraction");
        }
        seconds = seconds.add(count.multiply(UNITS.get(group - 1).seconds()));
      }
    }
    return seconds;
  }

  private static BigDecimal secondsOnClock(Matcher clock) {
    BigDecimal seconds = BigDecimal.ZERO;
    for (int group = 2; group <= 4 && clock.group(group) != null; group++) {
      seconds = seconds.multiply(BigDecimal.valueOf(60)).add(new BigDecimal(clock.group(group)));
    }
    if (clock.group(1) != null) {
      if (clock.group(4) == null || clock.start() > 0) {
        // Python prints minus one hour as "-1 day, 23:00:00", where the sign is the day's alone.
        throw error(clock.group(), 0, "days go with an unsigned h:mm:ss");
      }
      seconds = seconds.add(new BigDecimal(clock.group(1)).multiply(BigDecimal.valueOf(86_400)));
    }
    return clock.group(5) == null ? seconds : seconds.add(new BigDecimal(clock.group(5)));
  }

  private static BigDecimal secondsInTerms(String text, int start) {
    BigDecimal seconds = BigDecimal.ZERO;
    Matcher term = TERM.matcher(text);
    int at = start;
    do {
      if (!term.region(at, text.length()).lookingAt()) {
        throw error(text, at, "expected m:ss, h:mm:ss, or a number and a unit such as 90s");
      }
      String name = term.group(2).toLowerCase(Locale.ROOT);
      Unit unit =
          UNITS.stream()
              .filter(candidate -> candidate.names().contains(name))
              .findAny()
              .orElseThrow(() -> error(text, term.start(2), "unknown unit " + quote(name)));
      seconds = seconds.add(new BigDecimal(term.group(1)).multiply(unit.seconds()));
      at = term.end();
    } while (at < text.length());
    return seconds;
  }

  private static DateTimeParseException error(CharSequence text, int index, String cause) {
    return new DateTimeParseException(
        "Cannot read the duration " + quote(text) + " at index " + index + ": " + cause,
        text,
        index);
  }

  /** Parses each text and adds them up. */
  public static Duration sum(Iterable<? extends CharSequence> texts) {
    Duration sum = Duration.ZERO;
    for (CharSequence text : requireNonNull(texts, "texts")) {
      sum = sum.plus(parse(text));
    }
    return sum;
  }

  /** Prints {@code 3:35}, or {@code 26:02:03} from an hour on, with any fraction of a second. */
  public static String toClock(Duration duration) {
    Duration size = requireNonNull(duration, "duration").abs();
    String minutes =
        size.toHours() == 0
            ? Integer.toString(size.toMinutesPart())
            : size.toHours() + ":" + twoDigits(size.toMinutesPart());
    return sign(duration) + minutes + ":" + twoDigits(size.toSecondsPart()) + fraction(size);
  }

  /** Prints {@code 1d 2h 30m 4.5s}, without the units that are zero. */
  public static String toUnits(Duration duration) {
    Duration size = requireNonNull(duration, "duration").abs();
    String terms =
        Stream.of(
                size.toDays() + "d",
                size.toHoursPart() + "h",
                size.toMinutesPart() + "m",
                size.toSecondsPart() + fraction(size) + "s")
            .filter(term -> term.length() > 2 || term.charAt(0) != '0')
            .collect(Collectors.joining(" "));
    return terms.isEmpty() ? "0s" : sign(duration) + terms;
  }

  private static String sign(Duration duration) {
    return duration.isNegative() ? "-" : "";
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }

  private static String fraction(Duration size) {
    return BigDecimal.valueOf(size.toNanosPart(), 9)
        .stripTrailingZeros()
        .toPlainString()
        .substring(1);
  }

  private record Unit(BigDecimal seconds, Set<String> names) {
    Unit(String seconds, String... names) {
      this(new BigDecimal(seconds), Set.of(names));
    }
  }
}
