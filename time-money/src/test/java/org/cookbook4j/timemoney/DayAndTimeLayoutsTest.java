package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cookbook4j.timemoney.DateParserProseTest.parser;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An hour after a day looks like a year, so each layout of a day meets each layout of a time. */
class DayAndTimeLayoutsTest {
  /** Each list has bars between its items. A time has a slash between its two ends. */
  record Layouts(String tag, String days, String links, String times, String to, String sentence) {}

  static Stream<Layouts> languages() {
    return Stream.of(
        new Layouts(
            "en-GB",
            "d MMMM|MMM d|EEE d MMM|MMM d, yyyy|dd.MM.yy|d-MMM-yy",
            " |, | at ",
            "h/ha|h a/h a|HH:mm/HH:mm|h.mm/h.mma",
            "-| - | to ",
            "We meet on %s in the hall."),
        new Layouts(
            "de-DE",
            "d. MMMM|EEEE, d. MMMM|dd.MM.yyyy|dd.MM.|d.M.yy",
            " |, ",
            "H/H' Uhr'|H.mm/H.mm' Uhr'|HH:mm/HH:mm",
            "-| bis ",
            "Wir treffen uns am %s im Saal."),
        new Layouts(
            "fr-FR",
            "d MMMM|EEEE d MMMM|d MMMM yyyy|dd.MM.yyyy",
            " |, ",
            "H'h'/H'h'|H'h'mm/H'h'mm|H/H' heures'",
            "-| à ",
            "Réunion le %s en mairie."));
  }

  private int read;
  private int refused;

  @ParameterizedTest
  @MethodSource("languages")
  void aDayWithItsTimesIsReadRightOrRefused(Layouts layouts) {
    SplittableRandom random = new SplittableRandom(11);
    for (String day : layouts.days.split("\\|")) {
      for (String link : layouts.links.split("\\|")) {
        for (String times : layouts.times.split("\\|")) {
          for (String to : layouts.to.split("\\|")) {
            LocalDateTime start =
                LocalDate.of(2021, 1, 1)
                    .plusDays(random.nextInt(365))
                    .atTime(random.nextInt(8, 19), 0);
            check(
                layouts,
                day + "'" + link + "'",
                times.split("/"),
                to,
                start,
                start.plusHours(random.nextInt(1, 5)));
          }
        }
      }
    }
    assertThat(refused).isLessThan(read / 50);
  }

  private void check(
      Layouts layouts,
      String day,
      String[] times,
      String to,
      LocalDateTime start,
      LocalDateTime end) {
    Locale locale = Locale.forLanguageTag(layouts.tag);
    DateParser parser = parser(layouts.tag);
    String date = start.format(DateTimeFormatter.ofPattern(day, locale));
    String last = end.format(DateTimeFormatter.ofPattern(times[1], locale));
    String range = date + start.format(DateTimeFormatter.ofPattern(times[0], locale)) + to + last;
    String sentence = layouts.sentence.formatted(date + last);
    String longer = layouts.sentence.formatted(range);
    expect(end, sentence, () -> parser.parse(date + last).toLocalDateTime());
    expect(end, sentence, () -> parser.fuzzy().parse(sentence).toLocalDateTime());
    expect(List.of(start, end), range, () -> ends(parser.parseRange(range)));
    expect(List.of(start, end), longer, () -> ends(parser.fuzzy().parseRange(longer)));
  }

  private static List<LocalDateTime> ends(ParsedRange range) {
    return List.of(range.first().toLocalDateTime(), range.last().toLocalDateTime());
  }

  private void expect(Object expected, String text, Supplier<Object> reader) {
    try {
      assertThat(reader.get()).as(text).isEqualTo(expected);
      read++;
    } catch (DateTimeParseException e) {
      refused++;
    }
  }
}
