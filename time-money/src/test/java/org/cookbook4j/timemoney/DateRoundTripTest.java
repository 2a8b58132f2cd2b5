package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A random moment, printed as real sources print it, reads back as itself. */
class DateRoundTripTest {
  private static final List<String> ZONES =
      List.of(
          "UTC",
          "America/New_York",
          "America/Los_Angeles",
          "Europe/Paris",
          "Asia/Tokyo",
          "Australia/Sydney");

  private final SplittableRandom random = new SplittableRandom(7);

  private ZonedDateTime moment() {
    Instant instant =
        Instant.ofEpochSecond(
            random.nextLong(500_000_000L, 2_100_000_000L), random.nextInt(1_000_000_000));
    return instant.atZone(ZoneId.of(ZONES.get(random.nextInt(ZONES.size()))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uuuu-MM-dd'T'HH:mm:ss.SSSSSSSSSXXX'['VV']'",
        "uuuuMMdd'T'HHmmssXX",
        "uuuu-DDD'T'HH:mmX",
        "EEE, d MMM uuuu HH:mm:ss xx (zzz)",
        "EEEE, dd-MMM-uu HH:mm:ss zzz",
        "EEE MMM ppd HH:mm:ss uuuu xx",
        "EEE MMM dd HH:mm:ss zzz uuuu",
        "EEE MMM dd HH:mm:ss xx uuuu",
        "EEE MMM dd uuuu HH:mm:ss 'GMT'xx (zzzz)",
        "'['dd/MMM/uuuu:HH:mm:ss xx']'",
        "uuuu-MM-dd HH:mm:ss.SSSSSS xx zzz",
        "uuuu-MM-dd HH:mm:ss,SSS",
        "uuuu-MM-dd HH:mm:ssx",
        "uuuu-MM-dd-HH.mm.ss.SSSSSS",
        "dd-MMM-uu hh.mm.ss.SSSSSS a xxx",
        "MMM ppd uuuu pph:mm:ss:SSSa",
        "ddMMMuu:HH:mm:ss",
        "uuuu:MM:dd HH:mm:ss",
        "uuuuMMdd_HHmmss",
        "uuuuMMddHHmm",
        "uuuuMMddHHmmssSSS",
        "uuuu-MM-dd 'at' h.mm.ss a",
        "h:mm a · MMM d, uuuu",
        "ha, d MMMM uu",
        "HH:mm dd MMM uu",
        "MMMM d, uuuu 'at' h:mm:ss a O",
        "d MMMM uuuu HH'h'mm",
        "uuuu年M月d日 H時m分s秒"
      })
  void patterns(String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    for (int i = 0; i < 200; i++) {
      ZonedDateTime moment = moment();
      String text = format.format(moment);
      for (DateParser parser : List.of(DateParserTest.PARSER, DateParserTest.PARSER.dayFirst())) {
        ParsedDate parsed = parser.parse(text);
        ZonedDateTime read =
            ZonedDateTime.ofLocal(parsed.toLocalDateTime(), moment.getZone(), moment.getOffset());
        assertThat(format.format(read)).isEqualTo(text);
        assertThat(parsed.offset())
            .as(text)
            .isEqualTo(
                Optional.of(moment.getOffset()).filter(offset -> pattern.matches(".*[xXzO].*")));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "en-US", "en-GB", "de", "fr", "fr-CA", "es", "it", "pt", "nl", "sv", "da", "fi", "pl", "cs",
        "hu", "ru", "el", "tr", "ja", "zh", "zh-TW", "ko", "vi", "th", "hi", "ar", "he"
      })
  void localizedFormatsOfTheJdk(String tag) {
    Locale locale = Locale.forLanguageTag(tag);
    DateParser parser = DateParserTest.PARSER.withLocale(locale);
    for (FormatStyle style : FormatStyle.values()) {
      // The names of zones take long to load, so only a few languages are tried with them.
      // Outside English, newer JDKs print some summer times with the short name of winter.
      boolean withZoneNames =
          tag.equals("en-US") || (style == FormatStyle.FULL && Set.of("de", "ja").contains(tag));
      FormatStyle timeStyle =
          withZoneNames || style == FormatStyle.SHORT ? style : FormatStyle.MEDIUM;
      DateTimeFormatter format =
          DateTimeFormatter.ofLocalizedDateTime(style, timeStyle).withLocale(locale);
      for (int i = 0; i < 30; i++) {
        ZonedDateTime moment =
            moment()
                .truncatedTo(style == FormatStyle.SHORT ? ChronoUnit.MINUTES : ChronoUnit.SECONDS);
        String text = format.format(moment);
        ParsedDate parsed = parser.parse(text);
        assertThat(parsed.toLocalDateTime()).as(text).isEqualTo(moment.toLocalDateTime());
        parsed
            .offset()
            .ifPresent(offset -> assertThat(offset).as(text).isEqualTo(moment.getOffset()));
      }
    }
  }
}
