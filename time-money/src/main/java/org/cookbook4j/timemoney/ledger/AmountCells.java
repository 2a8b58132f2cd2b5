package org.cookbook4j.timemoney.ledger;

import static org.cookbook4j.common.Messages.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.timemoney.DecimalMark;
import org.cookbook4j.timemoney.LedgerException;
import org.cookbook4j.timemoney.amount.AmountReader;
import org.cookbook4j.timemoney.amount.CurrencyMarks;
import org.cookbook4j.timemoney.amount.LocaleMarks;
import org.cookbook4j.timemoney.amount.MarkEvidence;
import org.cookbook4j.timemoney.amount.PlainAmount;
import org.cookbook4j.timemoney.amount.Readings;
import org.jspecify.annotations.Nullable;

/** Reads the cells of an amount column, and holds them to one currency and one decimal mark. */
final class AmountCells {

  private static final Pattern DASH = Pattern.compile("([^\\d\\p{Pd}−]*)[\\p{Pd}−]{1,3}(\\D*)");

  /** One letter (Soll, Haben, crédito, débito) could be a unit, so it counts only after cents. */
  private static final Pattern SIDE =
      Pattern.compile(
          "(?<before>(?i:cr|dr|db))\\.?\\h*(?<rest>[^\\p{L}].*)"
              + "|(?<amount>.*?[^\\p{L}])\\(?(?<after>(?i:cr|dr|db|credit|debit)"
              + "|(?<=[.,]\\d\\d\\h?)[CDHS])\\.?\\)?");

  /** Japanese code pages have the yen sign where Unicode has the backslash. */
  private static final Pattern BACKSLASH_FOR_YEN = Pattern.compile("^(-?)\\\\(?=-?\\d)");

  /** Amounts in yen and won have no thousandths, so 1,000 is a thousand. */
  private static final Set<String> WHOLE_CURRENCIES =
      Set.of("¥", "￥", "円", "JPY", "₩", "￦", "원", "KRW");

  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[\\p{Lu}/0]+[!?]|###+");
  private static final int LONGEST_MARKED = 60;
  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

  private final @Nullable LocaleMarks locale;
  private final MarkEvidence evidence = new MarkEvidence();
  private final PlainAmount plain = new PlainAmount();
  private String currency = "";
  private String lastCurrency = "";
  private long firstAmbiguousLine;

  /** The decimal mark under which the first ambiguous amount is a whole number. */
  private DecimalMark markOfWholeAmounts = DecimalMark.POINT;

  // The amount that scanPlain took.
  long units;
  int scaleWithPoint;
  int scaleWithComma;

  AmountCells(@Nullable Locale locale) {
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

  /** Removes what exports put around a cell so that a spreadsheet leaves it alone. */
  static String unwrap(String text) {
    if (text.length() >= 3 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1).strip();
    }
    if (text.indexOf('\\') >= 0) {
      return BACKSLASH_FOR_YEN.matcher(text).replaceFirst("$1¥");
    }
    return text.startsWith("'") ? text.substring(1) : text;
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
    Readings readings;
    try {
      readings = AmountReader.read(withoutSide(text));
    } catch (NumberFormatException e) {
      if (isDash(text)) {
        return Figure.of(BigDecimal.ZERO);
      }
      if (SPREADSHEET_ERROR.matcher(text).matches()) {
        throw new NumberFormatException(
            quote(text) + " is a spreadsheet's error, not an amount; correct the cell");
      }
      throw e;
    }
    Figure figure = admit(line, readings);
    return readings.text().length() == text.length() ? figure : signed(line, text, figure);
  }

  private static String withoutSide(String text) {
    Matcher side = SIDE.matcher(text);
    if (text.length() > LONGEST_MARKED
        || text.chars().noneMatch(Character::isLetter)
        || !side.matches()) {
      return text;
    }
    return side.group("before") != null ? side.group("rest") : side.group("amount");
  }

  private static Figure signed(long line, String text, Figure size) {
    Matcher side = SIDE.matcher(text);
    if (!side.matches() || size.withPoint().signum() < 0) {
      throw new LedgerException(line, quote(text) + " has both a sign and a CR or DR mark");
    }
    String mark = side.group("before") != null ? side.group("before") : side.group("after");
    return "CcH".indexOf(mark.charAt(0)) >= 0
        ? new Figure(size.withPoint(), size.withComma(), true)
        : new Figure(size.withPoint().negate(), size.withComma().negate(), true);
  }

  /** The accounting format of spreadsheets writes zero as a dash, beside the currency. */
  private static boolean isDash(String text) {
    Matcher dash = DASH.matcher(text);
    if (text.length() > LONGEST_MARKED || !dash.matches()) {
      return false;
    }
    try {
      return AmountReader.read(dash.group(1) + "0" + dash.group(2)).value().signum() == 0;
    } catch (NumberFormatException notACurrency) {
      return false;
    }
  }

  private Figure admit(long line, Readings amount) {
    try {
      requireOneCurrency(amount.currencyMark());
      if (locale != null) {
        return Figure.of(locale.valueOf(amount));
      }
      evidence.add(amount);
    } catch (NumberFormatException e) {
      throw new LedgerException(line, String.valueOf(e.getMessage()));
    }
    if (!amount.isAmbiguous()) {
      return Figure.of(amount.value());
    }
    BigDecimal withPoint = amount.value(DecimalMark.POINT);
    if (firstAmbiguousLine == 0) {
      firstAmbiguousLine = line;
      markOfWholeAmounts = withPoint.scale() == 0 ? DecimalMark.POINT : DecimalMark.COMMA;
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

  DecimalMark decimalMark() {
    try {
      return evidence.mark();
    } catch (NumberFormatException e) {
      if (WHOLE_CURRENCIES.contains(currency)) {
        return markOfWholeAmounts;
      }
      throw LedgerException.ofAmbiguousAmount(firstAmbiguousLine, String.valueOf(e.getMessage()));
    }
  }
}
