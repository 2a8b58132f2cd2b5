package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An amount whose decimal mark may still be open: {@code 1,234} has two values, {@code 1,234.50}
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
public final class ParsedAmount {
  private static final Map<Locale, DecimalFormatSymbols> SYMBOLS = new ConcurrentHashMap<>();

  private final String text;
  private final int start;
  private final String currencyMark;
  private final @Nullable BigDecimal withPoint;
  private final @Nullable BigDecimal withComma;

  ParsedAmount(
      String text,
      int start,
      String currencyMark,
      @Nullable BigDecimal withPoint,
      @Nullable BigDecimal withComma) {
    this.text = text;
    this.start = start;
    this.currencyMark = currencyMark;
    this.withPoint = withPoint;
    this.withComma = withComma;
  }

  /**
   * Returns the currency sign or abbreviation as written, or the code in upper case. Of a sign and
   * a code, as in "$5 USD", it is the code.
   */
  public Optional<String> currencyMark() {
    return currencyMark.isEmpty() ? Optional.empty() : Optional.of(currencyMark);
  }

  /** Tells whether the text is an amount with this decimal mark. */
  public boolean fits(DecimalMark mark) {
    return with(requireNonNull(mark, "mark")) != null;
  }

  /** Tells whether the two decimal marks give two values. */
  public boolean isAmbiguous() {
    return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
  }

  /**
   * Returns the one value that the text can have.
   *
   * @throws NumberFormatException if it is ambiguous
   */
  public BigDecimal value() {
    if (isAmbiguous()) {
      throw ambiguity("give a locale");
    }
    return value(withPoint != null ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  /**
   * Returns the value with a decimal mark.
   *
   * @throws NumberFormatException if the text does not fit the mark
   */
  public BigDecimal value(DecimalMark mark) {
    BigDecimal value = with(requireNonNull(mark, "mark"));
    if (value == null) {
      throw AmountReader.error(
          text,
          start,
          "it has a decimal '" + mark.other().symbol + "' where '" + mark.symbol + "' is expected");
    }
    return value;
  }

  /**
   * Returns the value with the decimal mark of a locale.
   *
   * @throws NumberFormatException if the text does not fit the locale
   */
  public BigDecimal value(Locale locale) {
    DecimalFormatSymbols symbols =
        SYMBOLS.computeIfAbsent(
            requireNonNull(locale, "locale"), DecimalFormatSymbols::getInstance);
    DecimalMark mark = markOf(symbols.getDecimalSeparator());
    if (mark != markOf(symbols.getMonetaryDecimalSeparator())) {
      // French Switzerland writes 1,5 kg but 1.50 CHF, and groups with neither.
      return isAmbiguous() ? value(writtenMark()) : value();
    }
    BigDecimal value = value(mark);
    char other = mark.other().symbol;
    boolean readAsGroups = isAmbiguous() && writtenMark() != mark;
    boolean groupsSo =
        symbols.getGroupingSeparator() == other
            || symbols.getMonetaryGroupingSeparator() == other
            || symbols.getZeroDigit() != '0';
    if (readAsGroups && !groupsSo) {
      throw ambiguity(locale.toLanguageTag() + " does not use '" + other + "' in numbers");
    }
    return value;
  }

  /** Returns the one separator of an ambiguous text: as a decimal mark it gives more places. */
  private DecimalMark writtenMark() {
    return value(DecimalMark.POINT).scale() > value(DecimalMark.COMMA).scale()
        ? DecimalMark.POINT
        : DecimalMark.COMMA;
  }

  private static DecimalMark markOf(char separator) {
    return separator == ',' ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  private @Nullable BigDecimal with(DecimalMark mark) {
    return mark == DecimalMark.POINT ? withPoint : withComma;
  }

  NumberFormatException ambiguity(String advice) {
    return AmountReader.error(
        text, start, "ambiguous: " + withPoint + " or " + withComma + "; " + advice);
  }

  /** Returns the text that was read. */
  @Override
  public String toString() {
    return text;
  }
}
