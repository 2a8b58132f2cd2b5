package org.cookbook4j.timemoney.ledger;

import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.timemoney.LedgerException;
import org.cookbook4j.timemoney.LedgerTotals.Kind;
import org.jspecify.annotations.Nullable;

/** Tells titles and footers from payments whose amount is absent or unreadable. */
final class Remarks {
  private static final int LONGEST_PREAMBLE = 100;

  /** A row with an unreadable amount above the first payment. */
  private record EarlyRow(int size, long filled, boolean words, LedgerException error) {}

  private final Shapes shapes;
  private final List<EarlyRow> preamble = new ArrayList<>();

  /** Whether an empty line, a remark or a held row stands between the last payment and here. */
  boolean apart;

  /** The error in a row that is a footer if no payment follows it. */
  private @Nullable LedgerException unlessFooter;

  Remarks(Shapes shapes) {
    this.shapes = shapes;
  }

  void notePayment() {
    if (unlessFooter != null) {
      throw unlessFooter;
    }
    apart = false;
  }

  /** Says what a row is whose amount is empty or a missing value. */
  Kind withoutAmount(Row row, String text) {
    boolean lone =
        Long.bitCount(row.filled()) == 1
            && (shapes.isKnown() ? shapes.usualCells() > 1 : row.cells().size() > 2);
    boolean stray = apart && shapes.lacking(row.filled()) > 0 && shapes.paymentsHaveDates();
    if (isBareLabel(row) || (text.isEmpty() && (lone || stray) && !shapes.hasDate(row))) {
      return Kind.REMARK;
    }
    return text.isEmpty() ? Kind.EMPTY_AMOUNT : Kind.MISSING_AMOUNT;
  }

  private boolean isBareLabel(Row row) {
    return row.label().isSure()
        || (row.label().isWholeCell() && shapes.lacking(row.filled()) > 0 && !shapes.hasDate(row));
  }

  /** Throws the error about a row's amount, now or later, unless the row is a remark. */
  void requireRemark(Row row, String text, LedgerException error) {
    boolean words = !Cells.looksLikeBadAmount(text) && !shapes.hasDate(row);
    if (isBareLabel(row) || (words && (isBanner(row, text) || shapes.paymentsHaveDates()))) {
      return;
    }
    if (!shapes.isKnown() && preamble.size() < LONGEST_PREAMBLE) {
      preamble.add(new EarlyRow(row.cells().size(), row.filled(), words, error));
    } else if (words && (apart || shapes.lacking(row.filled()) > 0)) {
      unlessFooter = unlessFooter == null ? error : unlessFooter;
    } else {
      throw shapes.isKnown() ? error : preamble.get(0).error;
    }
  }

  /** Tells whether a row is a drawn line, or has one text in every cell that it fills. */
  private static boolean isBanner(Row row, String text) {
    return (text.length() > 2 && text.chars().allMatch(c -> "-=_*:+ ".indexOf(c) >= 0))
        || row.cells().stream()
            .map(cell -> Cells.strip(Cells.text(cell)))
            .allMatch(cell -> cell.isEmpty() || cell.equals(text));
  }

  /** Rows above the first payment are titles only if they turn out to be unlike the payments. */
  void checkPreamble() {
    for (EarlyRow row : preamble) {
      boolean unlike = shapes.paymentsHaveDates() || shapes.lacking(row.filled) > 0;
      if (!(row.words ? unlike : shapes.endsEarly(row.size))) {
        throw row.error;
      }
    }
  }
}
