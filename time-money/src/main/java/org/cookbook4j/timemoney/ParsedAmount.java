package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.cookbook4j.timemoney.amount.LocaleMarks;
import org.cookbook4j.timemoney.amount.Readings;

/**
 * An amount whose decimal mark may not be known yet: {@code 1,234} has two values, {@code 1,234.50}
 * and {@code 12} have one. It is immutable.
 *
 * <pre>{@code
 * jshell> var amount = Amounts.read("US$ 1,234")
 * jshell> amount.currencyMark()
 * Optional[US$]
 * jshell> amount.value(DecimalMark.COMMA)
 * 1.234
 * }</pre>
 */
public final class ParsedAmount implements Serializable {
  private static final long serialVersionUID = 1;

  private final Readings readings;

  ParsedAmount(Readings readings) {
    this.readings = readings;
  }

  /**
   * Returns the currency sign or abbreviation as written, or the code in upper case. For a sign
   * with a code, as in "$5 USD", and for a name such as "Swiss francs", it is the code.
   */
  public Optional<String> currencyMark() {
    return Optional.of(readings.currencyMark()).filter(mark -> !mark.isEmpty());
  }

  /** Tells whether the text is an amount with this decimal mark. */
  public boolean fits(DecimalMark mark) {
    return readings.fits(requireNonNull(mark, "mark"));
  }

  /** Tells whether the two decimal marks give two values. */
  public boolean isAmbiguous() {
    return readings.isAmbiguous();
  }

  /**
   * Returns the one value that the text can have.
   *
   * @throws NumberFormatException if it is ambiguous
   */
  public BigDecimal value() {
    return readings.value();
  }

  /**
   * Returns the value with a decimal mark.
   *
   * @throws NumberFormatException if the text does not fit the mark
   */
  public BigDecimal value(DecimalMark mark) {
    return readings.value(requireNonNull(mark, "mark"));
  }

  /**
   * Returns the value with the decimal mark of a locale.
   *
   * @throws NumberFormatException if the text does not fit the locale
   */
  public BigDecimal value(Locale locale) {
    return LocaleMarks.of(requireNonNull(locale, "locale")).valueOf(readings);
  }

  /** Returns the text that was read. */
  @Override
  public String toString() {
    return readings.text();
  }
}
