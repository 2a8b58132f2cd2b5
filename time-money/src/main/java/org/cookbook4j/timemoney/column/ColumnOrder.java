package org.cookbook4j.timemoney.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.timemoney.parse.Dates;
import org.cookbook4j.timemoney.parse.Order;
import org.cookbook4j.timemoney.parse.Settings;

/** Finds the order of day, month and year that most of a column shows. */
public final class ColumnOrder {
  /** A column repeats its dates, and this is over ten years of them. */
  public static final int MOST_REMEMBERED = 4096;

  private ColumnOrder() {}

  /** Returns the order, or {@link Order#UNDECIDED} if the column shows none or is split. */
  public static Order of(Iterable<String> column, Settings settings) {
    List<Order> orders =
        new ArrayList<>(List.of(Order.DAY_FIRST, Order.MONTH_FIRST, Order.YEAR_FIRST));
    Map<Order, Long> against = new EnumMap<>(Order.class);
    Map<String, Set<Order>> remembered = new HashMap<>();
    for (String cell : column) {
      if (remembered.size() > MOST_REMEMBERED) {
        remembered.clear();
      }
      Set<Order> likely =
          remembered.computeIfAbsent(cell, text -> Dates.likelyOrders(text, settings));
      for (Order order : orders) {
        against.merge(order, likely.isEmpty() || likely.contains(order) ? 0L : 1L, Long::sum);
      }
    }
    orders.sort(Comparator.comparingLong(order -> against.getOrDefault(order, 0L)));
    Order best = orders.get(0);
    return Votes.prevail(
            against.getOrDefault(orders.get(1), 0L),
            against.getOrDefault(best, 0L),
            settings.prefersAnOrder())
        ? best
        : Order.UNDECIDED;
  }
}
