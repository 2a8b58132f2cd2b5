package org.cookbook4j.cli;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.timemoney.Amounts;
import org.cookbook4j.timemoney.Durations;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads option values as people type them, with the chapters' own parsers. */
final class Converters {
  private Converters() {}

  static void register(CommandLine commandLine) {
    add(commandLine, Duration.class, Converters::duration);
    add(commandLine, Locale.class, Converters::locale);
    add(commandLine, Charset.class, Converters::charset);
    add(commandLine, DayOfWeek.class, Converters::weekday);
    add(
        commandLine,
        BigDecimal.class,
        text -> text.matches("\\d+\\.\\d+") ? new BigDecimal(text) : Amounts.parse(text));
  }

  private static <T> void add(CommandLine commandLine, Class<T> type, Function<String, T> parser) {
    commandLine.registerConverter(
        type,
        text -> {
          try {
            return parser.apply(text);
          } catch (IllegalArgumentException | DateTimeException e) {
            throw new TypeConversionException(e.getMessage());
          }
        });
  }

  /** Takes a number of seconds too. */
  static Duration duration(String text) {
    return Durations.parse(text.matches("[\\d.]+") ? text + "s" : text);
  }

  /** Takes {@code de}, {@code de-CH} and {@code de_CH.UTF-8}. */
  private static Locale locale(String text) {
    Locale locale = Locale.forLanguageTag(text.replaceFirst("[.@].*", "").replace('_', '-'));
    if (locale.getLanguage().isEmpty()
        || Stream.of(Locale.getAvailableLocales())
            .noneMatch(known -> known.getLanguage().equals(locale.getLanguage()))) {
      throw new IllegalArgumentException(
          Messages.quote(text) + " is no locale; write one such as en-US or de");
    }
    return locale;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          Messages.quote(name) + " is no encoding; write one such as UTF-8 or windows-1252", e);
    }
  }

  private static DayOfWeek weekday(String text) {
    return Stream.of(DayOfWeek.values())
        .filter(day -> text.length() >= 2 && day.name().startsWith(text.toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException(Messages.quote(text) + " is no day of the week"));
  }
}
