package org.cookbook4j.timemoney.ledger;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the caller has said about a table.
 *
 * @param locale how the amounts are written, or null if they must show their own decimal mark
 * @param guesses false if only a row that the caller calls a total is left out
 * @param currency the mark that earlier tables had, or an empty text
 * @param breakdown gives the names under which a row is totalled, or is null for its group's
 */
public record Terms(
    int groupColumn,
    int amountColumn,
    @Nullable Locale locale,
    boolean guesses,
    String currency,
    @Nullable Function<? super List<?>, List<String>> breakdown) {
  /** Returns these terms with the guessing turned off. */
  public Terms withoutGuesses() {
    return new Terms(groupColumn, amountColumn, locale, false, currency, breakdown);
  }

  /** Returns these terms for amounts in one currency. */
  public Terms in(String mark) {
    return new Terms(groupColumn, amountColumn, locale, guesses, mark, breakdown);
  }

  /** Returns these terms with a breakdown. */
  public Terms by(Function<? super List<?>, List<String>> names) {
    return new Terms(groupColumn, amountColumn, locale, guesses, currency, names);
  }
}
