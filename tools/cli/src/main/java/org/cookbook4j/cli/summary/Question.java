package org.cookbook4j.cli.summary;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cookbook4j.timemoney.DateParser;
import org.cookbook4j.timemoney.Ledger;
import org.jspecify.annotations.Nullable;

/**
 * What to total, and what the user has said about the table's rows.
 *
 * @param by the columns of the groups, each perhaps with a period, as in {@code date:month}
 * @param locale how the amounts are written, or null if they must show that themselves
 * @param dateOrder sets the order that the user gave, or is null if the dates must show it
 */
public record Question(
    List<String> by,
    String sum,
    @Nullable Locale locale,
    @Nullable UnaryOperator<DateParser> dateOrder,
    boolean allRows,
    List<String> totalLabels,
    Set<Long> totalLines) {
  Ledger newLedger(int group, int amount) {
    Ledger ledger = locale == null ? Ledger.of(group, amount) : Ledger.of(group, amount, locale);
    return (allRows ? ledger.keepingAllRows() : ledger)
        .withTotalLabels(totalLabels.toArray(String[]::new));
  }

  DateParser dateParser() {
    DateParser parser =
        locale == null ? DateParser.standard() : DateParser.standard().withLocale(locale);
    return dateOrder == null ? parser : dateOrder.apply(parser);
  }
}
