package org.cookbook4j.benchmarks;

import static org.cookbook4j.benchmarks.Race.each;

import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.ImmutableHolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.cookbook4j.timemoney.BusinessCalendar;
import org.cookbook4j.timemoney.Holidays;
import org.cookbook4j.timemoney.Recurrence;
import org.dmfs.rfc5545.recur.RecurrenceRule;
import org.springframework.scheduling.support.CronExpression;

/** The time-money chapter's rows on rules, holidays and working days. */
final class CalendarWorkloads extends Workloads {
  private static final LocalDateTime START = LocalDateTime.of(2020, 1, 6, 9, 0);

  private final Holidays germany = Holidays.ofRegion("DE");
  private final BusinessCalendar calendar = BusinessCalendar.standard().withHolidaysOf(germany);

  @Row(work = "Expand a daily rule to 500 dates", peer = "lib-recur")
  Race daily() {
    return expand("FREQ=DAILY");
  }

  @Row(work = "Expand a weekly rule to 500 dates", peer = "lib-recur")
  Race weekly() {
    return expand("FREQ=WEEKLY;BYDAY=MO,WE,FR");
  }

  @Row(work = "Expand a rule of each first Monday to 500 dates", peer = "lib-recur")
  Race monthlyByWeekday() {
    return expand("FREQ=MONTHLY;BYDAY=1MO");
  }

  @Row(work = "Expand a rule of two days a month to 500 dates", peer = "lib-recur")
  Race monthlyByDay() {
    return expand("FREQ=MONTHLY;BYMONTHDAY=6,20");
  }

  private Race expand(String rule) {
    String counted = rule + ";COUNT=" + scaled(500);
    return Race.of(
        () ->
            Recurrence.of(counted, START).stream().mapToInt(LocalDateTime::getDayOfMonth).toArray(),
        () -> {
          IntStream.Builder days = IntStream.builder();
          var dates =
              new RecurrenceRule(counted)
                  .iterator(new org.dmfs.rfc5545.DateTime(2020, 0, 6, 9, 0, 0));
          while (dates.hasNext()) {
            days.add(dates.nextDateTime().getDayOfMonth());
          }
          return days.build().toArray();
        });
  }

  @Row(
      work = "Find the next time of a cron expression, 1,000 times",
      peer = "Spring `CronExpression`")
  Race cron() {
    String cron = "0 */15 9-17 * * MON-FRI";
    Recurrence ours = Recurrence.ofCron(cron, START.minusYears(1));
    return each(
        days().stream()
            .map(day -> day.atTime(random.nextInt(24), 7).atZone(ZoneId.of("Europe/Berlin")))
            .toList(),
        now -> ours.nextAfter(now).orElseThrow(),
        CronExpression.parse(cron)::next);
  }

  @Row(work = "Look up 1,000 days in Germany's holidays", peer = "Jollyday `isHoliday`")
  Race holidays() {
    HolidayManager manager = HolidayManager.getInstance(ManagerParameters.create("de"));
    return each(days(), germany::contains, day -> manager.isHoliday(day));
  }

  @Row(work = "Look up 1,000 days, each in a new calendar", peer = "Jollyday `isHoliday`")
  Race newHolidays() {
    return each(
        days(),
        day -> Holidays.ofRegion("DE").contains(day),
        day -> HolidayManager.getInstance(ManagerParameters.create("de")).isHoliday(day));
  }

  @Row(work = "Add 30 working days to 1,000 dates", peer = "Strata `HolidayCalendar`")
  Race plusWorkingDays() {
    HolidayCalendar peer = strata();
    return each(days(), day -> calendar.plusDays(day, 30), day -> peer.shift(day, 30));
  }

  @Row(work = "Count the working days of 1,000 years", peer = "Strata `HolidayCalendar`")
  Race countWorkingDays() {
    HolidayCalendar peer = strata();
    return each(
        days(),
        day -> calendar.count(day, day.plusYears(1)),
        day -> (long) peer.daysBetween(day, day.plusYears(1)));
  }

  @Row(work = "Roll 1,000 due dates", peer = "Strata `BusinessDayConventions`")
  Race roll() {
    HolidayCalendar peer = strata();
    return each(
        days(),
        day -> calendar.roll(day, BusinessCalendar.Roll.MODIFIED_FOLLOWING),
        day -> BusinessDayConventions.MODIFIED_FOLLOWING.adjust(day, peer));
  }

  private HolidayCalendar strata() {
    List<LocalDate> dates =
        germany.datesBetween(LocalDate.of(2019, 1, 1), LocalDate.of(2032, 1, 1));
    return ImmutableHolidayCalendar.of(
        HolidayCalendarId.of("DE"), dates, DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
  }
}
