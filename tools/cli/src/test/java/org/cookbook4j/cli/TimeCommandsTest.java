package org.cookbook4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  @Test
  void repeatsACommandWithItsOwnOptions() throws IOException {
    Path log = folder.resolve("log; $HOME");
    Run run =
        Run.of("every", "--times", "2", "0.001", "sh", "-c", "echo --help >> \"$0\"; exit 3", log);
    assertThat(Files.readAllLines(log)).containsExactly("--help", "--help");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(2).contains("3");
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
}
