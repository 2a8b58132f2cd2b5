package org.cookbook4j.timemoney;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A refusal names the option that lifts it, and the option does. */
class NamedOptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          03/04/2021           | (see DateParser.dayFirst, monthFirst or withLocale)
          2021-03-04 10:00 IST | (see DateParser.withZoneAbbreviation)
          3. März 2021         | (see DateParser.withLocale or fuzzy)
          Jun 3 - Jun 14       | (see DateParser.parseRange)
          """)
  void aDate(String text, String advice) {
    assertThatThrownBy(() -> DateParser.standard().parse(text)).hasMessageEndingWith(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "3 May 2021 and 4 May 2021",
    "paid on 3 May 2021 and sent on 9 May 2021",
    "we open at 9:00 and close at 17:00"
  })
  void twoDatesInProse(String text) {
    DateParser parser = DateParser.standard().fuzzy();

    assertThatThrownBy(() -> parser.parse(text)).hasMessageEndingWith("(see DateParser.findAll)");
    assertThat(parser.findAll(text)).hasSize(2);
  }

  @Test
  void eachReaderOfAmountsNamesItsOwnWayToGiveALocale() {
    AmountColumn column = AmountColumn.create();
    column.add("1,234");

    assertThatThrownBy(() -> Amounts.parse("1,234"))
        .hasMessageEndingWith("(see Amounts.parse(text, locale))");
    assertThatThrownBy(column::decimalMark)
        .hasMessageEndingWith("(see ParsedAmount.value(locale))");
    assertThatThrownBy(() -> ColumnParsers.amounts().apply(List.of("1,234")).apply("1,234"))
        .hasMessageEndingWith("(see ColumnParsers.amounts(locale))");
    assertThatThrownBy(() -> AddingMachine.create().enter("1,50 +"))
        .hasMessageEndingWith("(see AddingMachine.of(locale))");
  }

  @Test
  void aLedgerAsksForALocaleAlsoWhenItsOwnDoesNotSettleTheMark() {
    List<String> row = List.of("Mill", "1,234");

    for (Ledger ledger :
        List.of(Ledger.of(0, 1), Ledger.of(0, 1, Locale.forLanguageTag("de-CH")))) {
      assertThatThrownBy(() -> ledger.add(row).totals())
          .hasMessageEndingWith("(see Ledger.of(groupColumn, amountColumn, locale))")
          .isInstanceOfSatisfying(
              LedgerException.class,
              refusal -> {
                assertThat(refusal.needsLocale()).isTrue();
                assertThat(refusal.reason()).doesNotContain("Ledger");
              });
    }
  }

  @Test
  void aTimeThatTheClocksSkip() {
    LocalDateTime skipped = LocalDateTime.parse("2021-03-28T02:30");

    assertThatThrownBy(() -> Zones.place(skipped, ZoneId.of("Europe/Paris")))
        .hasMessageEndingWith("(see Zones.place(time, zone, policy))");
  }

  @Test
  void theLimitOfAFeed(@TempDir Path folder) throws IOException {
    RateFeed feed =
        RateFeed.of(
            Files.writeString(folder.resolve("a.csv"), "Date,USD\n2020-01-02,1.1\n", UTF_8));

    assertThatThrownBy(feed.withMaxBytes(10)::latest)
        .hasMessageEndingWith("(see RateFeed.withMaxBytes)");
    assertThat(feed.withMaxBytes(100).latest().date()).hasToString("2020-01-02");
  }
}
