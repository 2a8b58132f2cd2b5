package org.cookbook4j.timemoney.parse;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.format.DateTimeParseException;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Two or three numbers that make a date in an order that the text does not show.
 *
 * @param lastDigits the length of the third number, or 0 if there are only two
 * @param yearOftenLeads whether programs write a two-digit year first in this style, as in
 *     21-03-04; with slashes and dots, custom puts it last
 */
record UnorderedDate(
    Token source, int first, int second, int last, int lastDigits, boolean yearOftenLeads) {
  private static final List<Order> ORDERS =
      List.of(Order.DAY_FIRST, Order.MONTH_FIRST, Order.YEAR_FIRST);
  private static final int ANY_LEAP_YEAR = 2000;

  static boolean exists(int year, int month, int day) {
    return month >= 1
        && month <= 12
        && day >= 1
        && day <= Month.of(month).length(Year.isLeap(year));
  }

  /** Notes the one reading that the settings or the calendar leave. */
  void settle(Draft draft) {
    if (draft.survey != null) {
      draft.survey.add(
          draft.text, orders(order -> fits(order, draft)), orders(order -> isLikely(order, draft)));
    }
    Order order = choose(draft);
    if (lastDigits > 0) {
      draft.setYear(order == Order.YEAR_FIRST ? first : last, Math.max(lastDigits, 2), source);
    }
    draft.set(Field.MONTH, month(order), source);
    draft.set(Field.DAY, day(order), source);
  }

  private Order choose(Draft draft) {
    Order wanted = draft.order();
    if (wanted == Order.YEAR_FIRST && (lastDigits == 0 || canLeadWithYear())) {
      return lastDigits == 0 ? Order.MONTH_FIRST : wanted;
    }
    boolean decided = wanted == Order.DAY_FIRST || wanted == Order.MONTH_FIRST;
    if (decided && first <= 31 && lastDigits != 1) {
      return wanted;
    }
    Order found = null;
    for (int i = 0; i < ORDERS.size(); i++) {
      Order order = ORDERS.get(i);
      if (!isLikely(order, draft)) {
        continue;
      }
      if (found == null) {
        found = order;
      } else if (!isSameDate(found, order, draft) && draft.survey == null) {
        throw ambiguity(draft);
      }
    }
    if (found == null) {
      throw draft.error(source, "these numbers are no day, month and year in a usual order");
    }
    return found;
  }

  private boolean isSameDate(Order one, Order other, Draft draft) {
    return year(one, draft) == year(other, draft)
        && month(one) == month(other)
        && day(one) == day(other);
  }

  private DateTimeParseException ambiguity(Draft draft) {
    List<String> readings = new ArrayList<>();
    List<String> options = new ArrayList<>();
    for (Order order : orders(candidate -> isLikely(candidate, draft))) {
      LocalDate date = LocalDate.of(year(order, draft), month(order), day(order));
      String month = date.getMonth().getDisplayName(TextStyle.FULL, Locale.US);
      readings.add(day(order) + " " + month + (lastDigits == 0 ? "" : " (" + date + ")"));
      options.add(order.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
    return draft.error(
        source,
        "ambiguous: "
            + String.join(" or ", readings)
            + "; choose "
            + String.join(", ", options)
            + " or a locale");
  }

  private static Set<Order> orders(Predicate<Order> test) {
    Set<Order> orders = EnumSet.noneOf(Order.class);
    ORDERS.stream().filter(test).forEach(orders::add);
    return orders;
  }

  private boolean canLeadWithYear() {
    return (lastDigits == 1 || lastDigits == 2) && source.digits >= 2;
  }

  private boolean fits(Order order, Draft draft) {
    boolean shaped = order == Order.YEAR_FIRST ? canLeadWithYear() : lastDigits != 1;
    return shaped && exists(year(order, draft), month(order), day(order));
  }

  /** Tells whether a reader with no other clue would consider this order. */
  private boolean isLikely(Order order, Draft draft) {
    if (order != Order.YEAR_FIRST || !fits(order, draft)) {
      return fits(order, draft);
    }
    // 99/12/31 is a date of the last century, but 32/01/21 is more likely a slip than 2032.
    return first > 31
        ? year(order, draft) <= draft.reference().getYear()
        : yearOftenLeads && (fits(Order.DAY_FIRST, draft) || fits(Order.MONTH_FIRST, draft));
  }

  private int year(Order order, Draft draft) {
    if (lastDigits == 0) {
      return ANY_LEAP_YEAR;
    }
    return lastDigits == 4 ? last : draft.nearReference(order == Order.YEAR_FIRST ? first : last);
  }

  private int month(Order order) {
    return order == Order.MONTH_FIRST ? first : second;
  }

  private int day(Order order) {
    return switch (order) {
      case DAY_FIRST -> first;
      case MONTH_FIRST -> second;
      default -> last;
    };
  }
}
