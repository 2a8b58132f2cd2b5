package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.cookbook4j.timemoney.amount.AmountReader;
import org.cookbook4j.timemoney.amount.MarkEvidence;
import org.cookbook4j.timemoney.amount.Readings;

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
  private static final long serialVersionUID = 2;

  private final MarkEvidence evidence = new MarkEvidence();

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
    Readings readings = AmountReader.read(requireNonNull(text, "text").toString());
    evidence.add(readings);
    return new ParsedAmount(readings);
  }

  /**
   * Adds what another part of the column has shown about the format, and returns this column.
   *
   * @throws NumberFormatException if the parts need different decimal marks
   */
  public AmountColumn merge(AmountColumn other) {
    evidence.merge(requireNonNull(other, "other").evidence);
    return this;
  }

  /**
   * Returns the mark that every amount so far fits; {@code POINT} if it makes no difference.
   *
   * @throws NumberFormatException if it makes a difference and no amount shows which is meant
   */
  public DecimalMark decimalMark() {
    try {
      return evidence.mark();
    } catch (NumberFormatException unsettled) {
      throw new NumberFormatException(unsettled.getMessage() + " (see ParsedAmount.value(locale))");
    }
  }
}
