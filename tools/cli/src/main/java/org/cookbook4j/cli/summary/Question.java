package org.cookbook4j.cli.summary;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cookbook4j.timemoney.Ledger;
import org.jspecify.annotations.Nullable;

/**
 * What to total, and what the user has said about the table's rows.
 *
 * @param locale how the amounts are written, or null if they must show that themselves
 */
public record Question(
    String by,
    String sum,
    @Nullable Locale locale,
    boolean allRows,
    List<String> totalLabels,
    Set<Long> totalLines) {
  Ledger newLedger(int group, int amount) {
    Ledger ledger = locale == null ? Ledger.of(group, amount) : Ledger.of(group, amount, locale);
    return (allRows ? ledger.keepingAllRows() : ledger)
        .withTotalLabels(totalLabels.toArray(String[]::new));
  }
}
