package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Locale;
import org.cookbook4j.timemoney.amount.AmountReader;
import org.cookbook4j.timemoney.amount.LocaleMarks;
import org.cookbook4j.timemoney.amount.PlainAmount;

/**
 * Reads amounts of money as people type them, exactly.
 *
 * <pre>{@code
 * jshell> Amounts.parse("(1.234,50 €)")
 * -1234.50
 * jshell> Amounts.parse("1,234")
 * throws NumberFormatException: ...ambiguous: 1234 or 1.234...
 * jshell> Amounts.parse("1,234", Locale.US)
 * 1234
 * }</pre>
 *
 * <p>An amount may have a currency sign, code or English name on either side; digits of any script,
 * in Western or Indian groups parted by points, commas, spaces or apostrophes; an exponent; and a
 * minus before or after, or parentheses. The {@code ,-} of "12,-" means no cents. Anything else,
 * such as {@code 12abc}, {@code 5k} or a misplaced separator, is an error: no part of a text is
 * ever dropped.
 *
 * <p>A text may have 10,000 characters, and an exponent may be up to 1,000,000. {@link
 * AmountColumn} reads a column whose format is not known, and {@link Ledger} totals a whole export.
 */
public final class Amounts {
  private Amounts() {}

  /**
   * Reads an amount that can have only one value, such as {@code 1,234.50} or {@code 12}.
   *
   * @throws NumberFormatException with the position and the cause
   */
  public static BigDecimal parse(CharSequence text) {
    return read(text).value();
  }

  /**
   * Reads an amount with the decimal mark of a locale: {@code 12,50} is an error in the US. It also
   * reads all that {@link MoneyFormat#of} prints for that locale, in any currency.
   *
   * @throws NumberFormatException with the position and the cause
   */
  public static BigDecimal parse(CharSequence text, Locale locale) {
    // With one type of text, the compiler can inline the scan's calls.
    String written = requireNonNull(text, "text").toString();
    LocaleMarks marks = LocaleMarks.of(requireNonNull(locale, "locale"));
    PlainAmount plain = new PlainAmount();
    int scale = plain.scanDigits(written) ? marks.scaleOf(plain) : PlainAmount.NO_FIT;
    return scale == PlainAmount.NO_FIT
        ? marks.parse(written)
        : BigDecimal.valueOf(plain.units(), scale);
  }

  /**
   * Reads an amount and its currency mark, and leaves the choice of decimal mark for later.
   *
   * @throws NumberFormatException if the text is no amount with either decimal mark
   */
  public static ParsedAmount read(CharSequence text) {
    return new ParsedAmount(AmountReader.read(requireNonNull(text, "text").toString()));
  }
}
