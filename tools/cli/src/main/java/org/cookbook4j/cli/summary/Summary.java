package org.cookbook4j.cli.summary;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.cookbook4j.sorting.NaturalOrder;
import org.cookbook4j.text.Align;
import org.cookbook4j.text.Terminal;
import org.cookbook4j.text.TextTable;
import org.cookbook4j.timemoney.AmountColumn;
import org.cookbook4j.timemoney.Amounts;
import org.cookbook4j.timemoney.DecimalMark;
import org.cookbook4j.timemoney.ParsedAmount;
import org.jspecify.annotations.Nullable;

/** Exact totals by group, gathered in one pass and in memory proportional to the groups. */
public final class Summary {
  private final RowReader rows;
  private final @Nullable Locale locale;
  private final AmountColumn column = AmountColumn.create();
  private final Map<String, Tally> groups = new HashMap<>();
  private final Tally all = new Tally();
  private final List<String> notes = new ArrayList<>();
  private String currency = "";
  private long firstAmbiguousLine;
  private long firstBlankLine;
  private long blanks;
  private DecimalMark mark = DecimalMark.POINT;

  private Summary(RowReader rows, @Nullable Locale locale) {
    this.rows = rows;
    this.locale = locale;
  }

  /** Reads a table to its end. With no locale, the amounts must show their own format. */
  public static Summary read(
      BufferedReader in, String groupHeading, String amountHeading, @Nullable Locale locale)
      throws IOException {
    Summary summary = new Summary(new RowReader(in, groupHeading, amountHeading), locale);
    summary.addRows();
    return summary;
  }

  private void addRows() throws IOException {
    for (Row row = rows.next(); row != null; ) {
      Row following = rows.next();
      Function<DecimalMark, BigDecimal> value = valueOf(row);
      if (following == null) {
        mark = settleMark();
      }
      if (following == null
          && row.looksLikeTotal()
          && value.apply(mark).compareTo(all.total(mark)) == 0) {
        notes.add("line " + row.line() + " is the file's own total, and was not added again");
      } else {
        groups.computeIfAbsent(row.group(), name -> new Tally()).add(value);
        all.add(value);
      }
      row = following;
    }
    if (blanks > 0) {
      notes.add(
          "rows with no amount count as 0: " + blanks + ", the first on line " + firstBlankLine);
    }
  }

  private Function<DecimalMark, BigDecimal> valueOf(Row row) throws IOException {
    if (row.amount().isEmpty()) {
      firstBlankLine = blanks++ == 0 ? row.line() : firstBlankLine;
      return either -> BigDecimal.ZERO;
    }
    try {
      ParsedAmount amount = locale == null ? column.add(row.amount()) : Amounts.read(row.amount());
      amount.currencyMark().ifPresent(this::requireOneCurrency);
      if (locale != null) {
        BigDecimal value = amount.value(locale);
        return either -> value;
      }
      firstAmbiguousLine =
          firstAmbiguousLine == 0 && amount.isAmbiguous() ? row.line() : firstAmbiguousLine;
      // An amount that does not fit a mark has just ruled it out, so that total is never shown.
      return candidate -> amount.fits(candidate) ? amount.value(candidate) : BigDecimal.ZERO;
    } catch (NumberFormatException e) {
      throw new IOException(rows.placeOfAmount(row.line()) + ": " + e.getMessage(), e);
    }
  }

  private void requireOneCurrency(String written) {
    if (!currency.isEmpty()
        && !written.equals(currency)
        && !isSignOf(written, currency)
        && !isSignOf(currency, written)) {
      throw new NumberFormatException(
          "this amount is in "
              + written
              + " and earlier ones in "
              + currency
              + ", so they have no total");
    }
    // A code says more than a sign: $ fits both USD and CAD, but they do not fit each other.
    currency = written.length() > currency.length() ? written : currency;
  }

  private static boolean isSignOf(String sign, String code) {
    return Currency.getAvailableCurrencies().stream()
        .anyMatch(
            known ->
                known.getCurrencyCode().equals(code) && known.getSymbol(Locale.US).endsWith(sign));
  }

  private DecimalMark settleMark() throws IOException {
    try {
      return column.decimalMark();
    } catch (NumberFormatException e) {
      throw new IOException(
          rows.placeOfAmount(firstAmbiguousLine)
              + ": "
              + e.getMessage()
              + ", as with --locale en or --locale de",
          e);
    }
  }

  /**
   * Returns the groups in natural order, with their counts and totals, and then the grand total.
   */
  public String table() {
    List<List<Object>> lines = new ArrayList<>();
    for (String name : NaturalOrder.standard().ignoringCase().sorted(groups.keySet())) {
      lines.add(line(name.isEmpty() ? "(blank)" : name, requireNonNull(groups.get(name))));
    }
    lines.add(List.of());
    lines.add(line("Total", all));
    return TextTable.standard()
        .withHeader(oneLine(rows.groupHeading()), "Rows", oneLine(rows.amountHeading()))
        .withAlignments(Align.LEFT, Align.RIGHT, Align.RIGHT)
        .render(lines);
  }

  private List<Object> line(String name, Tally tally) {
    // The grand total has as many places as any amount, so this never rounds.
    return List.of(
        oneLine(name),
        tally.rows(),
        tally.total(mark).setScale(all.total(mark).scale()).toPlainString());
  }

  private static String oneLine(String text) {
    return Terminal.printable(text.replaceAll("\\R|\\t", " "));
  }

  /** Returns what the reader should know about how rows were taken. */
  public List<String> notes() {
    return notes;
  }
}
