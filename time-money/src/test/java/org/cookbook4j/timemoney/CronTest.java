package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.scheduling.support.CronExpression;

class CronTest {
  /** It is a Friday. */
  private static final LocalDateTime START = LocalDateTime.parse("2021-01-01T00:00:01");

  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final List<String> MONTHS =
      List.of("JAN feb Mar APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" "));
  private static final List<String> WEEKDAYS = List.of("MON tue Wed THU FRI SAT".split(" "));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      30 4 1,15 * 5     | 01-01T04:30 01-08T04:30 01-15T04:30 01-22T04:30 01-29T04:30 02-01T04:30
      0 30 4 1,15 * 5   | 01-01T04:30 01-15T04:30 10-01T04:30
      0 0 */2 * fri     | 01-15T00:00 01-29T00:00 02-05T00:00
      0 0 1-31/2 * sat  | 01-02T00:00 01-03T00:00 01-05T00:00
      0 0 4 * */2       | 02-04T00:00 03-04T00:00 04-04T00:00
      0 0 * * */2       | 01-02T00:00 01-03T00:00 01-05T00:00 01-07T00:00
      0 0 ? * 7         | 01-03T00:00 01-10T00:00
      0 0 * * fri-sun   | 01-02T00:00 01-03T00:00 01-08T00:00
      0 0 * * 7-7       | 01-03T00:00 01-10T00:00
      0 0 * * 0-0       | 01-03T00:00 01-10T00:00
      5/20 9-10 * * *   | 01-01T09:05 01-01T09:25 01-01T09:45 01-01T10:05
      0 0 L Feb,apr *   | 02-28T00:00 04-30T00:00
      0 0 0 1W 5 *      | 05-03T00:00
      0 0 0 31W * *     | 01-29T00:00 03-31T00:00 05-31T00:00
      0 0 0 LW * *      | 01-29T00:00 02-26T00:00
      0 0 0 * * MON#5   | 03-29T00:00 05-31T00:00
      @hourly           | 01-01T01:00 01-01T02:00
      @DAILY            | 01-02T00:00
      @midnight         | 01-02T00:00
      @weekly           | 01-03T00:00 01-10T00:00
      @monthly          | 02-01T00:00 03-01T00:00
      @yearly           | 01-01T00:00 01-01T00:00
      @annually         | 01-01T00:00 01-01T00:00
      """)
  void follows(String expression, String times) throws Exception {
    String[] wanted = times.split(" ");
    assertThat(
            Serialization.roundTrip(Recurrence.ofCron(expression, START)).stream()
                .limit(wanted.length))
        .map(time -> time.toString().substring(5))
        .containsExactly(wanted);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      * * * *          | not 4
      * * * * * * 2021 | not 7
      @reboot          | the words are
      60 * * * *       | index 0: the minute cannot be "60"
      * * 0 * *        | index 4: the day of the month cannot be "0"
      * * * mon *      | the month cannot be "MON"
      * * * * 8        | the weekday
      * 22-2 * * *     | backwards
      */0 * * * *      | zero
      1,,2 * * * *     | the minute cannot be ""
      * * * * MON#6    | MON#6
      ? * * * *        | the minute
      """)
  void refuses(String expression, String cause) {
    assertThatThrownBy(() -> Recurrence.ofCron(expression, START))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void keepsToItsRangeAndEnds() {
    Recurrence minutes = Recurrence.ofCron("* * * * *", START.withSecond(0));
    assertThat(minutes.between(LocalDateTime.MIN, START.plusMinutes(1))).hasSize(2);
    assertThat(minutes.between(LocalDateTime.MAX, LocalDateTime.MAX)).isEmpty();
    assertThat(Recurrence.ofCron("0 0 30 2 *", START).stream()).isEmpty();
  }

  private static String field(SplittableRandom random, int least, int most, List<String> names) {
    if (random.nextInt(3) == 0) {
      return random.nextBoolean() ? "*" : "*/" + random.nextInt(1, most);
    }
    return Stream.generate(() -> item(random, least, most, names))
        .limit(random.nextInt(1, 4))
        .collect(Collectors.joining(","));
  }

  private static String item(SplittableRandom random, int least, int most, List<String> names) {
    int from = random.nextInt(least, most);
    String first =
        from > 0 && from <= names.size() && random.nextBoolean() ? names.get(from - 1) : "" + from;
    return switch (random.nextInt(5)) {
      case 0 -> first + "-" + random.nextInt(from, most + 1);
      case 1 -> first + "-" + random.nextInt(from, most + 1) + "/" + random.nextInt(1, 9);
      case 2 -> first + "/" + random.nextInt(1, 9);
      case 3 -> "" + most;
      default -> first;
    };
  }

  private static String dayOfMonth(SplittableRandom random) {
    return switch (random.nextInt(12)) {
      case 0 -> "L";
      case 1 -> "L-" + random.nextInt(1, 27);
      case 2 -> "LW";
      case 3 -> random.nextInt(1, 28) + "W";
      case 4 -> "?";
      default -> field(random, 1, 31, List.of());
    };
  }

  private static String weekday(SplittableRandom random) {
    return switch (random.nextInt(8)) {
      case 0 -> random.nextInt(8) + "L";
      case 1 -> random.nextInt(8) + "#" + random.nextInt(1, 5);
      default -> field(random, 0, 7, WEEKDAYS);
    };
  }

  @Test
  void sixFieldsAgreeWithSpring() {
    SplittableRandom random = new SplittableRandom(3);
    List<String> differing = new ArrayList<>();
    for (int i = 0; i < 3_000; i++) {
      String day = dayOfMonth(random);
      String expression =
          String.join(
              " ",
              field(random, 0, 59, List.of()),
              field(random, 0, 59, List.of()),
              field(random, 0, 23, List.of()),
              day,
              field(random, 1, 12, MONTHS),
              day.matches(".*[LW].*") ? "*" : weekday(random));
      LocalDateTime from = START.plusSeconds(random.nextInt(200_000_000));
      CronExpression spring = CronExpression.parse(expression);
      List<LocalDateTime> wanted =
          Stream.iterate(spring.next(from.minusSeconds(1)), time -> time != null, spring::next)
              .limit(5)
              .toList();
      if (!Recurrence.ofCron(expression, from).stream().limit(5).toList().equals(wanted)) {
        differing.add(
            expression
                + " from "
                + from
                + " "
                + wanted
                + Recurrence.ofCron(expression, from).stream().limit(5).toList());
      }
    }
    assertThat(differing).isEmpty();
  }

  @Test
  void fiveFieldsAreTheEarlierOfSpringsTwoReadings() {
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 2_000; i++) {
      String time = field(random, 0, 59, List.of()) + " " + field(random, 0, 23, List.of()) + " ";
      String day = item(random, 1, 31, List.of());
      String month = " " + field(random, 1, 12, MONTHS) + " ";
      String weekday = item(random, 0, 7, WEEKDAYS);
      LocalDateTime from = START.plusMinutes(random.nextInt(3_000_000));
      LocalDateTime wanted =
          Stream.of(day + month + "*", "*" + month + weekday)
              .flatMap(
                  days -> Stream.ofNullable(CronExpression.parse("0 " + time + days).next(from)))
              .min(LocalDateTime::compareTo)
              .orElseThrow();
      Recurrence cron = Recurrence.ofCron(time + day + month + weekday, from);
      assertThat(cron.stream().findFirst()).as("%s", cron).contains(wanted);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      30 2 * * *     | 2021-03-28 | 03:30+02:00 02:30+02:00
      30 2,3 * * *   | 2021-03-28 | 03:30+02:00 02:30+02:00
      */30 * * * *   | 2021-03-28 | 01:30+01:00 03:00+02:00 03:30+02:00 04:00+02:00
      30 2 * * *     | 2021-10-31 | 02:30+02:00 02:30+01:00 02:30+01:00
      30 2,3 * * *   | 2021-10-31 | 02:30+02:00 03:30+01:00
      */30 * * * *   | 2021-10-31 | 01:30+02:00 02:00+02:00 02:30+02:00 02:00+01:00 02:30+01:00 03:00+01:00
      """)
  void crossesAChangeOfTheClocks(String expression, LocalDate day, String times) {
    String[] wanted = times.split(" ");
    LocalDateTime start = day.atTime(1, 15);
    Recurrence cron = Recurrence.ofCron(expression, start);
    List<ZonedDateTime> listed = cron.stream(BERLIN).limit(wanted.length).toList();
    assertThat(listed)
        .map(time -> time.toOffsetDateTime().toOffsetTime().toString())
        .containsExactly(wanted);
    for (ZonedDateTime moment = start.atZone(BERLIN);
        moment.isBefore(listed.get(listed.size() - 1));
        moment = moment.plusMinutes(5)) {
      assertThat(cron.nextAfter(moment))
          .isEqualTo(listed.stream().filter(moment::isBefore).findFirst());
    }
  }

  @Test
  void aSchedulerTakesAnExpression() {
    Clock clock = Clock.fixed(Instant.parse("2021-03-05T09:00:01Z"), BERLIN);
    try (Scheduler scheduler = Scheduler.manual(clock, Exception::printStackTrace)) {
      assertThat(scheduler.onCron("0 10 * * mon,fri", BERLIN, () -> {}).nextRun())
          .contains(Instant.parse("2021-03-08T09:00:00Z"));
    }
  }
}
