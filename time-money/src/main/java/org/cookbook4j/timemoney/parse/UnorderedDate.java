package org.cookbook4j.timemoney.parse;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.cookbook4j.timemoney.words.Digits;
import org.cookbook4j.timemoney.words.Token;
import org.jspecify.annotations.Nullable;

/**
 * Two or three numbers that make a date in an order that the text does not show.
 *
 * @param lastDigits the length of the third number, or 0 if there are only two
 * @param count how many of the numbers have been read
 */
record UnorderedDate(Token source, int first, int second, int last, int lastDigits, int count) {
  private static final List<Order> ORDERS =
      List.of(Order.DAY_FIRST, Order.MONTH_FIRST, Order.YEAR_FIRST);
  private static final int ANY_LEAP_YEAR = 2000;

  static UnorderedDate extend(@Nullable UnorderedDate date, Token number) {
    int value = (int) number.value;
    if (date == null) {
      return new UnorderedDate(number, value, 0, 0, 0, 1);
    }
    return date.count == 1
        ? new UnorderedDate(date.source, date.first, value, 0, 0, 2)
        : new UnorderedDate(date.source, date.first, date.second, value, number.digits, 3);
  }

  /** Returns the symbol after the first number, or a space. */
  char mark() {
    return source.next().isAnyOf("-/._:") ? (char) source.next().value : ' ';
  }

  /**
   * Notes the one reading that the settings or the calendar leave, if they may be a date at all.
   */
  boolean settle(Draft draft, @Nullable UnorderedDate otherEnd) {
    Input input = draft.input;
    boolean modern = lastDigits == 4 && last >= 1900 && last < 2100;
    if ((draft.inProse || input.settings.isFuzzy()) && !modern && !mayBeDate(input)) {
      return false;
    }
    // "Tuesday 9-11" gives hours.
    if (count == 2 && mark() == '-' && draft.has(Field.WEEKDAY) && Math.max(first, second) <= 24) {
      return false;
    }
    Order order = choose(draft, otherEnd);
    if (lastDigits > 0) {
      draft.set(Field.YEAR, year(order, input), source);
    }
    draft.set(Field.MONTH, month(order), source);
    draft.set(Field.DAY, day(order), source);
    return lastDigits != 1 || source.digits == 2;
  }

  private boolean mayBeDate(Input input) {
    return (lastDigits != 4 || mark() == '/') && !orders(order -> fits(order, input)).isEmpty();
  }

  void report(OrderSurvey survey, Input input) {
    survey.add(
        input.text, orders(order -> fits(order, input)), orders(order -> isLikely(order, input)));
  }

  private Order choose(Draft draft, @Nullable UnorderedDate otherEnd) {
    Input input = draft.input;
    Order wanted = input.order();
    if (wanted == Order.YEAR_FIRST && (lastDigits == 0 || canLeadWithYear())) {
      return lastDigits == 0 ? Order.MONTH_FIRST : wanted;
    }
    boolean decided = wanted == Order.DAY_FIRST || wanted == Order.MONTH_FIRST;
    if (decided && first <= 31 && lastDigits != 1) {
      return wanted;
    }
    Order found = null;
    for (Order order : ORDERS) {
      // Both ends of a range are written in one order.
      boolean likely = isLikely(order, input) && (otherEnd == null || otherEnd.fits(order, input));
      if (found == null) {
        found = likely ? order : null;
      } else if (likely && !date(found, input).equals(date(order, input))) {
        draft.fail(source, ambiguity(input));
      }
    }
    if (found == null) {
      draft.fail(source, "these numbers are no day, month and year in a usual order");
    }
    return found == null ? Order.DAY_FIRST : found;
  }

  private String ambiguity(Input input) {
    List<String> readings = new ArrayList<>();
    List<String> options = new ArrayList<>();
    for (Order order : orders(candidate -> isLikely(candidate, input))) {
      LocalDate date = date(order, input);
      String month = date.getMonth().getDisplayName(TextStyle.FULL, Locale.US);
      readings.add(day(order) + " " + month + (lastDigits == 0 ? "" : " (" + date + ")"));
      options.add(order.name().toLowerCase(Locale.ROOT).replace("_first", "First"));
    }
    return "ambiguous: "
        + String.join(" or ", readings)
        + "; choose an order (see DateParser."
        + String.join(", ", options)
        + " or withLocale)";
  }

  private static Set<Order> orders(Predicate<Order> test) {
    Set<Order> orders = EnumSet.noneOf(Order.class);
    for (Order order : ORDERS) {
      if (test.test(order)) {
        orders.add(order);
      }
    }
    return orders;
  }

  private boolean canLeadWithYear() {
    return (lastDigits == 1 || lastDigits == 2) && source.digits >= 2;
  }

  private boolean fits(Order order, Input input) {
    boolean shaped = order == Order.YEAR_FIRST ? canLeadWithYear() : lastDigits != 1;
    return shaped && Digits.isDate(year(order, input), month(order), day(order));
  }

  /** Tells whether a reader with no other clue would consider this order. */
  private boolean isLikely(Order order, Input input) {
    if (order != Order.YEAR_FIRST || !fits(order, input)) {
      return fits(order, input);
    }
    // 99/12/31 is a date of the last century, but 32/01/21 is more likely a slip than 2032.
    if (first > 31) {
      return year(order, input) <= input.reference().getYear();
    }
    // Programs write 21-03-04 and 210304. With slashes and dots, custom puts the year last.
    boolean yearOftenLeads = mark() == '-' || mark() == '_' || source.digits == 6;
    return yearOftenLeads && (fits(Order.DAY_FIRST, input) || fits(Order.MONTH_FIRST, input));
  }

  private LocalDate date(Order order, Input input) {
    return LocalDate.of(year(order, input), month(order), day(order));
  }

  private int year(Order order, Input input) {
    if (lastDigits == 0) {
      return ANY_LEAP_YEAR;
    }
    return lastDigits == 4 ? last : input.nearReference(order == Order.YEAR_FIRST ? first : last);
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
