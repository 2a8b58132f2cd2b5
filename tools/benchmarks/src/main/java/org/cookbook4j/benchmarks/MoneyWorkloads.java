package org.cookbook4j.benchmarks;

import static org.cookbook4j.benchmarks.Race.each;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.validator.routines.checkdigit.LuhnCheckDigit;
import org.cookbook4j.timemoney.Allocation;
import org.cookbook4j.timemoney.Amounts;
import org.cookbook4j.timemoney.Luhn;
import org.cookbook4j.timemoney.MoneyFormat;
import org.joda.money.CurrencyUnit;
import org.joda.money.Money;

/** The time-money chapter's rows on amounts. */
final class MoneyWorkloads extends Workloads {
  private List<BigDecimal> amounts() {
    return some(
        1_000,
        () ->
            BigDecimal.valueOf(
                Math.round(Math.exp(random.nextDouble(3, 22))) * (random.nextInt(5) == 0 ? -1 : 1),
                2));
  }

  @Row(work = "Parse 1,000 amounts such as 1,234,567.89", peer = "a reused `DecimalFormat`")
  Race parseAmounts() {
    return parse("#,##0.00", Locale.US);
  }

  @Row(work = "Parse 1,000 amounts such as 1.234,50 €", peer = "a reused `DecimalFormat`")
  Race parseEuros() {
    return parse("#,##0.00 €", Locale.GERMANY);
  }

  private Race parse(String pattern, Locale locale) {
    DecimalFormat format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
    format.setParseBigDecimal(true);
    return each(
        amounts().stream().map(format::format).toList(),
        text -> Amounts.parse(text, locale),
        text -> format.parse(text, new ParsePosition(0)));
  }

  @Row(work = "Format 1,000 amounts as dollars", peer = "a reused `NumberFormat`")
  Race formatMoney() {
    MoneyFormat format = MoneyFormat.of(Locale.US, CurrencyUnit.USD);
    NumberFormat peer = NumberFormat.getCurrencyInstance(Locale.US);
    return each(amounts(), amount -> format.format(amount), amount -> peer.format(amount));
  }

  @Row(work = "Split 1,000 amounts in three", peer = "`divideAndRemainder` on cents")
  Race split() {
    return each(
        amounts().stream().map(amount -> Money.of(CurrencyUnit.EUR, amount.abs())).toList(),
        money -> Allocation.split(money, 3),
        money -> {
          long cents = money.getAmountMinorLong();
          return IntStream.range(0, 3)
              .mapToObj(i -> Money.ofMinor(CurrencyUnit.EUR, cents / 3 + (i < cents % 3 ? 1 : 0)))
              .toList();
        });
  }

  @Row(work = "Check 1,000 card numbers", peer = "Commons `LuhnCheckDigit`")
  Race luhn() {
    return each(
        some(1_000, () -> "4" + random.nextLong(100_000_000_000_000L, 999_999_999_999_999L)),
        Luhn::isValid,
        LuhnCheckDigit.LUHN_CHECK_DIGIT::isValid);
  }
}
