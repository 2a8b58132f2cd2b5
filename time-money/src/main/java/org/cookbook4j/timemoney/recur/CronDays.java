package org.cookbook4j.timemoney.recur;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads the two fields of a cron expression that choose days, with Spring's ?, L, W and #. */
final class CronDays {
  private CronDays() {}

  static Predicate<LocalDate> ofMonth(String list) {
    return anyOf(list, CronDays::dayOfMonth);
  }

  static Predicate<LocalDate> ofWeek(String list, CronField field) {
    return anyOf(list, item -> weekday(item, field));
  }

  private static Predicate<LocalDate> anyOf(
      String list, Function<String, Predicate<LocalDate>> reader) {
    List<Predicate<LocalDate>> items =
        Stream.of((list.equals("?") ? "*" : list).split(",", -1)).map(reader).toList();
    return items.size() == 1
        ? items.get(0)
        : day -> items.stream().anyMatch(item -> item.test(day));
  }

  private static Predicate<LocalDate> dayOfMonth(String item) {
    if (item.equals("LW")) {
      return day -> isWeekdayNearest(day, day.lengthOfMonth());
    }
    if (item.matches("L(-([12]?\\d|30))?")) {
      int back = item.equals("L") ? 0 : Integer.parseInt(item.substring(2));
      return day -> day.getDayOfMonth() == day.lengthOfMonth() - back;
    }
    if (item.matches("\\d+W")) {
      int target = CronField.DAY.value(item.substring(0, item.length() - 1));
      return day -> target <= day.lengthOfMonth() && isWeekdayNearest(day, target);
    }
    BitSet values = CronField.DAY.values(item);
    return day -> values.get(day.getDayOfMonth());
  }

  /** The nearest day from Monday to Friday is never sought in another month. */
  private static boolean isWeekdayNearest(LocalDate day, int target) {
    int shift =
        switch (day.withDayOfMonth(target).getDayOfWeek()) {
          case SATURDAY -> target == 1 ? 2 : -1;
          case SUNDAY -> target == day.lengthOfMonth() ? -2 : 1;
          default -> 0;
        };
    return day.getDayOfMonth() == target + shift;
  }

  private static Predicate<LocalDate> weekday(String item, CronField field) {
    if (item.matches("\\w+L")) {
      return weekdays(item.substring(0, item.length() - 1), field)
          .and(day -> day.getDayOfMonth() > day.lengthOfMonth() - 7);
    }
    if (item.matches("\\w+#[1-5]")) {
      int rank = item.charAt(item.length() - 1) - '0';
      return weekdays(item.substring(0, item.length() - 2), field)
          .and(day -> (day.getDayOfMonth() + 6) / 7 == rank);
    }
    return weekdays(item, field);
  }

  private static Predicate<LocalDate> weekdays(String item, CronField field) {
    BitSet values = field.values(item);
    return day ->
        values.get(day.getDayOfWeek().getValue()) || values.get(day.getDayOfWeek().getValue() % 7);
  }
}
