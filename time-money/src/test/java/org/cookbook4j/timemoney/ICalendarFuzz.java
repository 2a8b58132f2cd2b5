package org.cookbook4j.timemoney;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** A calendar is refused as documented, or can be asked about a year. */
class ICalendarFuzz {

  static Stream<byte[]> seeds() {
    return Stream.of(
            "DTSTART;VALUE=DATE:20250129\nDTEND:20250131\nSUMMARY:New\\, \n Year",
            "DTSTART:20240101\nDURATION:P1W\nRRULE:FREQ=YEARLY;COUNT=3\nEXDATE:20250101\nRDATE:20250505",
            "UID:1\nRECURRENCE-ID:20250101\nDTSTART:20241231T230000Z\nDURATION:PT24H\nBEGIN:VALARM\nEND:VALARM")
        .map(
            event ->
                "BEGIN:VCALENDAR\nX-WR-TIMEZONE:CET\nBEGIN:VEVENT\n"
                    + event
                    + "\nEND:VEVENT\nEND:VCALENDAR")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest
  void anyFile(byte[] input) {
    Holidays holidays;
    try {
      holidays = Holidays.fromICalendar(new ByteArrayInputStream(input));
    } catch (IOException refused) {
      assertNotNull(refused.getMessage());
      return;
    }
    try {
      List<LocalDate> days =
          holidays.datesBetween(LocalDate.of(2025, 1, 1), LocalDate.of(2025, 12, 31));
      assertTrue(days.stream().allMatch(day -> day.getYear() == 2025));
    } catch (DateTimeException otherYears) {
      assertTrue(otherYears.getMessage().contains("has no holidays"));
    }
  }
}
