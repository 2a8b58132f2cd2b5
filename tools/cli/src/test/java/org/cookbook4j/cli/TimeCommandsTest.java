package org.cookbook4j.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeCommandsTest {
  @TempDir Path folder;

  @Test
  void readsDates() {
    assertThat(
            Run.of(
                    "date",
                    "--reference",
                    "2026-12-20",
                    "last friday",
                    "4 Mar 21 3pm IST",
                    "--zone",
                    "IST=Asia/Kolkata")
                .quietOutput())
        .isEqualTo("2026-12-18\n2021-03-04T15:00:00+05:30\n");
    assertThat(
            Run.of("date", "--fuzzy", "--locale", "de_DE.UTF-8", "am 3. März 2021 bezahlt")
                .quietOutput())
        .isEqualTo("2021-03-03\n");
  }

  @Test
  void listsEveryDateWithItsLine() {
    String text = "v1.2.10 left on 03/04/2021\nnothing\nback on 25/04/2021, or on 31\tDec\n";
    assertThat(
            Run.withInput(text, "date", "--all", "--prefer-past", "--reference", "2021-06-01")
                .quietOutput())
        .isEqualTo("1\t2021-04-03\t03/04/2021\n3\t2021-04-25\t25/04/2021\n3\t2020-12-31\t31 Dec\n");
  }

  @Test
  void printsRanges() {
    assertThat(
            Run.of("date", "--range", "--reference", "2021-03-10", "last month", "2-4pm")
                .quietOutput())
        .isEqualTo("2021-02-01/2021-02-28\n2021-03-10T14:00:00/2021-03-10T16:00:00\n");
    assertThat(
            Run.withInput("shut 8-11 April 2022, from 2 May 2022\n", "date", "--all", "--range")
                .quietOutput())
        .isEqualTo("1\t2022-04-08/2022-04-11\t8-11 April 2022\n");
  }

  @Test
  void canRefuseDatesWithGaps() {
    Run run =
        Run.withInput(
            "00:00:00\n2024-05\n2024-05-09\n", "date", "--full-date", "--reference", "today");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("\n\n2024-05-09\n");
    assertThat(run.err()).contains("line 1", "states no year", "line 2", "states no day");
  }

  @ParameterizedTest
  @CsvSource({
    "date --all --fuzzy today",
    "date --zone IST=Nowhere today",
    "date --reference soon today",
    "workdays today tomorrow --region XX",
    "watch-rate rates.csv EUR USD --above 0"
  })
  void anImpossibleOptionIsMisuse(String arguments) {
    assertThat(Run.of((Object[]) arguments.split(" ")).status()).isEqualTo(2);
  }

  @Test
  void anOverlongLineIsRefusedAndTheRestAreRead() {
    Run run =
        Run.withInput(
            "2021-03-04\r\n" + "x".repeat(3_000_000) + "\r5 March 2021", "date", "--fuzzy");
    assertThat(run.out()).isEqualTo("2021-03-04\n\n2021-03-05\n");
    assertThat(run.complaint()).contains("line 2", "longer than");
  }

  @Test
  void aColumnSharesOneOrderAndKeepsItsRows() {
    Run run = Run.withInput("03/04/2021\n\nsoon\n25/04/2021\n", "date");
    assertThat(run.out()).isEqualTo("2021-04-03\n\n\n2021-04-25\n");
    assertThat(run.complaint()).contains("line 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2026-12-21 2026-12-28                                      | 5
      2026-12-21 2026-12-28 --region US --holiday 2026-12-24     | 3
      2025-01-09 --add 1 --region SA                             | 2025-01-12
      2025-01-09 --add 1 --region SA --weekend sat,sun           | 2025-01-10
      2030-08-14 --add 1 --region IN --estimates                 | 2030-08-16
      2026-12-21 2026-12-28 --weekend thu,fri,sat                | 4
      2026-12-24 --add 5 --region US                             | 2027-01-04
      2027-01-04 --add -5 --region US                            | 2026-12-24
      """)
  void countsWorkingDays(String arguments, String expected) {
    assertThat(Run.of((Object[]) ("workdays " + arguments).split(" ")).quietOutput())
        .isEqualTo(expected + "\n");
  }

  @Test
  void aTapeOutlivesABadLine() {
    Run run = Run.withInput("0.1 +\n0.2 +\n\n0 /\n2 *\nq\n", "tape");
    assertThat(run.out()).isEqualTo("0.3 subtotal\n0.6 total\n");
    assertThat(run.complaint()).contains("line 4: division by zero");
  }

  private static Run everyAppending(Path log, String line, String... options) {
    List<String> program = ChildJvm.of(Appender.class).command(log.toString(), line).command();
    return Run.of(
        Stream.of(List.of("every"), List.of(options), program).flatMap(List::stream).toArray());
  }

  static final class Appender {
    public static void main(String[] arguments) throws IOException {
      Files.writeString(Path.of(arguments[0]), arguments[1] + "\n", CREATE, APPEND);
      System.exit(3);
    }
  }

  @Test
  void repeatsACommandWithItsOwnOptions() throws IOException {
    Path log = folder.resolve("log; $HOME");
    Run run = everyAppending(log, "--help", "--times", "2", "0.001");
    assertThat(Files.readAllLines(log)).containsExactly("--help", "--help");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(2).contains("3");
  }

  @Test
  void followsACronExpression() throws IOException {
    Path log = folder.resolve("log");
    Run run = everyAppending(log, "x", "-n", "1", "--zone", "Asia/Tokyo", "* * * * * *");
    assertThat(Files.readAllLines(log)).containsExactly("x");
    assertThat(run.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "-n1, 0 0 30 2 *, never comes",
    "-n1, 0 25 1 1 1, the hour cannot be",
    "-n1, @reboot, @hourly",
    "--fixed-delay, @daily, needs a duration",
    "--zone=UTC, 1 hour 2 minutes 3 seconds, needs a cron expression",
    "--zone=Mars, @daily, Mars"
  })
  void everyNamesWhatIsWrongWithItsPeriod(String option, String period, String cause) {
    Run run = Run.of("every", option, period, "true");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void anEstimatedYearNamesItsFlag() {
    assertThat(Run.of("workdays", "2030-08-14", "--add", "1", "--region", "IN").complaint())
        .contains("IN in 2030", "--estimates");
  }

  @Test
  void alertsOncePerCrossing() throws IOException {
    Path rates = Files.writeString(folder.resolve("rates.csv"), "Date,USD,\n2021-03-04,1.2034,\n");
    assertThat(
            Run.of(
                    "watch-rate",
                    rates,
                    "eur",
                    "usd",
                    "--above",
                    "1.200",
                    "--below",
                    "1",
                    "--every",
                    "1ms",
                    "-n",
                    "3")
                .quietOutput())
        .isEqualTo("2021-03-04 EUR/USD 1.2034\nALERT 2021-03-04 EUR/USD 1.2034 is above 1.200\n");
    assertThat(Run.of("watch-rate", rates, "EUR", "USD", "--max-age", "7").complaint())
        .contains("stale");
  }

  @Test
  void streamsWhatFollowsTheLinesThatSettleTheOrder() {
    Run run =
        Run.withInput(
            "paid 25/04/2021\n" + "\n".repeat(100_000) + "on 03/04/2021\n", "date", "--fuzzy");
    assertThat(run.quietOutput()).startsWith("2021-04-25\n").endsWith("\n2021-04-03\n");
  }

  @Test
  void prefersThePastOrTheFuture() {
    assertThat(Run.of("date", "--reference", "2021-01-05", "--prefer-past", "Dec 31").quietOutput())
        .isEqualTo("2020-12-31\n");
    assertThat(
            Run.of("date", "--reference", "2021-01-05", "--prefer-future", "Jan 2").quietOutput())
        .isEqualTo("2022-01-02\n");
  }

  @Test
  void takesHolidaysFromAnICalendarFile() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("days.ics"),
            "BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20250129\nDTEND:20250131\nEND:VEVENT\nEND:VCALENDAR\n");
    assertThat(Run.of("workdays", "2025-01-27", "2025-02-03", "--holidays", file).quietOutput())
        .isEqualTo("3\n");
    assertThat(Run.of("workdays", "2025-01-27", "2026-02-03", "--holidays", file).complaint())
        .contains("after 2025");
  }

  @ParameterizedTest
  @CsvSource({
    "workdays 2021-03-01",
    "'workdays today --add 1 --weekend mon,tue,wed,thu,fri,sat,sun'",
    "every --times 0 1 true",
    "every 0 true",
    "watch-rate x EUR USD --max-age -1"
  })
  void anImpossibleOptionIsAUsageError(String arguments) {
    assertThat(Run.of((Object[]) arguments.split(" ")).status()).isEqualTo(2);
  }
}
