package org.cookbook4j.benchmarks;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.Currency;
import java.util.HashMap;
import java.util.Map;

/** A template of ten variables, and values of several types for it. */
final class Letter {
  final String text =
      """
      Dear ${title} ${name},
      your order ${order} of ${count} items left ${town} on ${day}, and should reach you by ${due}.
      We charged ${sum} ${currency} to the card that ends in ${card}. Thank you for shopping with us.
      """;

  final Map<String, Object> values =
      new HashMap<>(
          Map.of(
              "title",
              "Ms",
              "name",
              "Okafor",
              "order",
              4_100_229_017L,
              "count",
              3,
              "town",
              "Leeds",
              "day",
              DayOfWeek.MONDAY,
              "due",
              "Friday",
              "sum",
              new BigDecimal("84.50"),
              "currency",
              Currency.getInstance("GBP"),
              "card",
              "4417"));
}
