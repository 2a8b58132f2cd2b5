package org.cookbook4j.timemoney.ledger;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.cookbook4j.timemoney.DecimalMark;
import org.cookbook4j.timemoney.LedgerException;
import org.cookbook4j.timemoney.amount.CellAmount;
import org.cookbook4j.timemoney.amount.CurrencyMarks;
import org.cookbook4j.timemoney.amount.LocaleMarks;
import org.cookbook4j.timemoney.amount.MarkEvidence;
import org.cookbook4j.timemoney.amount.PlainAmount;
import org.cookbook4j.timemoney.amount.Readings;
import org.jspecify.annotations.Nullable;

/** Reads the cells of an amount column, and holds them to one currency and one decimal mark. */
final class AmountCells {
  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

  private final @Nullable LocaleMarks locale;
  private final MarkEvidence evidence = new MarkEvidence();
  private final PlainAmount plain = new PlainAmount();
  private String currency;
  private String lastCurrency;
  private long firstAmbiguousLine;

  /** The decimal mark under which the first ambiguous amount is a whole number. */
  private DecimalMark markOfWholeAmounts = DecimalMark.POINT;

  // The amount that scanPlain took.
  long units;
  int scaleWithPoint;
  int scaleWithComma;

  AmountCells(@Nullable Locale locale, String currency) {
    this.currency = currency;
    lastCurrency = currency;
    this.locale = locale == null ? null : LocaleMarks.of(locale);
  }

  /** Takes a plain amount that shows nothing new about the column, without making an object. */
  boolean scanPlain(CharSequence text) {
    if (!plain.scan(text)) {
      return false;
    }
    char sign = plain.currencySign();
    if (sign != 0 && (lastCurrency.length() != 1 || lastCurrency.charAt(0) != sign)) {
      return false;
    }
    units = plain.units();
    if (locale != null) {
      scaleWithPoint = locale.scaleOf(plain);
      scaleWithComma = scaleWithPoint;
      return scaleWithPoint != PlainAmount.NO_FIT;
    }
    int point = plain.scale(DecimalMark.POINT);
    int comma = plain.scale(DecimalMark.COMMA);
    boolean commaOnly = point == PlainAmount.NO_FIT || evidence.shows(DecimalMark.COMMA);
    boolean pointOnly = comma == PlainAmount.NO_FIT || evidence.shows(DecimalMark.POINT);
    scaleWithPoint = commaOnly ? comma : point;
    scaleWithComma = pointOnly ? point : comma;
    return evidence.knows(plain);
  }

  Figure plainFigure() {
    return new Figure(
        BigDecimal.valueOf(units, scaleWithPoint),
        BigDecimal.valueOf(units, scaleWithComma),
        false);
  }

  static boolean isMissing(String text) {
    return Vocabulary.MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Takes a binary fraction as a spreadsheet shows it, so that 0.1 + 0.2 is 0.3. */
  static Figure of(Number number) {
    BigDecimal value = number instanceof BigDecimal exact ? exact : new BigDecimal("" + number);
    boolean binary = number instanceof Double || number instanceof Float;
    return Figure.of(binary ? value.round(SPREADSHEET_DIGITS).stripTrailingZeros() : value);
  }

  /**
   * Reads any amount.
   *
   * @throws LedgerException if it does not go with the earlier ones
   * @throws NumberFormatException if it is no amount
   */
  Figure read(long line, String text) {
    CellAmount cell = CellAmount.read(text);
    try {
      Figure size = admit(line, cell.readings());
      cell.requireOneSign(text);
      return cell.side() == 0 ? size : size.onSide(cell.side());
    } catch (LedgerException withItsLine) {
      throw withItsLine;
    } catch (NumberFormatException e) {
      throw new LedgerException(line, String.valueOf(e.getMessage()));
    }
  }

  private Figure admit(long line, Readings amount) {
    requireOneCurrency(amount.currencyMark());
    if (locale != null) {
      try {
        return Figure.of(locale.valueOf(amount));
      } catch (NumberFormatException e) {
        throw amount.isAmbiguous()
            ? LedgerException.ofAmbiguousAmount(line, String.valueOf(e.getMessage()))
            : e;
      }
    }
    evidence.add(amount);
    if (!amount.isAmbiguous()) {
      return Figure.of(amount.value());
    }
    BigDecimal withPoint = amount.value(DecimalMark.POINT);
    if (firstAmbiguousLine == 0) {
      firstAmbiguousLine = line;
      markOfWholeAmounts = amount.markOfWhole();
    }
    return new Figure(withPoint, amount.value(DecimalMark.COMMA), false);
  }

  private void requireOneCurrency(String written) {
    if (written.isEmpty() || written.equals(lastCurrency) || written.equals(currency)) {
      return;
    }
    if (!currency.isEmpty() && !CurrencyMarks.agree(written, currency)) {
      throw new NumberFormatException(
          "this amount is in %s and earlier ones in %s, so they have no total"
              .formatted(written, currency));
    }
    // A code says more than a sign: $ fits both USD and CAD, but they do not fit each other.
    currency = written.length() > currency.length() ? written : currency;
    lastCurrency = written.length() == 1 || lastCurrency.isEmpty() ? written : lastCurrency;
  }

  String currency() {
    return currency;
  }

  DecimalMark decimalMark() {
    try {
      return evidence.mark();
    } catch (NumberFormatException e) {
      if (CellAmount.WHOLE_CURRENCIES.contains(currency)) {
        return markOfWholeAmounts;
      }
      throw LedgerException.ofAmbiguousAmount(firstAmbiguousLine, String.valueOf(e.getMessage()));
    }
  }
}
