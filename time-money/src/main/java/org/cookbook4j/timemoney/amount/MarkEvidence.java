package org.cookbook4j.timemoney.amount;

import static org.cookbook4j.common.Messages.quote;

import java.io.Serializable;
import org.cookbook4j.timemoney.DecimalMark;
import org.jspecify.annotations.Nullable;

/** What the amounts of a column have shown of its decimal mark. */
public final class MarkEvidence implements Serializable {
  private static final long serialVersionUID = 1;

  // The first text of each kind, for error messages.
  private @Nullable String needsPoint;
  private @Nullable String needsComma;
  private @Nullable String ambiguous;

  /** Takes in an amount, or throws if it needs another mark than an earlier one. */
  public void add(Readings amount) {
    String written = amount.text();
    note(
        amount.fits(DecimalMark.COMMA) ? null : written,
        amount.fits(DecimalMark.POINT) ? null : written,
        amount.isAmbiguous() ? written : null);
  }

  /** Tells whether an amount shows nothing that earlier ones have not. */
  public boolean knows(PlainAmount amount) {
    if (amount.scale(DecimalMark.COMMA) == PlainAmount.NO_FIT) {
      return needsPoint != null;
    }
    if (amount.scale(DecimalMark.POINT) == PlainAmount.NO_FIT) {
      return needsComma != null;
    }
    return ambiguous != null || !amount.isAmbiguous();
  }

  /** Takes in another part of the column, or throws if that needs another mark. */
  public void merge(MarkEvidence other) {
    note(other.needsPoint, other.needsComma, other.ambiguous);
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

  /** Tells whether an amount has shown that the column has this mark. */
  public boolean shows(DecimalMark mark) {
    return (mark == DecimalMark.POINT ? needsPoint : needsComma) != null;
  }

  /** Returns the mark that every amount fits, or throws if it matters and none shows it. */
  public DecimalMark mark() {
    if (needsPoint == null && needsComma == null && ambiguous != null) {
      throw AmountReader.read(ambiguous)
          .ambiguity("no amount in the column settles it, so give a locale");
    }
    return needsComma == null ? DecimalMark.POINT : DecimalMark.COMMA;
  }
}
