package org.cookbook4j.timemoney.amount;

import java.io.Serializable;
import java.math.BigDecimal;
import org.cookbook4j.timemoney.DecimalMark;
import org.jspecify.annotations.Nullable;

/** The value of a text with each decimal mark that it fits, which is at least one. */
public final class Readings implements Serializable {
  private static final long serialVersionUID = 1;

  private final String text;
  private final int start;
  private final String currencyMark;
  private final @Nullable BigDecimal withPoint;
  private final @Nullable BigDecimal withComma;

  Readings(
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

  /** Returns the text that was read. */
  public String text() {
    return text;
  }

  /** Returns the currency sign or code, or an empty text. */
  public String currencyMark() {
    return currencyMark;
  }

  /** Tells whether the text is an amount with this mark. */
  public boolean fits(DecimalMark mark) {
    return (mark == DecimalMark.POINT ? withPoint : withComma) != null;
  }

  /** Tells whether the two marks give two values. */
  public boolean isAmbiguous() {
    return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
  }

  /** Returns the one value, or throws if there are two. */
  public BigDecimal value() {
    if (isAmbiguous()) {
      throw ambiguity("give a locale (see Amounts.parse(text, locale))");
    }
    return value(withPoint != null ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  /** Returns the value with a mark, or throws if the text does not fit it. */
  public BigDecimal value(DecimalMark mark) {
    BigDecimal value = mark == DecimalMark.POINT ? withPoint : withComma;
    if (value == null) {
      String found = mark == DecimalMark.POINT ? "',' where '.'" : "'.' where ','";
      throw AmountReader.error(text, start, "it has a decimal " + found + " is expected");
    }
    return value;
  }

  /** Returns the one separator of an ambiguous text: as a decimal mark it gives more places. */
  DecimalMark writtenMark() {
    return value(DecimalMark.POINT).scale() > value(DecimalMark.COMMA).scale()
        ? DecimalMark.POINT
        : DecimalMark.COMMA;
  }

  /** Returns the decimal mark with which an ambiguous text is a whole number. */
  public DecimalMark markOfWhole() {
    return writtenMark() == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  /** Returns the error for an ambiguous text. */
  public NumberFormatException ambiguity(String advice) {
    return AmountReader.error(
        text, start, "ambiguous: " + withPoint + " or " + withComma + "; " + advice);
  }
}
