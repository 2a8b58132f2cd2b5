package org.cookbook4j.acceptance.shipping;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.cookbook4j.timemoney.AddingMachine;
import org.cookbook4j.timemoney.AmountColumn;
import org.cookbook4j.timemoney.Amounts;
import org.cookbook4j.timemoney.BusinessCalendar;
import org.cookbook4j.timemoney.DateParser;
import org.cookbook4j.timemoney.Holiday;
import org.cookbook4j.timemoney.HolidayRule;
import org.cookbook4j.timemoney.Holidays;
import org.cookbook4j.timemoney.Ledger;
import org.cookbook4j.timemoney.LedgerTotals;
import org.cookbook4j.timemoney.MoneyFormat;
import org.cookbook4j.timemoney.RateFeed;
import org.cookbook4j.timemoney.RateWatch;
import org.cookbook4j.timemoney.Recurrence;
import org.cookbook4j.timemoney.Repeater;
import org.cookbook4j.timemoney.WorkingHours;
import org.joda.money.CurrencyUnit;

/** Samples of the time-money chapter. */
final class TimeSamples {
  private TimeSamples() {}

  private static final LocalDate DAY = LocalDate.of(2024, 5, 1);
  private static final HolidayRule MAY_DAY = HolidayRule.fixed("May Day", MonthDay.from(DAY));

  static List<Sample<?>> dates() {
    return List.of(
        Sample.of(
            () ->
                BusinessCalendar.ofWeekend(Set.of(DayOfWeek.MONDAY))
                    .withHolidaysOf(Holidays.of(MAY_DAY)),
            it -> it.count(DAY, DAY.plusDays(30))),
        Sample.of(
            () ->
                DateParser.standard()
                    .withLocale(Locale.GERMANY)
                    .withReference(DAY.atTime(9, 0))
                    .preferPast(),
            it -> it.parse("3. Oktober")),
        Sample.of(
            () ->
                DateParser.standard()
                    .dayFirst()
                    .fuzzy()
                    .withZoneAbbreviation("IST", ZoneId.of("Asia/Jerusalem")),
            it -> it.parse("due 02/03/2024 10:00 IST")),
        Sample.of(
            () -> DateParser.standard().findAll("by 3 May 2024").get(0),
            it -> it.start() + " " + it.date()),
        Sample.of(
            () -> DateParser.standard().findRanges("shut 3-5 May 2024").get(0),
            it -> it.start() + " " + it.range()),
        Sample.of(() -> DateParser.standard().parseRange("Q3 2022"), it -> it.last()),
        Sample.of(
            () -> DateParser.standard().parse("2024-05-01 10:00 +02:00"),
            it -> it.offset() + " " + new TreeSet<>(it.fields())),
        Sample.of(() -> new Holiday("May Day", DAY, DAY.plusDays(1)), it -> it),
        Sample.of(
            () ->
                HolidayRule.nthWeekday("Fair", -1, DayOfWeek.FRIDAY, Month.MAY).withLastYear(2024),
            it -> List.of(it.dateIn(2024), it.dateIn(2025))),
        Sample.of(
            () -> Holidays.ofRegion("FR").withRule(HolidayRule.fromEaster("Fair", 10)),
            it -> it.datesBetween(DAY.minusDays(40), DAY.plusDays(9))),
        Sample.of(
            () ->
                Recurrence.of("FREQ=MONTHLY;BYDAY=-1FR", DAY.atTime(9, 0))
                    .excludingDays(List.of(DAY.plusDays(30))),
            it -> it.stream().limit(2).toList()),
        Sample.of(
            () -> Repeater.atFixedDelay(Duration.ofNanos(1)).withRuns(3),
            it -> it.run(() -> {}, failure -> {})));
  }

  static List<Sample<?>> calendars() {
    BusinessCalendar saudi =
        BusinessCalendar.standard().withHolidaysOf(Holidays.ofRegion("SA").allowingEstimates());
    ZoneId zone = ZoneId.of("Asia/Riyadh");
    return List.of(
        Sample.of(
            () ->
                Recurrence.ofCron("0 9 3 * *", DAY.atTime(9, 0))
                    .withRoll(saudi, BusinessCalendar.Roll.FOLLOWING),
            it -> it.stream().limit(2).toList()),
        Sample.of(
            () ->
                WorkingHours.of(saudi, zone, LocalTime.of(9, 0), LocalTime.of(17, 0))
                    .withBreak(LocalTime.NOON, LocalTime.of(13, 0))
                    .withHalfDays(List.of(DAY), LocalTime.NOON),
            it -> it.plus(DAY.atStartOfDay(zone), Duration.ofHours(12))),
        Sample.of(
            () -> MoneyFormat.of(Locale.forLanguageTag("en-IN"), CurrencyUnit.of("INR")),
            it -> it.format(new BigDecimal("-1234567"))));
  }

  static List<Sample<?>> money() {
    return List.of(
        Sample.of(() -> column("1.234,5"), it -> it.decimalMark()),
        Sample.of(() -> feed().latest(), it -> it.rate("USD", "JPY")),
        Sample.of(() -> feed().withMaxBytes(99), it -> it.latest().rate("USD", "JPY")),
        Sample.of(() -> watch(), it -> it.check(feed().latest())),
        Sample.of(() -> watch().check(feed().latest()).orElseThrow(), it -> it),
        Sample.of(() -> addingMachine(), it -> it.enter("2,5 +")),
        Sample.of(() -> totals(), it -> it),
        Sample.of(() -> totals().groups().get(0), it -> it),
        Sample.of(() -> totals().notes().get(0), it -> it),
        Sample.of(
            () -> MoneyFormat.standard().withSuffix(" €").withSeparators(".", ",").withPlaces(1),
            it -> it.format(new BigDecimal("-1234.56"))),
        Sample.of(
            () -> Amounts.read("1,234 €"),
            it -> it.value(Locale.GERMANY) + " " + it.currencyMark()));
  }

  private static AmountColumn column(String amount) {
    AmountColumn column = AmountColumn.create();
    column.add(amount);
    return column;
  }

  private static LedgerTotals totals() {
    return Ledger.of(0, 1).add(List.of("fig", "1.50")).add(List.of("fig", "")).totals();
  }

  private static RateFeed feed() throws IOException {
    return RateFeed.of(TextSamples.file("rates.csv", "Date,USD,JPY\n2024-05-01,1.25,150\n"));
  }

  private static RateWatch watch() {
    return RateWatch.above("USD", "JPY", BigDecimal.TEN);
  }

  private static AddingMachine addingMachine() {
    AddingMachine machine = AddingMachine.of(Locale.GERMANY);
    machine.enter("1.000 +");
    return machine;
  }
}
