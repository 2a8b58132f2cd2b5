package org.cookbook4j.timemoney.amount;

import static org.cookbook4j.common.Messages.quote;

import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.timemoney.DecimalMark;

/**
 * An amount as a table's cell may have it, which is also a dash for zero or a credit or debit.
 *
 * @param side 1 if it is marked as a credit, -1 as a debit, and else 0
 */
public record CellAmount(Readings readings, int side) {
  /** Amounts in yen and won have no thousandths, so 1,000 is a thousand. */
  public static final Set<String> WHOLE_CURRENCIES =
      Set.of("¥", "￥", "円", "JPY", "₩", "￦", "원", "KRW");

  private static final Pattern DASH = Pattern.compile("([^\\d\\p{Pd}−]*)[\\p{Pd}−]{1,3}(\\D*)");

  /** One letter (Soll, Haben, crédito, débito) could be a unit, so it counts only after cents. */
  private static final Pattern SIDE =
      Pattern.compile(
          "(?<before>(?i:cr|dr|db))\\.?\\h*(?<rest>[^\\p{L}].*)"
              + "|(?<amount>.*?[^\\p{L}])\\(?(?<after>(?i:cr|dr|db|credit|debit)"
              + "|(?<=[.,]\\d\\d\\h?)[CDHS])\\.?\\)?");

  /** Japanese code pages have the yen sign where Unicode has the backslash. */
  private static final Pattern BACKSLASH_FOR_YEN = Pattern.compile("^(-?)\\\\(?=-?\\d)");

  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[\\p{Lu}/0]+[!?]|###+");
  private static final int LONGEST_MARKED = 60;

  /** Removes what exports put around a cell so that a spreadsheet leaves it alone. */
  public static String unwrap(String text) {
    if (text.length() >= 3 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1).strip();
    }
    if (text.indexOf('\\') >= 0) {
      return BACKSLASH_FOR_YEN.matcher(text).replaceFirst("$1¥");
    }
    return text.startsWith("'") ? text.substring(1) : text;
  }

  /** Reads a text that has been {@linkplain #unwrap unwrapped}, or throws if it is no amount. */
  public static CellAmount read(String text) {
    try {
      return readMarked(text);
    } catch (NumberFormatException e) {
      if (isDash(text)) {
        return new CellAmount(AmountReader.read("0"), 0);
      }
      if (SPREADSHEET_ERROR.matcher(text).matches()) {
        throw new NumberFormatException(
            quote(text) + " is a spreadsheet's error, not an amount; correct the cell");
      }
      throw e;
    }
  }

  private static CellAmount readMarked(String text) {
    Matcher side = SIDE.matcher(text);
    if (text.length() > LONGEST_MARKED
        || text.chars().noneMatch(Character::isLetter)
        || !side.matches()) {
      return new CellAmount(AmountReader.read(text), 0);
    }
    boolean leads = side.group("before") != null;
    char mark = side.group(leads ? "before" : "after").charAt(0);
    return new CellAmount(
        AmountReader.read(side.group(leads ? "rest" : "amount")),
        "CcH".indexOf(mark) >= 0 ? 1 : -1);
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

  /** Returns the sign of the figure, without the side. */
  public int signum() {
    BigDecimal any =
        readings.value(readings.fits(DecimalMark.POINT) ? DecimalMark.POINT : DecimalMark.COMMA);
    return any.signum();
  }

  /** Refuses a figure that has both a minus and a side. */
  public void requireOneSign(String text) {
    if (side != 0 && signum() < 0) {
      throw new NumberFormatException(quote(text) + " has both a sign and a CR or DR mark");
    }
  }
}
