package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ICalendarTest {
  private static LocalDate day(String text) {
    return LocalDate.parse(text);
  }

  /** Events are parted by "//" and their lines by "/". */
  private static byte[] calendar(String events) {
    String body =
        "BEGIN:VEVENT/" + events.replace("//", "/END:VEVENT/BEGIN:VEVENT/") + "/END:VEVENT";
    return ("\uFEFFBEGIN:VCALENDAR\r\nX-WR-TIMEZONE:Asia/Singapore\r\n"
            + body.replace("/", "\r\n")
            + "\r\nEND:VCALENDAR\r\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  private static Holidays published(String events) throws IOException {
    return Holidays.fromICalendar(new ByteArrayInputStream(calendar(events)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DTSTART;VALUE=DATE:20250129                                              | 29
      DTSTART;VALUE=DATE:20250129/DTEND;VALUE=DATE:20250131                    | 29 30
      dtstart:20250129/DTEND:20250129                                          | 29
      DTSTART;TZID="a:b":20250129T000000/DTEND:20250130T235959                 | 29 30
      DTSTART:20250128T160000Z/DTEND:20250129T160000Z                          | 29
      DTSTART:20241231/DURATION:P3D//DTSTART:20250125/DURATION:P1W             | 1 2 25 26 27 28 29 30 31
      DTSTART:20200106/RRULE:FREQ=YEARLY;BYMONTH=1;BYDAY=MO/EXDATE:20250113/EXDATE:20250127 | 6 20
      DTSTART:20250102/RDATE;VALUE=DATE:20250109,20250116/EXDATE:20250116      | 2 9
      UID:a/DTSTART:20250101/RRULE:FREQ=YEARLY//UID:a/RECURRENCE-ID:20250101/DTSTART:20250103 | 3
      DTSTART:20250101//DTSTART:20250102/STATUS:CANCELLED//DTSTART:20250103/DESCRIPTION:Observance | 1
      DTSTART:20250101/DESCRIPTION:祝日//DTSTART:20250107/DESCRIPTION:祭日\\n隠すには Google の設定 > 祝日 | 1
      DTSTART:20250101/DESCRIPTION:Fête\\nPour les masquer\\, voir Google Agenda > Jours//DTSTART:20250102 | 2
      DTSTART:20250101/DESCRIPTION:Closed\\nJoin us on Google Meet                 | 1
      DTSTART:20250101/X-APPLE-SPECIAL-DAY:WORK-HOLIDAY//DTSTART:20250105//DTSTART:20250126/X-APPLE-SPECIAL-DAY:ALTERNATE-WORKDAY | 1
      BEGIN:VALARM/DURATION:P2D/END:VALARM/DTSTART:20250101                    | 1
      """)
  void readsAnICalendar(String events, String days) throws Exception {
    assertThat(
            Serialization.roundTrip(published(events))
                .datesBetween(day("2025-01-01"), day("2025-01-31")))
        .map(date -> "" + date.getDayOfMonth())
        .containsExactly(days.split(" "));
  }

  @Test
  void anICalendarHasNamesAndAnswersOnlyForItsYears(@TempDir Path folder) throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.ics"),
            calendar("DTSTART:20250501/SUMMARY;LANGUAGE=fr:Fê/ te\\,\\ntravail"));
    Holidays holidays = Holidays.fromICalendar(file);
    assertThat(holidays.on(day("2025-05-01"))).map(Holiday::name).containsExactly("Fête, travail");
    assertThatThrownBy(() -> holidays.contains(day("2026-05-01")))
        .hasMessageContaining("after 2025");
    assertThatThrownBy(() -> holidays.contains(day("2024-05-01")))
        .hasMessageContaining("before 2025");
    Files.writeString(
        file, Files.readString(file).replace("END:VCALENDAR", ""), StandardCharsets.UTF_16);
    assertThatThrownBy(() -> Holidays.fromICalendar(file))
        .hasMessageContainingAll("a.ics", "cut short");
    Files.writeString(file, "2025-05-01");
    assertThatThrownBy(() -> Holidays.fromICalendar(file)).hasMessageContaining("no iCalendar");
    assertThatThrownBy(() -> Holidays.fromICalendar(folder.resolve("b")))
        .isInstanceOf(NoSuchFileException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SUMMARY:Eve/DTSTART:20251224T120000/DTEND:20251225T000000 | "Eve": it is not for whole days
      SUMMARY:x                                                 | is not a date
      DTSTART:20250230                                          | 20250230
      DTSTART:20250105/DTEND:20250101                           | lasts -
      DTSTART:20250105/RRULE:FREQ=HOURLY                        | within a day
      DTSTART:20250105/RRULE:RSCALE=CHINESE;FREQ=YEARLY         | GREGORIAN
      DTSTART:20250105/STATUS:CANCELLED                         | no holidays
      """)
  void refusesEventsThatAreNoDaysOff(String events, String cause) {
    assertThatThrownBy(() -> published(events))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aYearThatIsListedInPartIsNotAnsweredInFull() throws IOException {
    Holidays schoolYear =
        published("DTSTART:20240902//DTSTART:20241225//DTSTART:20250101//DTSTART:20250526");
    assertThat(schoolYear.datesBetween(day("2024-09-01"), day("2025-05-31"))).hasSize(4);
    assertThatThrownBy(() -> schoolYear.contains(day("2024-08-31")))
        .hasMessageContaining("before 2024-09-01");
    assertThatThrownBy(() -> schoolYear.contains(day("2025-06-01")))
        .hasMessageContaining("after 2025-05-31");
    Holidays twoYears =
        published("DTSTART:20240310//DTSTART:20241225//DTSTART:20250101//DTSTART:20251020");
    assertThat(twoYears.datesBetween(day("2024-01-01"), day("2025-12-31"))).hasSize(4);
  }

  @Test
  void aOneYearFileCountsTheWorkingDaysOfItsWholeYear() throws IOException {
    BusinessCalendar calendar =
        BusinessCalendar.standard().withHolidaysOf(published("DTSTART:20250101//DTSTART:20251231"));
    assertThat(calendar.count(day("2025-01-01"), day("2026-01-01"))).isEqualTo(259);
    assertThat(calendar.count(day("2026-01-01"), day("2025-01-01"))).isEqualTo(-259);
  }

  private static final String BERLIN_RULES =
      """
      BEGIN:VTIMEZONE|TZID:W. Europe Standard Time|\
      BEGIN:STANDARD|DTSTART:16010101T030000|TZOFFSETFROM:+0200|TZOFFSETTO:+0100|\
      RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10|END:STANDARD|\
      BEGIN:DAYLIGHT|DTSTART:16010101T020000|TZOFFSETFROM:+0100|TZOFFSETTO:+0200|\
      RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3;UNTIL=20260329T010000Z|RDATE:20280326T020000|END:DAYLIGHT|\
      END:VTIMEZONE|""";

  /** Reads lines that are parted by "|", in a file that is mostly lasting rules for 1 January. */
  private static Holidays inZones(String head, String event) throws IOException {
    String text =
        "BEGIN:VCALENDAR|"
            + (head == null ? "" : head.replace("RULES", BERLIN_RULES))
            + "|BEGIN:VEVENT|DTSTART:20240101|RRULE:FREQ=YEARLY|END:VEVENT".repeat(3)
            + "|BEGIN:VEVENT|UID:a|"
            + event.replace("||", "|END:VEVENT|BEGIN:VEVENT|UID:a|")
            + "|END:VEVENT|END:VCALENDAR";
    return Holidays.fromICalendar(
        new ByteArrayInputStream(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8)));
  }

  private static final String TOKYO = "DTSTART;TZID=Asia/Tokyo:20240810T000000|RRULE:FREQ=YEARLY";

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      ! TOKYO;UNTIL=20250809T150000Z ! 24-08-10 25-08-10
      ! TOKYO;until=20250809t145959z ! 24-08-10
      ! TOKYO|EXDATE:20250809T150000Z ! 24-08-10 26-08-10
      ! TOKYO|EXDATE;VALUE=DATE-TIME;TZID="Europe/London":20250809T160000,20260809T160000 ! 24-08-10
      ! TOKYO;COUNT=1|RDATE:20250301T150000Z ! 24-08-10 25-03-02
      ! TOKYO||RECURRENCE-ID:20250809T150000Z|DTSTART:20250811 ! 24-08-10 25-08-11 26-08-10
      ! TOKYO;COUNT=1|DTEND:20240811T150000Z ! 24-08-10 24-08-11
      ! DTSTART;TZID=America/Denver:20240810T000000|RRULE:FREQ=YEARLY;UNTIL=20250810T000000Z ! 24-08-10
      ! DTSTART;TZID=GMT+09:20240810T000000|RRULE:FREQ=YEARLY;UNTIL=20250809T150000Z ! 24-08-10 25-08-10
      ! DTSTART;TZID=Unknown:20240810T000000|DTEND;TZID=Unknown:20240810T235900 ! 24-08-10
      X-WR-TIMEZONE:Asia/Tokyo ! DTSTART:20240810|RRULE:FREQ=YEARLY;UNTIL=20250809T150000Z ! 24-08-10 25-08-10
      X-WR-TIMEZONE:Asia/Tokyo ! DTSTART:20240810|RRULE:FREQ=YEARLY;UNTIL=20250809T235959Z ! 24-08-10
      RULES ! DTSTART:20240810|RRULE:FREQ=YEARLY;UNTIL=20250809T220000Z ! 24-08-10 25-08-10
      RULES ! DTSTART:20241210|RRULE:FREQ=YEARLY;UNTIL=20251209T220000Z ! 24-12-10
      RULES ! DTSTART:20241210|RRULE:FREQ=YEARLY;UNTIL=20251209T230000Z ! 24-12-10 25-12-10
      RULES ! DTSTART;TZID=W. Europe Standard Time:20240810T000000|RRULE:FREQ=YEARLY|EXDATE:20260809T220000Z ! 24-08-10 25-08-10
      ! DTSTART:20240810|RRULE:FREQ=YEARLY;UNTIL=20250810T220000Z ! 24-08-10 25-08-10
      ! DTSTART:20240810|RRULE:FREQ=YEARLY|EXDATE:20250810T050000Z,20260810T000000Z ! 24-08-10
      ! DTSTART:20250810|RRULE:FREQ=YEARLY|RRULE:FREQ=YEARLY;BYMONTH=9;COUNT=1 ! 25-08-10 25-09-10 26-08-10
      ! DTSTART:20250810|DESCRIPTION:Observance of the founding. We are closed. ! 25-08-10
      ! DTSTART:20250810||DTSTART:20250811|DESCRIPTION:Observance in Alabama, Alaska, Arizona, Arkansas\\nTo hide observances ! 25-08-10
      """)
  void readsEachTimeInTheZoneOfItsEvent(String head, String event, String days) throws IOException {
    assertThat(
            inZones(head, event.replace("TOKYO", TOKYO))
                .datesBetween(day("2024-01-01"), day("2026-12-31")))
        .filteredOn(date -> date.getDayOfYear() > 1)
        .map(date -> date.toString().substring(2))
        .containsExactly(days.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      DTSTART:20240810|RRULE:FREQ=YEARLY;UNTIL=20250809T220000Z ! depends on a zone
      DTSTART:20240810|RRULE:FREQ=YEARLY|EXDATE:20250809T220000Z ! depends on a zone
      DTSTART;TZID=Mars:20240810T000000|RRULE:FREQ=YEARLY|EXDATE:20250809T220000Z ! "Mars" has no VTIMEZONE
      DTSTART:20240810|RRULE:FREQ=YEARLY|EXRULE:FREQ=YEARLY;INTERVAL=2 ! EXRULE
      DTSTART:20240810|RRULE:FREQ=YEARLY|RRULE:FREQ=HOURLY ! within a day
      DTSTART:20240810|RRULE:FREQ=YEARLY||RECURRENCE-ID;RANGE=THISANDFUTURE:20250810|STATUS:CANCELLED ! THISANDFUTURE
      """)
  void refusesWhatCouldMoveADay(String event, String cause) {
    assertThatThrownBy(() -> inZones("", event))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"COUNT=3", "UNTIL=20260601"})
  void aFileOfRulesEndsWithTheLastOfThem(String end) throws IOException {
    Holidays holidays =
        published(
            "DTSTART:20240501/RRULE:FREQ=YEARLY;"
                + end
                + "//DTSTART:20240101/RRULE:FREQ=YEARLY;COUNT=0");
    assertThat(holidays.datesBetween(day("2026-01-01"), day("2026-12-31")))
        .containsExactly(day("2026-05-01"));
    assertThatThrownBy(() -> holidays.contains(day("2027-05-01")))
        .hasMessageContaining("after 2026-12-31");
  }

  @Test
  void moreHeapIsNotAdvisedForAFileOverTheLimit() {
    assertThatThrownBy(() -> Holidays.fromICalendar(new ByteArrayInputStream(new byte[17 << 20])))
        .hasMessage("the calendar is too large: the limit is 16777216 bytes");
  }
}
