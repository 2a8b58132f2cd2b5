package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.Currency;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cookbook4j.testing.Serialization;
import org.joda.money.BigMoney;
import org.joda.money.CurrencyMismatchException;
import org.joda.money.CurrencyUnit;
import org.joda.money.Money;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyFormatTest {
  private static final MoneyFormat FORMAT = MoneyFormat.standard();

  private static BigDecimal number(String text) {
    return new BigDecimal(text);
  }

  @Test
  void formats() throws Exception {
    assertThat(FORMAT.format(number("-250000"))).isEqualTo("-250,000.00");
    assertThat(Serialization.roundTrip(FORMAT.indianGrouping()).format(number("12345678")))
        .isEqualTo("1,23,45,678.00");
    assertThat(FORMAT.format(number("-0.004"))).isEqualTo("0.00");
    assertThat(FORMAT.format(number("999.995"))).isEqualTo("1,000.00");
    assertThat(FORMAT.withPlaces(0).withRounding(RoundingMode.HALF_EVEN).format(number("2.5")))
        .isEqualTo("2");
    assertThat(FORMAT.withSeparators(".", ",").withSuffix(" €").format(number("1E+4")))
        .isEqualTo("10.000,00 €");
    assertThat(
            Stream.of(MoneyFormat.NegativeStyle.values())
                .map(style -> FORMAT.withPrefix("$").withNegativeStyle(style).format(number("-5"))))
        .containsExactly("-$5.00", "$-5.00", "$5.00-", "($5.00)");
    assertThatThrownBy(() -> FORMAT.withSeparators(".", "."))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> FORMAT.format(number("1E+999999999")))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void whatIsFormattedReadsBack() {
    SplittableRandom random = new SplittableRandom(1);
    for (MoneyFormat base :
        List.of(
            FORMAT.withPrefix("₹").indianGrouping(),
            FORMAT.withSeparators(" ", ",").withSuffix(" kr"))) {
      for (MoneyFormat.NegativeStyle style : MoneyFormat.NegativeStyle.values()) {
        for (int i = 0; i < 200; i++) {
          BigDecimal amount = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 2);
          assertThat(Amounts.parse(base.withNegativeStyle(style).format(amount))).isEqualTo(amount);
        }
      }
    }
  }

  private static MoneyFormat of(String tag, String code) {
    return MoneyFormat.of(Locale.forLanguageTag(tag), CurrencyUnit.of(code));
  }

  /** An underscore stands for a space that does not break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      en-US | USD | -$12,345,678.50
      en-US | CHF | -CHF_12,345,678.50
      en-US | KWD | -KWD_12,345,678.500
      de-DE | EUR | -12.345.678,50_€
      de-AT | EUR | -€_12.345.678,50
      nl-NL | EUR | €_-12.345.678,50
      ja-JP | JPY | -￥12,345,679
      en-IN | INR | -₹1,23,45,678.50
      hi-IN | USD | -$1,23,45,678.50
      ne-NP | CHF | -CHF_१,२३,४५,६७८.५०
      agq   | CHF | -12_345_678,50_CHF
      """)
  void printsAsALocaleDoes(String tag, String code, String printed) throws Exception {
    assertThat(Serialization.roundTrip(of(tag, code)).format(number("-12345678.5")))
        .isEqualTo(printed.replace('_', '\u00a0'));
  }

  @Test
  void takesMoneyOfItsOwnCurrencyAndTheOptions() {
    MoneyFormat dollars = of("en-US", "USD");
    assertThat(dollars.format(Money.parse("USD 1234.5"))).isEqualTo("$1,234.50");
    assertThat(FORMAT.format(BigMoney.parse("JPY 1.005"))).isEqualTo("1.01");
    assertThat(
            dollars
                .withNegativeStyle(MoneyFormat.NegativeStyle.PARENTHESES)
                .withPlaces(0)
                .format(Money.parse("USD -5")))
        .isEqualTo("($5)");
    assertThatThrownBy(() -> dollars.withPrefix("US$").format(Money.parse("EUR 5")))
        .isInstanceOf(CurrencyMismatchException.class);
  }

  /** The JDK's CLDR data is older than ICU's, so some symbols, digits and patterns differ. */
  @Test
  void agreesWithIcuInMostLocalesAndOnIndianGroupsInAll() {
    BigDecimal amount = number("-12345678.9");
    int same = 0;
    for (Locale locale : Locale.getAvailableLocales()) {
      DecimalFormat icu = (DecimalFormat) NumberFormat.getCurrencyInstance(locale);
      String code = locale.getCountry().length() == 2 ? icu.getCurrency().getCurrencyCode() : "USD";
      CurrencyUnit currency =
          CurrencyUnit.registeredCurrencies().stream()
              .filter(unit -> unit.getCode().equals(code))
              .findAny()
              .orElse(CurrencyUnit.USD);
      icu.setCurrency(Currency.getInstance(currency.getCode()));
      icu.setMinimumFractionDigits(currency.getDecimalPlaces());
      icu.setMaximumFractionDigits(currency.getDecimalPlaces());
      MoneyFormat format = MoneyFormat.of(locale, currency);
      String printed = format.format(amount);
      boolean both =
          printed.equals(icu.format(amount))
              && format.format(amount.abs()).equals(icu.format(amount.abs()));
      same += both ? 1 : 0;
      assertThat(printed.equals(format.indianGrouping().format(amount)))
          .as("%s", locale)
          .isEqualTo(icu.getSecondaryGroupingSize() == 2);
    }
    assertThat(same).isGreaterThan(Locale.getAvailableLocales().length * 8 / 10);
  }

  @Test
  void whatAnyLocalePrintsReadsBack() {
    SplittableRandom random = new SplittableRandom(2);
    List<CurrencyUnit> currencies = CurrencyUnit.registeredCurrencies();
    for (Locale locale : Locale.getAvailableLocales()) {
      for (int i = 0; i < 20; i++) {
        CurrencyUnit currency = currencies.get(random.nextInt(currencies.size()));
        BigDecimal amount =
            BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), currency.getDecimalPlaces());
        String printed = MoneyFormat.of(locale, currency).format(amount);
        assertThat(Amounts.parse(printed, locale))
            .as("%s in %s", printed, locale)
            .isEqualTo(amount);
      }
    }
  }

  @Test
  void aSymbolOfOneLocaleCountsOnlyAsThatPrintsIt() {
    String printed = of("fr-FR", "CAD").format(number("-1234.5"));
    assertThat(Amounts.parse(printed, Locale.FRANCE)).isEqualTo("-1234.50");
    assertThat(Amounts.parse("K5.00", Locale.forLanguageTag("en-ZM"))).isEqualTo("5.00");
    assertThatThrownBy(() -> Amounts.parse("5K", Locale.forLanguageTag("en-ZM")))
        .isInstanceOf(NumberFormatException.class);
    assertThatThrownBy(() -> Amounts.parse("$1,23,4.00", Locale.US))
        .isInstanceOf(NumberFormatException.class);
  }
}
