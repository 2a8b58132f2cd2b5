package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.Mutations;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AmountsTest {
  static Stream<CaseTable.Row> cases() {
    return Stream.concat(CaseTable.rows("amounts"), CaseTable.rows("amounts-in-the-wild"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void readsTheCaseTables(CaseTable.Row row) {
    String text = row.text("text");
    Supplier<BigDecimal> parse =
        () ->
            row.text("locale").isEmpty()
                ? Amounts.parse(text)
                : Amounts.parse(text, Locale.forLanguageTag(row.text("locale")));
    if (row.isError("expected")) {
      assertThatThrownBy(parse::get)
          .isInstanceOf(NumberFormatException.class)
          .hasMessageContaining("at index");
    } else {
      assertThat(parse.get()).isEqualByComparingTo(row.text("expected"));
    }
  }

  @Test
  void readsWhatTheJdkPrintsInEveryCountry() {
    SplittableRandom random = new SplittableRandom(3);
    for (Locale locale : Locale.getAvailableLocales()) {
      // Cape Verde writes its currency sign as the decimal mark; Myanmar's "5 K" reads as
      // thousands.
      if (locale.getCountry().length() == 2 && !Set.of("CV", "MM").contains(locale.getCountry())) {
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        for (int i = 0; i < 5; i++) {
          BigDecimal amount =
              BigDecimal.valueOf(
                  random.nextLong() >> random.nextInt(20, 60), format.getMaximumFractionDigits());
          assertThat(Amounts.parse(format.format(amount), locale))
              .as("%s %s", locale, format.format(amount))
              .isEqualByComparingTo(amount);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "$5,$",
    "5 eur,EUR",
    "$5 USD,USD",
    "(R$ 5),R$",
    "Rs. 5,Rs.",
    "5,",
    "1234 GBp,GBX",
    "ZAc 250,ZAC",
    "5 gbp,GBP",
    "7 рублей,рублей",
    "7 KD,KD"
  })
  void tellsTheCurrencyMark(String text, String mark) {
    assertThat(Amounts.read(text).currencyMark()).isEqualTo(Optional.ofNullable(mark));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"45. –|45", "45, - €|45", "-45.--|-45", "45.50 -|-45.50", "45 -|-45"})
  void aDashAfterTheDecimalMarkMeansNoCents(String text, BigDecimal value) {
    assertThat(Amounts.parse(text)).isEqualTo(value);
  }

  @Test
  void keepsThePlacesAsWritten() {
    assertThat(Amounts.parse("1.234,50")).hasToString("1234.50");
  }

  @Test
  void refusesOverlongText() {
    assertThatThrownBy(() -> Amounts.parse("1".repeat(10_001))).hasMessageContaining("10000");
  }

  @Test
  void damagedTextThrowsNothingElse() {
    List<String> valid = cases().map(row -> row.text("text")).toList();
    Mutations.assertThrowsOnly(NumberFormatException.class, 20_000, valid, Amounts::parse);
    Mutations.assertThrowsOnly(
        NumberFormatException.class, 5_000, valid, text -> Amounts.parse(text, Locale.FRANCE));
  }

  @Test
  void theQuickPathAgreesWithTheGeneralOne() {
    SplittableRandom random = new SplittableRandom(11);
    String[] pieces = {"0", "7", "12", "345", "000", ",", ".", ",678", ".901", "-", " ", "$", " €"};
    for (int round = 0; round < 15_000; round++) {
      String text =
          random
              .ints(random.nextInt(1, 9), 0, round % 3 == 0 ? pieces.length : 9)
              .mapToObj(i -> pieces[i])
              .reduce("", String::concat);
      Locale locale = Locale.forLanguageTag(List.of("en", "de", "fr", "fr-CH").get(round % 4));
      assertThat(outcome(() -> Amounts.parse(text, locale)))
          .as("%s in %s", text, locale)
          .isEqualTo(outcome(() -> Amounts.read(text).value(locale)));
      if (outcome(() -> Amounts.parse(text)) instanceof BigDecimal value) {
        List<String> row = List.of("a", text);
        assertThat(Ledger.of(0, 1).add(row).add(row).totals().amount())
            .as(text)
            .isEqualTo(value.add(value));
      }
    }
  }

  private static Object outcome(Supplier<BigDecimal> parse) {
    try {
      return parse.get();
    } catch (NumberFormatException e) {
      return e.getMessage();
    }
  }

  private static AmountColumn column(String... texts) {
    AmountColumn column = AmountColumn.create();
    Stream.of(texts).forEach(column::add);
    return column;
  }

  @Test
  void aColumnTakesItsMarkFromAnyValue() throws Exception {
    assertThat(column("1,234", "7", "1,234,567").decimalMark()).isEqualTo(DecimalMark.POINT);
    assertThat(column("1,234", "7", "0,5").decimalMark()).isEqualTo(DecimalMark.COMMA);
    assertThat(column("1 234", "7").decimalMark()).isEqualTo(DecimalMark.POINT);
    assertThat(column("1,234").merge(Serialization.roundTrip(column("7", "0,5"))).decimalMark())
        .isEqualTo(DecimalMark.COMMA);
  }

  @Test
  void aColumnIsNeverGuessedOrMixed() {
    assertThatThrownBy(column("7").merge(column("1,234"))::decimalMark)
        .hasMessageContainingAll("1,234", "locale");
    AmountColumn column = column("1.50");
    assertThatThrownBy(() -> column.add("2,50")).hasMessageContainingAll("1.50", "2,50");
    assertThatThrownBy(() -> column.merge(column("2,50"))).hasMessageContaining("mixes");
    assertThat(column.decimalMark()).isEqualTo(DecimalMark.POINT);
  }

  @ParameterizedTest
  @CsvSource({
    "120 Swiss francs, CHF",
    "120 U.S. dollars, USD",
    "120 pounds sterling, GBP",
    "£120 EGP, EGP",
    "CDN$ 120, CDN$",
    "120. - -, ''"
  })
  void readsTheNamesOfCurrencies(String text, String mark) {
    assertThat(Amounts.parse(text)).isEqualTo("120");
    assertThat(Amounts.read(text).currencyMark().orElse("")).isEqualTo(mark);
  }

  @ParameterizedTest
  @CsvSource({"€12.50 USD", "EUR 12.50 £", "12 Swiss cheeses"})
  void refusesASignAndACodeThatClash(String text) {
    assertThatThrownBy(() -> Amounts.parse(text))
        .isInstanceOf(NumberFormatException.class)
        .hasMessageContaining("currency");
  }

  @ParameterizedTest
  @CsvSource({"5 apples, is not a currency", "€5 USD, is a second currency", "5), ')'"})
  void theErrorSaysWhatIsWrongWithAnAffix(String text, String cause) {
    assertThatThrownBy(() -> Amounts.parse(text))
        .isInstanceOf(NumberFormatException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "'999,999,999,999,999,999.99', 999999999999999999.99",
    "9999999999999999999, 9999999999999999999",
    "'CHF 12.-', 12",
    "'12,- €', 12",
    "1.5e-3, 0.0015",
    "1.5E+3, 1500"
  })
  void readsLongWholeAndScientificAmounts(String text, BigDecimal expected) {
    assertThat(Amounts.parse(text)).isEqualByComparingTo(expected);
  }

  @Test
  void aReadAmountTellsWhichMarksItFits() {
    ParsedAmount either = Amounts.read("€1,234");
    assertThat(either.isAmbiguous()).isTrue();
    assertThat(either.value(DecimalMark.POINT)).isEqualTo("1234");
    assertThat(either.value(DecimalMark.COMMA)).isEqualTo("1.234");
    assertThat(either).hasToString("€1,234");

    ParsedAmount certain = Amounts.read("1,234.5");
    assertThat(certain.isAmbiguous()).isFalse();
    assertThat(certain.fits(DecimalMark.POINT)).isTrue();
    assertThat(certain.fits(DecimalMark.COMMA)).isFalse();
  }

  @Test
  void readsEverySignEveryCodeAndEveryKindOfSpace() {
    for (Currency currency : Currency.getAvailableCurrencies()) {
      assertThat(Amounts.parse("5 " + currency)).isEqualTo("5");
      assertThat(Amounts.parse(currency + " 5")).isEqualTo("5");
    }
    for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
      if (Character.getType(codePoint) == Character.CURRENCY_SYMBOL) {
        assertThat(Amounts.parse(Character.toString(codePoint) + "5")).isEqualTo("5");
      } else if (Character.getType(codePoint) == Character.SPACE_SEPARATOR) {
        assertThat(Amounts.parse("1" + Character.toString(codePoint) + "234,50"))
            .isEqualTo("1234.50");
      }
    }
  }
}
