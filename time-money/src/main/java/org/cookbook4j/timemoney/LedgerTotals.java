package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;

/**
 * What a {@link Ledger} adds up to.
 *
 * @param groups the groups, in the order in which they first appear
 * @param notes what was left out, and what was added in doubt
 * @since 0.2.0
 */
@DefaultSerializer(JavaSerializer.class)
public record LedgerTotals(List<Group> groups, List<Note> notes) implements Serializable {
  /** Copies the lists. */
  public LedgerTotals {
    groups = List.copyOf(requireNonNull(groups, "groups"));
    notes = List.copyOf(requireNonNull(notes, "notes"));
  }

  /** Returns the number of rows in all groups. */
  public long rows() {
    return groups.stream().mapToLong(Group::rows).sum();
  }

  /** Returns the sum of all groups. */
  public BigDecimal amount() {
    return groups.stream().map(Group::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /**
   * The rows with one name. Names that differ only in spacing or in Unicode composition are one.
   *
   * @param name the name, which is empty for the rows that have none
   * @param rows the number of rows
   * @param amount their exact sum
   */
  @DefaultSerializer(JavaSerializer.class)
  public record Group(String name, long rows, BigDecimal amount) implements Serializable {}

  /**
   * Rows that were taken in one way. Its {@code toString} is its {@link #sentence}, and after a
   * guess the name of the method that overrules it.
   *
   * @param kind how they were taken
   * @param rows how many there are
   * @param firstLines the lines of the first ten
   */
  @DefaultSerializer(JavaSerializer.class)
  public record Note(Kind kind, long rows, List<Long> firstLines) implements Serializable {
    /** Copies the list. */
    public Note {
      requireNonNull(kind, "kind");
      firstLines = List.copyOf(requireNonNull(firstLines, "firstLines"));
    }

    @Override
    public String toString() {
      return switch (kind) {
        case TOTAL, UNEQUAL_TOTAL, BALANCE -> sentence() + " (see keepingAllRows)";
        case POSSIBLE_TOTAL, POSSIBLE_BALANCE -> sentence() + " (see withTotalLabels)";
        default -> sentence();
      };
    }

    /**
     * Returns what happened to the rows, in words for the user of a program.
     *
     * @since 0.3.0
     */
    public String sentence() {
      String lines = firstLines.stream().map(String::valueOf).collect(joining(", "));
      if (rows == 1) {
        return "line " + lines + " " + kind.ofOne;
      }
      return rows > firstLines.size()
          ? rows + " rows " + kind.ofMany + ": lines " + lines + ", ..."
          : "lines " + lines + " " + kind.ofMany;
    }
  }

  /** The ways to take a row other than as a plain payment. */
  public enum Kind {
    /** Left out: a total or subtotal that equals the rows it covers. */
    TOTAL(
        "is the file's own total, and was not added again",
        "are the file's own totals, and were not added again"),
    /** Left out: proven to be a total, though the rows do not add up to it. */
    UNEQUAL_TOTAL(
        "is a total that differs from the sum of the rows, and was left out",
        "are totals that differ from the sums of the rows, and were left out"),
    /** Added: it may be a total, but nothing proves that. */
    POSSIBLE_TOTAL(
        "may be a total, but was added as a payment", "may be totals, but were added as payments"),
    /** Left out: an opening, closing or carried balance. */
    BALANCE(
        "is a balance, not a payment, and was left out",
        "are balances, not payments, and were left out"),
    /** Added: labelled like a balance, though nothing else shows that it is one. */
    POSSIBLE_BALANCE(
        "may be a balance, but was added as a payment",
        "may be balances, but were added as payments"),
    /** Left out: a title, a footer or a remark, with or without a figure. */
    REMARK(
        "is a title, footer or remark, and was left out",
        "are titles, footers or remarks, and were left out"),
    /** Left out: the row ends before the amount's column. */
    SHORT_ROW(
        "ends before the amount, and was left out", "end before the amount, and were left out"),
    /** Added: the row has fewer cells than most, so they may have slipped. */
    FEWER_CELLS(
        "has fewer cells than most rows, and was added as it stands",
        "have fewer cells than most rows, and were added as they stand"),
    /** Counted as 0: the amount is empty. */
    EMPTY_AMOUNT("has no amount, and counts as 0", "have no amount, and count as 0"),
    /** Counted as 0: the amount is a missing value, such as {@code N/A}. */
    MISSING_AMOUNT(
        "has a missing value for its amount, and counts as 0",
        "have a missing value for their amount, and count as 0"),
    /** Subtracted: the amount is marked as a debit, or as a credit among unmarked charges. */
    SIGN_FROM_MARK(
        "was subtracted for its debit or credit mark (DR, CR)",
        "were subtracted for their debit or credit mark (DR, CR)");

    private final String ofOne;
    private final String ofMany;

    Kind(String ofOne, String ofMany) {
      this.ofOne = ofOne;
      this.ofMany = ofMany;
    }
  }
}
