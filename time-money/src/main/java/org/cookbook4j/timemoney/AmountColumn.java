package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Works out the one decimal mark of a column of amounts, in one pass and constant memory.
 *
 * <pre>{@code
 * jshell> var column = AmountColumn.create()
 * jshell> var first = column.add("1.234")
 * jshell> var second = column.add("5,50")
 * jshell> first.value(column.decimalMark())
 * 1234
 * }</pre>
 *
 * <p>To total a column that can be read only once, keep a total for each mark that an amount
 * {@linkplain ParsedAmount#fits fits}, and at the end take the total of {@link #decimalMark()}. A
 * column is not thread-safe; fill one in each thread and {@link #merge} them.
 */
public final class AmountColumn implements Serializable {
  private static final long serialVersionUID = 1;

  // The first text of each kind, for error messages.
  private @Nullable String needsPoint;
  private @Nullable String needsComma;
  private @Nullable String ambiguous;

  private AmountColumn() {}

  /** Returns an empty column. */
  public static AmountColumn create() {
    return new AmountColumn();
  }

  /**
   * Reads an amount, and notes what it shows of the column's format.
   *
   * @throws NumberFormatException if it is no amount, or needs another decimal mark than an earlier
   *     one; the column is then unchanged
   */
  public ParsedAmount add(CharSequence text) {
    ParsedAmount amount = Amounts.read(text);
    String written = amount.toString();
    note(
        amount.fits(DecimalMark.COMMA) ? null : written,
        amount.fits(DecimalMark.POINT) ? null : written,
        amount.isAmbiguous() ? written : null);
    return amount;
  }

  /**
   * Takes in what another part of the column has shown, and returns this one.
   *
   * @throws NumberFormatException if the parts need different decimal marks
   */
  public AmountColumn merge(AmountColumn other) {
    note(requireNonNull(other, "other").needsPoint, other.needsComma, other.ambiguous);
    return this;
  }

  private void note(@Nullable String point, @Nullable String comma, @Nullable String either) {
    String firstPoint = needsPoint == null ? point : needsPoint;
    String firstComma = needsComma == null ? comma : needsComma;
    if (firstPoint != null && firstComma != null) {
      throw new NumberFormatException(
          "The column mixes number formats: " + quote(firstPoint) + " and " + quote(firstComma));
    }
    needsPoint = firstPoint;
    needsComma = firstComma;
    ambiguous = ambiguous == null ? either : ambiguous;
  }

  /**
   * Returns the mark that every amount so far fits; {@code POINT} if it makes no difference.
   *
   * @throws NumberFormatException if it makes a difference and no amount shows which is meant
   */
  public DecimalMark decimalMark() {
    if (needsPoint == null && needsComma == null && ambiguous != null) {
      throw Amounts.read(ambiguous)
          .ambiguity("no amount in the column settles it, so give a locale");
    }
    return needsComma == null ? DecimalMark.POINT : DecimalMark.COMMA;
  }
}
