package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.YearMonth;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HolidaysTest {
  private static LocalDate day(String text) {
    return LocalDate.parse(text);
  }

  @ParameterizedTest
  @CsvSource({
    "1954-04-18,1954-04-25",
    "1981-04-19,1981-04-26",
    "2008-03-23,2008-04-27",
    "2024-03-31,2024-05-05",
    "2025-04-20,2025-04-20",
    "2038-04-25,2038-04-25",
    "2100-03-28,2100-05-02"
  })
  void findsEaster(LocalDate western, LocalDate orthodox) {
    assertThat(HolidayRule.fromEaster("Easter", 0).dateIn(western.getYear())).contains(western);
    assertThat(HolidayRule.fromOrthodoxEaster("Pascha", 0).dateIn(western.getYear()))
        .contains(orthodox);
  }

  @Test
  void someYearsLackAHoliday() {
    HolidayRule leap = HolidayRule.fixed("Leap", MonthDay.of(2, 29));
    assertThat(leap).hasToString("Leap");
    assertThat(leap.dateIn(2021)).isEmpty();
    assertThat(HolidayRule.nthWeekday("Fifth", 5, DayOfWeek.MONDAY, Month.FEBRUARY).dateIn(2021))
        .isEmpty();
    HolidayRule memorial =
        HolidayRule.nthWeekday("Memorial", -1, DayOfWeek.MONDAY, Month.MAY)
            .withFirstYear(2021)
            .withLastYear(2021);
    assertThat(Holidays.of(memorial).datesBetween(day("2020-01-01"), day("2022-12-31")))
        .containsExactly(day("2021-05-31"));
  }

  @Test
  void observesHolidaysAcrossNewYearAndPastEachOther() throws Exception {
    Holidays holidays =
        Holidays.of(
                HolidayRule.fixed("Boxing Day", MonthDay.of(12, 26))
                    .withObservance(HolidayRule.Observance.NEXT_FREE_WEEKDAY),
                HolidayRule.fixed("Christmas", MonthDay.of(12, 25))
                    .withObservance(HolidayRule.Observance.NEXT_FREE_WEEKDAY))
            .withRule(
                HolidayRule.fixed("New Year", MonthDay.of(1, 1))
                    .withObservance(HolidayRule.Observance.NEAREST_WEEKDAY));
    assertThat(Serialization.roundTrip(holidays).between(day("2021-12-01"), day("2021-12-31")))
        .extracting(Holiday::observed)
        .containsExactly(day("2021-12-27"), day("2021-12-28"), day("2021-12-31"));
    assertThat(holidays.on(day("2022-12-25")))
        .extracting(Holiday::observed)
        .containsExactly(day("2022-12-27"));
  }

  @Test
  void looksUpCountriesAndRegions() {
    assertThat(Holidays.ofRegion("US").contains(day("2021-12-31"))).isTrue();
    assertThat(Holidays.ofRegion("DE-BY").contains(day("2021-01-06"))).isTrue();
    assertThat(Holidays.ofRegion("DE").contains(day("2021-01-06"))).isFalse();
    assertThat(Holidays.ofRegion("IT").contains(day("2021-06-02"))).isTrue();

    assertThat(Holidays.ofRegion("US-IL").contains(day("2021-07-05"))).isTrue();
    assertThatThrownBy(() -> Holidays.ofRegion("XX")).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Holidays.ofRegion("DE-XX")).hasMessageContaining("by");
  }

  @ParameterizedTest
  @CsvSource({
    "IE, 2024-02, 5",
    "CO, 2024-01, 1 6 8",
    "US, 2025-10, 13",
    "US-CA, 2024-11, 11 28 29",
    "MX, 2024-10, 1",
    "MX, 2024-12, 25",
    "MX, 2022-05, 1",
    "NZ, 2022-12, 25 26 27",
    "CA-ON, 2021-12, 25 26 27 28",
    "SK, 2024-11, 1 17",
    "SK, 2025-11, 1",
    "GR, 2025-01, 1 6",
    "CH-VD, 2025-09, 22",
    "JP, 2024-02, 11 12 23",
    "JP, 2026-09, 21 22 23",
    "JP, 2019-05, 1 2 3 4 5 6",
    "JP, 2020-07, 23 24",
    "JP, 2021-08, 8 9",
    "JP, 2015-12, 23",
    "JP, 2027-03, 21 22"
  })
  void listsTheDaysOffOfAMonth(String region, YearMonth month, String days) {
    assertThat(Holidays.ofRegion(region).datesBetween(month.atDay(1), month.atEndOfMonth()))
        .map(date -> "" + date.getDayOfMonth())
        .containsExactly(days.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"IN", "TR", "sg", "ES-MD", "CN"})
  void refusesWhatItKnowsOnlyInPart(String region) {
    assertThatThrownBy(() -> Holidays.ofRegion(region))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(region, "iCalendar");
  }

  @Test
  void refusesYearsBeforeJapansPresentLaw() {
    assertThatThrownBy(() -> Holidays.ofRegion("JP").contains(day("1999-01-15")))
        .hasMessageContaining("2007");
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
}
